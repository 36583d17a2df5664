import { parseNumber } from "../../table/cells/number_text.ts";
import { openTable } from "../../table/formats/open_table.ts";
import { findHeader, type Frame } from "../../table/headers/find_header.ts";
import type { Source } from "../../table/options.ts";
import { ReadingLog } from "../../table/reading_log.ts";
import { forEachDataRow } from "../../table/rows/data_rows.ts";
import { isMissing } from "../../text/words.ts";
import { stressUnit } from "../../units/spellings.ts";
import { type Columns, rowShapeOf } from "./columns/columns.ts";
import { findColumns } from "./columns/find_columns.ts";
import { isIdentifier, lifeVocabulary, parseHeader, suggestsStress } from "./columns/header_names.ts";
import { stressUnitOf } from "./columns/stated_units.ts";
import { UnusedColumns } from "./columns/unused_columns.ts";
import type { ReadOptions } from "./options.ts";

export interface UnusedColumn {
  readonly header: string;

  /** Its values in ascending order, if every one is a number that can be read in only one way. */
  readonly levels?: readonly number[];
  /** The unit of stress that its header states, such as C or V. */
  readonly unit?: string;
  readonly candidate?: "stress" | "group";
}

/** The columns of a file that have no role, for writing its spec. */
export async function unusedColumnsOf(source: Source, options: ReadOptions): Promise<UnusedColumn[]> {
  const vocabulary = lifeVocabulary(options);
  const frame = findHeader(await openTable(source, options, vocabulary), options, vocabulary);
  return unusedOf(frame, findColumns(frame, options));
}

function unusedOf(frame: Frame, columns: Columns): UnusedColumn[] {
  const census = new UnusedColumns(frame, columns);
  let rows = 0;
  forEachDataRow(frame, rowShapeOf(columns), new ReadingLog(frame.table), (row) => {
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
    return { header, levels, unit, candidate: isStress ? "stress" : splits ? "group" : undefined };
  });
}

function levelOf(text: string, doubtsPoint: boolean): number {
  const written = parseNumber(text);
  if (!written || (written.suffix && !stressUnit(written.suffix))) return NaN;
  const { point, comma } = written;
  if (Number.isNaN(point)) return comma;
  return Number.isNaN(comma) || point === comma || (point < comma && !doubtsPoint) ? point : NaN;
}
