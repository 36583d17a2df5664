import { Distribution } from "../../distributions/distribution.ts";
import { finalLogCumulativeHazard } from "../../distributions/properties/tails.ts";
import { timeConverter } from "../stress/convert.ts";
import type { PreparedData } from "../fit/prepared_data.ts";
import type { LifeInference } from "../fit/inference.ts";
import type { Target } from "../../fit/intervals/target.ts";
import { reduceSample } from "../fit/reduce_sample.ts";
import { NO_TIMES, type Sample, totalWeight } from "../fit/sample.ts";
import { kernelUnder, lifeUnder } from "../fit/stressed_kernel.ts";
import { binomialCdf } from "../../math/binomial.ts";
import { logAdd, logCumulativeHazardOf } from "../../math/logs.ts";
import { normalCdf } from "../../math/normal.ts";
import { finiteOrNull } from "../../math/plain_number.ts";
import { intervalEnd } from "../../requirements/rule.ts";
import type { Quantity } from "../../results/quantity.ts";
import type { History } from "../../stress/design.ts";

/** The survivors are merged into at most so many ages and strata. A chance of failing is smooth in age, so few will do. */
const SURVIVORS_KEPT = { ages: 200, strata: 500 };

/** In failures. Added to the expectation on its link scale, so that one of next to none still has an upper limit. */
const FLOOR = 0.01;

/** H(age + horizon) - H(age) in use, for a unit that ran to ln time `x` on test. `slope` receives its gradient by φ. */
function hazardAhead(
  life: Distribution,
  tested: Distribution | null,
  x: number,
  horizon: number,
  slope: Float64Array,
): number {
  const { z, dz } = (tested ?? life).at(x);
  const spent = Math.exp(z);
  slope.set(dz);
  const logAge = tested ? life.logTimeAt(z, x) : x;
  if (logAge === Infinity) return slope.fill(0)[0];
  // The age in use that matches the test moves with φ too.
  const start = tested && spent > 0 ? life.at(logAge) : null;
  const byLogAge = start && slope.map((value, i) => (value - start.dz[i]) * Math.exp(-start.s));
  const end = life.at(logAdd(logAge, Math.log(horizon)));
  const total = Math.exp(end.z);
  const carried = Math.exp(end.s + logAge - end.x);
  for (let i = 0; i < slope.length; i++) {
    slope[i] = (total && total * (end.dz[i] + (byLogAge ? carried * byLogAge[i] : 0))) - (spent && spent * slope[i]);
  }
  return Math.max(total - spent, 0);
}

function survivorsOf(prepared: PreparedData): Sample {
  const suspended = prepared.sample.filter(({ suspensions }) => suspensions.x.length > 0)
    .map((stratum) => ({ ...stratum, failures: NO_TIMES, entries: NO_TIMES, intervals: NO_TIMES }));
  return reduceSample(suspended, SURVIVORS_KEPT.ages, SURVIVORS_KEPT.strata);
}

/**
 * A fit under which some units never fail leaves out a constant rate that is too low to have shown yet. Had such a rate
 * given one failure in the survivors' time so far, it would give this many over the horizon. 0 for any other fit.
 */
function unseenFailures(
  { phi, fitted: { candidate } }: LifeInference,
  prepared: PreparedData,
  use: History,
  horizon: number,
): number {
  if (finalLogCumulativeHazard(lifeUnder(candidate, phi, use, 0)) === Infinity) return 0;
  let units = 0;
  let exposure = 0;
  for (const { history, suspensions } of survivorsOf(prepared)) {
    const ageInUse = candidate.terms.length > 0
      ? timeConverter(candidate, phi, history, use)
      : (time: number): number => time;
    units += totalWeight(suspensions);
    suspensions.x.forEach((x, i) => exposure += suspensions.weight[i] * ageInUse(Math.exp(x)));
  }
  return horizon * units / exposure;
}

