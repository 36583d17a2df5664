import { fold, isMissing } from "../text/words.ts";
import type { Cursor } from "./table.ts";

/** The most distinct values that are kept. */
const MOST_VALUES = 1_000;

/** A column with more distinct values than this is no status, stress or group, and is judged on its first rows. */
export const MOST_LEVELS = 50;
const FIRST_ROWS = 2_000;

/** Of its later rows, one in this many is looked at, which is enough to show that its values come round again. */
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
  #seen = 0;
  #lastText = "";
  #lastCount: ValueCount | undefined;

  constructor(readonly column: number, readonly header: string) {}

  see(row: Cursor, tags: number): void {
    if (this.#untilNext-- > 0) return;
    if (++this.#seen > FIRST_ROWS && this.values.size > MOST_LEVELS) this.#untilNext = STRIDE - 1;
    const count = row.isEmpty(this.column) ? this.missing : this.#countOf(row.text(this.column));
    if (!count) return;
    count.rows++;
    count.tags |= tags;
  }

  #countOf(text: string): ValueCount | undefined {
    if (text === this.#lastText) return this.#lastCount;
    this.#lastText = text;
    return this.#lastCount = this.values.get(text) ?? this.#add(text);
  }

  #add(text: string): ValueCount | undefined {
    // A star beside empty cells marks its rows.
    if (isMissing(text) && text !== "*") return this.missing;
    return this.values.size < MOST_VALUES ? this.values.set(text, { rows: 0, tags: 0 }).get(text) : undefined;
  }

  /** Every row so far has been counted. */
  get isComplete(): boolean {
    return this.values.size <= MOST_LEVELS;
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
