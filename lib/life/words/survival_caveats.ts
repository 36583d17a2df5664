import type { Observations } from "../../nonparametric/observations.ts";
import { rounded } from "../../math/plain_number.ts";
import { earliestEntry, eventLists, hasIntervals } from "../../nonparametric/event_lists.ts";
import { productLimit } from "../../nonparametric/kaplan_meier.ts";
import { MAX_POINTS } from "../../nonparametric/thin.ts";
import { turnbull } from "../../nonparametric/turnbull.ts";

/** What a reader must know before trusting `survivalEstimate` on these data, a sentence each. Usually nothing. */
export function survivalCaveats(data: Observations): string[] {
  const intervals = hasIntervals(data) ? turnbull(data) : null;
  const caveats: string[] = [];
  if (intervals?.rounded) {
    caveats.push(`For the nonparametric curve only, the times were rounded to a grid of at most ${MAX_POINTS}.`);
  }
  if (intervals && !intervals.converged) {
    caveats.push("The search for Turnbull's estimate stopped short of its maximum, so the curve is approximate.");
  }
  if (!data.entry) return caveats;
  const start = earliestEntry(data);
  if (start > 0) {
    caveats.push(
      `No unit was watched from new: the nonparametric curve is of units that reached age ${rounded(start)}.`,
    );
  }
  const { time, survival } = intervals ?? productLimit(eventLists(data));
  const zero = time[survival.indexOf(0)];
  if (zero !== undefined && data.lower.some((age) => age > zero)) {
    caveats.push(
      `The nonparametric curve falls to zero at age ${rounded(zero)}, when every unit then on test had failed. ` +
        "It says nothing of the units that entered later.",
    );
  }
  return caveats;
}
