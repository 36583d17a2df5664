import type { InputError } from "../input_error.ts";
import type { DecimalMark } from "./cells/decimal_mark.ts";
import type { Frame } from "./headers/find_header.ts";
import { rowError } from "./messages.ts";
import type { ReadOptions } from "./options.ts";
import type { ReadingLog } from "./reading_log.ts";
import type { Cursor } from "./table.ts";

/** What the readers of all the columns of one table share. */
export interface Context {
  readonly frame: Frame;
  readonly options: ReadOptions;
  readonly log: ReadingLog;
  readonly decimal: DecimalMark;
  /** Checks and notes that wait for the last row. */
  readonly atEnd: (() => void)[];
}

/** Records that `count` units failed in `[lower, upper]`, as the cell in `column` says. Returns whether it was used. */
export type Emit = (row: Cursor, column: number, lower: number, upper: number, count: number) => boolean;

/** Reads one row of data, and returns whether any of it was used. */
export type RowReader = (row: Cursor) => boolean;

export function cellError({ frame }: Context, row: Cursor, column: number, message: string): InputError {
  return rowError(frame.table, row.number, message, frame.headers[column]);
}
