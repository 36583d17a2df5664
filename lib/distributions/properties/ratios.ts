import { logCdfOf } from "../../math/logs.ts";
import type { Distribution } from "../distribution.ts";
import { checkPositiveAge } from "./arguments.ts";
import { LOG_DENSITY } from "./grid.ts";

/** f / F: the rate of failure just before t among the units that have failed by t; null if none has. */
export function reversedHazard(life: Distribution, t: number): number | null {
  checkPositiveAge(t);
  const { x, z, s } = life.at(Math.log(t));
  return z === -Infinity ? null : Math.exp(z - logCdfOf(z) + s - x - Math.exp(z));
}

/** S / f, the reciprocal of the hazard. */
export function millsRatio(life: Distribution, t: number): number {
  return Math.exp(-life.logHazard(t));
}

/** F / S. */
export function failureOdds(life: Distribution, t: number): number {
  return Math.expm1(life.cumulativeHazard(t));
}

/** Glaser's (1980) η = -f' / f, whose turns bound those of the hazard; null before a threshold. */
export function glaserEta(life: Distribution, t: number): number | null {
  checkPositiveAge(t);
  const point = life.at(Math.log(t));
  return point.z === -Infinity ? null : -LOG_DENSITY.slope(point) / t;
}
