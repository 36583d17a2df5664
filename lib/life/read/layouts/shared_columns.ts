import { NumberColumn } from "../../../table/cells/number_column.ts";
import type { Cursor } from "../../../table/table.ts";
import type { Roles } from "../columns/columns.ts";
import type { LifeContext } from "../options.ts";
import { failureDates } from "../status/failure_dates.ts";
import { StatusColumn, type StatusReader } from "../status/status_column.ts";

/** The status column or, where nothing else says which units failed, the dates of failure or the modes in its place. */
export function statusOf(
  context: LifeContext,
  { status, mode, time, upper, failedOn }: Roles,
): StatusReader | undefined {
  if (status !== undefined) return new StatusColumn(context, status, status === mode);
  if (time !== undefined && failedOn !== undefined) return failureDates(context, failedOn);
  return mode !== undefined && (upper ?? failedOn) === undefined ? new StatusColumn(context, mode, true) : undefined;
}

export function countsOf(context: LifeContext, { count }: Roles): (row: Cursor) => number {
  if (count === undefined) return () => 1;
  const column = new NumberColumn(context, count);
  return (row) => column.count(row, column.required(row, "count"));
}
