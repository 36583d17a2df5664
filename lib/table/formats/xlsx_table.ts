import { suggest } from "../../suggest.ts";
import { quote } from "../../text/quote.ts";
import { fold } from "../../text/words.ts";
import { hasKnownHeader } from "../headers/find_header.ts";
import { quoteAll, setting, tableError } from "../messages.ts";
import type { Source, TableOptions, Vocabulary } from "../options.ts";
import type { Table } from "../table.ts";
import { openWorkbook } from "./xlsx_parts.ts";
import { sheetTable } from "./xlsx_sheet.ts";

/** The chosen sheet, or else the only one that is not empty, or else the only one whose headers the vocabulary knows. */
export function xlsxTable(source: Source, options: TableOptions, vocabulary: Vocabulary): Table {
  const workbook = openWorkbook(source);
  const { sheets } = workbook;
  const wanted = options.sheet;
  if (wanted !== undefined) {
    const byName = sheets.find(({ name }) => fold(name) === fold(String(wanted)));
    const byPosition = sheets.filter(({ hidden }) => !hidden)[Number(wanted) - 1];
    const sheet = typeof wanted === "number" ? byPosition ?? byName : byName ?? byPosition;
    if (sheet) return sheetTable(workbook, sheet);
    const names = sheets.map(({ name }) => name);
    const message = `there is no sheet ${quote(wanted)}. The sheets are ${quoteAll(names)}.`;
    throw tableError({ ...source, key: ["sheet"] }, message + suggest(String(wanted), names));
  }

  const filled = sheets.filter(({ hidden }) => !hidden)
    .map((sheet) => ({ name: sheet.name, table: sheetTable(workbook, sheet) })).filter(({ table }) => table.size > 0);
  if (filled.length === 0) throw tableError(source, "the workbook has no data on any visible sheet.");
  if (filled.length === 1) return filled[0].table;
  const likely = filled.filter(({ table }) => hasKnownHeader(table, options, vocabulary));
  if (likely.length !== 1) {
    const names = (likely.length ? likely : filled).map(({ name }) => name);
    const message = `the sheets ${quoteAll(names)} hold data. Choose one, as in ${setting("sheet", names[0])}.`;
    throw tableError(source, message);
  }
  const [{ name, table }] = likely;
  const others = filled.map((sheet) => sheet.name).filter((other) => other !== name);
  const warning =
    `Only the sheet ${quote(name)} was read, as no header in ${quoteAll(others)} names ${vocabulary.subject}. ` +
    `Set ${setting("sheet", name)} to confirm it.`;
  return { ...table, warnings: [{ code: "other-sheets", message: warning }, ...table.warnings ?? []] };
}
