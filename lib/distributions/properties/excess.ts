import { log1mExp, logAdd, logCdfOf } from "../../math/logs.ts";
import type { Distribution } from "../distribution.ts";
import { logIntegral } from "./log_integral.ts";

/**
 * ln ∫ P(|T - c| > u) d(u^order) on one side of c = e^`centre`, which is a moment taken by parts: its integrand is
 * bounded where the density is not. `logTail` gives ln of that probability from ln H.
 */
function logSide(
  life: Distribution,
  centre: number,
  order: number,
  side: 1 | -1,
  logTail: (z: number) => number,
): number {
  const logIntegrand = (x: number): number => {
    const logGap = Math.max(x, centre) + log1mExp(Math.abs(x - centre));
    return x + (order === 1 ? 0 : (order - 1) * logGap) + logTail(life.at(x).z);
  };
  if (order >= 1 || centre === -Infinity) {
    return Math.log(order) + logIntegral(life, logIntegrand, side > 0 ? { from: centre } : { to: centre });
  }
  // Below order 1 the weight is infinite at the centre. Within `margin` of it the chance is all but constant.
  const { z, s } = life.at(centre);
  const margin = 1e-6 / Math.max(1, Math.exp(s + Math.max(z, 0)));
  const edge = centre + side * margin;
  const width = Math.abs(edge - centre);
  const near = order * (centre + Math.log(Math.abs(Math.expm1(side * width)))) +
    logTail(life.at(centre + side * width * order / (order + 1)).z);
  const far = Math.log(order) + logIntegral(life, logIntegrand, side > 0 ? { from: edge } : { to: edge });
  return logAdd(near, far);
}

/** ln E[(T - c)^order | T > c], where c = e^`centre`. The moment must exist. */
export function logExcessMoment(life: Distribution, centre: number, order: number): number {
  const startH = centre === -Infinity ? 0 : Math.exp(life.at(centre).z);
  return logSide(life, centre, order, 1, (z) => startH - Math.exp(z));
}

/** ln E[(c - T)^order | T <= c], where c = e^`centre`. Some units must fail by then. */
export function logShortfallMoment(life: Distribution, centre: number, order: number): number {
  const logFailed = logCdfOf(life.at(centre).z);
  return logSide(life, centre, order, -1, (z) => logCdfOf(z) - logFailed);
}
