import { counted, quote } from "../../text/quote.ts";
import { fold } from "../../text/words.ts";
import { type Frame, isDecoration, looksLikeValue } from "../headers/find_header.ts";
import { leaveOut, listSetting, rowError, rowName } from "../messages.ts";
import type { ReadingLog } from "../reading_log.ts";
import { COMMA, type Cursor, firstFilled, POINT, textsOf } from "../table.ts";
import type { RowShape } from "./row_shape.ts";
import { findSummaries, isSummaryLabel, MOST_SUMMARY_ROWS, type Summaries } from "./summary_rows.ts";

const A_SUMMARY = "a summary below the data";
const A_COMMENT = "a comment";
const A_NOTE = "a note below the data";
const UNUSED_ONLY = "nothing in the columns that are used";

/** Calls `visit` on each row of data. Every other row that is not empty goes into the log, with the reason. */
export function forEachDataRow(frame: Frame, shape: RowShape, log: ReadingLog, visit: (row: Cursor) => void): void {
  const { table, written, firstRow, sample } = frame;
  const { used } = shape;
  logPreamble(frame, shape.values, log);
  log.warnings.push(...used.flatMap((column) => table.formatWarnings?.get(column) ?? []));
  const reasonToSkip = skipRule(frame, shape);
  const hasFixedWidth = table.delimiter !== undefined && written.length > 0;
  // Where the last cell is often empty, a row that a comma has shifted ends in an extra cell that is empty too.
  const mayShift = table.delimiter === "comma" &&
    sample.some(({ cells }) => cells.length === written.length && !cells.at(-1));
  const lastFilled = Math.max(
    ...[written, ...sample.map(({ cells }) => cells)].map((row) => row.findLastIndex(Boolean)),
  );
  const summaries = findSummaries(frame, shape);
  const summaryIn = summaryRule(frame, shape, summaries);
  let bare = 0;
  let firstBare = "";
  let footer: { row: number; text: string; column: number } | undefined;
  let previous = Infinity;

  for (const row = table.open(); row.next();) {
    const first = firstFilled(row);
    if (first < 0 || row.number < firstRow) continue;
    for (let gap = previous + 1; gap < row.number; gap++) if (!table.ignoredRows?.has(gap)) log.skip("empty", gap);
    previous = row.number;
    const summary = summaryIn?.(row);
    const reason = summary ? A_SUMMARY : isPlain(row, first) ? undefined : reasonToSkip(row, first);
    // A label that comes twice is a value of its column, such as a duty of "Average".
    if (reason && !(!summary && reason === A_SUMMARY && row.text(first) === footer?.text)) {
      log.skip(reason, row.number);
      if (reason === A_COMMENT || reason === A_NOTE) log.comment(row.number, textsOf(row));
      if (reason === A_SUMMARY || reason === A_NOTE) {
        footer ??= { row: row.number, text: summary ?? row.text(first), column: first };
      }
    } else if (isEmptyIn(row, used) && (footer || !shape.readsBareRows)) {
      log.skip(UNUSED_ONLY, row.number);
      log.comment(row.number, textsOf(row));
      if (!footer && bare++ === 0) firstBare = row.text(first);
    } else if (footer) {
      const header = frame.headers[footer.column];
      const asData = used.includes(footer.column) || !header
        ? ""
        : ` If it is data, set ${listSetting("ignoreColumns", header)}.`;
      let last = row.number;
      while (row.next()) if (firstFilled(row) >= 0) last = row.number;
      const asFooter = last - footer.row < MOST_SUMMARY_ROWS
        ? ` If the data end above it, set ${listSetting("ignoreRows", `${footer.row}-${last}`)}.`
        : "";
      const message = `${quote(footer.text)} looks like a summary or a note, but data follow it. ${
        leaveOut(footer.row)
      }${asFooter}${asData}`;
      throw rowError(table, footer.row, message);
    } else {
      if (hasFixedWidth && row.width > written.length) checkExtraCells(frame, row, mayShift);
      if (table.delimiter === "space") checkNoGap(frame, row, lastFilled);
      visit(row);
    }
  }
  if (footer) {
    log.warn(
      "summary-row",
      `The file was read as far as ${rowName(table, footer.row)}, ${
        quote(footer.text)
      }, which looks like a summary or a note and was left out. Confirm it with ${
        listSetting("ignoreRows", footer.row === previous ? `${previous}` : `${footer.row}-${previous}`)
      }.`,
    );
  }
  if (summaries.doubtful) {
    const { rows, text, why } = summaries.doubtful;
    const found = `${quote(text)} in ${rowName(table, rows[0])} ${why}, but was read as data.`;
    log.warn("summary-row", `${found} ${leaveOut(...rows)}`);
  }
  if (bare) {
    const [first] = log.skipped.find(({ reason }) => reason === UNUSED_ONLY)!.examples;
    const advice = [shape.bareRowAdvice ?? [], leaveOut(first)].flat().join(" ");
    log.warn(
      "missing-time",
      `Skipped ${counted(bare, "row")} with no time, first ${rowName(table, first)}, ${quote(firstBare)}. ${advice}`,
    );
  }
}

