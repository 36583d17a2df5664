import type { Range } from "../../distributions/parameter.ts";
import type { FittedModel } from "./fitted_model.ts";

/**
 * A left-censored failure needs part of the correction that an exact one does. In simulated tests of units inspected
 * once, a 90% bound on B10 covered 86% with none of it, 92% with all, and 89% with half.
 */
const LEFT_CENSORED_DISCOUNT = 0.5;

/**
 * The values that the small-sample correction r* - r may take. A negative one widens the interval.
 *
 * The correction is made for exact times from new, in a test that ends on a failure. Where the clock ends the test or
 * the inspections, failures are a count, and it must widen by at least what r* gives a Poisson count. Inspections and
 * late entry also let the likelihood level off as the shape goes to 0, where r* grows without bound. There it is held
 * to its leading term for exact times, or less where failures are left-censored.
 */
export function correctionRange({ prepared: { sample, failedUnits, endedOnTime }, fit }: FittedModel): Range {
  const inspected = sample.some(({ intervals }) => intervals.x.length > 0);
  const late = sample.some(({ entries }) => entries.x.length > 0);
  const forCount = -1 / (6 * Math.sqrt(failedUnits));
  const most = endedOnTime || inspected ? forCount : Infinity;
  if (!inspected && !late) return [-Infinity, most];
  let leftCensored = 0;
  for (const { intervals: { from, weight } } of sample) {
    for (let i = 0; i < from.length; i++) if (from[i] === -Infinity) leftCensored += weight[i];
  }
  // The shape of r exact failures, beside k - 1 other parameters, has r* - r near -(k - 2/3) / √r.
  const forExact = -(fit.u.length - 2 / 3) / Math.sqrt(failedUnits);
  return [forCount + (1 - LEFT_CENSORED_DISCOUNT * leftCensored / failedUnits) * (forExact - forCount), most];
}
