import { Distribution } from "../distributions/distribution.ts";
import { hazardGained } from "../distributions/properties/hazard_gained.ts";
import type { Basis } from "../fit/basis.ts";
import type { Inference } from "../fit/intervals/inference.ts";
import { differenced, type Target } from "../fit/intervals/target.ts";
import { totalWeight } from "../fit/sample.ts";
import { kernelUnder, lifeUnder } from "../fit/stressed_kernel.ts";
import { binomialCdf } from "../math/binomial.ts";
import { logAdd, logCumulativeHazardOf } from "../math/logs.ts";
import { normalCdf } from "../math/normal.ts";
import { finiteOrNull } from "../math/plain_number.ts";
import type { Quantity } from "../results/quantity.ts";
import type { History } from "../stress/design.ts";

/** The expected number of failures among the suspended units, each going on from the age that it has reached. */
function expectedFailures({ subject: { candidate } }: Inference, basis: Basis, use: History, horizon: number): Target {
  const inner = candidate.model.kernel(0);
  const kernels = basis.sample.map(({ history }) => kernelUnder(candidate, history, Infinity, inner));
  const represented = basis.sample.reduce((sum, { suspensions }) => sum + totalWeight(suspensions), 0);
  return differenced((phi) => {
    const life = lifeUnder(candidate, phi, use);
    let expected = 0, logSurviving = -Infinity;
    basis.sample.forEach(({ suspensions: { x, weight } }, group) => {
      const tested = new Distribution(kernels[group], phi);
      x.forEach((logTime, i) => {
        const age = Math.exp(candidate.terms.length > 0 ? life.logTimeAt(tested.at(logTime).z, logTime) : logTime);
        const gained = age < Infinity ? hazardGained(life, age, horizon) : 0, share = weight[i] / represented;
        expected -= share * Math.expm1(-gained);
        logSurviving = logAdd(logSurviving, Math.log(share) - gained);
      });
    });
    // This scale keeps its slope even where all but every unit is expected to fail.
    return logCumulativeHazardOf(Math.log(expected), logSurviving);
  }, (z) => -basis.suspendedUnits * Math.expm1(-Math.exp(z)));
}

/** Limits of the expectation are found at these normal deviates, and interpolated between them. */
const DEVIATES: readonly number[] = [1, 2, 3];

const STEP = 0.05;

/** An expectation of 0 has no logarithm; this one is as good as none. */
const NEXT_TO_NONE = 1e-9;

/**
 * Failures among the survivors in `basis` over a further span of use, under one fit or under one for each competing
 * failure mode. The prediction interval mixes the binomial scatter of the count over the uncertainty of its expectation;
 * one shared chance per unit makes it a little wide. The modes' distances to their limits add in quadrature.
 */
export function forecast(
  fits: readonly Inference[],
  basis: Basis,
  use: History,
  horizon: number,
  confidence: number,
): Quantity {
  const survivors = basis.suspendedUnits;
  if (survivors === 0) return { estimate: 0, lower: 0, upper: 0, method: "exact" };
  const targets = fits.map((fit) => expectedFailures(fit, basis, use, horizon));
  const intervals = DEVIATES.map((z) => fits.map((fit, i) => fit.quantity(targets[i], 2 * normalCdf(z) - 1)));
  const { method, reason } = intervals[0][0];
  const own = intervals[0].map((interval) => interval.estimate ?? NaN);
  const estimate = finiteOrNull(own.reduce((sum, failures) => sum + failures * (1 - sum / survivors)));
  if (!estimate || !method) return { estimate, lower: null, upper: null, reason };
  const distance = (limits: readonly number[]): number => Math.hypot(...limits.map((limit, i) => limit - own[i]));
  const logMeans = [
    ...intervals.map((modes) => estimate - distance(modes.map(({ lower }) => lower ?? 0))).reverse(),
    estimate,
    ...intervals.map((modes) => estimate + distance(modes.map(({ upper }) => upper ?? survivors))),
  ].map((mean) => Math.log(Math.min(Math.max(mean, NEXT_TO_NONE), survivors)));
  const mixture = Array.from({ length: 8 / STEP }, (_, i) => {
    const z = -4 + (i + 0.5) * STEP, piece = Math.min(Math.max(Math.floor(z + 3), 0), 5);
    const logMean = logMeans[piece] + (z + 3 - piece) * (logMeans[piece + 1] - logMeans[piece]);
    return { chance: Math.exp(logMean) / survivors, weight: normalCdf(z + STEP / 2) - normalCdf(z - STEP / 2) };
  });
  const countAt = (level: number): number => {
    let low = 0, high = survivors;
    while (low < high) {
      const k = Math.floor((low + high) / 2);
      const reached = mixture.reduce((sum, { chance, weight }) => sum + weight * binomialCdf(k, survivors, chance), 0);
      if (reached >= level) high = k;
      else low = k + 1;
    }
    return low;
  };
  return { estimate, lower: countAt((1 - confidence) / 2), upper: countAt((1 + confidence) / 2), method };
}
