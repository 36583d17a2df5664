import type { Reading } from "../../results/reading.ts";
import { Measure, NumberColumn } from "../../table/cells/number_column.ts";
import { contextOf } from "../../table/context.ts";
import { openTable } from "../../table/formats/open_table.ts";
import { findHeader } from "../../table/headers/find_header.ts";
import { tableError } from "../../table/messages.ts";
import type { Source } from "../../table/options.ts";
import { forEachDataRow } from "../../table/rows/data_rows.ts";
import { quote } from "../../text/quote.ts";
import { sha256 } from "../../text/sha256.ts";
import { ageUnit } from "../../units/spellings.ts";
import type { Observations } from "../observations.ts";
import { attributesOf } from "./attributes.ts";
import { Collector } from "./collector.ts";
import { type Columns, rowShapeOf, usedColumns } from "./columns/columns.ts";
import { findColumns } from "./columns/find_columns.ts";
import { lifeVocabulary } from "./columns/header_names.ts";
import { ageColumns, ageUnitOf } from "./columns/stated_units.ts";
import { UnusedColumns } from "./columns/unused_columns.ts";
import { agesLayout } from "./layouts/ages_layout.ts";
import { datesLayout, unitOfDates } from "./layouts/dates_layout.ts";
import type { Emit, RowReader } from "./layouts/layout.ts";
import { listsLayout } from "./layouts/lists_layout.ts";
import { talliesLayout } from "./layouts/tallies_layout.ts";
import type { LifeContext, ReadOptions } from "./options.ts";

export type { ReadOptions, Source };

export interface LoadedData {
  readonly observations: Observations;
  readonly reading: Reading;
  /** The unit of time that the file states, if it does. */
  readonly unit?: string;
}

/**
 * Reads life data from a CSV, TSV, xlsx or JSON file or, with no source, from `options.data`. Where the data can be
 * read in two ways, it throws an `InputError` that names the option which settles the matter.
 */
export async function readObservations(source: Source | null, options: ReadOptions = {}): Promise<LoadedData> {
  const vocabulary = lifeVocabulary(options);
  const frame = findHeader(await openTable(source, options, vocabulary), options, vocabulary);
  const columns = findColumns(frame, options);
  const hashing = sha256(source?.bytes ?? JSON.stringify(options.data));
  const context = contextOf(frame, options, numericColumns(columns, options));
  context.log.warnings.push(...columns.warnings);
  const { log } = context;
  const { roles } = columns;
  const stated = roles.inService === undefined ? ageUnitOf(frame, columns) : unitOfDates(context);
  const measure = new Measure(context, ageUnit, agreedUnit(context, stated));
  const entry = roles.entry === undefined ? undefined : new NumberColumn(context, roles.entry, measure);
  const collector = new Collector(context, entry, attributesOf(context, columns));
  const emit: Emit = (row, column, lower, upper, count) => collector.add(row, column, lower, upper, count);

  const readRow = layoutOf(context, columns, measure, emit);
  const unused = new UnusedColumns(frame, columns);
  let rowsUsed = 0;
  forEachDataRow(frame, rowShapeOf(columns), log, (row) => {
    if (readRow(row)) rowsUsed++;
    unused.see(row);
  });
  for (const finish of context.atEnd) finish();
  unused.report(log);
  const observations = collector.finish();
  if ((roles.status ?? roles.mode) === undefined) noteNoStatus(context, observations);

  return {
    observations,
    reading: {
      file: source && (options.file ?? source.name),
      sha256: await hashing,
      format: frame.table.format + (context.decimal.mark === "comma" ? ", decimal comma" : ""),
      columns: usedColumns(columns).map(([role, column]) => ({ role, header: frame.headers[column] })),
      codes: log.codes,
      rowsUsed,
      skipped: log.skipped,
      notes: log.notes,
      warnings: log.warnings.map(({ message }) => message),
      doubts: log.warnings,
    },
    unit: stated ?? (options.unit === undefined ? measure.unit : undefined),
  };
}

function layoutOf(context: LifeContext, columns: Columns, measure: Measure, emit: Emit): RowReader {
  const { roles } = columns;
  const { table } = context.frame;
  if ((roles.inService ?? roles.time ?? roles.upper) === undefined) return listsLayout(context, columns, measure, emit);
  if (table.uneven) throw tableError(table, "the lists differ in length. Give each a value for every row, or null.");
  if (roles.inService !== undefined) return datesLayout(context, roles, emit);
  return ((roles.failures ?? roles.suspensions) === undefined ? agesLayout : talliesLayout)(
    context,
    roles,
    measure,
    emit,
  );
}

function numericColumns(columns: Columns, options: ReadOptions): number[] {
  const { count } = columns.roles;
  const levels = [...columns.stresses].filter(([key]) => !options.stresses![key].profiles).map(([, column]) => column);
  return [...ageColumns(columns), ...levels, ...count === undefined ? [] : [count]];
}

/** Times are never converted, so a unit in the options that contradicts the header's would mislabel every result. */
function agreedUnit({ frame, options, log }: LifeContext, stated: string | undefined): string | undefined {
  const given = ageUnit(options.unit);
  if (!given || !stated || given === stated) return stated ?? given;
  const message = `header gives times in ${stated}, but the unit is set to ${
    quote(options.unit)
  }. Times are not converted`;
  if (ageUnit(stated)) throw tableError({ ...frame.table, key: ["unit"] }, `the ${message}: make them agree.`);
  log.warn("unit-mismatch", `The ${message}.`);
  return stated;
}

function noteNoStatus({ log, options, frame }: LifeContext, { lower, upper }: Observations): void {
  const key = (["failureCodes", "suspensionCodes"] as const).find((key) => options[key]);
  if (key) {
    const message = `${key} is set, but no column gives a status. Name it under \`columns\`, or remove ${key}.`;
    throw tableError({ ...frame.table, key: [key] }, message);
  }
  for (let at = 0; at < lower.length; at++) if (lower[at] !== upper[at]) return;
  log.notes.push("Nothing marks a suspension, so every time is a failure.");
}
