import { quote } from "../../text/quote.ts";
import { fold } from "../../text/words.ts";
import { MAX_CELL_LENGTH, MAX_CELLS, MAX_COLUMNS, MAX_JSON_BYTES } from "../limits.ts";
import { overLimit, quoteAll, rowError, tableError } from "../messages.ts";
import { type Cell, RowsCursor, type Table } from "../table.ts";

type JsonOrigin = Pick<Table, "name" | "key" | "format">;
type Grid = Pick<Table, "keyed" | "uneven" | "notes"> & { readonly rows: Cell[][] };

const SHAPES = "Give a list of times, a list of rows, or lists by column name.";

/** A JSON document, or one document on each line. */
export function parseJson(origin: JsonOrigin, utf8: Uint8Array): unknown {
  if (utf8.length > MAX_JSON_BYTES) throw tableError(origin, overLimit("the JSON file has", MAX_JSON_BYTES, "byte"));
  const text = new TextDecoder().decode(utf8).trim().replace(/^```\w*\s([^]*)```$/, "$1").trim();
  const isLines = /^\{.*\}[ \t]*[\r\n]\s*\{/.test(text.slice(0, 100_000));
  const parse = (part: string, place: string): unknown => {
    try {
      return JSON.parse(part);
    } catch (error) {
      throw tableError(origin, `${place} is not valid JSON: ${(error as Error).message.replace(/\s+/g, " ")}.`);
    }
  };
  if (!isLines) return parse(text, "the file");
  return text.split(/\r\n?|\n/).flatMap((line, i) => line.trim() ? [parse(line, `line ${i + 1}`)] : []);
}

/** A list of values, of lists or of records; lists by name; or one of these under a key of its own. */
export function jsonTable(origin: JsonOrigin, value: unknown): Table {
  const { rows, ...rest } = gridOf(origin, value);
  return { ...origin, ...rest, size: rows.length, open: () => new RowsCursor(rows, rest.keyed ? 0 : 1) };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function gridOf(origin: JsonOrigin, value: unknown): Grid {
  if (Array.isArray(value)) {
    if (value.some(isRecord)) return recordsGrid(origin, value);
    const rows = value.map((item, i) => (Array.isArray(item) ? item : [item]).map((v) => cellOf(origin, v, i + 1)));
    checkSize(origin, 1, rows.reduce((widest, row) => Math.max(widest, row.length), 0));
    return { rows };
  }
  if (!isRecord(value)) throw tableError(origin, `it holds ${quote(value)}, not a table. ${SHAPES}`);
  const { columns, data } = value;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    return { rows: gridOf(origin, [columns, ...data]).rows, keyed: true };
  }
  const lists = Object.entries(value).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  if (lists.length === 0) {
    // pandas writes each column as values by row label.
    const byLabel = Object.values(value).filter(isRecord);
    const labels = Object.keys(byLabel[0] ?? {});
    if (!labels.length || byLabel.some((column) => Object.keys(column).join() !== labels.join())) {
      throw tableError(origin, `it holds no list. ${SHAPES}`);
    }
    const entries = Object.entries(value).map(([key, part]) => [key, isRecord(part) ? Object.values(part) : part]);
    return gridOf(origin, Object.fromEntries(entries));
  }
  const tables = lists.filter(([, list]) => list.some((item) => typeof item === "object" && item !== null));
  if (tables.length > 1) {
    throw tableError(origin, `it holds several tables, ${quoteAll(tables.map(([key]) => key))}. Keep one of them.`);
  }
  const read = new Set((tables.length ? tables : lists).map(([key]) => key));
  const others = Object.keys(value).filter((key) => !read.has(key));
  const notes = others.length ? [`Keys that were not read: ${quoteAll(others)}.`] : [];
  return { ...tables.length ? gridOf(origin, tables[0][1]) : listsGrid(origin, lists), notes };
}

function listsGrid(origin: JsonOrigin, lists: readonly [string, unknown[]][]): Grid {
  const length = lists.reduce((longest, [, list]) => Math.max(longest, list.length), 0);
  checkSize(origin, length, lists.length);
  const rows = Array.from({ length }, (_, i) => lists.map(([, list]) => cellOf(origin, list[i], i + 1)));
  const uneven = lists.some(([, list]) => list.length < length);
  return { rows: [lists.map(([key]) => key), ...rows], keyed: true, uneven };
}

function recordsGrid(origin: JsonOrigin, records: readonly unknown[]): Grid {
  const named = { ...origin, keyed: true };
  const headers: string[] = [];
  const columns = new Map<string, number>();
  const columnOf = (key: string): number => {
    if (!columns.has(key)) {
      const known = headers.findIndex((header) => fold(header) === fold(key));
      columns.set(key, known >= 0 ? known : headers.push(key) - 1);
      checkSize(origin, records.length, headers.length);
    }
    return columns.get(key)!;
  };
  const rows = records.map((record, i) => {
    if (!isRecord(record)) throw rowError(named, i + 1, `it is ${quote(record)}, but other items have keys. ${SHAPES}`);
    const row: Cell[] = [];
    const { levels, ...rest } = record;
    for (const [key, value] of isRecord(levels) ? [rest, levels].flatMap(Object.entries) : Object.entries(record)) {
      const column = columnOf(key);
      if (row[column] !== undefined) throw rowError(named, i + 1, `it has the key ${quote(key)} twice. Keep one.`);
      row[column] = cellOf(named, value, i + 1);
    }
    return row;
  });
  // A record stands for one unit unless it says otherwise, whatever the other records say.
  const count = headers.findIndex((header) => fold(header) === "count");
  if (count >= 0) { for (const row of rows) if (!(count in row) && row.length > 0) row[count] = 1; }
  return { rows: [headers, ...rows], keyed: true };
}

function checkSize(origin: JsonOrigin, rows: number, columns: number): void {
  if (columns > MAX_COLUMNS) throw tableError(origin, overLimit("it has", MAX_COLUMNS, "column"));
  if (rows * columns > MAX_CELLS) throw tableError(origin, overLimit("it has", MAX_CELLS, "cell"));
}

function cellOf(origin: JsonOrigin, value: unknown, row: number): Cell {
  if (typeof value === "number") return value;
  if (value === null || value === undefined) return undefined;
  const text = typeof value === "object" ? `(${quote(value)})` : String(value);
  if (text.length > MAX_CELL_LENGTH) throw rowError(origin, row, overLimit("a cell has", MAX_CELL_LENGTH, "character"));
  return text;
}
