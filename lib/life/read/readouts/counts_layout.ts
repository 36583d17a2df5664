import { type Measure, NumberColumn } from "../../../table/cells/number_column.ts";
import { copyOf, type Cursor } from "../../../table/table.ts";
import { quote } from "../../../text/quote.ts";
import type { Columns } from "../columns/columns.ts";
import { endOf } from "../layouts/intervals.ts";
import type { Emit, RowReader } from "../layouts/layout.ts";
import { TimeColumn } from "../layouts/time_column.ts";
import type { LifeContext } from "../options.ts";
import { CountTable, type Readout } from "./count_table.ts";
import { fractionOf, lotKeys, type ReadoutOutcome } from "./counts.ts";

/** Numbers of units at each time: failures, and the units on test, still working or removed. */
export function countsLayout(context: LifeContext, columns: Columns, measure: Measure, emit: Emit): RowReader {
  const { roles } = columns;
  const { lots, fraction } = columns.readouts!;
  const time = new TimeColumn(context, roles.upper ?? roles.time!, measure);
  const start = roles.lower === undefined ? undefined : new TimeColumn(context, roles.lower, measure);
  const [failures, sizes, tested, removals] = [
    roles.failures,
    roles.survivors ?? roles.count,
    roles.count,
    roles.suspensions,
  ]
    .map((column) => column === undefined ? undefined : new NumberColumn(context, column));
  const countIn = (row: Cursor, column: NumberColumn | undefined, otherwise: number): number => {
    const value = column?.optional(row) ?? NaN;
    return Number.isNaN(value) ? otherwise : column!.count(row, value);
  };
  const countsIn = (row: Cursor): [failed: number, size: number] => {
    if (!fraction) {
      const size = countIn(row, sizes, NaN);
      return [failures ? countIn(row, failures, 0) : countIn(row, tested, NaN) - size, size];
    }
    const text = row.text(failures!.column);
    const [part, whole] = fractionOf(text) ?? [];
    if (whole === undefined) throw failures!.fault(row, `${quote(text)} is not a count such as 1/77.`);
    return [fraction === "failed" ? part! : whole - part!, whole];
  };
  const keyOf = lotKeys(lots);
  const rows: Readout[] = [];
  context.atEnd.push(() => {
    const record = ({ row, time: at }: Readout, since: number, { failed, suspended }: ReadoutOutcome): void => {
      if (failed > 0) emit(row, time.column, since, at, failed);
      if (suspended > 0) emit(row, time.column, at, Infinity, suspended);
    };
    const table = new CountTable(context, columns, rows);
    if (context.options.layout === "inspected-once") {
      for (const row of rows) record(row, 0, table.asInspectedOnce(row));
    } else if (rows.length > 0) table.asReadouts(record);
  });
  return (row) => {
    const at = time.age(row, time.required(row, "time"));
    const since = start ? endOf(row, start, "-") || 0 : NaN;
    if (since > at) throw time.fault(row, `the interval ends at ${at}, before its start at ${since}.`);
    const [failed, size] = countsIn(row);
    const lot = keyOf((column) => row.text(column));
    rows.push({ row: copyOf(row), time: at, since, lot, failed, size, removed: countIn(row, removals, 0) });
    return true;
  };
}
