import type { Measure } from "../../../table/cells/number_column.ts";
import { setting } from "../../../table/messages.ts";
import type { Cursor } from "../../../table/table.ts";
import { quote } from "../../../text/quote.ts";
import type { Roles } from "../columns/columns.ts";
import type { LifeContext } from "../options.ts";
import type { Status } from "../status_words.ts";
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

  /** `since` is the last age at which the unit was seen working, or NaN. */
  const readTime = (row: Cursor, time: TimeColumn, since: number): boolean => {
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
      throw time.fault(row, "the row is interval-censored, but has no start. Give columns named lower and upper.");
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
      const fix = `Keep one, or set ${setting("ignoreColumns", context.frame.headers[time.column])}.`;
      throw time.fault(row, `the row has both a time and an interval, and they disagree. ${fix}`);
    }
    // An interval says by itself whether the unit failed.
    const stated = status && !row.isEmpty(status.column) ? status.read(row) : undefined;
    const { column } = upper ?? time!;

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