/** The expected number of failures among the suspended units, each going on from the age that it has reached. */
function expectedFailures(
  { fitted: { candidate } }: LifeInference,
  prepared: PreparedData,
  use: History,
  horizon: number,
): Target {
  const strata = survivorsOf(prepared);
  const inner = candidate.model.kernel(0);
  const kernels = strata.map(({ history }) => kernelUnder(candidate, history, Infinity, inner));
  const represented = strata.reduce((sum, { suspensions }) => sum + totalWeight(suspensions), 0);
  const floor = FLOOR / prepared.suspendedUnits;
  return {
    // The survivors' mean cumulative hazard keeps its slope even where nearly every unit is expected to fail.
    link(phi, gradient): number {
      const life = lifeUnder(candidate, phi, use);
      const slope = phi.slice();
      let failing = 0;
      let logSurviving = -Infinity;
      gradient?.fill(0);
      strata.forEach(({ suspensions: { x, weight } }, group) => {
        const tested = candidate.terms.length > 0 ? new Distribution(kernels[group], phi) : null;
        x.forEach((logTime, i) => {
          const gained = hazardAhead(life, tested, logTime, horizon, slope);
          const logShare = Math.log(weight[i] / represented);
          failing -= Math.exp(logShare) * Math.expm1(-gained);
          logSurviving = logAdd(logSurviving, logShare - gained);
          const part = Math.exp(logShare - gained - logSurviving);
          if (part > 0) gradient?.forEach((mean, j) => gradient[j] = mean + part * (slope[j] - mean));
        });
      });
      const total = Math.exp(logCumulativeHazardOf(Math.log(failing), logSurviving)) + floor;
      gradient?.forEach((value, j) => gradient[j] = value / total);
      return Math.log(total);
    },
    back: (link) => -prepared.suspendedUnits * Math.expm1(-Math.max(Math.exp(link) - floor, 0)),
  };
}

/** Limits of the expectation are found at these normal deviates, and interpolated between them. */
const DEVIATES: readonly number[] = [1, 2, 3];

/** Of the normal deviate, in the sum over the uncertainty of the expectation. */
const STEP = 0.05;

/** An expectation of 0 has no logarithm; this one is as good as none. */
const NEXT_TO_NONE = 1e-9;

/**
 * Failures among the survivors in `prepared` over a further span of use, under one fit or under one for each competing
 * failure mode. The prediction interval mixes the binomial scatter of the count over the uncertainty of its expectation;
 * one shared chance per unit makes it a little wide. The modes' distances to their limits add in quadrature.
 */
export function forecast(
  fits: readonly LifeInference[],
  prepared: PreparedData,
  use: History,
  horizon: number,
  confidence: number,
): Quantity {
  const survivors = prepared.suspendedUnits;
  if (survivors === 0) return { estimate: 0, lower: 0, upper: 0, method: "exact" };
  const targets = fits.map((fit) => expectedFailures(fit, prepared, use, horizon));
  const intervals = DEVIATES.map((z) => fits.map((fit, i) => fit.quantity(targets[i], 2 * normalCdf(z) - 1)));
  const { method = fits[0].method!, reason } = intervals[0][0];
  const own = intervals[0].map((interval) => interval.estimate ?? NaN);
  const estimate = finiteOrNull(own.reduce((sum, failures) => sum + failures * (1 - sum / survivors)));
  if (estimate === null || !fits[0].method) return { estimate, lower: null, upper: null, reason };
  const distance = (limits: readonly number[]): number => Math.hypot(...limits.map((limit, i) => limit - own[i]));
  const unseen = Math.max(...fits.map((fit) => unseenFailures(fit, prepared, use, horizon)));
  const logMeans = [
    ...intervals.map((modes) => estimate - distance(modes.map((mode) => intervalEnd(mode, "lower") ?? 0))).reverse(),
    estimate,
    ...intervals.map((modes, i) =>
      estimate +
      Math.hypot(
        distance(modes.map((mode) => intervalEnd(mode, "upper") ?? survivors)),
        -unseen * Math.log(normalCdf(-DEVIATES[i])),
      )
    ),
  ].map((mean) => Math.log(Math.min(Math.max(mean, NEXT_TO_NONE), survivors)));
  const mixture = Array.from({ length: 8 / STEP }, (_, i) => {
    const z = -4 + (i + 0.5) * STEP;
    const piece = Math.min(Math.max(Math.floor(z + 3), 0), 5);
    const logMean = logMeans[piece] + (z + 3 - piece) * (logMeans[piece + 1] - logMeans[piece]);
    return { chance: Math.exp(logMean) / survivors, weight: normalCdf(z + STEP / 2) - normalCdf(z - STEP / 2) };
  });
  const countAt = (level: number): number => {
    let low = 0;
    let high = survivors;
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
