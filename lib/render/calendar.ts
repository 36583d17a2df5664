import { ageUnit, DAYS_IN } from "../units/spellings.ts";

/** The length of a dataset's unit in seconds, if it measures time. */
function secondsIn(unit: string | null): number | undefined {
  const days = DAYS_IN.get(ageUnit(unit ?? undefined) ?? "");
  return days && days * 86400;
}

/** A span in years, where it is long and its own unit is too short to give a feel for it. */
export function inYears(span: number, unit: string | null): number | null {
  const seconds = secondsIn(unit) ?? Infinity, years = span * seconds / (365.25 * 86400);
  return seconds <= 86400 && years >= 2 ? years : null;
}

const SHORT_UNITS = [["minutes", 60], ["seconds", 1], ["milliseconds", 1e-3], ["microseconds", 1e-6]] as const;

/** A unit for a span far shorter than the dataset's own, such as a mains cycle, and the factor that converts to it. */
export function shortUnit(span: number, unit: string | null): { unit: string | null; factor: number } {
  const seconds = secondsIn(unit);
  const found = seconds && span < 0.05 && SHORT_UNITS.find(([, size]) => span * seconds >= 2 * size);
  return found ? { unit: found[0], factor: seconds / found[1] } : { unit, factor: 1 };
}
