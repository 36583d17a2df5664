import { ageUnit } from "./spellings.ts";

const DAY = 86_400;

/** The length of each unit of time. A year has 365.25 days, and a month a twelfth of that. */
const SECONDS: ReadonlyMap<string | undefined, number> = new Map([
  ["milliseconds", 1e-3],
  ["seconds", 1],
  ["minutes", 60],
  ["hours", 3600],
  ["kilohours", 3_600_000],
  ["days", DAY],
  ["weeks", 7 * DAY],
  ["months", 365.25 * DAY / 12],
  ["years", 365.25 * DAY],
]);

/** The length of a unit in seconds, however it is spelt. Undefined if it does not measure time. */
export function secondsIn(unit: string | null | undefined): number | undefined {
  return SECONDS.get(ageUnit(unit ?? undefined));
}
