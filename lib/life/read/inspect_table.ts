import { InputError } from "../../input_error.ts";
import { forEachDataRow } from "../../table/data_rows.ts";
import { type Columns, findColumns } from "./columns/find_columns.ts";
import { findHeader, type Frame } from "../../table/headers/find_header.ts";
import { isIdentifier, parseHeader, type Role, suggestsStress } from "./columns/header_names.ts";
import { parseNumber } from "../../table/cells/number_text.ts";
import { openTable } from "../../table/formats/open_table.ts";
import type { ReadOptions, Source } from "../../table/options.ts";
import { ReadingLog } from "../../table/reading_log.ts";
import { ageUnitOf, stressUnitOf } from "./columns/stated_units.ts";
import { isMissing } from "../../text/words.ts";
import { stressUnit } from "../../units/spellings.ts";
import { UnusedColumns } from "./columns/unused_columns.ts";

export interface UnusedColumn {
  readonly header: string;
  /** Its distinct values, in order of appearance. */
  readonly values: readonly string[];
  /** False if it has too many distinct values to list them all. */
  readonly complete: boolean;
  /** Its values in ascending order, if every one is a number that can be read in only one way. */
  readonly levels?: readonly number[];
  /** The unit of stress that its header states, such as C or V. */
  readonly unit?: string;
  readonly candidate?: "stress" | "group";
}

export interface TableSummary {
  readonly format: string;
  readonly headers: readonly string[];
  /** The header of each role that was found. */
  readonly roles: Partial<Record<Role, string>>;
  /** The unit of time that the headers state. */
  readonly unit?: string;
  readonly unused: readonly UnusedColumn[];
  /** Why the roles could not be settled or the rows not be walked, if so. */
  readonly problem?: string;
}

/** What a file holds, for writing its spec. It reads no observations, so a doubtful status code does not stop it. */
export async function inspectTable(source: Source, options: ReadOptions = {}): Promise<TableSummary> {
  const frame = findHeader(await openTable(source, options), options);
  const { headers, table } = frame;
  try {
    const columns = findColumns(frame, options);
    return {
      format: table.format,
      headers,
      roles: Object.fromEntries(Object.entries(columns.roles).map(([role, column]) => [role, headers[column]])),
      unit: ageUnitOf(frame, columns),
      unused: unusedOf(frame, columns),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { format: table.format, headers, roles: {}, unused: [], problem: error.message };
  }
}

function unusedOf(frame: Frame, columns: Columns): UnusedColumn[] {
  const census = new UnusedColumns(frame, columns);
  let rows = 0;
  forEachDataRow(frame, columns, new ReadingLog(frame.table), (row) => {
    rows++;
    census.see(row);
  });
  return census.values.flatMap((distinct, column): UnusedColumn => {
    const header = frame.headers[column] ?? `column ${column + 1}`;
    const complete = census.isComplete(column);
    const values = [...distinct].filter((value) => !isMissing(value));
    const numbers = values.map((value) => levelOf(value, frame.table.delimiter === "semicolon"));
    const levels = complete && numbers.every(Number.isFinite) ? [...new Set(numbers)].sort((a, b) => a - b) : undefined;
    const unit = stressUnitOf(frame, column) ?? stressUnit(parseNumber(values[0] ?? "")?.suffix);
    const splits = complete && values.length > 1 && values.length <= rows / 2 && !isIdentifier(header) &&
      !parseHeader(header).sense?.match(/^(?!perhapsStatus)/);
    const isStress = levels !== undefined && levels.length > 1 && (suggestsStress(header) || unit !== undefined);
    return { header, values, complete, levels, unit, candidate: isStress ? "stress" : splits ? "group" : undefined };
  });
}

function levelOf(text: string, doubtsPoint: boolean): number {
  const written = parseNumber(text);
  if (!written || (written.suffix && !stressUnit(written.suffix))) return NaN;
  const { point, comma } = written;
  if (Number.isNaN(point)) return comma;
  return Number.isNaN(comma) || point === comma || (point < comma && !doubtsPoint) ? point : NaN;
}
