import { finiteOrNull, rounded } from "../math/plain_number.ts";

/** The values of a curve as results hold them. */
export function seriesOf(values: readonly number[]): (number | null)[] {
  return values.map((value) => finiteOrNull(rounded(value)));
}

/** At most `most` items, with the first and the last. */
export function evenlySpaced<T>(items: readonly T[], most: number): T[] {
  if (items.length <= most) return [...items];
  return Array.from({ length: most }, (_, i) => items[Math.round(i * (items.length - 1) / (most - 1))]);
}

const LINEAR_POINTS = 130;
const LOGARITHMIC_POINTS = 70;

/** Times that are dense on a linear axis up to `end`, and on a logarithmic one from `start`. */
export function gridBetween(start: number, end: number): number[] {
  const first = Math.max(Math.min(start, end / 1000), end * 1e-12);
  const times = [
    ...Array.from({ length: LINEAR_POINTS }, (_, i) => end * (i + 1) / LINEAR_POINTS),
    ...Array.from({ length: LOGARITHMIC_POINTS }, (_, i) => first * (end / first) ** (i / LOGARITHMIC_POINTS)),
  ];
  return [...new Set(times.map(rounded))].sort((a, b) => a - b);
}
