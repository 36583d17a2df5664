import { MAX_ROWS } from "../limits.ts";
import { overLimit, tableError } from "../messages.ts";
import type { TableOptions, Vocabulary } from "../options.ts";
import { RowsCursor, type Table, textsOf } from "../table.ts";
import { CR, CsvCursor, LF } from "./csv_cursor.ts";
import type { Decoded } from "./decode.ts";
import { DELIMITERS, findDelimiter } from "./find_delimiter.ts";

/** Delimited text. `origin` names it in messages. */
export function csvTable(
  origin: Pick<Table, "name" | "key">,
  decoded: Decoded,
  options: TableOptions,
  vocabulary: Vocabulary,
): Table {
  const { utf8, encoding, assumed } = decoded;
  const size = countLines(utf8);
  if (size > MAX_ROWS) throw tableError(origin, overLimit("the file has", MAX_ROWS, "row"));
  const delimiter = options.delimiter ?? findDelimiter(origin, utf8, options, vocabulary);
  const open = (): CsvCursor => new CsvCursor(origin, utf8, (delimiter ? DELIMITERS[delimiter] : "\n").charCodeAt(0));
  const separation = delimiter ? `separated by ${delimiter}s` : "one column";
  const table: Table = {
    name: origin.name,
    key: origin.key,
    format: `${delimiter === "tab" ? "TSV" : "CSV"}, ${encoding}, ${separation}`,
    size,
    delimiter,
    encodingAssumed: assumed,
    open,
  };
  const list = size <= 2 && !vocabulary.severalColumns ? listOnOneLine(open()) : undefined;
  if (!list) return table;
  const notes = ["The values stand on one line. Each was read as a row."];
  return { ...table, size: list.length, notes, open: () => new RowsCursor(list.map((cell) => [cell]), 1) };
}

function countLines(bytes: Uint8Array): number {
  let lines = 0;
  const last = bytes.length - 1;
  for (let at = 0; at < last; at++) {
    const byte = bytes[at];
    if (byte <= CR && (byte === LF || (byte === CR && bytes[at + 1] !== LF))) lines++;
  }
  return lines + 1;
}

/** `16, 34, 53, 75+`, as a paper prints a small sample. */
function listOnOneLine(cursor: CsvCursor): string[] | undefined {
  const cells = cursor.next() ? textsOf(cursor).filter(Boolean) : [];
  const isList = cells.length > 2 && cells.every((cell) => /^(0[.,]|[1-9.]|0$)[\d.,eE+-]* ?\+?$/.test(cell));
  return isList && !(cursor.next() && textsOf(cursor).some(Boolean)) ? cells : undefined;
}
