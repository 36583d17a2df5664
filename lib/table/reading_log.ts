import type { Table, Warning } from "./table.ts";

/** How many rows are named for each reason to skip one. */
const EXAMPLES = 10;

/** A code found in the table, and what it was taken to mean. */
export interface CodeCount {
  code: string;
  meaning: string;
  rows: number;
}

export interface SkippedRows {
  reason: string;
  rows: number;
  examples: number[];
}

/** Gathers the account of a reading while it goes on. */
export class ReadingLog {
  readonly codes: CodeCount[] = [];
  readonly notes: string[];
  /** The first comments, captions and notes among the rows, which may say something of the test. */
  readonly comments: { number: number; cells: string[] }[] = [];
  readonly warnings: Warning[];
  readonly #skipped = new Map<string, SkippedRows>();
  readonly #marks = new Map<string, { entry: CodeCount; row: number }>();

  constructor(table: Table) {
    this.notes = [...table.notes ?? []];
    this.warnings = [...table.warnings ?? []];
  }

  warn(code: string, message: string, column?: string): void {
    this.warnings.push(column === undefined ? { code, message } : { code, message, column });
  }

  comment(number: number, cells: string[]): void {
    if (this.comments.length < EXAMPLES) this.comments.push({ number, cells });
  }

  skip(reason: string, row: number): void {
    const entry = this.#skipped.get(reason) ?? { reason, rows: 0, examples: [] };
    this.#skipped.set(reason, entry);
    entry.rows++;
    if (entry.examples.length < EXAMPLES) entry.examples.push(row);
  }

  /** Counts the rows on which a number carries a mark, such as a plus. */
  mark(code: string, meaning: string, row: number): void {
    const known = this.#marks.get(code);
    const entry = known?.entry ?? { code, meaning, rows: 0 };
    if (!known) this.codes.push(entry);
    if (known?.row !== row) entry.rows++;
    this.#marks.set(code, { entry, row });
  }

  get skipped(): SkippedRows[] {
    return [...this.#skipped.values()];
  }
}
