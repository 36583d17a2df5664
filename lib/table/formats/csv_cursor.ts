import { tidy } from "../../text/words.ts";
import { MAX_CELL_LENGTH, MAX_COLUMNS } from "../limits.ts";
import { overLimit, rowError } from "../messages.ts";
import type { Cursor, Table } from "../table.ts";

const TAB = 9;
export const LF = 10;
export const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const ZERO = 48;
const DELETE = 127;

/** With 15 digits the integer and its power of ten are exact doubles, so their quotient is correctly rounded. */
const EXACT_DIGITS = 15;
/** A longer number may be beyond a double, which the reader of texts reports. */
const MOST_DIGITS = 300;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** V8 builds a string of up to this length in place. */
const SHORT_CELL = 12;

const CACHE_SLOTS = 256;
const decoder = new TextDecoder();

/**
 * Splits UTF-8 delimited text (RFC 4180, with any line end) in place. CSV libraries make a string of every cell, which
 * is most of the time and memory that a million rows take; this makes one only for a text that it has not just seen.
 */
export class CsvCursor implements Cursor {
  number = 0;
  width = 0;
  #at = 0;
  #stray = "";
  /** The number last read, where its cell starts, and its mark if it has one. A row's first cell is read twice. */
  #number = NaN;
  #numberAt = -1;
  #numberMark = 0;
  readonly #starts = new Int32Array(MAX_COLUMNS);
  readonly #ends = new Int32Array(MAX_COLUMNS);
  readonly #cachedAt = new Int32Array(CACHE_SLOTS);
  readonly #cachedLength = new Int32Array(CACHE_SLOTS);
  readonly #cached = new Array<string>(CACHE_SLOTS).fill("");

  /** `delimiter` is a character code: a space stands for any run of blanks, and a line feed for no delimiter. */
  constructor(
    private readonly table: Pick<Table, "name" | "key">,
    private readonly bytes: Uint8Array,
    private readonly delimiter: number,
  ) {}

  next(): boolean {
    const { bytes, delimiter } = this;
    const size = bytes.length;
    const alsoDelimiter = delimiter === SPACE ? TAB : delimiter;
    let at = this.#at;
    let width = 0;
    if (at >= size) return false;
    this.number++;
    for (;;) {
      while (at < size && (bytes[at] === SPACE || (bytes[at] === TAB && delimiter !== TAB))) at++;
      let start = at;
      const closing = at < size && bytes[at] === QUOTE ? this.#closingQuote(at) : -1;
      if (closing >= 0) at = closing + 1;
      for (; at < size; at++) {
        const byte = bytes[at];
        if (byte === delimiter || byte === LF || byte === CR || byte === alsoDelimiter) break;
      }
      let end = at;
      while (end > start && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
      if (closing >= 0 && end === closing + 1) {
        start++;
        end--;
      }
      if (end - start > MAX_CELL_LENGTH) this.#checkLength(start, end);
      if (width < MAX_COLUMNS) {
        this.#starts[width] = start;
        this.#ends[width++] = end;
      } else if (end > start) throw rowError(this.table, this.number, overLimit("it has", MAX_COLUMNS, "column"));
      if (at >= size || bytes[at] === LF || bytes[at] === CR) break;
      at++;
    }
    this.#at = at + (at + 1 < size && bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
    this.width = width;
    if (this.#stray) this.#checkStrayQuote();
    return true;
  }

  isEmpty(column: number): boolean {
    if (column >= this.width || this.#starts[column] === this.#ends[column]) return true;
    const first = this.bytes[this.#starts[column]];
    return (first <= SPACE || first >= DELETE) && this.text(column) === "";
  }

  text(column: number): string {
    if (column >= this.width) return "";
    const { bytes } = this;
    const start = this.#starts[column];
    const end = this.#ends[column];
    const length = end - start;
    let slot = 0;
    for (let at = start; at < end; at++) slot = (slot * 31 + bytes[at]) & (CACHE_SLOTS - 1);
    if (this.#cachedLength[slot] === length) {
      const earlier = this.#cachedAt[slot];
      let same = 0;
      while (same < length && bytes[start + same] === bytes[earlier + same]) same++;
      if (same === length) return this.#cached[slot];
    }
    this.#cachedAt[slot] = start;
    this.#cachedLength[slot] = length;
    return this.#cached[slot] = this.#simpleText(start, end) ?? tidy(this.#raw(start, end).replaceAll('""', '"'));
  }

  plain(column: number, mark: number): number {
    if (column >= this.width) return NaN;
    const { bytes } = this;
    const start = this.#starts[column];
    const end = this.#ends[column];
    if (start === this.#numberAt && (this.#numberMark === 0 || this.#numberMark === mark)) return this.#number;
    let whole = 0;
    let markAt = -1;
    for (let at = start; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) whole = whole * 10 + digit;
      else if (bytes[at] === mark && mark !== 0 && markAt < 0) markAt = at;
      else return NaN;
    }
    const digits = end - start - (markAt < 0 ? 0 : 1);
    if (digits === 0 || digits > MOST_DIGITS) return NaN;
    if (digits > EXACT_DIGITS) return Number(this.#raw(start, end).replace(",", "."));
    this.#numberAt = start;
    this.#numberMark = markAt < 0 ? 0 : mark;
    return this.#number = markAt < 0 ? whole : whole / POWERS_OF_TEN[end - markAt - 1];
  }

  /** A short cell of printable ASCII needs neither a decoder nor tidying, which cost several times as much. */
  #simpleText(start: number, end: number): string | undefined {
    if (end - start > SHORT_CELL) return undefined;
    let text = "";
    for (let at = start; at < end; at++) {
      const byte = this.bytes[at];
      if (byte <= SPACE || byte >= DELETE || byte === QUOTE) return undefined;
      text += String.fromCharCode(byte);
    }
    return text;
  }

  #raw(start: number, end: number): string {
    return decoder.decode(this.bytes.subarray(start, end));
  }

  #closingQuote(opening: number): number {
    const { bytes } = this;
    let breakAt = -1;
    for (let at = opening + 1; at < bytes.length; at++) {
      if (breakAt < 0 && (bytes[at] === LF || bytes[at] === CR)) breakAt = at;
      if (bytes[at] !== QUOTE) continue;
      if (bytes[at + 1] === QUOTE) at++;
      else {
        if (breakAt >= 0) this.#stray += this.#raw(breakAt, Math.min(at, breakAt + MAX_CELL_LENGTH));
        return at;
      }
    }
    throw rowError(this.table, this.number, 'a quotation mark (") opens a cell and nothing closes it. Remove it.');
  }

  /** Two stray quotation marks, such as ditto marks, would hide all the rows between them in one cell. */
  #checkStrayQuote(): void {
    const delimiter = String.fromCharCode(this.delimiter);
    const lines = this.#stray.split(/[\r\n]/).map((line) => line.split(delimiter));
    this.#stray = "";
    if (!lines.some((cells) => cells.length >= this.width && cells.some((cell) => /^ ?\d[\d.,]*\+? ?$/.test(cell)))) {
      return;
    }
    const message =
      'a quoted cell runs on over lines that look like rows of data. Remove the stray quotation mark (").';
    throw rowError(this.table, this.number, message);
  }

  #checkLength(start: number, end: number): void {
    if (end - start > 4 * MAX_CELL_LENGTH || this.#raw(start, end).length > MAX_CELL_LENGTH) {
      throw rowError(this.table, this.number, overLimit("a cell has", MAX_CELL_LENGTH, "character"));
    }
  }
}
