import type { InputError } from "../input_error.ts";
import { DecimalMark } from "./cells/decimal_mark.ts";
import type { Frame } from "./headers/find_header.ts";
import { leaveOut, rowError } from "./messages.ts";
import type { TableOptions } from "./options.ts";
import { ReadingLog } from "./reading_log.ts";
import type { Cursor } from "./table.ts";

/** What the readers of all the columns of one table share. */
export interface TableContext<Options extends TableOptions = TableOptions> {
  readonly frame: Frame;
  readonly options: Options;
  readonly log: ReadingLog;
  readonly decimal: DecimalMark;
  /** Checks and notes that wait for the last row. */
  readonly atEnd: (() => void)[];
}

/** `numeric` are the columns whose numbers share one decimal mark. */
export function contextOf<Options extends TableOptions>(
  frame: Frame,
  options: Options,
  numeric: readonly number[],
): TableContext<Options> {
  const log = new ReadingLog(frame.table);
  return { frame, options, log, decimal: new DecimalMark(frame, numeric, log, options.decimal), atEnd: [] };
}

export function cellError({ frame }: TableContext, row: Cursor, column: number, message: string): InputError {
  return rowError(frame.table, row.number, message, frame.headers[column]);
}

/** A cell that no option can make sense of: it must be mended, or its row left out. */
export function badCell(context: TableContext, row: Cursor, column: number, message: string): InputError {
  return cellError(context, row, column, `${message} ${leaveOut(row.number)}`);
}
