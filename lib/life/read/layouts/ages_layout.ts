import type { Measure } from "../../../table/cells/number_column.ts";
import { cellError } from "../../../table/context.ts";
import { looksLikeValue } from "../../../table/headers/find_header.ts";
import { columnSetting, listSetting, setting } from "../../../table/messages.ts";
import type { Cursor } from "../../../table/table.ts";
import { quote } from "../../../text/quote.ts";
import { isMissing } from "../../../text/words.ts";
import type { Roles } from "../columns/columns.ts";
import type { LifeContext } from "../options.ts";
import type { Status } from "../status/status_words.ts";
import { checkInterval, endOf } from "./intervals.ts";
import type { Emit, RowReader } from "./layout.ts";
import { countsOf, statusOf } from "./shared_columns.ts";
import { TimeColumn } from "./time_column.ts";

/** One row for each unit or set of like units, with a time, or the two ends of an interval, or some of each. */
export function agesLayout(context: LifeContext, roles: Roles, measure: Measure, emit: Emit): RowReader {
  const [time, lower, upper] = [roles.time, roles.lower, roles.upper]
    .map((column) => column === undefined ? undefined : new TimeColumn(context, column, measure));

  const status = statusOf(context, roles);
  const countOf = countsOf(context, roles);

  const { endOfTest, intervalCodes } = context.options;
  // Looking at each cell twice would slow a large table, so only one whose first rows lack a time is searched for more.
  const mayLackTime = endOfTest !== undefined ||
    context.frame.sample.some(({ cells }) => !looksLikeValue(cells[roles.time!] ?? ""));

  /** A row whose time is empty, or is a word such as "runout". */
  const readUntimed = (row: Cursor, time: TimeColumn): boolean => {
    const text = row.text(time.column);
    const stated = status && !row.isEmpty(status.column) ? status.read(row) : undefined;
    if (stated && stated !== "suspension") return Boolean(time.required(row, "time", true));
    if (endOfTest === undefined) {
      const found = isMissing(text)
        ? text ? `${quote(text)} is no time.` : "the time is missing."
        : `${quote(text)} says that the unit did not fail, but not for how long it ran.`;
      throw time.fault(
        row,
        `${found} Fill it in or, if the unit ran to the end of the test, set ${setting("endOfTest", "AGE")}.`,
      );
    }
    context.log.mark(text || "(no time)", `suspension at ${endOfTest}`, row.number);
    return emit(row, time.column, endOfTest, Infinity, countOf(row));
  };

  /** `since` is the last age at which the unit was seen working, or NaN. */
  const readTime = (row: Cursor, time: TimeColumn, since: number): boolean => {
    if (mayLackTime && time.isUntimed(row)) return readUntimed(row, time);
    const age = time.age(row, time.required(row, "time", true));
    const { marked, column } = time;
    const stated = marked && status && row.isEmpty(status.column) ? undefined : status?.read(row);
    if (marked && stated && marked !== stated && !(marked === "left-censored" && stated === "failure")) {
      const message = `is marked as ${article(marked)}, but the status says ${article(stated)}.`;
      throw time.fault(row, `${quote(row.text(column))} ${message}`);
    }
    if (since > age) throw lower!.fault(row, `${quote(row.text(lower!.column))} comes after the time, ${age}.`);
    const kind = marked ?? stated;
    if (kind === "suspension") return emit(row, column, age, Infinity, countOf(row));
    if (kind === "interval-censored" && Number.isNaN(since)) {
      const ends = columnSetting({
        lower: context.frame.headers[column],
        upper: context.frame.headers[column + 1] ?? "HEADER",
      });
      throw time.fault(row, `the row is interval-censored, but has one time. Name both ends, as in ${ends}.`);
    }
    return emit(row, column, since >= 0 ? since : kind === "left-censored" ? 0 : age, age, countOf(row));
  };
  if (!lower && !upper) return (row) => readTime(row, time!, NaN);

  return (row) => {
    const start = lower ? endOf(row, lower, "-") : NaN;
    const end = upper ? endOf(row, upper, "+") : NaN;
    const age = time?.optional(row, true) ?? NaN;
    const hasInterval = start >= 0 || end >= 0;
    if (time && !(upper && hasInterval) && (!Number.isNaN(age) || !hasInterval)) return readTime(row, time, start);
    if (time && !Number.isNaN(age) && age !== (end >= 0 ? end : start)) {
      const fix = `Keep one, or set ${listSetting("ignoreColumns", context.frame.headers[time.column])}.`;
      throw cellError(context, row, time.column, `the row has both a time and an interval, and they disagree. ${fix}`);
    }
    // An interval says by itself whether the unit failed.
    const stated = status && !row.isEmpty(status.column) ? status.read(row) : undefined;
    const { column } = upper ?? time!;

    const isOneTime = start > 0 && (start === end || Number.isNaN(end));
    if (isOneTime && stated === "left-censored") return emit(row, column, 0, start, countOf(row));
    // Under R's codes for intervals, every other kind of row has its one time in the first column.
    if (isOneTime && stated === "failure" && intervalCodes) return emit(row, column, start, start, countOf(row));
    checkInterval(context, row, column, start, end, stated);
    if (stated === "suspension" || Number.isNaN(end)) {
      return emit(row, column, end >= 0 ? end : start, Infinity, countOf(row));
    }
    return emit(row, column, start || 0, end, countOf(row));
  };
}

function article(status: Status): string {
  return status.endsWith("censored") ? status : `a ${status}`;
}
