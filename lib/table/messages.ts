import { InputError } from "../input_error.ts";
import { counted, listed, quote } from "../text/quote.ts";
import type { Table } from "./table.ts";

type Named = Pick<Table, "name" | "key" | "keyed">;

const MAX_LISTED = 12;

/** How to set an option in a spec and on the command line: `dateOrder: day-first` (--date-order day-first). */
export function setting(key: string, value: string): string {
  const flag = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const isList = key === "ignoreColumns" || key.endsWith("Codes");
  return `\`${key}: ${isList ? `[${word(value)}]` : word(value)}\` (--${flag} ${word(value)})`;
}

/** The same for the column that plays a role. */
export function columnSetting(role: string, header: string): string {
  return `\`columns: { ${role}: ${word(header)} }\` (--columns ${role}=${word(header)})`;
}

function word(value: string): string {
  return /^[\w.-]+$/.test(value) ? value : quote(value);
}

/** `"a", "b" and "c"`, cut short if there are many. */
export function quoteAll(values: readonly string[]): string {
  const more = values.length > MAX_LISTED ? [`${values.length - MAX_LISTED} more`] : [];
  return listed([...values.slice(0, MAX_LISTED).map(quote), ...more], "and");
}

export function rowName(table: Named, row: number): string {
  return `${table.keyed ? "item" : "row"} ${row}`;
}

export function tableError(table: Named, message: string): InputError {
  return new InputError(`${table.name}: ${message}`, table.key);
}

export function rowError(table: Named, row: number, message: string, header?: string): InputError {
  const column = header === undefined ? "" : `, column ${quote(header)}`;
  return new InputError(`${table.name}, ${rowName(table, row)}${column}: ${message}`, table.key);
}

/** `found` reads like "the file has"; `noun` is singular. */
export function overLimit(found: string, limit: number, noun: string): string {
  return `${found} more than ${counted(limit, noun)}, which is the limit.`;
}
