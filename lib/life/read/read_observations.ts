import type { Observations } from "../../nonparametric/observations.ts";
import type { Reading } from "../../results/reading.ts";
import { openTable } from "../../table/formats/open_table.ts";
import { setting, tableError } from "../../table/messages.ts";
import type { Source } from "../../table/options.ts";
import type { Warning } from "../../table/table.ts";
import { counted, quote } from "../../text/quote.ts";
import { sha256 } from "../../text/sha256.ts";
import { checkLastTime, checkTimes } from "./checks/exact_times.ts";
import { checkSurvivors } from "./checks/missing_survivors.ts";
import type { UnusedColumn } from "./checks/unused_columns.ts";
import { usedColumns } from "./columns/columns.ts";
import { lifeVocabulary } from "./columns/header_names.ts";
import type { ReadOptions } from "./options.ts";
import { readTable, type TableRead } from "./read_table.ts";
import { unitsIn, withSuspensions, withWholeSample } from "./survivors.ts";

export type { ReadOptions, Source };

export interface LoadedData {
  readonly observations: Observations;
  readonly reading: Reading;
  /** The unit of time that the file states, if it does. */
  readonly unit?: string;
  readonly unused: readonly UnusedColumn[];
}

/**
 * Reads life data from a CSV, TSV, xlsx or JSON file or, with no source, from `options.data`. Where the data can be
 * read in two ways, it throws an `InputError` that names the option which settles the matter.
 */
export async function readObservations(source: Source | null, options: ReadOptions = {}): Promise<LoadedData> {
  const opened = await openTable(source, options, lifeVocabulary(options));
  const hashing = sha256(source?.bytes ?? JSON.stringify(options.data));
  const sheet = readTable(opened, options);
  const { context, columns, unused } = sheet;
  const { log, frame } = context;
  const second = await readSuspensionSheet(source, options, sheet);
  const listed = second ? withSuspensions(sheet.observations, second.observations) : sheet.observations;
  const observations = withWholeSample(context, listed);
  checkSurvivors(context, columns, observations);
  if (!columns.readouts) checkTimes(context, columns, observations);
  checkLastTime(context, observations);

  const isAccepted = ({ code }: Warning): boolean => options.acceptWarnings?.includes(code) ?? false;
  const doubts = log.warnings.filter((warning) => !isAccepted(warning));
  return {
    observations,
    reading: {
      file: source && (options.file ?? source.name),
      sha256: await hashing,
      format: frame.table.format + (context.decimal.mark === "comma" ? ", decimal comma" : ""),
      columns: usedColumns(columns).map(([role, column]) => ({ role, header: frame.headers[column] })),
      unusedColumns: unused.map(({ header, reason }) => ({ header, reason })),
      codes: log.codes,
      rowsUsed: sheet.rowsUsed + (second?.rowsUsed ?? 0),
      skipped: log.skipped,
      notes: [...log.notes, ...log.warnings.filter(isAccepted).map(({ message }) => `Accepted: ${message}`)],
      warnings: doubts.map(({ message }) => message),
      doubts,
    },
    unit: sheet.unit,
    unused,
  };
}

/** Reads the sheet of suspensions, if there is one, and adds its account to that of the first. */
async function readSuspensionSheet(
  source: Source | null,
  options: ReadOptions,
  first: TableRead,
): Promise<TableRead | undefined> {
  if (options.suspensionSheet === undefined) return undefined;
  const { decimal, stresses, groupBy, columns, unit = first.unit } = options;
  const own: ReadOptions = {
    sheet: options.suspensionSheet,
    decimal,
    stresses,
    groupBy,
    unit,
    columns: { time: columns?.time, count: columns?.count },
  };
  const { table: firstTable } = first.context.frame;
  if (firstTable.sheet === undefined) {
    throw tableError(
      { ...firstTable, key: ["suspensionSheet"] },
      "it is not a workbook. Remove `suspensionSheet` (--suspension-sheet).",
    );
  }
  const table = await openTable(source, own, lifeVocabulary(own));
  if (table.sheet === firstTable.sheet) {
    throw tableError(
      { ...table, key: ["suspensionSheet"] },
      `it is also the sheet of failures. Choose that one with ${setting("sheet", "NAME")}.`,
    );
  }
  const second = readTable(table, own);
  const failed = second.context.log.codes.find(({ meaning }) => meaning !== "suspension");
  if (failed) {
    const fix = "Move its failures to the other sheet, or remove `suspensionSheet` (--suspension-sheet).";
    throw tableError(table, `it should hold only suspensions, but has the code ${quote(failed.code)}. ${fix}`);
  }
  const { log } = first.context;
  log.notes.push(
    `The ${counted(unitsIn(second.observations), "unit")} on the sheet ${quote(table.sheet)} counted as suspended.`,
  );
  for (const { code, message, column } of second.context.log.warnings) {
    log.warn(code, `On the sheet ${quote(table.sheet)}: ${message}`, column);
  }
  return second;
}
