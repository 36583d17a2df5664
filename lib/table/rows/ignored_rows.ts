import type { Cursor, Table } from "../table.ts";

/** The table without the rows named, each by its number or by a range such as "9-12". */
export function withoutRows(table: Table, named: readonly (number | string)[]): Table {
  const ranges = named.map((range) => String(range).split("-").map(Number));
  const isNamed = (row: number): boolean => ranges.some(([first, last = first]) => row >= first && row <= last);
  const ignoredRows = new Set<number>();
  for (const row = table.open(); row.next();) if (isNamed(row.number)) ignoredRows.add(row.number);
  const open = (): Cursor => {
    const cursor = table.open();
    const next = cursor.next.bind(cursor);
    cursor.next = (): boolean => {
      while (next()) if (!ignoredRows.has(cursor.number)) return true;
      return false;
    };
    return cursor;
  };
  return { ...table, ignoredRows, open };
}