/** Names a row that its formula or its values show to be a summary. Undefined if the table has none. */
function summaryRule(
  { table }: Frame,
  { used }: RowShape,
  { sure }: Summaries,
): ((row: Cursor) => string | undefined) | undefined {
  if (sure.size === 0 && !table.summaryCells?.size) return undefined;
  return (row) => {
    const column = table.summaryCells?.get(row.number)?.find((column) => used.includes(column));
    return column === undefined ? sure.get(row.number) : row.text(column);
  };
}

function isPlain(row: Cursor, column: number): boolean {
  return !Number.isNaN(row.plain(column, POINT)) || !Number.isNaN(row.plain(column, COMMA));
}

function isEmptyIn(row: Cursor, columns: readonly number[]): boolean {
  for (let i = 0; i < columns.length; i++) if (!row.isEmpty(columns[i])) return false;
  return true;
}

function logPreamble(
  { table, above, tableAbove, units, firstRow }: Frame,
  values: readonly number[],
  log: ReadingLog,
): void {
  for (const number of table.ignoredRows ?? []) log.skip("named in ignoreRows", number);
  for (const { number } of above) log.skip("above the header", number);
  if (units.length) log.skip("units below the header", firstRow - 1);
  const data = above.filter((row) =>
    tableAbove.includes(row) ||
    looksLikeValue(row.cells.find(Boolean)!) && values.some((at) => looksLikeValue(row.cells[at] ?? ""))
  ).map(({ number }) => number);
  if (data.length === 0) return;
  const found = `The values in ${rowName(table, data[0])} stand above the header, and were not read.`;
  log.warn("above-header", `${found} If they are data, move them below it. ${leaveOut(...data)}`);
}

/** Why a row that begins with text is no row of data, if it is not. */
function skipRule(
  { written, table }: Frame,
  { used, values, ignored, code }: RowShape,
): (row: Cursor, first: number) => string | undefined {
  const hasValue = (row: Cursor): boolean => values.some((at) => isPlain(row, at) || /^[<>\d]/.test(row.text(at)));
  return (row, first) => {
    if (table.keyed) return undefined;
    const text = row.text(first);
    if (
      isSummaryLabel(text) && (!ignored.includes(first) || /total/i.test(text)) &&
      fold(text) !== fold(written[first] ?? "")
    ) {
      // "Average" may be the name of a group, a mode or a profile, and no summary has a status.
      const isLabel = used.includes(first) && !values.includes(first) && first !== code?.column && !/total/i.test(text);
      const hasCode = code && code.column !== first && code.isKnown(row.text(code.column));
      if (!isLabel && !hasCode) return A_SUMMARY;
    }
    if (hasValue(row)) return undefined;
    const cells = textsOf(row);
    if (isDecoration(cells) && cells.some((cell) => cell.length > 2)) return "a rule or a fence";
    if (written.length && used.every((at) => fold(cells[at] ?? "") === fold(written[at] ?? ""))) {
      return "the header again";
    }
    if (/^(#(?![A-Z/0]+[!?]|N\/A|#+$)|\/\/)/.test(text)) return A_COMMENT;

    const isProse = /^[\p{L}*(+]/u.test(text) && (/\p{L}:/u.test(text) || text.split(" ").length > 3);
    const isAlone = cells.every((cell, at) => at === first || !cell);
    return isProse && isAlone ? A_NOTE : undefined;
  };
}

/** A comma inside a number moves every cell after it one column on, where it may well pass for a value. */
function checkExtraCells({ table, written }: Frame, row: Cursor, mayShift: boolean): void {
  let last = row.width - 1;
  while (row.isEmpty(last)) last--;
  const isSplit = mayShift && last === written.length - 1 && /(^|,)\d+,\d+(\.\d+)?(,|$)/.test(textsOf(row).join());
  if (last < written.length && !isSplit) return;
  const fix = table.delimiter === "comma"
    ? "Put a number or a text that contains a comma in quotation marks, or add the missing header."
    : "Add the missing header.";
  throw rowError(
    table,
    row.number,
    `it has ${row.width} cells, but the header has ${written.length}. ${fix} ${leaveOut(row.number)}`,
  );
}

/** Blanks cannot show which cell of a row is the empty one. */
function checkNoGap({ table }: Frame, row: Cursor, last: number): void {
  if (!row.isEmpty(last)) return;
  const fix = "Write * in an empty cell, or separate the cells by commas or tabs.";
  throw rowError(table, row.number, `it has fewer cells than the table has columns. ${fix} ${leaveOut(row.number)}`);
}
