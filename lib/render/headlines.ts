import type { EntryDigest, Headline, HeadlineRow, QuantityHeadline } from "../results/digest.ts";
import {
  capitalized,
  estimateWithUnit,
  type Format,
  intervalText,
  MISSING,
  probability,
  significant,
} from "../results/format.ts";

/** Every headline that any of the rows has, once. */
export function headlineColumns(entries: readonly EntryDigest[]): Headline[] {
  const all = entries.flatMap(({ rows }) => rows.flatMap(({ headlines }) => headlines));
  return [...new Map(all.map((headline) => [headline.key, headline])).values()];
}

/** The row's headline in a column, which is empty if the row has none. */
export function headlineIn<T extends Headline>({ headlines }: HeadlineRow, column: T): Partial<T> {
  return headlines.find(({ key }) => key === column.key) as T | undefined ?? {};
}

/** The header of a column of entries' ids. */
export function entryHeader(entries: readonly EntryDigest[]): string {
  const nouns = new Set(entries.map(({ words }) => words.noun));
  return nouns.size === 1 ? capitalized([...nouns][0]) : "Dataset or analysis";
}

export function headlineFormat({ measure }: QuantityHeadline): Format {
  return measure === "probability" ? probability : significant;
}

/** The estimate with its unit, and the interval. */
export function quantityTexts(row: HeadlineRow, column: QuantityHeadline): [estimate: string, interval: string | null] {
  const { quantity } = headlineIn(row, column);
  if (!quantity) return [MISSING, null];
  const format = headlineFormat(column);
  const unit = column.measure === "time" ? row.unit : null;
  return [estimateWithUnit(quantity, unit, format), intervalText(quantity, format)];
}
