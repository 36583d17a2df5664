import { InputError } from "../input_error.ts";
import { counted, listed, quote } from "../text/quote.ts";
import type { Table } from "./table.ts";

type Named = Pick<Table, "name" | "key" | "keyed">;

const MAX_LISTED = 12;

/** How to set an option in a spec and on the command line: `dateOrder: day-first` (--date-order day-first). */
export function setting(key: string, value: string): string {
  return `\`${key}: ${word(value)}\` (--${flagOf(key)} ${word(value)})`;
}

/** The same for an option that takes a list. */
export function listSetting(key: string, ...values: string[]): string {
  return `\`${key}: [${values.map(word).join(", ")}]\` (--${flagOf(key)} ${values.map(word).join(",")})`;
}

/** The same for the columns that play some roles. */
export function columnSetting(roles: Readonly<Record<string, string>>): string {
  const pairs = (joint: string): string[] => Object.entries(roles).map(([role, header]) => role + joint + word(header));
  return `\`columns: { ${pairs(": ").join(", ")} }\` (--columns ${pairs("=").join(",")})`;
}

/** The last sentence of a message about a row that cannot be read, and about any others like it. */
export function leaveOut(...rows: number[]): string {
  const named = new Set(rows);
  const ends = rows.filter((row) => !named.has(row + 1));
  const ranges = rows.filter((row) => !named.has(row - 1)).slice(0, MAX_LISTED)
    .map((first, i) => first === ends[i] ? `${first}` : `${first}-${ends[i]}`);
  const which = rows.length > 1 ? "it and the rows like it" : "the row";
  return `To leave ${which} out, set ${listSetting("ignoreRows", ...ranges)}.`;
}

function flagOf(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** A value as both YAML and a shell take it. */
export function word(value: string): string {
  return /^[\w.-]+$/.test(value) && !/^(null|true|false)$/i.test(value) ? value : JSON.stringify(value);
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

/** How to mend a cell that a spreadsheet left with no value; empty for any other. */
export function spreadsheetHint(text: string): string {
  if (text.startsWith("=")) return " It is a formula with no stored value: open the file in a spreadsheet and save it.";
  return text.startsWith("#") ? " It is a spreadsheet's error: mend the cell there." : "";
}

/** The last sentence of a warning that no other option settles. */
export function acceptance(code: string): string {
  return `If that is right, set ${listSetting("acceptWarnings", code)}.`;
}
