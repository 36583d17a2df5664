import { InputError } from "../../../input_error.ts";
import { DateReader, DAY_MS } from "../../../table/cells/date_reader.ts";
import { parseDate } from "../../../table/cells/date_text.ts";
import { badCell, cellError } from "../../../table/context.ts";
import { holdsDates } from "../../../table/headers/sample.ts";
import { columnSetting, setting, tableError } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import { ageUnit } from "../../../units/spellings.ts";
import { secondsIn } from "../../../units/time.ts";
import type { Roles } from "../columns/columns.ts";
import type { LifeContext } from "../options.ts";
import type { Emit, RowReader } from "./layout.ts";
import { countsOf, statusOf } from "./shared_columns.ts";

/** The unit of ages worked out from dates: the dataset's, or days. */
export function unitOfDates({ options: { unit = "days" }, frame }: LifeContext): string {
  const known = ageUnit(unit);
  if (known && secondsIn(known)) return known;
  const message = `dates give ages in calendar time, but the unit is ${
    quote(unit)
  }. Use hours, days, months or years, as in ${setting("unit", "days")}.`;
  throw tableError({ ...frame.table, key: ["unit"] }, message);
}

function asOfDate(text: string): number {
  const date = /^\d{4}-\d\d-\d\d/.test(text) ? parseDate(text) : undefined;
  if (!date) throw new InputError(`asOf (--as-of) is ${quote(text)}. Give a date as YYYY-MM-DD.`, ["asOf"]);
  return date["day-first"];
}

/** A date of entry into service for each unit, and a date of failure or removal for some. The rest ran until `asOf`. */
export function datesLayout(context: LifeContext, roles: Roles, emit: Emit): RowReader {
  const { frame: { table, headers }, options, log } = context;
  const { failedOn, removedOn } = roles;
  const inService = roles.inService!;
  const status = statusOf(context, roles);
  const countOf = countsOf(context, roles);
  if (failedOn === undefined && (removedOn === undefined || !status)) {
    const likely = removedOn ??
      headers.findIndex((_, column) => column !== inService && holdsDates(context.frame, column));
    const example = columnSetting({ failedOn: headers[likely] ?? "HEADER" });
    throw tableError(
      table,
      `no column says which units failed, and when. Name it, as in ${example}, or name a status, as in ${
        columnSetting({ status: "HEADER" })
      }.`,
    );
  }
  const dates = new DateReader(context, [inService, failedOn, removedOn].filter((column) => column !== undefined));
  const unit = unitOfDates(context);
  const span = secondsIn(unit)! * 1000;
  const asOf = options.asOf === undefined ? NaN : asOfDate(options.asOf);
  const until = options.asOf ? ` Units with no end date were suspended on ${options.asOf}.` : "";
  log.notes.push(`Ages are the calendar time from ${quote(headers[inService])}, in ${unit}.${until}`);

  return (row) => {
    const fault = (column: number, message: string): Error => badCell(context, row, column, message);
    const dateIn = (column: number | undefined): number => column === undefined ? NaN : dates.read(row, column);
    const start = dateIn(inService);
    const failure = dateIn(failedOn);
    const removal = dateIn(removedOn);
    const stated = status?.read(row);
    if (Number.isNaN(start)) throw fault(inService, "the date is missing. Fill it in.");
    const hasFailure = !Number.isNaN(failure);
    const column = hasFailure || Number.isNaN(removal) ? failedOn ?? removedOn! : removedOn!;
    const end = dateIn(column);
    const shown = quote(row.text(column));
    const failed = stated ? stated !== "suspension" : hasFailure;
    if (hasFailure && !failed) throw fault(column, `the unit failed on ${shown}, but its status says a suspension.`);
    if (failed && Number.isNaN(end)) throw fault(column, "the status says that the unit failed, but there is no date.");
    if (stated === "interval-censored") {
      throw fault(column, "one date cannot give an interval. Use lower and upper ages.");
    }
    if (removal < failure) throw fault(column, `the unit failed on ${shown}, after it was last seen.`);
    if (end < start) throw fault(column, `${shown} is before the unit entered service, ${quote(row.text(inService))}.`);
    // A failure after the cut-off, with the survivors' time up to it only, would make life look shorter than it is.
    if (end >= asOf + DAY_MS || start >= asOf + DAY_MS) {
      const late = end >= asOf + DAY_MS ? column : inService;
      throw fault(
        late,
        `${quote(row.text(late))} is after the as-of date, ${options.asOf}. Correct it, or \`asOf\` (--as-of).`,
      );
    }
    if (Number.isNaN(end) && Number.isNaN(asOf)) {
      const fix = `Give the date up to which it is known to have worked: ${setting("asOf", "YYYY-MM-DD")}.`;
      throw cellError(context, row, column, `the unit has no date of failure. ${fix}`);
    }
    const age = Math.max(0, (Number.isNaN(end) ? asOf : end) - start) / span;
    return emit(row, column, stated === "left-censored" ? 0 : age, failed ? age : Infinity, countOf(row));
  };
}
