import type { Random } from "../../math/random.ts";
import type { Distribution } from "../distribution.ts";
import { checkArgument } from "./arguments.ts";

/** Infinity if half of the units never fail. */
export function median(life: Distribution): number {
  return life.quantile(0.5);
}

/** The time at which survival falls to `reliability`, which may be far smaller than 1 - p can express. */
export function reliableLife(life: Distribution, reliability: number): number {
  const valid = reliability >= 0 && reliability <= 1;
  checkArgument(valid, "take a reliable life", "the reliability", reliability, "between 0 and 1");
  if (reliability === 0 || reliability === 1) return life.quantile(1 - reliability);
  return Math.exp(life.logTimeAt(Math.log(-Math.log(reliability))));
}

/** Independent lives by inversion, from uniform numbers such as `seededRandom` gives. A unit that never fails is Infinity. */
export function randomLives(life: Distribution, count: number, random: Random): number[] {
  checkArgument(Number.isInteger(count) && count >= 0, "draw lives", "the count", count, "a whole number");
  return Array.from({ length: count }, () => life.quantile(random()));
}
