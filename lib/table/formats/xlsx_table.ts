import { InputError } from "../../input_error.ts";
import { quote } from "../../text/quote.ts";
import { suggest } from "../../text/suggest.ts";
import { fold } from "../../text/words.ts";
import { hasKnownHeader, SAMPLE_ROWS } from "../headers/find_header.ts";
import { quoteAll, setting, tableError } from "../messages.ts";
import type { Source, TableOptions, Vocabulary } from "../options.ts";
import type { Table } from "../table.ts";
import { openWorkbook, type Sheet, type Workbook } from "./xlsx_parts.ts";
import { sheetTable } from "./xlsx_sheet.ts";

/** The chosen sheet, or else the only one that is not empty, or else the only one whose headers the vocabulary knows. */
export function xlsxTable(source: Source, options: TableOptions, vocabulary: Vocabulary): Table {
  const workbook = openWorkbook(source);
  const visible = workbook.sheets.filter(({ hidden }) => !hidden);
  const tableOf = (sheet: Sheet): Table => ({
    ...sheetTable(workbook, sheet),
    otherSheets: visible.filter((other) => other !== sheet)
      .map((other) => ({ name: other.name, firstRows: () => firstRowsOf(workbook, other) })),
  });
  if (options.sheet !== undefined) return tableOf(namedSheet(workbook, options.sheet));

  const filled = visible.map((sheet) => ({ sheet, start: firstRowsOf(workbook, sheet) })).filter(({ start }) =>
    start?.size !== 0
  );
  if (filled.length === 0) {
    const hidden = workbook.sheets.find((sheet) => sheet.hidden);
    const fix = hidden ? ` To read a hidden one, set ${setting("sheet", hidden.name)}.` : "";
    throw tableError(source, `the workbook has no data on any visible sheet.${fix}`);
  }
  if (filled.length === 1) return tableOf(filled[0].sheet);
  const likely = filled.filter(({ start }) => start && hasKnownHeader(start, options, vocabulary));
  if (likely.length !== 1) {
    const names = (likely.length ? likely : filled).map(({ sheet }) => sheet.name);
    const message = `the sheets ${quoteAll(names)} hold data. Choose one, as in ${setting("sheet", names[0])}.`;
    throw tableError(source, message);
  }
  const [{ sheet }] = likely;
  const table = tableOf(sheet);
  const others = filled.filter((other) => other.sheet !== sheet).map((other) => other.sheet.name);
  const message = `Only the sheet ${quote(sheet.name)} was read, as no header in ${quoteAll(others)} names ` +
    `${vocabulary.subject}. Set ${setting("sheet", sheet.name)} to confirm it.`;
  return { ...table, warnings: [{ code: "other-sheets", message }, ...table.warnings ?? []] };
}

function namedSheet({ sheets, source }: Workbook, wanted: string | number): Sheet {
  const byName = sheets.find(({ name }) => fold(name) === fold(String(wanted)));
  const byPosition = sheets.filter(({ hidden }) => !hidden)[Number(wanted) - 1];
  const sheet = typeof wanted === "number" ? byPosition ?? byName : byName ?? byPosition;
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name);
  const message = `there is no sheet ${quote(wanted)}. The sheets are ${quoteAll(names)}.`;
  throw tableError({ ...source, key: ["sheet"] }, message + suggest(String(wanted), names));
}

/** Undefined for a sheet that cannot be read, which is a fault only if it is the one that is wanted. */
function firstRowsOf(workbook: Workbook, sheet: Sheet): Table | undefined {
  try {
    return sheetTable(workbook, sheet, SAMPLE_ROWS);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
