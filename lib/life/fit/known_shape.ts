import { exponential, rayleigh, weibull } from "../../distributions/baselines/weibull.ts";
import type { Model } from "../../distributions/model.ts";
import { chiSquareQuantile } from "../../math/chi_square.ts";
import type { LogTimes } from "./sample.ts";
import { lifeUnder } from "./stressed_kernel.ts";
import type { FittedModel } from "./fitted_model.ts";

const SHAPES: ReadonlyMap<Model, number> = new Map([[exponential, 1], [rayleigh, 2]]);

/** The shape of a Weibull in which only the scale is unknown. */
export function knownShapeOf({ candidate: { model, fixed, actions }, fit }: FittedModel): number | undefined {
  if (fit.u.length !== 1 || "scale" in fixed || actions.length > 0) return undefined;
  return model === weibull ? fixed.shape : SHAPES.get(model);
}

/**
 * The cumulative hazard that the fit gives all units while they were watched, if each failure came at the start of its
 * interval, and if at the end. For exact times both are the number of failures.
 */
function totalHazards({ candidate, prepared, fit, all }: FittedModel): [least: number, most: number] {
  const { failedUnits } = prepared;
  const sample = all ?? prepared.sample;
  if (sample.every(({ intervals }) => intervals.x.length === 0)) return [failedUnits, failedUnits];
  const totals: [number, number] = [0, 0];
  for (const { history, failures, suspensions, entries, intervals } of sample) {
    const life = lifeUnder(candidate, fit.phi, history, Infinity);
    const total = ({ x, weight }: LogTimes): number =>
      x.reduce((sum, at, i) => at > -Infinity ? sum + weight[i] * Math.exp(life.at(at).z) : sum, 0);
    const known = total(failures) + total(suspensions) - total(entries);
    totals[0] += known + total({ x: intervals.from, weight: intervals.weight });
    totals[1] += known + total(intervals);
  }
  return totals;
}

/**
 * φ at the lower and upper chi-square limits of the scale. The lower one counts a further failure if the test ended on
 * time, since one might have come in the next moment. Each limit puts a failure at the end of its interval that is
 * worse for that limit, so that no exact time within the interval gives a wider one.
 */
export function chiSquareLimits(fitted: FittedModel, shape: number, confidence: number): Float64Array[] {
  const { prepared: { failedUnits, endedOnTime }, fit: { phi } } = fitted;
  const [least, most] = totalHazards(fitted);
  const mostExpected = chiSquareQuantile((1 + confidence) / 2, 2 * (failedUnits + Number(endedOnTime))) / 2;
  const leastExpected = chiSquareQuantile((1 - confidence) / 2, 2 * failedUnits) / 2;
  return [least / mostExpected, most / leastExpected]
    .map((ratio) => phi.with(0, phi[0] + Math.log(ratio) / shape));
}
