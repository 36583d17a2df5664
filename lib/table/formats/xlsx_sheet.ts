import { counted, quote } from "../../text/quote.ts";
import { MAX_CELL_LENGTH, MAX_CELLS, MAX_COLUMNS } from "../limits.ts";
import { overLimit, rowError, tableError } from "../messages.ts";
import { type Cell, RowsCursor, type Table } from "../table.ts";
import { shownAs } from "./xlsx_formats.ts";
import { type Attributes, richText, type Sheet, type Workbook } from "./xlsx_parts.ts";
import { damaged } from "./zip.ts";

/** The most rows that a sheet can have. */
const LAST_ROW = 1_048_576;

/** A formula that sums up the cells above it in its own column, such as AVERAGE(B2:B20). */
const SUMMARY =
  /^(SUM|SUBTOTAL|AVERAGEA?|MEDIAN|COUNTA?|MIN|MAX|STDEV[.A-Z]*)\((?:\d+,)?\$?([A-Z]+)\$?\d+:\$?\2\$?\d+\)$/;

/** The zero-based column and row of a reference such as B7. */
function positionOf(reference: string): [number, number] {
  const [, letters = "", digits] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  return [[...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1, Number(digits) - 1];
}

export function sheetTable(workbook: Workbook, sheet: Sheet): Table {
  const origin = { name: `${workbook.source.name}, sheet ${quote(sheet.name)}` };
  const rows: Cell[][] = [];
  const hidden: number[] = [];
  const merged: string[] = [];
  let row = -1;
  let column = -1;
  let widest = 0;
  let attributes: Attributes = {};
  let stored: string | undefined;
  let formula: string | undefined;

  const inline = richText("is", (text) => stored = text);
  const keep = (cell: Cell): void => {
    if (cell === undefined || cell === "") return;
    if (!(Number.isInteger(row) && row >= 0 && row < LAST_ROW && column >= 0)) throw damaged(workbook.source);
    if (column >= MAX_COLUMNS) throw rowError(origin, row + 1, overLimit("it has", MAX_COLUMNS, "column"));
    if (typeof cell === "string" && cell.length > MAX_CELL_LENGTH) {
      throw rowError(origin, row + 1, overLimit("a cell has", MAX_CELL_LENGTH, "character"));
    }
    (rows[row] ??= [])[column] = cell;
    widest = Math.max(widest, column + 1);
    if (rows.length * widest > MAX_CELLS) throw tableError(origin, overLimit("it has", MAX_CELLS, "cell"));
  };
  workbook.visit(sheet.path, {
    open(name, read): void {
      inline.open(name, read);
      if (name === "mergeCell") merged.push(read().ref ?? "");
      if (name === "row") {
        const { r, hidden: isHidden } = read();
        [row, column] = [r ? Number(r) - 1 : row + 1, -1];
        if (isHidden === "1" || isHidden === "true") hidden.push(row);
      }
      if (name !== "c") return;
      attributes = read();
      stored = formula = undefined;
      [column, row] = attributes.r ? positionOf(attributes.r) : [column + 1, row];
    },
    close(name, text): void {
      inline.close(name, text);
      if (name === "v") stored = text;
      if (name === "f") formula = text;
      if (name === "c") keep(cellOf(workbook, attributes, stored, formula));
    },
  });
  fillMerged(origin, rows, merged);
  const unseen = hidden.filter((index) => rows[index]).length;
  return {
    ...origin,
    format: `xlsx, sheet ${quote(sheet.name)}`,
    size: rows.length,
    warnings: unseen
      ? [{
        code: "hidden-rows",
        message: `The sheet has ${counted(unseen, "hidden row")}. Hidden rows were read like any other.`,
      }]
      : [],
    open: () => new RowsCursor(rows, 1),
  };
}

function cellOf(
  workbook: Workbook,
  { t: type = "n", s: style, r }: Attributes,
  stored?: string,
  formula?: string,
): Cell {
  const summed = formula && SUMMARY.exec(formula)?.[2];
  // A formula that no spreadsheet has worked out yet must not pass for an empty cell.
  if (formula !== undefined && (!stored && type !== "str" || summed && summed === r?.replace(/\d+/, ""))) {
    return `=${formula}`;
  }
  if (!stored) return undefined;
  if (type === "b") return stored === "0" ? "FALSE" : "TRUE";
  if (type !== "n" && type !== "s") return stored;
  const cell = type === "s"
    ? workbook.strings[Number(stored)]
    : shownAs(workbook.kinds[Number(style ?? 0)], Number(stored), workbook.datesFrom1904);
  if (cell === undefined || Number.isNaN(cell)) throw damaged(workbook.source);
  return cell;
}

/** A cell merged down a column, such as a stress level beside its units, belongs to each row that has data. */
function fillMerged(origin: Pick<Table, "name">, rows: Cell[][], ranges: readonly string[]): void {
  let covered = 0;
  for (const range of ranges) {
    const [[column, top], [, bottom] = [0, 0]] = range.split(":").map(positionOf);
    const cell = rows[top]?.[column];
    const last = Math.min(bottom, rows.length - 1);
    if (cell === undefined || !(last > top)) continue;
    if ((covered += last - top) > MAX_CELLS) throw tableError(origin, overLimit("it merges", MAX_CELLS, "cell"));
    for (let row = top + 1; row <= last; row++) if (rows[row]) rows[row][column] ??= cell;
  }
}
