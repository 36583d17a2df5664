import { quote } from "../../text/quote.ts";
import { isMissing } from "../../text/words.ts";
import { badCell, cellError, type TableContext } from "../context.ts";
import { rowName, setting } from "../messages.ts";
import type { Cursor } from "../table.ts";
import { type Evidence, findEvidence, onlyWay } from "./convention.ts";
import { type DateOrder, parseDate, type WrittenDate } from "./date_text.ts";

export const DAY_MS = 86_400_000;

/** A fleet's dates repeat, so this many are kept once read. */
export const REMEMBERED_DATES = 100_000;

/** Databases write 1900-01-01 or 9999-12-31 for "no date". */
export function isInEra(date: number): boolean {
  return date >= Date.UTC(1901, 0, 1) && date <= Date.UTC(2200, 0, 1);
}

/** Reads the dates of a table in one order of day and month, which a date shows or the options give. */
export class DateReader {
  #order: DateOrder | undefined;
  #evidence: Evidence<DateOrder> | undefined;
  readonly #known = new Map<string, number>();
  readonly #seen = { zoned: false, local: false, shortYear: false, ordered: false, iso: false };

  constructor(private readonly context: TableContext, private readonly columns: readonly number[]) {
    this.#order = context.options.dateOrder;
    context.atEnd.push(() => this.#finish());
  }

  /** Milliseconds from 1970, or NaN for a cell that has no value. */
  read(row: Cursor, column: number): number {
    const text = row.text(column);
    const known = this.#known.get(text);
    if (known !== undefined) return known;
    const date = isMissing(text) ? NaN : this.#parse(text, row, column);
    if (this.#known.size < REMEMBERED_DATES) this.#known.set(text, date);
    return date;
  }

  #parse(text: string, row: Cursor, column: number): number {
    const fault = (message: string): Error => badCell(this.context, row, column, `${quote(text)} ${message}`);
    const written = parseDate(text);
    const seen = this.#seen;
    if (!written) {
      const isSerial = /^\d{5}([.,]\d+)?$/.test(text);
      throw fault(
        `is not a date. ${isSerial ? "Format the column as dates in the spreadsheet" : "Write it as YYYY-MM-DD"}.`,
      );
    }
    seen[written.zoned ? "zoned" : "local"] = true;
    seen.shortYear ||= written.shortYear;
    seen.iso ||= /^\d{4}-/.test(text);
    const date = written["day-first"] === written["month-first"]
      ? written["day-first"]
      : this.#inOrder(written, row, column);
    if (!isInEra(date)) {
      throw fault("is outside the years 1901 to 2199. If it stands for no date, leave the cell empty.");
    }
    return date;
  }

  #inOrder(written: WrittenDate, row: Cursor, column: number): number {
    const shown = quote(row.text(column));
    this.#seen.ordered = true;
    if (!this.#order) {
      this.#evidence = findEvidence(this.context.frame, this.columns, (text) => {
        const other = parseDate(text);
        return other && onlyWay(other, "day-first", "month-first");
      });
      this.#order = this.#evidence?.way;
    }
    if (!this.#order) {
      const choice = `${setting("dateOrder", "day-first")} or ${setting("dateOrder", "month-first")}`;
      throw cellError(
        this.context,
        row,
        column,
        `${shown} can be read in two ways, and no other date shows which is meant. Set ${choice}.`,
      );
    }
    if (Number.isNaN(written[this.#order])) {
      throw badCell(
        this.context,
        row,
        column,
        `${shown} is not ${this.#order}, ${this.#why()}. Write all dates in one way.`,
      );
    }
    return written[this.#order];
  }

  #why(): string {
    const evidence = this.#evidence;
    return evidence
      ? `as ${quote(evidence.text)} in ${rowName(this.context.frame.table, evidence.row)} is`
      : "as dateOrder says";
  }

  #finish(): void {
    const { log } = this.context;
    const seen = this.#seen;
    if (seen.ordered) log.notes.push(`Dates were read ${this.#order}, ${this.#why()}.`);
    if (seen.shortYear) log.notes.push("A year of two digits was taken to stand last, and to lie in 1969 to 2068.");
    if (seen.zoned && seen.local) {
      log.warn("mixed-dates", "Only some dates state a time zone. The others were taken as UTC.");
    }
    if (seen.ordered && seen.iso) {
      log.warn(
        "mixed-dates",
        "Only some dates are written year first or stored as dates. A spreadsheet that converts some of a column may " +
          "swap their day and month: check them.",
      );
    }
  }
}
