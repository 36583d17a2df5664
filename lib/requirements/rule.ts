import type { Quantity } from "../results/quantity.ts";
import type { Verdict } from "../results/verdict.ts";

/** The end of an interval on which a requirement rests: `lower` for "at least", and `upper` for "at most". */
export type Side = "lower" | "upper";

/** What one model, or the data alone, can vouch for. Null if it sets no limit on that side. */
export interface Bound {
  readonly value: number | null;
}

export function meets(side: Side, value: number, target: number): boolean {
  return side === "lower" ? value >= target : value <= target;
}

/** A one-sided bound at this confidence is an end of the two-sided interval at the level returned. */
export function twoSidedLevel(confidence: number): number {
  return 2 * confidence - 1;
}

/** An end of an interval, or null if it is open. A fit with no interval counts through its estimate, finite or not. */
export function intervalEnd(quantity: Quantity, side: Side): number | null {
  if (quantity.open === side || quantity.open === "both") return null;
  return quantity[side] ?? quantity.estimate ?? Infinity;
}

/** The least favourable of the bounds that have a finite value; the first of equals. */
export function leastFavourable<T extends Bound>(side: Side, bounds: readonly T[]): T | undefined {
  return bounds.filter(({ value }) => Number.isFinite(value))
    .reduce<T | undefined>((least, next) => least && meets(side, next.value!, least.value!) ? least : next, undefined);
}

/**
 * A requirement is met only if every bound meets it. One bound that fails is enough for `not-met`; short of that, one
 * that is missing leaves it unjudged. `decisive` is the bound that settles the verdict.
 */
export function verdictFromBounds<T extends Bound>(
  side: Side,
  target: number,
  bounds: readonly T[],
): { verdict: Verdict; decisive: T | undefined } {
  const least = leastFavourable(side, bounds);
  if (least && !meets(side, least.value!, target)) return { verdict: "not-met", decisive: least };
  const missing = bounds.find(({ value }) => value === null || !meets(side, value, target));
  return least && !missing ? { verdict: "met", decisive: least } : { verdict: "cannot-judge", decisive: missing };
}
