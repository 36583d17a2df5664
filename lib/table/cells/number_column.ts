import { quote } from "../../text/quote.ts";
import { isMissing } from "../../text/words.ts";
import { badCell, type TableContext } from "../context.ts";
import { MAX_COUNT } from "../limits.ts";
import { leaveOut, overLimit, rowError, rowName, spreadsheetHint } from "../messages.ts";
import type { Cursor } from "../table.ts";
import { parseNumber, withoutMarks } from "./number_text.ts";

/** The unit of one or more columns, which their cells may repeat, as in `120 h`, but not contradict. */
export class Measure {
  /** The first cell that states a unit which no header did. */
  #first: { text: string; row: number; column: number } | undefined;
  bareCells = 0;
  /** Brings a value to `unit`, where its row states another unit or another origin. */
  convert: ((row: Cursor, value: number) => number) | undefined;

  constructor(
    private readonly context: TableContext,
    private readonly recognise: (text: string) => string | undefined,
    public unit: string | undefined,
  ) {
    context.atEnd.push(() => {
      if (!this.#first || this.bareCells === 0) return;
      const { text, row, column } = this.#first;
      const { table, headers } = context.frame;
      const message = `${quote(text)} has a unit, but other cells have none. Put the unit in the header. ${
        leaveOut(row)
      }`;
      throw rowError(table, row, message, headers[column]);
    });
  }

  /** Whether `suffix` is a unit at all. */
  accepts(suffix: string, row: Cursor, column: number): boolean {
    const unit = this.recognise(suffix);
    const text = row.text(column);
    // The S of "120 S" more often means suspended than seconds.
    if (unit === undefined || (/^s$/i.test(suffix) && unit !== this.unit)) return false;
    if (this.unit === undefined) [this.unit, this.#first] = [unit, { text, row: row.number, column }];
    if (unit === this.unit) return true;
    const first = this.#first && `${quote(this.#first.text)} in ${rowName(this.context.frame.table, this.#first.row)}`;
    const message = `${quote(text)} is in ${unit}, but ${first ?? "the column"} is in ${this.unit}. Use one unit.`;
    throw badCell(this.context, row, column, message);
  }
}

/** Reads the numbers of one column. */
export class NumberColumn {
  /** The mark on the number last read, which says that the true value lies above or below it. */
  mark: string | undefined;

  constructor(readonly context: TableContext, readonly column: number, private readonly measure?: Measure) {}

  /** Any finite number, or NaN for a cell that has no value. */
  optional(row: Cursor, mayBeMarked: boolean = false): number {
    this.mark = undefined;
    const plain = row.plain(this.column, this.context.decimal.code);
    if (Number.isNaN(plain)) return this.#parse(row, mayBeMarked);
    if (this.measure) this.measure.bareCells++;
    return plain;
  }

  /** `noun` reads like "time". */
  required(row: Cursor, noun: string, mayBeMarked: boolean = false): number {
    const value = this.optional(row, mayBeMarked);
    if (!Number.isNaN(value)) return value;
    const text = row.text(this.column);
    const found = text ? `${quote(text)} is no ${noun}` : `the ${noun} is missing`;
    throw this.fault(row, `${found}. Fill it in.`);
  }

  /** Checks a value just read, which may be NaN. */
  age(row: Cursor, value: number): number {
    if (value < 0) {
      const fix = `If the sign marks a suspension, write ${-value}+.`;
      throw this.fault(row, `${quote(row.text(this.column))} is negative. A time must be zero or more. ${fix}`);
    }
    return this.measure?.convert && value >= 0 ? this.measure.convert(row, value) : value + 0;
  }

  /** Checks a value just read. */
  count(row: Cursor, value: number): number {
    if (value > MAX_COUNT) throw this.fault(row, overLimit("the row stands for", MAX_COUNT, "unit"));
    if (Number.isInteger(value) && value >= 0) return value;
    throw this.fault(row, `${quote(row.text(this.column))} is no count of units. Give a whole number, zero or more.`);
  }

  fault(row: Cursor, message: string): Error {
    return badCell(this.context, row, this.column, message);
  }

  protected noteMark(mark: string, _row: Cursor): void {
    this.mark = mark;
  }

  /** How to mend a cell that is not a number. */
  protected hint(text: string): string {
    return spreadsheetHint(text) ||
      (/^\d+:\d\d$/.test(text) ? " Write a duration as hours:minutes:seconds, or as a decimal number." : "");
  }

  #parse(row: Cursor, mayBeMarked: boolean): number {
    const text = row.text(this.column);
    if (isMissing(text)) return NaN;
    const bare = mayBeMarked ? withoutMarks(text) : text;
    const written = parseNumber(bare);
    const suffix = mayBeMarked ? written?.suffix.replace(/^\+ ?| ?\+$/, "") : written?.suffix;
    const hasPlus = suffix !== written?.suffix;
    const isBelow = /^[<≤]/.test(text);
    if (!written || (hasPlus && isBelow) || (suffix && !this.measure?.accepts(suffix, row, this.column))) {
      throw this.fault(row, `${quote(text)} is not a number.${this.hint(text)}`);
    }
    if (!suffix && this.measure) this.measure.bareCells++;
    if (hasPlus || bare !== text) this.noteMark(hasPlus ? "+" : text[0], row);
    const value = this.context.decimal.valueOf(written, text, row.number, this.column);
    if (!Number.isFinite(value)) throw this.fault(row, `${quote(text)} is too large a number.`);
    return value;
  }
}
