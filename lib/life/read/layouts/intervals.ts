import type { NumberColumn } from "../../../table/cells/number_column.ts";
import { badCell } from "../../../table/context.ts";
import type { Cursor } from "../../../table/table.ts";
import type { LifeContext } from "../options.ts";
import type { Status } from "../status/status_words.ts";

const INFINITE = { "-": /^-(inf(inity)?|∞)$/i, "+": /^\+?(inf(inity)?|∞)$/i };

/** One end of an interval, or NaN if it is open: empty, `*`, NA, or infinite with the given sign. */
export function endOf(row: Cursor, end: NumberColumn, sign: "-" | "+"): number {
  const isInfinite = Number.isNaN(row.plain(end.column, end.context.decimal.code)) &&
    INFINITE[sign].test(row.text(end.column));
  return isInfinite ? NaN : end.age(row, end.optional(row));
}

export function checkInterval(
  context: LifeContext,
  row: Cursor,
  column: number,
  start: number,
  end: number,
  stated?: Status,
): void {
  const fault = (message: string): Error => badCell(context, row, column, message);
  if (Number.isNaN(start) && Number.isNaN(end)) throw fault("the interval has neither a start nor an end.");
  if (start > end) {
    throw fault(
      `the interval ends at ${end}, before its start at ${start}. For a unit still working, leave the end empty.`,
    );
  }
  if (Number.isNaN(end) && stated && stated !== "suspension") {
    throw fault("the unit failed, but its interval has no end.");
  }
  if (Number.isNaN(start) && stated === "failure") {
    throw fault(
      "the failure has an end but no start. Give the same time for an exact failure, or 0 for one before it.",
    );
  }
}
