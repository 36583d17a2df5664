import { secondsIn } from "../units/time.ts";

/** A span in years, where it is long and its own unit is too short to give a feel for it. */
export function inYears(span: number, unit: string | null): number | null {
  const seconds = secondsIn(unit) ?? Infinity;
  const years = span * seconds / secondsIn("years")!;
  return seconds <= 86400 && years >= 2 ? years : null;
}

const SHORT_UNITS = [["minutes", 60], ["seconds", 1], ["milliseconds", 1e-3], ["microseconds", 1e-6]] as const;

/** A unit for a span far shorter than the dataset's own, such as a mains cycle, and the factor that converts to it. */
export function shortUnit(span: number, unit: string | null): { unit: string | null; factor: number } {
  const seconds = secondsIn(unit);
  const found = seconds && span < 0.05 && SHORT_UNITS.find(([, size]) => span * seconds >= 2 * size);
  return found ? { unit: found[0], factor: seconds / found[1] } : { unit, factor: 1 };
}
