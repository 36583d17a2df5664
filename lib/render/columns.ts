import type { Quantity } from "../results/quantity.ts";
import { estimateText, type Format, intervalText, MISSING, significant } from "../results/format.ts";
import { type Content, markup } from "./markup.ts";
import { METHODS } from "./interval_methods.ts";

export type Value = string | number | boolean | null | undefined;

/** One column on the page, and the unrounded fields that stand for it in the CSV file. */
export interface PageColumn<Row> {
  readonly header: string;
  readonly kind: "text" | "prose" | "number";
  readonly fields: readonly (readonly [header: string, value: (row: Row) => Value])[];
  /** Absent for a column that only the CSV file has. */
  readonly show?: (row: Row) => Content;
  readonly quantity?: (row: Row) => Quantity | undefined;
}

export function text<Row>(
  header: string,
  value: (row: Row) => string | null,
  show?: (row: Row) => Content,
): PageColumn<Row> {
  return { header, kind: "text", fields: [[header, value]], show: show ?? ((row) => value(row) ?? MISSING) };
}

/** Whole sentences, which need room. */
export function prose<Row>(header: string, value: (row: Row) => string | null): PageColumn<Row> {
  return { ...text(header, value), kind: "prose" };
}

export function number<Row>(
  header: string,
  value: (row: Row) => number | null | undefined,
  format: (value: number, row: Row) => string = (value) => significant(value),
  absent: string = MISSING,
): PageColumn<Row> {
  const show = (row: Row): Content => {
    const found = value(row);
    if (typeof found !== "number") return absent;
    const [digits, ...words] = format(found, row).split(" ");
    return [digits, words.length > 0 && markup` <span class="unit">${words.join(" ")}</span>`];
  };
  return { header, kind: "number", fields: [[header, value]], show };
}

export function csvOnly<Row>(header: string, value: (row: Row) => Value): PageColumn<Row> {
  return { header, kind: "text", fields: [[header, value]] };
}

/** The estimate, with its interval beneath it. */
function quantityCell(found: Quantity | undefined, format: Format = significant): Content {
  if (!found) return MISSING;
  const interval = intervalText(found, format);
  const hint = found.reason ?? (found.method && METHODS[found.method]);
  const body = markup`${estimateText(found, format)}${interval !== null && markup` <small>${interval}</small>`}`;
  return hint ? markup`<span title="${hint}">${body}</span>` : body;
}

export function quantity<Row>(
  header: string,
  value: (row: Row) => Quantity | undefined,
  format: Format = significant,
): PageColumn<Row> {
  const parts = (["lower", "upper", "method", "reason"] as const).map((key) =>
    [`${header}: ${key}`, (row: Row): Value => value(row)?.[key]] as const
  );
  return {
    header,
    kind: "number",
    fields: [[header, (row) => value(row)?.estimate], ...parts],
    show: (row) => quantityCell(value(row), format),
    quantity: value,
  };
}
