import type { Observations } from "./observations.ts";
import type { NonparametricResults } from "../results/evidence.ts";
import { empiricalMeanResidualLife, histogram, nelsonAalen } from "./empirical_curves.ts";
import { earliestEntry, eventLists, hasIntervals } from "./event_lists.ts";
import { productLimit } from "./kaplan_meier.ts";
import { smoothedHazard } from "./smoothed_hazard.ts";
import { countAtMost, runningTotal } from "../math/sorted.ts";
import { fromProductLimit, survivalEstimate } from "./survival_estimate.ts";
import { totalTimeOnTest } from "./total_time_on_test.ts";

/** Fewer points than this show no bend, and fewer failures than the second give a hazard or a density of pure noise. */
const LEAST_TIMES = 3;
const LEAST_FOR_DENSITY = 5;

/** The share of failures that the histogram and the hazard cover. A long tail would squeeze the rest into one bin. */
const SHARE_SHOWN = 0.995;

const NOTHING = { cumulativeHazard: null, hazard: null, meanResidualLife: null, histogram: null, ttt: null };

/** What the data show without a model. A part that does not apply is null, and `reasons` says why. */
export function nonparametricEstimates(data: Observations, confidence: number = 0.95): NonparametricResults {
  const onlySurvival = (reason: string): NonparametricResults => ({
    survival: survivalEstimate(data, confidence),
    ...NOTHING,
    reasons: Object.fromEntries(Object.keys(NOTHING).map((key) => [key, reason])),
  });
  if (hasIntervals(data)) {
    return onlySurvival("This needs exact failure times, and some are known only to an interval.");
  }
  const lists = eventLists(data);
  const times = lists.failures.value.length;
  if (times === 0) return onlySurvival("No unit failed.");

  const table = productLimit(lists);
  const failed = runningTotal(table.failures);
  const failures = failed[times - 1];
  const start = earliestEntry(data);
  const end = table.time[Math.min(times - 1, Math.max(2, countAtMost(failed, Math.ceil(SHARE_SHOWN * failures) - 1)))];
  const tooFew = (least: number): string | false =>
    (failures < least || times < LEAST_TIMES) &&
    `This needs at least ${least} failures, at ${LEAST_TIMES} or more different times.`;
  const reasons: NonparametricResults["reasons"] = {};
  const unless = <T>(key: keyof typeof NOTHING, reason: string | false, make: () => T): T | null => {
    if (reason) reasons[key] = reason;
    return reason ? null : make();
  };
  const unfinished = table.survival[times - 1] > 0 &&
    "The oldest units had not failed, so the life that remains cannot be averaged without a model.";
  const broken = table.survival[times - 2] === 0 &&
    "Every unit then on test failed before others entered, so the Kaplan-Meier curve falls to zero too early.";
  const late = start > 0 && "No unit was watched from new, so the share that failed earlier is unknown.";
  return {
    survival: fromProductLimit(table, lists, confidence),
    cumulativeHazard: nelsonAalen(table),
    hazard: unless("hazard", tooFew(LEAST_FOR_DENSITY), () => smoothedHazard(lists, failures, start, end)),
    meanResidualLife: unless("meanResidualLife", unfinished || broken, () => empiricalMeanResidualLife(table, start)),
    histogram: unless("histogram", tooFew(LEAST_FOR_DENSITY) || late || broken, () => histogram(table, failures, end)),
    ttt: unless("ttt", tooFew(LEAST_TIMES), () => totalTimeOnTest(lists, failed)),
    reasons,
  };
}
