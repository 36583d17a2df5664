import { integrateClosed } from "../math/quadrature.ts";
import type { Distribution } from "./distribution.ts";
import { logIntegral, roundingNoise } from "./properties/log_integral.ts";
import { LOG_HAZARD } from "./properties/grid.ts";
import { hasMoment } from "./properties/tails.ts";

/** Beyond this cumulative hazard, differences of H keep too few digits to integrate. */
export const MAX_CUMULATIVE_HAZARD = 1e5;

/** Beyond this gain in H, two ages are too far apart for `meanLifeBetween`, which makes no cut between them. */
const MAX_GAIN = 6;

/** 1 / (h + h' / h), which is exact for a generalised Pareto tail and otherwise wrong by about 1 / H². */
function logFarResidualLife(life: Distribution, x: number, gradient?: Float64Array): number {
  const point = life.at(x);
  const { z, s, dz, ds } = point;
  gradient?.forEach((_, i) => gradient[i] = -dz[i] - ds[i]);
  return -LOG_HAZARD.value(point) - Math.log1p(LOG_HAZARD.slope(point) * Math.exp(-z - s) || 0);
}

/**
 * ln of the mean life left at age t, which at 0 is the MTTF; Infinity where the tail is too heavy.
 * `gradient`, if given, receives its derivatives by θ.
 */
export function logMeanResidualLife(
  life: Distribution,
  t: number,
  gradient?: Float64Array,
  tolerance: number = 1e-10,
): number {
  gradient?.fill(0);
  if (!hasMoment(life, 1)) return Infinity;
  const from = Math.log(t);
  const startH = life.cumulativeHazard(t);
  if (startH > MAX_CUMULATIVE_HAZARD) return logFarResidualLife(life, from, gradient);
  const logIntegrand = (x: number): number => x + (startH - Math.exp(life.at(x).z));
  if (!gradient) return logIntegral(life, logIntegrand, { from, tolerance });
  const rule: [number, number][] = [];
  const logMean = logIntegral(life, logIntegrand, { from, tolerance, visit: (x, weight) => rule.push([x, weight]) });
  for (const [x, weight] of rule) {
    const { z, dz } = life.at(x);
    const contribution = weight * Math.exp(z + x - logMean + (startH - Math.exp(z)));
    if (contribution > 0) { for (let i = 0; i < gradient.length; i++) gradient[i] -= contribution * dz[i]; }
  }
  if (startH > 0) life.at(from).dz.forEach((slope, i) => i < gradient.length && (gradient[i] += startH * slope));
  return logMean;
}

/** The mean life left to a unit that has survived to t; Infinity where the tail is too heavy. */
export function meanResidualLife(life: Distribution, t: number): number {
  return Math.exp(logMeanResidualLife(life, Math.max(t, 0))) - Math.min(t, 0);
}

/** The mean time to failure; Infinity where the tail is too heavy or some units never fail. */
export function mean(life: Distribution): number {
  return meanResidualLife(life, 0);
}

/** The mean time that a unit alive at `from` works before `to`. Both are positive, and near each other in probability. */
export function meanLifeBetween(life: Distribution, from: number, to: number): number {
  const start = Math.log(from);
  const startH = Math.exp(life.at(start).z);
  const tolerance = Math.max(1e-9, roundingNoise(life, start));
  return integrateClosed((x) => Math.exp(x + (startH - Math.exp(life.at(x).z))), [start, Math.log(to)], tolerance);
}

/** Mean residual life at t from its value at a later time, which is far cheaper than afresh if the two are near. */
export function meanResidualLifeBefore(life: Distribution, t: number, later: number, laterLife: number): number {
  const startH = life.cumulativeHazard(t);
  const gained = life.cumulativeHazard(later) - startH;
  if (!(t > 0 && t <= later && gained < MAX_GAIN && startH < MAX_CUMULATIVE_HAZARD)) return meanResidualLife(life, t);
  return meanLifeBetween(life, t, later) + laterLife * Math.exp(-gained);
}

/** Mean residual life at increasing times, each from the next. */
export function meanResidualLives(life: Distribution, times: readonly number[]): number[] {
  const lives = times.map(() => Infinity);
  const last = times.length - 1;
  if (last < 0 || !hasMoment(life, 1)) return lives;
  lives[last] = meanResidualLife(life, times[last]);
  for (let i = last - 1; i >= 0; i--) lives[i] = meanResidualLifeBefore(life, times[i], times[i + 1], lives[i + 1]);
  return lives;
}
