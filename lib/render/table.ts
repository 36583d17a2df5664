import type { Quantity } from "../results/quantity.ts";
import type { PageColumn } from "./columns.ts";
import { listed, plainPercent, sentence } from "../results/format.ts";
import { type Markup, markup } from "./markup.ts";
import { METHODS } from "./interval_methods.ts";

export interface PageTable<Row> {
  /** The stem of the CSV file. */
  readonly name: string;
  readonly title: string;
  readonly note?: string;
  readonly rows: readonly Row[];
  /** `false` leaves a column out. */
  readonly columns: readonly (PageColumn<Row> | false)[];
  readonly highlight?: (row: Row) => boolean;
  /** Folds away all rows but so many. */
  readonly open?: number;
  /** On a phone, sets each row as a block, for a table whose last columns must not be scrolled out of sight. */
  readonly stacked?: boolean;
}

/** The first column heads its row. The wrapper scrolls on a phone, and so must take the keyboard's focus. */
export function tableMarkup<Row>({ title, rows, columns, highlight, stacked }: Omit<PageTable<Row>, "name">): Markup {
  const shown = columns.flatMap((column) => column && column.show ? [column] : []);
  const width = shown.reduce((sum, { kind }) => sum + (kind === "prose" ? 3 : 1), 0);
  const cell = (row: Row, { header, kind, show, fields }: PageColumn<Row>, i: number): Markup => {
    const value = fields[0][1](row);
    const sortKey = typeof value === "number" && markup` data-value="${Number(value.toPrecision(8))}"`;
    return i === 0
      ? markup`<th scope="row" class="${kind}"${sortKey}>${show?.(row)}</th>`
      : markup`<td class="${kind}"${sortKey}${stacked && markup` data-label="${header}"`}>${show?.(row)}</td>`;
  };
  const line = (row: Row): Markup =>
    markup`<tr${highlight?.(row) && markup` class="chosen"`}>${shown.map((column, i) => cell(row, column, i))}</tr>\n`;
  return markup`<div class="scroll" tabindex="0"><table aria-label="${title}" style="--columns:${width}">
    <thead><tr>${shown.map(({ header, kind }) => markup`<th scope="col" class="${kind}">${header}</th>`)}</tr></thead>
    <tbody>${rows.map(line)}</tbody></table></div>`;
}

/** Names the level and method of the intervals among these quantities, and says why any value is missing. */
export function intervalNote(quantities: readonly (Quantity | undefined)[], confidence: number): string {
  const methods = new Set<string>();
  const reasons = new Set<string>();
  for (const found of quantities) {
    if (found?.method && found.method !== "fixed") methods.add(METHODS[found.method]);
    if (found?.reason && !found.open) reasons.add(sentence(found.reason));
  }
  const level = methods.size ? [`Ranges are ${plainPercent(confidence)} intervals (${listed([...methods])}).`] : [];
  const partly = reasons.size > 0 && methods.size > 0;
  const excuses = [...partly ? ["Some values or ranges are missing."] : [], ...[...reasons].slice(0, 4)];
  return [...level, ...excuses].join(" ");
}

export function tableQuantities<Row>({ rows, columns }: PageTable<Row>): (Quantity | undefined)[] {
  return columns.flatMap((column) => column && column.quantity ? rows.map(column.quantity) : []);
}
