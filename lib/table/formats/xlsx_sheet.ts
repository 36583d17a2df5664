import { counted, quote } from "../../text/quote.ts";
import { MAX_CELL_LENGTH, MAX_CELLS, MAX_COLUMNS } from "../limits.ts";
import { leaveOut, overLimit, rowError, tableError } from "../messages.ts";
import { type Cell, type Look, RowsCursor, type Table, type Warning } from "../table.ts";
import { type NumberFormat, shownAs } from "./xlsx_formats.ts";
import { Formulas, positionOf } from "./xlsx_formulas.ts";
import { richText, type Sheet, type Workbook } from "./xlsx_parts.ts";
import type { Attributes } from "./xlsx_styles.ts";
import { damaged } from "./zip.ts";

/** The most rows that a sheet can have. */
const LAST_ROW = 1_048_576;

/** With `mostRows`, only that many rows that are not empty are read. */
export function sheetTable(workbook: Workbook, sheet: Sheet, mostRows: number = Infinity): Table {
  const origin = { name: `${workbook.source.name}, sheet ${quote(sheet.name)}` };
  const rows: Cell[][] = [];
  const hidden: number[] = [];
  const merged: string[] = [];
  const looks = new Map<number, Look[]>();
  let row = -1;
  let column = -1;
  let widest = 0;
  let attributes: Attributes = {};
  let stored: string | undefined;
  let formula: ReturnType<Formulas["add"]> | undefined;
  let sharedAs: string | undefined;
  let filledRows = 0;
  const formulas = new Formulas();
  const formats = new FormatCheck();
  /** The formulas whose stored value is zero, and whether any has another. */
  const zeros: { row: number; column: number; text: string }[] = [];
  let isCalculated = !workbook.awaitsCalculation;

  const inline = richText("is", (text) => stored = text);
  const keep = (cell: Cell): void => {
    if (cell === undefined || cell === "") return;
    if (!(Number.isInteger(row) && row >= 0 && row < LAST_ROW && column >= 0)) throw damaged(workbook.source);
    if (column >= MAX_COLUMNS) throw rowError(origin, row + 1, overLimit("it has", MAX_COLUMNS, "column"));
    if (typeof cell === "string" && cell.length > MAX_CELL_LENGTH) {
      throw rowError(origin, row + 1, overLimit("a cell has", MAX_CELL_LENGTH, "character"));
    }
    if (!rows[row]) filledRows++;
    (rows[row] ??= [])[column] = cell;
    widest = Math.max(widest, column + 1);
    if (rows.length * widest > MAX_CELLS) throw tableError(origin, overLimit("it has", MAX_CELLS, "cell"));
  };
  const looksIn = (index: number): Look[] => looks.get(index + 1) ?? looks.set(index + 1, []).get(index + 1)!;
  const closeCell = (): void => {
    const { t: type = "n", s: styleNumber = 0 } = attributes;
    const style = workbook.styles[Number(styleNumber)];
    // Sheets are often coloured far beyond their data.
    if (style?.look && (stored || column < widest)) looksIn(row)[column] = style.look;
    // A formula that no spreadsheet has worked out yet must not pass for an empty cell.
    if (formula && (formula.isSummary || (!stored && type !== "str"))) return keep(`=${formula.text}`);
    if (!stored) return;
    if (formula && stored === "0") zeros.push({ row, column, text: formula.text });
    else if (formula) isCalculated = true;
    if (type !== "n") return keep(textCell(workbook, type, stored));
    const value = Number(stored);
    if (Number.isNaN(value)) throw damaged(workbook.source);
    const format = style?.format(value) ?? { kind: "number" };
    formats.see(format, row, column);
    keep(shownAs(format, value, workbook.datesFrom1904));
  };
  workbook.visit(sheet.path, {
    isDone: () => filledRows > mostRows,
    open(name, read): void {
      inline.open(name, read);
      if (name === "mergeCell") merged.push(read().ref ?? "");
      if (name === "row") {
        const { r, hidden: isHidden } = read();
        [row, column] = [r ? Number(r) - 1 : row + 1, -1];
        if (isHidden === "1" || isHidden === "true") hidden.push(row);
      }
      if (name === "f") sharedAs = read().si;
      if (name !== "c") return;
      attributes = read();
      stored = formula = undefined;
      [column, row] = attributes.r ? positionOf(attributes.r) : [column + 1, row];
    },
    close(name, text): void {
      inline.close(name, text);
      if (name === "v") stored = text;
      if (name === "f") formula = formulas.add(text, sharedAs, column, row);
      if (name === "c") closeCell();
    },
  });
  // Programs that cannot calculate store a zero for every formula.
  if (!isCalculated) { for (const { row, column, text } of zeros) rows[row][column] = `=${text}`; }
  fillMerged(origin, rows, merged);
  for (const [column, row] of workbook.notedCells(sheet).map(positionOf)) {
    looksIn(row)[column] = { ...looksIn(row)[column], hasNote: true };
  }
  const unseenRows = hidden.filter((index) => rows[index]);
  const unseen = unseenRows.length;
  return {
    ...origin,
    format: `xlsx, sheet ${quote(sheet.name)}`,
    size: rows.length,
    sheet: sheet.name,
    summaryCells: formulas.summaries,
    formatWarnings: formats.warnings,
    looks,
    warnings: unseen
      ? [{
        code: "hidden-rows",
        message: `The sheet has ${counted(unseen, "hidden row")}. Hidden rows were read like any other. ${
          leaveOut(unseenRows[0] + 1)
        }`,
      }]
      : [],
    open: () => new RowsCursor(rows, 1),
  };
}

function textCell(workbook: Workbook, type: string, stored: string): string {
  if (type === "b") return stored === "0" ? "FALSE" : "TRUE";
  const text = type === "s" ? workbook.strings[Number(stored)] : stored;
  if (text === undefined) throw damaged(workbook.source);
  return text;
}

/** Finds the formats that tell the reader of a sheet something that its numbers do not. */
class FormatCheck {
  readonly warnings = new Map<number, Warning>();
  /** By column: the text that the format of its first number prints. */
  readonly #texts: string[] = [];

  see({ kind, mark, text = "" }: NumberFormat, row: number, column: number): void {
    if (mark || this.warnings.has(column) || (kind !== "hidden" && text === (this.#texts[column] ??= text))) return;
    const found = kind === "hidden"
      ? "hides the number"
      : `prints ${quote(text || this.#texts[column])} beside only some numbers`;
    const message = `In row ${row + 1}, column ${
      column + 1
    }, a number format ${found}. The stored numbers were read as they are. ${leaveOut(row + 1)}`;
    this.warnings.set(column, { code: "number-format", message });
  }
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
