import type { Observations } from "../../nonparametric/observations.ts";
import { Measure, NumberColumn } from "../../table/cells/number_column.ts";
import { contextOf } from "../../table/context.ts";
import { findHeader } from "../../table/headers/find_header.ts";
import { columnSetting, setting, tableError } from "../../table/messages.ts";
import { forEachDataRow } from "../../table/rows/data_rows.ts";
import type { Table } from "../../table/table.ts";
import { quote } from "../../text/quote.ts";
import { ageUnit } from "../../units/spellings.ts";
import { attributesOf } from "./attributes.ts";
import { FAILED, SUSPENDED } from "./checks/column_content.ts";
import { MarkedRows } from "./checks/marked_rows.ts";
import { type UnusedColumn, UnusedColumns } from "./checks/unused_columns.ts";
import { Collector } from "./collector.ts";
import { type Columns, type Roles, rowShapeOf } from "./columns/columns.ts";
import { findColumns } from "./columns/find_columns.ts";
import { lifeVocabulary } from "./columns/header_names.ts";
import { ageColumns, ageUnitOf } from "./columns/stated_units.ts";
import { convertAges } from "./layouts/age_conversion.ts";
import { agesLayout } from "./layouts/ages_layout.ts";
import { datesLayout, unitOfDates } from "./layouts/dates_layout.ts";
import type { Emit, RowReader } from "./layouts/layout.ts";
import { listsLayout } from "./layouts/lists_layout.ts";
import { talliesLayout } from "./layouts/tallies_layout.ts";
import type { LifeContext, ReadOptions } from "./options.ts";
import { countsLayout } from "./readouts/counts_layout.ts";
import { stackedReadouts } from "./readouts/stacked_readouts.ts";
import { inspectedOnce, unitReadouts } from "./readouts/unit_readouts.ts";
import { statedCodes } from "./status/status_words.ts";

/** One table's observations, and what was learnt in reading them. */
export interface TableRead {
  readonly context: LifeContext;
  readonly columns: Columns;
  readonly observations: Observations;
  readonly unused: readonly UnusedColumn[];
  readonly rowsUsed: number;
  /** The unit of time that the table states, if it does. */
  readonly unit?: string;
}

export function readTable(opened: Table, given: ReadOptions): TableRead {
  const { table, options } = stackedReadouts(opened, given) ?? { table: opened, options: given };
  const frame = findHeader(table, options, lifeVocabulary(options));
  const columns = findColumns(frame, options);
  const { roles } = columns;
  const context = contextOf(frame, options, numericColumns(columns, options));
  context.log.warnings.push(...columns.warnings);
  checkCodesHaveColumn(context, roles);
  const stated = roles.inService === undefined ? ageUnitOf(frame, columns) : unitOfDates(context);
  const measure = new Measure(context, ageUnit, agreedUnit(context, stated));
  convertAges(context, roles, measure);
  const entry = roles.entry === undefined ? undefined : new NumberColumn(context, roles.entry, measure);
  const collector = new Collector(context, entry, attributesOf(context, columns));
  const collect = underLayout(
    context,
    columns,
    (row, column, lower, upper, count) => collector.add(row, column, lower, upper, count),
  );
  const end = (roles.status ?? roles.failedOn ?? columns.readouts) === undefined
    ? options.endOfTest ?? Infinity
    : Infinity;
  let tags = 0;
  const emit: Emit = (row, column, lower, upper, count) => {
    const isWorking = upper === Infinity || (lower === upper && lower >= end);
    tags |= isWorking ? SUSPENDED : FAILED;
    return collect(row, column, lower, isWorking ? Infinity : upper, count);
  };

  const readRow = layoutOf(context, columns, measure, emit);
  const unusedColumns = new UnusedColumns(context, columns);
  const markedRows = table.looks?.keys().some((row) => row >= frame.firstRow) ? new MarkedRows(context) : undefined;
  let rowsUsed = 0;
  let lastUsed = 0;
  forEachDataRow(frame, rowShapeOf(columns, options), context.log, (row) => {
    tags = 0;
    if (readRow(row) && row.number !== lastUsed) {
      rowsUsed++;
      lastUsed = row.number;
    }
    unusedColumns.see(row, tags);
    markedRows?.see(row);
  });
  for (const finish of context.atEnd) finish();
  const unused = unusedColumns.report();
  markedRows?.report(unusedColumns.lacksStatus);
  if (end < Infinity) context.log.notes.push(`A time of ${end} or more is a suspension.`);
  const unit = stated ?? (options.unit === undefined ? measure.unit : undefined);
  return { context, columns, observations: collector.finish(), unused, rowsUsed, unit };
}

/** Under a layout of inspections, a row's time is when its units were seen, and not when they failed. */
function underLayout(context: LifeContext, columns: Columns, emit: Emit): Emit {
  const { layout } = context.options;
  if (columns.readouts || (layout !== "readouts" && layout !== "inspected-once")) return emit;
  return layout === "readouts" ? unitReadouts(context, columns, emit) : inspectedOnce(emit);
}

function layoutOf(context: LifeContext, columns: Columns, measure: Measure, emit: Emit): RowReader {
  const { roles } = columns;
  const { table } = context.frame;
  if ((roles.inService ?? roles.time ?? roles.upper) === undefined) return listsLayout(context, columns, measure, emit);
  if (table.uneven) throw tableError(table, "the lists differ in length. Give each a value for every row, or null.");
  if (roles.inService !== undefined) return datesLayout(context, roles, emit);
  if (columns.readouts) return countsLayout(context, columns, measure, emit);
  if ((roles.failures ?? roles.suspensions) === undefined) return agesLayout(context, roles, measure, emit);
  return talliesLayout(context, roles, measure, emit);
}

function numericColumns(columns: Columns, options: ReadOptions): number[] {
  const { count, survivors } = columns.roles;
  const levels = [...columns.stresses].filter(([key]) => !options.stresses![key].profiles).map(([, column]) => column);
  return [...ageColumns(columns), ...levels, count, survivors].filter((column) => column !== undefined);
}

/** Times are never converted, so a unit in the options that contradicts the header's would mislabel every result. */
function agreedUnit({ frame, options, log }: LifeContext, stated: string | undefined): string | undefined {
  const given = ageUnit(options.unit);
  if (!given || !stated || given === stated) return stated ?? given;
  const message = `header gives times in ${stated}, but the unit is set to ${
    quote(options.unit)
  }. Times are not converted`;
  if (ageUnit(stated)) {
    throw tableError({ ...frame.table, key: ["unit"] }, `the ${message}: set ${setting("unit", stated)}.`);
  }
  log.warn("unit-mismatch", `The ${message}. Set ${setting("unit", stated)}.`);
  return stated;
}

function checkCodesHaveColumn({ options, frame }: LifeContext, { status, mode }: Roles): void {
  const [, , key] = statedCodes(options)[0] ?? [];
  if (!key || (status ?? mode) !== undefined) return;
  const fix = `Name it, as in ${columnSetting({ status: "HEADER" })}, or remove ${key}.`;
  throw tableError({ ...frame.table, key: [key] }, `${key} is set, but no column gives a status. ${fix}`);
}
