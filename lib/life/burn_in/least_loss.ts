import type { Distribution } from "../../distributions/distribution.ts";
import { adaptiveGrid } from "../../distributions/properties/grid.ts";
import { goldenSectionMaximum } from "../../math/roots.ts";

/** A relative difference in loss below this is rounding. */
const TIE = 1e-9;

/** The most dips that are followed down. Only a cyclic stress gives more. */
const MAX_DIPS = 4;

/** A loss at increasing ages. */
export interface LossTable {
  readonly ages: readonly number[];
  readonly losses: readonly number[];
  /** The loss at any age up to the last. */
  at(age: number): number;
}

export interface Least {
  readonly age: number;
  readonly loss: number;
}

/** Whether one loss, which cannot be negative, is less than another by more than rounding. */
export function beats(loss: number, other: number): boolean {
  return loss < other * (1 - TIE);
}

/** Distinct ages in order, without those that a double cannot hold. */
export function inOrder(ages: readonly number[]): number[] {
  return [...new Set(ages)].filter((age) => age > 1e-300 && age < 1e300).sort((a, b) => a - b);
}

/**
 * Ages that follow the hazard from ln H = `low` to `high`. A loss also changes with age itself, so more are set at
 * fixed ratios around `scale`.
 */
export function agesToTry(life: Distribution, low: number, high: number, scale: number): number[] {
  const marks = adaptiveGrid(life, low, high).map(({ x }) => Math.exp(x));
  const last = marks[marks.length - 1];
  const ladder = Array.from({ length: 14 }, (_, i) => scale * 6 ** (2 - i));
  return inOrder([...marks, ...ladder.filter((age) => age < last)]);
}

/** The least loss: the lowest few dips of the table, each followed to its bottom. The table must not be empty. */
export function leastLoss({ ages, losses, at }: LossTable): Least {
  const last = ages.length - 1;
  const dips = ages.map((_, i) => i).filter((i) => !(losses[i - 1] <= losses[i] || losses[i + 1] < losses[i]));
  const bottoms = dips.filter((i) => losses[i] < Infinity).sort((i, j) => losses[i] - losses[j]).slice(0, MAX_DIPS)
    .map((i) => {
      const [before, after] = [Math.max(i - 1, 0), Math.min(i + 1, last)];
      const listed = { age: ages[i], loss: losses[i] };
      if (!beats(losses[i], Math.max(losses[before], losses[after]))) return listed;
      const ageAt = (x: number): number => Math.min(Math.exp(x), ages[after]);
      const age = ageAt(
        goldenSectionMaximum((x) => -at(ageAt(x)), Math.log(ages[before]), Math.log(ages[i]), Math.log(ages[after])),
      );
      const loss = at(age);
      return (i === last ? beats(loss, losses[i]) : loss < losses[i]) ? { age, loss } : listed;
    });
  return bottoms.reduce((best, next) => next.loss < best.loss ? next : best, { age: ages[0], loss: Infinity });
}
