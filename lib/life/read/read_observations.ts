import type { Reading } from "../../results/reading.ts";
import { agesLayout } from "./layouts/ages_layout.ts";
import { attributesOf } from "./attributes.ts";
import { Collector } from "./collector.ts";
import type { Context, Emit, RowReader } from "../../table/context.ts";
import { forEachDataRow } from "../../table/data_rows.ts";
import { datesLayout, unitOfDates } from "./layouts/dates_layout.ts";
import { DecimalMark } from "../../table/cells/decimal_mark.ts";
import { type Columns, findColumns, usedColumns } from "./columns/find_columns.ts";
import { findHeader, type Frame } from "../../table/headers/find_header.ts";
import { listsLayout } from "./layouts/lists_layout.ts";
import { quote, tableError } from "../../table/messages.ts";
import { Measure, NumberColumn } from "../../table/cells/number_column.ts";
import type { Observations } from "../observations.ts";
import { openTable } from "../../table/formats/open_table.ts";
import type { ReadOptions, Source } from "../../table/options.ts";
import { ReadingLog } from "../../table/reading_log.ts";
import { ageColumns, ageUnitOf } from "./columns/stated_units.ts";
import { talliesLayout } from "./layouts/tallies_layout.ts";
import { ageUnit } from "../../units/spellings.ts";
import { UnusedColumns } from "./columns/unused_columns.ts";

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
  const frame = findHeader(await openTable(source, options), options);
  const columns = findColumns(frame, options);
  const hashing = sha256(source?.bytes ?? new TextEncoder().encode(JSON.stringify(options.data)));
  const context = contextOf(frame, columns, options);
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
  forEachDataRow(frame, columns, log, (row) => {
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
      warnings: log.warnings,
    },
    unit: stated ?? (options.unit === undefined ? measure.unit : undefined),
  };
}

function layoutOf(context: Context, columns: Columns, measure: Measure, emit: Emit): RowReader {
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

function contextOf(frame: Frame, columns: Columns, options: ReadOptions): Context {
  const log = new ReadingLog(frame.table);
  const { count } = columns.roles;
  log.warnings.push(...columns.warnings);
  const levels = [...columns.stresses].filter(([key]) => !options.stresses![key].profiles).map(([, column]) => column);
  const numeric = [...ageColumns(columns), ...levels, ...count === undefined ? [] : [count]];
  return { frame, options, log, decimal: new DecimalMark(frame, numeric, log, options.decimal), atEnd: [] };
}

/** Times are never converted, so a unit in the options that contradicts the header's would mislabel every result. */
function agreedUnit({ frame, options, log }: Context, stated: string | undefined): string | undefined {
  const given = ageUnit(options.unit);
  if (!given || !stated || given === stated) return stated ?? given;
  const message = `header gives times in ${stated}, but the unit is set to ${
    quote(options.unit)
  }. Times are not converted`;
  if (ageUnit(stated)) throw tableError({ ...frame.table, key: ["unit"] }, `the ${message}: make them agree.`);
  log.warnings.push(`The ${message}.`);
  return stated;
}

function noteNoStatus({ log, options, frame }: Context, { lower, upper }: Observations): void {
  const key = (["failureCodes", "suspensionCodes"] as const).find((key) => options[key]);
  if (key) {
    const message = `${key} is set, but no column gives a status. Name it under \`columns\`, or remove ${key}.`;
    throw tableError({ ...frame.table, key: [key] }, message);
  }
  for (let at = 0; at < lower.length; at++) if (lower[at] !== upper[at]) return;
  log.notes.push("Nothing marks a suspension, so every time is a failure.");
}

async function sha256(bytes: Uint8Array): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", bytes as Uint8Array<ArrayBuffer>);
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
