import type { Observations } from "../../nonparametric/observations.ts";
import type { NonparametricResults } from "../../results/evidence.ts";
import { empiricalMeanResidualLife, histogram, nelsonAalen } from "../../nonparametric/empirical_curves.ts";
import { earliestEntry, eventLists, hasIntervals } from "../../nonparametric/event_lists.ts";
import { productLimit } from "../../nonparametric/kaplan_meier.ts";
import { smoothedHazard } from "../../nonparametric/smoothed_hazard.ts";
import { countAtMost, runningTotal } from "../../math/sorted.ts";
import { fromProductLimit, survivalEstimate } from "../../nonparametric/survival_estimate.ts";
import { totalTimeOnTest } from "../../nonparametric/total_time_on_test.ts";
import { NO_ESTIMATE, totalTimeResult } from "../words/nonparametric.ts";

/** A curve with fewer points than this shows no bend. */
const LEAST_TIMES = 3;

/** Fewer failures than this give a hazard or a density of pure noise. */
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
  if (hasIntervals(data)) return onlySurvival(NO_ESTIMATE.intervals);
  const lists = eventLists(data);
  const times = lists.failures.value.length;
  if (times === 0) return onlySurvival(NO_ESTIMATE.noFailures);

  const table = productLimit(lists);
  const failed = runningTotal(table.failures);
  const failures = failed[times - 1];
  const start = earliestEntry(data);
  const end = table.time[Math.min(times - 1, Math.max(2, countAtMost(failed, Math.ceil(SHARE_SHOWN * failures) - 1)))];
  const tooFew = (least: number): string | false =>
    (failures < least || times < LEAST_TIMES) && NO_ESTIMATE.tooFew(least, LEAST_TIMES);
  const reasons: NonparametricResults["reasons"] = {};
  const unless = <T>(key: keyof typeof NOTHING, reason: string | false, make: () => T): T | null => {
    if (reason) reasons[key] = reason;
    return reason ? null : make();
  };
  const unfinished = table.survival[times - 1] > 0 && NO_ESTIMATE.unfinished;
  const earlyZero = table.survival[times - 2] === 0 && NO_ESTIMATE.earlyZero;
  const late = start > 0 && NO_ESTIMATE.lateEntry;
  return {
    survival: fromProductLimit(table, lists, confidence),
    cumulativeHazard: nelsonAalen(table),
    hazard: unless("hazard", tooFew(LEAST_FOR_DENSITY), () => smoothedHazard(lists, failures, start, end)),
    meanResidualLife: unless(
      "meanResidualLife",
      unfinished || earlyZero,
      () => empiricalMeanResidualLife(table, start),
    ),
    histogram: unless(
      "histogram",
      tooFew(LEAST_FOR_DENSITY) || late || earlyZero,
      () => histogram(table, failures, end),
    ),
    ttt: unless("ttt", tooFew(LEAST_TIMES), () => totalTimeResult(totalTimeOnTest(lists, failed))),
    reasons,
  };
}
