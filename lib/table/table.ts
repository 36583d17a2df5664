import type { KeyPath } from "../input_error.ts";
import { tidy } from "../text/words.ts";

/** The decimal marks, as `Cursor.plain` takes them. */
export const POINT = 46;
export const COMMA = 44;

/** Steps through the rows of a table. It makes no object for a row, so that ten million of them cost little. */
export interface Cursor {
  /** Moves to the next row, or returns false at the end. */
  next(): boolean;
  /** The row's number as the user sees it, from 1. */
  readonly number: number;
  /** How many cells the row has, empty ones included. */
  readonly width: number;
  isEmpty(column: number): boolean;
  /** The cell, tidied; empty beyond the row's end. */
  text(column: number): string;
  /**
   * The cell's value if it is stored as a number, or is digits with at most one decimal `mark` (a character code, or 0
   * to allow none). Otherwise NaN, and the caller reads its text.
   */
  plain(column: number, mark: number): number;
}

/** A doubt about a file, or a treatment of it that bears on the numbers. */
export interface Warning {
  /** Stable, so that programs need not read the message. */
  readonly code: string;
  readonly message: string;
  /** The header of the column that it is about. */
  readonly column?: string;
}

/** How a cell is set apart to the eye. Cells with the same `font` and `fill` look alike. */
export interface Look {
  readonly font?: string;
  readonly fill?: string;
  readonly isStruck?: boolean;
  readonly hasNote?: boolean;
}

/** A grid of cells, whatever the format it came in. */
export interface Table {
  /** The file, and the sheet if there is one, as messages name them. */
  readonly name: string;
  readonly format: string;
  /** At least the number of rows. */
  readonly size: number;
  readonly delimiter?: string;
  /** Row 0 holds the keys of JSON records or lists, and the rows after it are called items. */
  readonly keyed?: boolean;
  /** The columns came as lists of different lengths. */
  readonly uneven?: boolean;
  /** Text that is not UTF-8 was taken to be Windows-1252. */
  readonly encodingAssumed?: boolean;
  /** Where in the dataset's entry the table is written, if it is. */
  readonly key?: KeyPath;
  readonly notes?: readonly string[];
  readonly warnings?: readonly Warning[];
  /** The rows that the options leave out. A cursor passes over them. */
  readonly ignoredRows?: ReadonlySet<number>;
  /** By row: the columns whose cells are formulas that sum up the rows above. */
  readonly summaryCells?: ReadonlyMap<number, readonly number[]>;
  /** The workbook's other visible sheets. `firstRows` is undefined for one that is too large to read. */
  readonly otherSheets?: readonly { readonly name: string; firstRows(): Table | undefined }[];
  readonly sheet?: string;
  /** By column: a warning that matters only if the column is read. */
  readonly formatWarnings?: ReadonlyMap<number, Warning>;
  /** By row and column: the cells that are not plain. */
  readonly looks?: ReadonlyMap<number, readonly (Look | undefined)[]>;
  open(): Cursor;
}

export type Cell = string | number | undefined;

/** A cursor over rows held in memory. A missing row is empty, and `rows[0]` has the number `first`. */
export class RowsCursor implements Cursor {
  number: number;
  width = 0;
  #cells: readonly Cell[] = [];

  constructor(private readonly rows: readonly (readonly Cell[] | undefined)[], private readonly first: number) {
    this.number = first - 1;
  }

  next(): boolean {
    const index = ++this.number - this.first;
    this.#cells = this.rows[index] ?? [];
    this.width = this.#cells.length;
    return index < this.rows.length;
  }

  isEmpty(column: number): boolean {
    return typeof this.#cells[column] !== "number" && this.text(column) === "";
  }

  text(column: number): string {
    return tidy(String(this.#cells[column] ?? ""));
  }

  plain(column: number): number {
    const cell = this.#cells[column];
    return typeof cell === "number" && Number.isFinite(cell) ? cell : NaN;
  }
}

/** The first column that holds anything, or -1 in an empty row. */
export function firstFilled(row: Cursor): number {
  for (let column = 0; column < row.width; column++) if (!row.isEmpty(column)) return column;
  return -1;
}

export function textsOf(row: Cursor): string[] {
  return Array.from({ length: row.width }, (_, column) => row.text(column));
}

/** The row as it stands, to be read after the cursor has moved on. */
export function copyOf(row: Cursor): Cursor {
  const texts = textsOf(row);
  const numbers = texts.map((_, column) => row.plain(column, 0));
  return {
    number: row.number,
    width: row.width,
    next: () => false,
    isEmpty: (column) => !texts[column],
    text: (column) => texts[column] ?? "",
    plain: (column) => numbers[column] ?? NaN,
  };
}
