import { type Measure, NumberColumn } from "../../../table/cells/number_column.ts";
import { columnSetting, setting, tableError } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import type { Roles } from "../columns/columns.ts";
import type { LifeContext } from "../options.ts";
import { checkInterval, endOf } from "./intervals.ts";
import type { Emit, RowReader } from "./layout.ts";
import { TimeColumn } from "./time_column.ts";

/** Beside each time or interval, the numbers of units that failed and that were suspended. */
export function talliesLayout(context: LifeContext, roles: Roles, measure: Measure, emit: Emit): RowReader {
  const { frame: { table, headers }, log } = context;
  const end = new TimeColumn(context, roles.upper ?? roles.time!, measure);
  const start = roles.lower === undefined ? undefined : new TimeColumn(context, roles.lower, measure);
  const [failures, suspensions] = [roles.failures, roles.suspensions]
    .map((column) => column === undefined ? undefined : new NumberColumn(context, column));
  const header = headers[(failures ?? suspensions)!.column];
  if (!failures || roles.count !== undefined) {
    const fault = failures
      ? `${quote(header)} and ${quote(headers[roles.count!])} both count units. Give the numbers of failures and of ` +
        `suspensions, and set ${setting("ignoreColumns", headers[roles.count!])}`
      : `${quote(header)} counts suspensions, but no column counts failures. Add one`;
    throw tableError(table, `${fault}; or, for codes such as 0 and 1, set ${columnSetting("status", header)}.`);
  }
  log.notes.push(
    start
      ? "Each row counts the failures in its interval, and any suspensions at the interval's end."
      : "Each row counts units at its time. Failures found at an inspection need the columns lower and upper.",
  );
  const seen = { zero: false, several: false };
  context.atEnd.push(() => {
    if (suspensions) return;
    if (!seen.zero || seen.several || context.options.columns?.failures) {
      log.warn("no-survivors", `Only ${quote(header)} counts units, so none is taken to have survived.`);
      return;
    }
    const choice = `${columnSetting("status", header)} or ${columnSetting("failures", header)}`;
    throw tableError(
      table,
      `a 0 under ${quote(header)} could be a suspension, or a time with no failures. Set ${choice}.`,
    );
  });
  return (row) => {
    const age = start ? endOf(row, end, "+") : end.age(row, end.required(row, "time"));
    const since = start ? endOf(row, start, "-") : age;
    const failed = failures.count(row, failures.optional(row) || 0);
    const suspended = suspensions?.count(row, suspensions.optional(row) || 0) ?? 0;
    checkInterval(context, row, end.column, since, age, failed ? "interval-censored" : undefined);
    seen.zero ||= failed === 0;
    seen.several ||= failed > 1;
    const used = (failed > 0 || suspended === 0) && emit(row, end.column, since || 0, age, failed);
    return (suspended > 0 && emit(row, end.column, age >= 0 ? age : since, Infinity, suspended)) || used;
  };
}
