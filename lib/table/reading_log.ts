import type { Reading } from "../results/reading.ts";
import type { Table } from "./table.ts";

const EXAMPLES = 10;

/** Gathers the account of a reading while it goes on. */
export class ReadingLog {
  readonly codes: Reading["codes"] = [];
  readonly notes: string[];
  readonly warnings: string[];
  readonly #skipped = new Map<string, Reading["skipped"][number]>();
  readonly #marks = new Map<string, { entry: Reading["codes"][number]; row: number }>();

  constructor(table: Table) {
    this.notes = [...table.notes ?? []];
    this.warnings = [...table.warnings ?? []];
  }

  skip(reason: string, row: number): void {
    const entry = this.#skipped.get(reason) ?? { reason, rows: 0, examples: [] };
    this.#skipped.set(reason, entry);
    entry.rows++;
    if (entry.examples.length < EXAMPLES) entry.examples.push(row);
  }

  /** Counts the rows on which a time carries a mark of censoring. */
  mark(code: string, meaning: string, row: number): void {
    const known = this.#marks.get(code);
    const entry = known?.entry ?? { code, meaning, rows: 0 };
    if (!known) this.codes.push(entry);
    if (known?.row !== row) entry.rows++;
    this.#marks.set(code, { entry, row });
  }

  get skipped(): Reading["skipped"] {
    return [...this.#skipped.values()];
  }
}
