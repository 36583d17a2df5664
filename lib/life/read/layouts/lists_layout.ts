import type { Measure } from "../../../table/cells/number_column.ts";
import { acceptance, rowName } from "../../../table/messages.ts";
import type { Cursor } from "../../../table/table.ts";
import { counted, quote } from "../../../text/quote.ts";
import { isMissing } from "../../../text/words.ts";
import type { Columns } from "../columns/columns.ts";
import type { LifeContext } from "../options.ts";
import type { Emit, RowReader } from "./layout.ts";
import { countsOf } from "./shared_columns.ts";
import { TimeColumn } from "./time_column.ts";

/** Columns that are each a list of times: one of failures and one of suspensions, or one for each level or group. */
export function listsLayout(context: LifeContext, { roles, wide }: Columns, measure: Measure, emit: Emit): RowReader {
  const { frame: { table, headers }, log } = context;
  const countOf = countsOf(context, roles);
  const columns = wide?.columns ?? [roles.failures, roles.suspensions].filter((column) => column !== undefined);
  const lists = columns.map((column) => new TimeColumn(context, column, measure));
  const shared = [roles.count, roles.entry].find((column) => column !== undefined);
  const standsAlone = (row: Cursor): boolean => headers.every((_, at) => columns.includes(at) || row.isEmpty(at));
  const { endOfTest } = context.options;
  let paired = false;
  const unknown = { cells: 0, first: "" };
  context.atEnd.push(() => {
    if (!unknown.cells) return;
    log.warn(
      "missing-time",
      `Skipped ${counted(unknown.cells, "cell")} with no time, first ${unknown.first}. A unit that is still working ` +
        "needs its age, as in 120+. " + acceptance("missing-time"),
    );
  });
  return (row) => {
    let used = false;
    let times = 0;
    for (const list of lists) {
      const isRunOut = endOfTest !== undefined && list.isUntimed(row) && !isMissing(row.text(list.column));
      const age = isRunOut ? endOfTest : list.age(row, list.optional(row, true));
      const { column, marked } = list;
      if (Number.isNaN(age)) {
        const text = row.text(column);
        if (/\p{L}/u.test(text) && unknown.cells++ === 0) {
          unknown.first = `${quote(text)} in ${rowName(table, row.number)}`;
        }
        continue;
      }
      if (++times > 1 && shared !== undefined) {
        throw list.fault(row, `the row has two times, and ${quote(headers[shared])} could belong to either. Split it.`);
      }
      const isSuspension = isRunOut || column === roles.suspensions || marked === "suspension";
      if (isSuspension && marked === "left-censored") throw list.fault(row, "a suspension cannot be marked with <.");
      const lower = marked === "left-censored" ? 0 : age;
      used = emit(row, column, lower, isSuspension ? Infinity : age, countOf(row)) || used;
    }
    if (times > 1 && !wide && !paired && !standsAlone(row)) {
      paired = true;
      log.warn(
        "paired-times",
        `In ${
          rowName(table, row.number)
        }, a failure and a suspension stand beside other cells. They count as two units. ${acceptance("paired-times")}`,
      );
    }
    if (times > 0) return used;
    // Lists of different lengths leave gaps; but a row that has a mode, a group or a level has lost its time.
    if (!wide && !standsAlone(row)) lists[0].required(row, "time");
    log.skip("no time in any column", row.number);
    return false;
  };
}
