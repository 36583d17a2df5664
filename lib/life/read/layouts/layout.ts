import type { Cursor } from "../../../table/table.ts";

/** Records that `count` units failed in `[lower, upper]`, as the cell in `column` says. Returns whether it was used. */
export type Emit = (row: Cursor, column: number, lower: number, upper: number, count: number) => boolean;

/** Reads one row of data, and returns whether any of it was used. */
export type RowReader = (row: Cursor) => boolean;
