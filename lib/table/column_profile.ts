import { fold, isMissing } from "../text/words.ts";
import type { Cursor } from "./table.ts";

/** A column's values are counted in full up to this many distinct ones. */
const MOST_VALUES = 1_000;

/** After that, one row in this many is looked at, which is enough to show that the values come round again. */
const STRIDE = 31;

export interface ValueCount {
  rows: number;
  /** The union of the tags of its rows. */
  tags: number;
}

/**
 * What one column holds, gathered row by row. A kind tags each row with bits of its own, such as "failed", and so
 * learns how the column's values go with them.
 */
export class ColumnProfile {
  /** In order of appearance, without the missing ones. */
  readonly values: Map<string, ValueCount> = new Map();
  /** The rows whose cell has no value. */
  readonly missing: ValueCount = { rows: 0, tags: 0 };
  #untilNext = 0;

  constructor(readonly column: number, readonly header: string) {}

  see(row: Cursor, tags: number): void {
    if (this.#untilNext-- > 0) return;
    if (!this.isComplete) this.#untilNext = STRIDE - 1;
    const count = row.isEmpty(this.column) ? this.missing : this.#countOf(row.text(this.column));
    if (!count) return;
    count.rows++;
    count.tags |= tags;
  }

  #countOf(text: string): ValueCount | undefined {
    const known = this.values.get(text);
    if (known) return known;
    if (isMissing(text)) return this.missing;
    return this.isComplete ? this.values.set(text, { rows: 0, tags: 0 }).get(text) : undefined;
  }

  /** Every row has been counted. */
  get isComplete(): boolean {
    return this.values.size < MOST_VALUES;
  }

  get texts(): string[] {
    return [...this.values.keys()];
  }

  /** One value throughout, whatever its letter case. */
  get isConstant(): boolean {
    return this.missing.rows === 0 && new Set(this.texts.map(fold)).size === 1;
  }

  /** The first value that stands on several rows. */
  get repeated(): string | undefined {
    return this.texts.find((text) => this.values.get(text)!.rows > 1);
  }
}
