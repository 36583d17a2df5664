import { InputError } from "../../input_error.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import { overLimit, tableError } from "../messages.ts";
import type { Source, TableOptions, Vocabulary } from "../options.ts";
import { withoutRows } from "../rows/ignored_rows.ts";
import type { Table } from "../table.ts";
import { csvTable } from "./csv_table.ts";
import { decode, startsWith } from "./decode.ts";
import { jsonTable, parseJson } from "./json_table.ts";

const FOREIGN: readonly (readonly [string, string])[] = [
  ["\xd0\xcf\x11\xe0", "an Excel 97-2003 workbook, a workbook with a password, or another Office file"],
  ["\x1f\x8b", "compressed with gzip"],
  ["%PDF-", "a PDF document"],
  ["PAR1", "a Parquet file"],
  ["\xff\xfe\0\0", "UTF-32 text"],
];

/** An object or a list, perhaps in a code fence or after comments, but not a header such as `[h]`. */
const JSON_START = /^(```json\s+|(\/\/.*[\r\n]\s*)*)(\{\s*["}]|\[\s*([[{"\]]|-?[\d.]+\s*[,\]]))/;

/** The format is told by the content, since files are often saved under the wrong extension. */
export async function openTable(source: Source | null, options: TableOptions, vocabulary: Vocabulary): Promise<Table> {
  const table = await wholeTable(source, options, vocabulary);
  return options.ignoreRows ? withoutRows(table, options.ignoreRows) : table;
}

async function wholeTable(source: Source | null, options: TableOptions, vocabulary: Vocabulary): Promise<Table> {
  if (!source) return inlineTable(options, vocabulary);
  if (!isWorkbook(source)) return textTable(source, options, vocabulary);
  const { xlsxTable } = await import("./xlsx_table.ts");
  return xlsxTable(source, options, vocabulary);
}

function isWorkbook(source: Source): boolean {
  if (source.bytes.length > MAX_FILE_BYTES) throw tableError(source, overLimit("the file has", MAX_FILE_BYTES, "byte"));
  return startsWith(source.bytes, "PK\x03\x04");
}

/** Delimited text or JSON. */
export function textTable(source: Source, options: TableOptions, vocabulary: Vocabulary): Table {
  const { name } = source;
  if (isWorkbook(source)) throw tableError(source, "a workbook cannot be read here. Save the sheet as CSV.");
  const foreign = FOREIGN.find(([signature]) => startsWith(source.bytes, signature));
  if (foreign) throw tableError(source, `the file is ${foreign[1]}, which cannot be read. Save it as CSV or xlsx.`);
  if (options.sheet !== undefined) {
    throw tableError(
      { name, key: ["sheet"] },
      "a sheet is chosen, but the file is not a workbook. Remove `sheet` (--sheet).",
    );
  }
  const decoded = decode(source, options.encoding);
  const head = new TextDecoder().decode(decoded.utf8.subarray(0, 1000)).trimStart();
  if (/^<(\?xml|!doctype|html|table)/i.test(head)) {
    throw tableError(source, "the file is HTML or XML, which cannot be read. Save it as CSV or xlsx.");
  }
  if (/\.(nd)?jsonl?$/i.test(name) && head || JSON_START.test(head)) {
    const origin = { name, format: `JSON, ${decoded.encoding}` };
    return { ...jsonTable(origin, parseJson(origin, decoded.utf8)), encodingAssumed: decoded.assumed };
  }
  return csvTable({ name }, decoded, options, vocabulary);
}

function inlineTable(options: TableOptions, vocabulary: Vocabulary): Table {
  const { data } = options;
  const origin = { name: "data", key: ["data"], format: "written in the spec" };
  if (data === undefined) throw new InputError("the dataset has no data. Give `file` or `data`.", ["file"]);
  if (typeof data !== "string") return jsonTable(origin, data);
  const utf8 = new TextEncoder().encode(data);
  return {
    ...csvTable(origin, { utf8, encoding: "UTF-8", assumed: false }, options, vocabulary),
    format: origin.format,
  };
}
