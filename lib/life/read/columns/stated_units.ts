import type { Frame } from "../../../table/headers/find_header.ts";
import { listSetting, tableError } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import { wordsOf } from "../../../text/words.ts";
import { ageUnit, stressUnit } from "../../../units/spellings.ts";
import { temperatureScale } from "../../../units/temperature.ts";
import type { Columns } from "./columns.ts";
import { parseHeader } from "./header_names.ts";

/** The columns whose cells are ages. Beside a time, `failures` and `suspensions` hold counts instead. */
export function ageColumns({ roles, wide }: Columns): number[] {
  const { time, lower, upper, entry, meterAtStart, failures, suspensions } = roles;
  const lists = (time ?? upper) === undefined ? [failures, suspensions] : [];
  return [time, lower, upper, ...lists, entry, meterAtStart, ...wide?.columns ?? []].filter((column) =>
    column !== undefined
  );
}

/** The one measure of age that the headers, or the row of units below them, state. */
export function ageUnitOf(frame: Frame, columns: Columns): string | undefined {
  const stated = ageColumns(columns).flatMap((column) => {
    const header = frame.headers[column];
    const parsed = parseHeader(header);
    // The name of a group or a level may contain anything, so only brackets count there.
    const unit = ageUnit(frame.units[column]) ?? (columns.wide ? ageUnit(parsed.remark) : parsed.unit);
    return unit ? [{ header, unit }] : [];
  });
  const other = stated.find(({ unit }) => unit !== stated[0].unit);
  if (!other) return stated[0]?.unit;
  const [a, b] = [stated[0], other].map(({ header, unit }) => `${quote(header)} is in ${unit}`);
  throw tableError(
    frame.table,
    `${a}, but ${b}. Convert them to one unit, or set ${listSetting("ignoreColumns", other.header)}.`,
  );
}

/** The unit in a header such as `Temp (°C)` or `voltage_kv`, or in the row of units. */
export function stressUnitOf(frame: Frame, column: number): string | undefined {
  const header = frame.headers[column] ?? "";
  const words = wordsOf(header).split(" ");
  const last = words.length > 1 && words.at(-2) !== "per" && !header.includes("/") ? words.at(-1) : undefined;
  // A final A or N is as likely to be a label, as in "Load A", as a unit.
  return stressUnit(frame.units[column]) ?? stressUnit(parseHeader(header).remark) ??
    (last === "a" || last === "n" ? undefined : stressUnit(last));
}

/** The usual life-stress relation for a column, unless it is a temperature whose scale is not stated. */
export function usualStress(
  header: string,
  unit: string | undefined,
  lowest: number,
): { relation: "arrhenius" | "inverse-power" | "exponential"; unit?: string } | undefined {
  if (temperatureScale(unit)) return { relation: "arrhenius", unit };
  if (/temp/i.test(header)) return undefined;
  return { relation: lowest > 0 ? "inverse-power" : "exponential", unit };
}
