import type { Stress } from "../relations/relations.ts";
import { cornersOf, extentOf, levelAt, type Waveform } from "./waveform.ts";

/**
 * The lowest and highest level that does damage by time `end`; [Infinity, -Infinity] if none does.
 *
 * Under inverse-power, a level of zero adds no age and has no logarithm, so it is left out: a wave that reaches zero
 * counts at its peak, and a ramp from zero counts from its level at the first failure.
 */
export function levelRange(
  stress: Stress,
  value: number | Waveform,
  end: number = Infinity,
  firstFailure: number = Infinity,
): [number, number] {
  if (typeof value === "number") return [value, value];
  const until = Math.min(end, extentOf(value));
  let levels = cornersOf(value, until).map(({ level }) => level);
  if (stress.relation === "inverse-power" && levels.includes(0)) {
    if (value.kind === "fourier") levels = [levels.reduce((a, b) => Math.max(a, b))];
    else if (firstFailure < until) levels.push(levelAt(value, firstFailure, firstFailure));
    levels = levels.filter((level) => level > 0);
  }
  return hull(levels.map((level) => [level, level]));
}

/** The least range that holds all the given ones. */
export function hull(ranges: readonly (readonly [number, number])[]): [number, number] {
  return ranges.reduce<[number, number]>(
    ([low, high], range) => [Math.min(low, range[0]), Math.max(high, range[1])],
    [Infinity, -Infinity],
  );
}
