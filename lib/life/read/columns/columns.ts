import { columnName, type Frame } from "../../../table/headers/find_header.ts";
import { columnSetting, setting } from "../../../table/messages.ts";
import type { RowShape } from "../../../table/rows/row_shape.ts";
import type { Warning } from "../../../table/table.ts";
import { quote } from "../../../text/quote.ts";
import type { InputOptions } from "../../spec/input.ts";
import type { ReadOptions } from "../options.ts";
import { statusOfWord, suggestsNoFailure } from "../status/status_words.ts";

export type Role = keyof NonNullable<InputOptions["columns"]>;

export type Roles = Partial<Record<Role, number>>;

/** What a table of readout counts has beside its roles. */
export interface ReadoutColumns {
  /** The columns whose values together tell one lot from another. */
  readonly lots: readonly number[];
  /** The column of failures holds cells such as `1/77`, which count the units that failed or those that passed. */
  readonly fraction?: "failed" | "passed";
  /** Columns that follow from the counts, such as a running total. */
  readonly derived: readonly number[];
  /** What the header says of the failures. */
  readonly saysCumulative: boolean;
}

/** What each column is for, by its position. */
export interface Columns {
  readonly roles: Roles;
  /** By the stress's key. */
  readonly stresses: ReadonlyMap<string, number>;
  readonly group?: number;
  /** Columns of times whose headers are levels of the stress named, or else groups. */
  readonly wide?: { readonly columns: readonly number[]; readonly stress?: string };
  readonly readouts?: ReadoutColumns;
  readonly ignored: readonly number[];
  readonly warnings: Warning[];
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
export function rowShapeOf(columns: Columns, options: ReadOptions): RowShape {
  const used = usedColumns(columns).filter(([role]) => role !== "id" && role !== "timeUnit");
  const hasTime = columns.roles.time !== undefined;
  const { status } = columns.roles;
  return {
    used: used.map(([, column]) => column),
    values: used.filter(([role]) =>
      !/^(status|count|mode|group|stress .*)$/.test(role) && !(hasTime && role === "failedOn")
    ).map(([, column]) => column),
    ignored: columns.ignored,
    readsBareRows: hasTime && options.endOfTest !== undefined,
    bareRowAdvice: `A unit that is still working needs its age${
      hasTime ? `: if it ran to the end, set ${setting("endOfTest", "AGE")}` : ""
    }.${
      status === undefined ? " If the row is a caption or a note on units that did not fail, add a status column." : ""
    }`,
    code: status === undefined ? undefined : { column: status, isKnown: (text) => statusOfWord(text) !== undefined },
  };
}

/** The columns that have no role yet, and are not ignored. */
export function freeColumns({ headers }: Frame, columns: Columns): number[] {
  const taken = new Set([...usedColumns(columns).map(([, column]) => column), ...columns.ignored]);
  return [...headers.keys()].filter((column) => !taken.has(column));
}

/** How to read two columns as lists of failures and of suspensions: in that order, unless a header or caption denies it. */
export function listsSetting(frame: Frame, pair: readonly number[]): string {
  const captions = frame.above.at(-1)?.cells ?? [];
  const [first, second] = pair.map((column) =>
    [frame.headers[column], captions.slice(0, column + 1).findLast(Boolean) ?? ""].some(suggestsNoFailure)
  );
  const [failures, suspensions] = (first && !second ? pair.toReversed() : pair).map((at) => columnName(frame, at));
  return columnSetting({ failures, suspensions });
}

/** The warning that a column was given its role for what it holds. `reason` reads like "being the only one". */
export function guessedRole({ headers }: Frame, role: Role, column: number, reason: string): Warning {
  const header = headers[column];
  const message = `${quote(header)} was taken as the ${role}, ${reason}. Confirm it with ${
    columnSetting({ [role]: header })
  }.`;
  const otherwise = role === "time"
    ? " If it holds no ages, but rates, downtimes or costs, the table is not life data."
    : "";
  return { code: "guessed-column", message: message + otherwise, column: header };
}
