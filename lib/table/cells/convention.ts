import type { Frame } from "../headers/find_header.ts";

/** A cell that can be read in only one of two ways, and so shows which way the file is written. */
export interface Evidence<Way> {
  readonly way: Way;
  readonly text: string;
  readonly row: number;
}

/** The first such cell in the given columns. `judge` sees every text that is not a bare whole number. */
export function findEvidence<Way>(
  frame: Frame,
  columns: readonly number[],
  judge: (text: string) => Way | undefined,
  lastRow: number = Infinity,
): Evidence<Way> | undefined {
  for (const row = frame.table.open(); row.next() && row.number <= lastRow;) {
    if (row.number < frame.firstRow) continue;
    for (const column of columns) {
      if (row.isEmpty(column) || !Number.isNaN(row.plain(column, 0))) continue;
      const text = row.text(column);
      const way = judge(text);
      if (way !== undefined) return { way, text, row: row.number };
    }
  }
  return undefined;
}

/** Of two readings, the one that alone is a number. */
export function onlyWay<Way extends string>(readings: Readonly<Record<Way, number>>, a: Way, b: Way): Way | undefined {
  if (Number.isNaN(readings[a]) === Number.isNaN(readings[b])) return undefined;
  return Number.isNaN(readings[a]) ? b : a;
}
