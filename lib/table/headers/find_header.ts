import { isMissing } from "../../text/words.ts";
import { ageUnit, stressUnit } from "../../units/spellings.ts";
import { parseDate } from "../cells/date_text.ts";
import { parseNumber, withoutMarks } from "../cells/number_text.ts";
import { rowError, tableError } from "../messages.ts";
import type { TableOptions, Vocabulary } from "../options.ts";
import { type Cursor, firstFilled, type Table, textsOf } from "../table.ts";

/** How many rows that are not empty are searched for the header, and show what each column holds. */
export const SAMPLE_ROWS = 200;

/** A longer cell, unless it is in brackets, is no unit. */
const LONGEST_UNIT = 12;

export interface SampleRow {
  readonly number: number;
  readonly cells: string[];
}

/** A table whose header has been found. */
export interface Frame {
  readonly table: Table;
  /** A column with no header is called `column 3`. */
  readonly headers: readonly string[];
  /** The cells of the header's row; none if the table has no header. */
  readonly written: readonly string[];
  /** What a row of units below the header says of each column. */
  readonly units: readonly string[];
  /** The rows above the header that are not empty. */
  readonly above: readonly SampleRow[];
  /** Those of them that hold values under a header of their own. */
  readonly tableAbove: readonly SampleRow[];
  /** The number of the first row after the header and its units. */
  readonly firstRow: number;
  /** The first rows of data. */
  readonly sample: readonly SampleRow[];
}

export function* sampleOf(row: Cursor, from: number = 0): Generator<SampleRow> {
  for (let taken = 0; taken < SAMPLE_ROWS && row.next();) {
    if (firstFilled(row) < 0) continue;
    yield { number: row.number, cells: textsOf(row) };
    if (row.number >= from) taken++;
  }
}

/** A number, perhaps with a mark of censoring or a unit, or a date. */
export function looksLikeValue(text: string): boolean {
  const suffix = parseNumber(withoutMarks(text))?.suffix.replace(/ ?[+*]$/, "");
  if (suffix !== undefined && (suffix === "" || ageUnit(suffix) || stressUnit(suffix))) return true;
  return /\d/.test(text) && parseDate(text) !== undefined;
}

