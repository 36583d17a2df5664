import type { InputOptions } from "../../../spec/input_schema.ts";
import type { RowShape } from "../../../table/rows/row_shape.ts";
import type { Warning } from "../../../table/table.ts";
import { statusOfWord } from "../status_words.ts";

export type Role = keyof NonNullable<InputOptions["columns"]>;

export type Roles = Partial<Record<Role, number>>;

/** What each column is for, by its position. */
export interface Columns {
  readonly roles: Roles;
  /** By the stress's key. */
  readonly stresses: ReadonlyMap<string, number>;
  readonly group?: number;
  /** Columns of times whose headers are levels of the stress named, or else groups. */
  readonly wide?: { readonly columns: readonly number[]; readonly stress?: string };
  readonly ignored: readonly number[];
  readonly warnings: readonly Warning[];
}

/** Every column that is read, with its role as the report names it. */
export function usedColumns({ roles, stresses, group, wide }: Columns): [string, number][] {
  return [
    ...Object.entries(roles),
    ...[...stresses].map(([key, column]): [string, number] => [`stress ${key}`, column]),
    ...group === undefined ? [] : [["group", group] as [string, number]],
    ...(wide?.columns ?? []).map((column): [string, number] => ["time", column]),
  ].sort((a, b) => a[1] - b[1]);
}

/** Which columns to look at, to tell rows of data from totals and notes. */
export function rowShapeOf(columns: Columns): RowShape {
  const used = usedColumns(columns);
  const { status } = columns.roles;
  return {
    used: used.map(([, column]) => column),
    values: used.filter(([role]) => !/^(status|count|mode|group|stress .*)$/.test(role)).map(([, column]) => column),
    ignored: columns.ignored,
    code: status === undefined ? undefined : { column: status, isKnown: (text) => statusOfWord(text) !== undefined },
  };
}
