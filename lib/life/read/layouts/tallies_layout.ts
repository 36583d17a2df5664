import { type Measure, NumberColumn } from "../../../table/cells/number_column.ts";
import { acceptance, columnSetting, listSetting, setting, tableError } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import type { Roles } from "../columns/columns.ts";
import type { LifeContext } from "../options.ts";
import { checkInterval, endOf } from "./intervals.ts";
import type { Emit, RowReader } from "./layout.ts";
import { TimeColumn } from "./time_column.ts";

/** Fewer rows do not show whether their times are those of readouts. */
const FEWEST_READOUTS = 3;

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
      ? `${quote(header)} and ${quote(headers[roles.count!])} both count units`
      : `${quote(header)} counts suspensions, but no column counts failures`;
    const fix = failures
      ? `Set ${listSetting("ignoreColumns", headers[roles.count!])}`
      : `Name it, as in ${columnSetting({ failures: "HEADER" })}`;
    throw tableError(
      table,
      `${fault}. ${fix}; or, for codes such as 0 and 1, set ${columnSetting({ status: header })}.`,
    );
  }
  log.notes.push(
    start
      ? "Each row counts the failures in its interval, and any suspensions at the interval's end."
      : "Each row counts the units that failed or were suspended at its time.",
  );
  const seen = { zero: false, several: false, rows: 0, tied: 0, suspending: 0 };
  context.atEnd.push(() => {
    // Failures that are timed one by one seldom share a time, and suspensions seldom share theirs.
    if (
      !start && !context.options.layout && seen.rows >= FEWEST_READOUTS &&
      (seen.tied >= seen.rows / 2 || seen.suspending === seen.rows)
    ) {
      const fix = `If they were found at readouts of the same units, set ${
        setting("layout", "readouts")
      }; if each row is other units, seen once, set ${setting("layout", "inspected-once")}.`;
      log.warn(
        "exact-times",
        `The failures under ${quote(header)} were taken to have happened at exactly their rows' times. ${fix} ${
          acceptance("exact-times")
        }`,
        header,
      );
    }
    if (suspensions || context.options.sampleSize) return;
    if (!seen.zero || seen.several || context.options.columns?.failures) {
      log.warn(
        "no-survivors",
        `Only ${quote(header)} counts units, so none is taken to have survived. To say how many were on test, set ${
          setting("sampleSize", "N")
        }.`,
        header,
      );
      return;
    }
    const choice = `${columnSetting({ status: header })} or ${columnSetting({ failures: header })}`;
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
    seen.rows++;
    if (failed > 1) seen.tied++;
    if (suspended > 0) seen.suspending++;
    seen.zero ||= failed === 0;
    seen.several ||= failed > 1;
    const used = (failed > 0 || suspended === 0) && emit(row, end.column, since || 0, age, failed);
    return (suspended > 0 && emit(row, end.column, age >= 0 ? age : since, Infinity, suspended)) || used;
  };
}
