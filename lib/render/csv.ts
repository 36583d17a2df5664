import Papa from "papaparse";
import type { Value } from "./columns.ts";
import { withoutControls } from "./markup.ts";
import type { PageTable } from "./table.ts";

/** What a spreadsheet would run as a formula. Such text gets a leading apostrophe; numbers are left alone. */
const FORMULA = /^(\s*[=+\-@]|[\t\r])/;

export function tableCsv<Row>({ rows, columns }: Pick<PageTable<Row>, "rows" | "columns">): string {
  const fields = columns.flatMap((column) => column ? column.fields : []);
  const cell = (value: Value): Value => typeof value === "string" ? withoutControls(value) : value;
  const lines = [fields.map(([header]) => cell(header)), ...rows.map((row) => fields.map(([, get]) => cell(get(row))))];
  return `${Papa.unparse(lines, { newline: "\n", escapeFormulae: FORMULA })}\n`;
}