/** The rule under the header of a Markdown table, or a code fence. */
export function isDecoration(cells: readonly string[]): boolean {
  return cells.every((cell) => /^(|:?[-=_]{3}[-=_ +:]*|:-+:?|-+:|```\w*)$/.test(cell));
}

/** Whether some row near the top has headers that the vocabulary knows. */
export function hasKnownHeader(table: Table, options: TableOptions, vocabulary: Vocabulary): boolean {
  return namedHeader([...sampleOf(table.open())], options, vocabulary) >= 0;
}

export function findHeader(table: Table, options: TableOptions, vocabulary: Vocabulary): Frame {
  const rows = [...sampleOf(table.open(), options.headerRow)];
  if (rows.length === 0) throw tableError(table, "it is empty.");
  let at = table.keyed ? 0 : namedHeader(rows, options, vocabulary);
  if (options.headerRow !== undefined && !table.keyed) {
    at = rows.findIndex(({ number }) => number === options.headerRow);
    if (at < 0) {
      throw rowError(
        table,
        options.headerRow,
        "it is empty, but `headerRow` says that it holds the headers. Set `headerRow` (--header-row) to another row.",
      );
    }
  } else if (!table.keyed && (at < 0 || vocabulary.headersAreFree)) at = unnamedHeader(rows, vocabulary);

  const written = rows[at]?.cells ?? [];
  const hasUnits = at >= 0 && !table.keyed && at + 1 < rows.length && isUnitsRow(rows[at + 1].cells, vocabulary);
  const last = hasUnits ? at + 1 : at;
  const sample = rows.slice(last + 1).filter(({ cells }) => !isDecoration(cells));
  const width = Math.max(written.length, ...sample.map(({ cells }) => cells.length));
  const above = rows.slice(0, Math.max(at, 0));
  const earlier = above.findIndex((row, i) =>
    i + 2 < above.length && !row.cells.some(looksLikeValue) && fillColumn(row, above.slice(i + 1, i + 3), vocabulary)
  );
  return {
    table,
    headers: Array.from({ length: width }, (_, column) => written[column] || `column ${column + 1}`),
    written,
    units: hasUnits ? rows[last].cells.map(unbracketed) : [],
    above,
    tableAbove: earlier < 0
      ? []
      : above.slice(earlier + 1).filter((row) => fillColumn(above[earlier], [row], vocabulary)),
    firstRow: (rows[last]?.number ?? 0) + 1,
    sample,
  };
}

/** The row that names the most columns and has values below it. Of equals the later wins, if no data lie between. */
function namedHeader(rows: readonly SampleRow[], options: TableOptions, vocabulary: Vocabulary): number {
  let best = -1;
  let bestScore = 0;
  let hasData = false;
  rows.forEach(({ cells }, at) => {
    const values = cells.filter(looksLikeValue).length;
    // "Duration, 1000" above the table is a fact about the test, and not a header.
    const score = values > 0 && !options.columns ? 0 : vocabulary.headerScore(cells) - values / 2;
    if (score <= 0 || isCaption(rows, at, vocabulary)) {
      hasData ||= values > 0 && looksLikeValue(cells.find(Boolean)!) ||
        best >= 0 && at > best + 1 && fillColumn(rows[best], [rows[at - 1], rows[at]], vocabulary);
      return;
    }
    // "Unit, Hours" under a title of one cell is the header, and no row of units.
    const isUnderTitle = best >= 0 && rows[best].cells.filter(Boolean).length === 1 && cells.filter(Boolean).length > 1;
    if (best === at - 1 && best >= 0 && !isUnderTitle && isUnitsRow(cells, vocabulary)) return;
    if (score <= bestScore && standsInColumn(rows.slice(best, at + 1), vocabulary)) return;
    if (score > bestScore && !(hasData && bestScore > 1) || score === bestScore && !hasData) {
      [best, bestScore, hasData] = [at, score, false];
    }
  });
  return best;
}

/** Words such as "Failed" and "Running" over blocks of the table, next to a header with twice as many cells. */
function isCaption(rows: readonly SampleRow[], at: number, vocabulary: Vocabulary): boolean {
  const widthOf = (row?: SampleRow): number => row?.cells.filter(Boolean).length ?? 0;
  const hasValue = ({ cells }: SampleRow): boolean => cells.some(looksLikeValue);
  const width = widthOf(rows[at]);
  const isHeader = (row?: SampleRow): boolean =>
    row !== undefined && widthOf(row) >= 2 * width && !hasValue(row) && vocabulary.headerScore(row.cells) > 0;
  return [rows[at - 1], rows[at + 1]].some(isHeader) && widthOf(rows.slice(at + 1).find(hasValue)) > width;
}

/** What an option calls the column: its header or, if another has the same, its place. */
export function columnName({ headers }: Frame, column: number): string {
  const isShared = headers.indexOf(headers[column]) !== headers.lastIndexOf(headers[column]);
  return isShared ? `column ${column + 1}` : headers[column];
}

/** Whether the rows, which may begin with names, all have values under one of the header's known columns. */
function fillColumn(header: SampleRow, rows: readonly SampleRow[], vocabulary: Vocabulary): boolean {
  return header.cells.some((cell, column) =>
    rows.every(({ cells }) => looksLikeValue(cells[column] ?? "")) && vocabulary.headerScore([cell]) > 0
  );
}

/** Whether the last row carries on a column of values under the first, as a cell with the word "runout" does. */
function standsInColumn([header, ...below]: readonly SampleRow[], vocabulary: Vocabulary): boolean {
  const isUnbroken = below.at(-1)!.number - header.number === below.length;
  const named = [...header.cells.keys()].filter((column) => vocabulary.headerScore([header.cells[column]]) > 0);
  return isUnbroken && named.some((column) => below.some(({ cells }) => looksLikeValue(cells[column] ?? "")));
}

/** The last row before the first row of values, or -1 if there is no header. */
function unnamedHeader(rows: readonly SampleRow[], vocabulary: Vocabulary): number {
  const filled = (cells: readonly string[]): string[] => cells.filter((cell) => !isMissing(cell));
  // Levels such as "80 V" are headers, so only bare numbers and dates count here.
  const isValue = (cell: string): boolean => looksLikeValue(cell) && !stressUnit(parseNumber(cell)?.suffix);
  const isData = ({ cells }: SampleRow): boolean => cells.some(isValue);
  const isAllValues = (row: SampleRow): boolean => filled(row.cells).length > 0 && filled(row.cells).every(isValue);
  // A fact above the table, such as "Tested, 2024-01-05", has a value too, but is narrower than the data.
  const widest = Math.max(...rows.filter(isData).map(({ cells }) => filled(cells).length));
  const end = rows.findIndex((row) => isAllValues(row) || (isData(row) && filled(row.cells).length === widest));
  // The first rows of data are narrower too, if they have no remark. A header as wide as the data then tops them.
  const top = rows.slice(0, Math.max(end, 0)).findLastIndex((row) => !isData(row));
  const start = top >= 0 && filled(rows[top].cells).length >= widest ? top + 1 : end;
  const lead = rows.slice(0, end < 0 ? 1 : start).filter(({ cells }) => !isDecoration(cells));
  if (lead.length > 1 && isUnitsRow(lead.at(-1)!.cells, vocabulary)) lead.pop();
  const header = lead.at(-1);
  const cells = filled(header?.cells ?? []);
  const isTitle = cells.length === 1 && widest > 1;
  if (vocabulary.headersAreFree && (!header || isTitle)) return Math.max(end, 0);
  // A first value that is mistyped or missing must come out as a fault, and not pass for a header.
  const isBadValue = widest === 1 && !vocabulary.headersAreFree &&
    /^([^\p{L}]|(about|approx\.?|ca\.?) ?\d|inf(inity)?$|$)/iu.test(cells[0] ?? "");
  const isRemark = /^(#(?!\w+[!?/])|sep=)/.test(cells[0] ?? "");
  if (!header || (isBadValue && !isRemark)) return header && lead.length > 1 ? rows.indexOf(lead.at(-2)!) : -1;
  return rows.indexOf(header);
}

function unbracketed(cell: string): string {
  return cell.replace(/^[([](.*)[)\]]$/, "$1");
}

function isUnitsRow(cells: readonly string[], vocabulary: Vocabulary): boolean {
  const isUnit = (cell: string): boolean => Boolean(ageUnit(unbracketed(cell)) ?? stressUnit(unbracketed(cell)));
  const isBracketed = (cell: string): boolean => /^[([]\D*[)\]]$/.test(cell);
  // A lone F, C, S or A is a status or a name in a row whose time is missing.
  const isEvidence = (cell: string): boolean => isBracketed(cell) || (isUnit(cell) && !/^[afcsn]$/i.test(cell));
  const isHeader = (cell: string): boolean => !isUnit(cell) && !isBracketed(cell) && vocabulary.headerScore([cell]) > 0;
  const first = cells.find(Boolean) ?? "";
  if (cells.every((cell) => cell === "-" || cell === "")) return true;
  return (cells.some(isEvidence) || (first === "s" && cells[0] === first)) && !cells.some(looksLikeValue) &&
    !cells.some(isHeader) && cells.every((cell) => cell.length <= LONGEST_UNIT || isBracketed(cell));
}
