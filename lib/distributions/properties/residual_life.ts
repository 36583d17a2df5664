import { logGamma } from "../../math/gamma.ts";
import { log1mExp, logAdd } from "../../math/logs.ts";
import type { Distribution } from "../distribution.ts";
import { logMeanResidualLife, MAX_CUMULATIVE_HAZARD, meanResidualLife } from "../mean_life.ts";
import { checkAge, checkOrder, checkSpan } from "./arguments.ts";
import { logExcessMoment } from "./excess.ts";
import { hazardGained } from "./hazard_gained.ts";
import { logIntegral, roundingNoise } from "./log_integral.ts";
import { LOG_HAZARD } from "./grid.ts";
import { hasMoment } from "./tails.ts";

/** S(t + span) / S(t): the chance that a unit of age t survives a further span. */
export function residualSurvival(life: Distribution, t: number, span: number): number {
  checkAge(t);
  checkSpan(span);
  return span === 0 ? 1 : Math.exp(-hazardGained(life, t, span));
}

/** E[(T - t)^order | T > t]. */
export function residualMoment(life: Distribution, t: number, order: number): number {
  checkAge(t);
  checkOrder(order);
  if (!hasMoment(life, order)) return Infinity;
  if (life.cumulativeHazard(t) <= MAX_CUMULATIVE_HAZARD) return Math.exp(logExcessMoment(life, Math.log(t), order));
  // So far out the life left is exponential, but for a first-order term in h' / h².
  const point = life.at(Math.log(t));
  const drift = LOG_HAZARD.slope(point) * Math.exp(-point.z - point.s);
  return Math.exp(logGamma(order + 1) - order * LOG_HAZARD.value(point) - drift * order * (order + 1) / 2);
}

/** The variance of the life left at age t; Infinity where the second moment is. */
export function varianceResidualLife(life: Distribution, t: number): number {
  checkAge(t);
  if (!hasMoment(life, 2)) return Infinity;
  const startH = life.cumulativeHazard(t);
  if (startH > MAX_CUMULATIVE_HAZARD) return residualMoment(life, t, 2) - meanResidualLife(life, t) ** 2;
  // Each side of the mean is taken apart, since E[X²] - E[X]² cancels for a tight distribution.
  const from = Math.log(t);
  const centre = logAdd(from, logMeanResidualLife(life, t));
  const gained = (x: number): number => Math.max(Math.exp(life.at(x).z) - startH, 0);
  const below = logIntegral(life, (x) => x + centre + log1mExp(centre - x) + log1mExp(gained(x)), {
    from,
    to: centre,
    tolerance: Math.max(1e-10, 10 * Math.min(roundingNoise(life, centre), 1e-5)),
  });
  return 2 * Math.exp(below) + Math.exp(logExcessMoment(life, centre, 2) - gained(centre));
}

/** E[T^order | T > t]. */
export function conditionalMoment(life: Distribution, t: number, order: number): number {
  checkAge(t);
  checkOrder(order);
  if (!hasMoment(life, order)) return Infinity;
  const startH = life.cumulativeHazard(t);
  if (startH > MAX_CUMULATIVE_HAZARD) return (t + residualMoment(life, t, 1)) ** order;
  const rest = logIntegral(life, (x) => order * x + (startH - Math.exp(life.at(x).z)), { from: Math.log(t) });
  return t ** order + order * Math.exp(rest);
}
