import type { Observations } from "../../nonparametric/observations.ts";
import type { NumberColumn } from "../../table/cells/number_column.ts";
import { cellError } from "../../table/context.ts";
import { MAX_ROWS } from "../../table/limits.ts";
import { overLimit, rowName, setting, tableError } from "../../table/messages.ts";
import type { Cursor } from "../../table/table.ts";
import { counted, quote } from "../../text/quote.ts";
import type { Attribute } from "./attributes.ts";
import type { LifeContext } from "./options.ts";

const LOWER = 0;
const UPPER = 1;
const COUNT = 2;
const ENTRY = 3;

type Column = Float64Array<ArrayBuffer>;

function resized(column: Column, length: number): Column {
  return new Float64Array(column.buffer.transferToFixedLength(length * Float64Array.BYTES_PER_ELEMENT));
}

/** Gathers observations into typed arrays, and gives times and counts of zero their stated treatment. */
export class Collector {
  #size = 0;
  /** Lower, upper, count, the entry if there is one, and then the attributes. */
  #columns: Column[];
  readonly #firstAttribute: number;
  #deadOnEntry = 0;
  readonly #dead = { units: 0, first: 0 };

  constructor(
    private readonly context: LifeContext,
    private readonly entry: NumberColumn | undefined,
    private readonly attributes: readonly Attribute[],
  ) {
    this.#firstAttribute = entry ? ENTRY + 1 : ENTRY;
    const length = this.#firstAttribute + attributes.length;
    this.#columns = Array.from({ length }, () => new Float64Array(context.frame.table.size));
  }

  add(row: Cursor, column: number, lower: number, upper: number, count: number): boolean {
    if ((count === 0 || lower === 0) && !this.#keepsZero(row, upper, count)) return false;
    const entry = this.entry ? this.#entryOf(row, this.entry, lower, upper) : 0;
    if (entry > 0 && entry === upper) return this.#skipDeadOnEntry(row, count);
    if (this.#size === this.#columns[LOWER].length) this.#grow();
    const at = this.#size++;
    const columns = this.#columns;
    const { attributes } = this;
    if (this.entry) {
      columns[ENTRY][at] = entry;
      // A unit that was alive on entry, and is found failed at its first inspection, failed between the two.
      lower = Math.max(lower, entry);
    }
    columns[LOWER][at] = lower;
    columns[UPPER][at] = upper;
    columns[COUNT][at] = count;
    for (let i = 0; i < attributes.length; i++) {
      columns[this.#firstAttribute + i][at] = attributes[i].read(row, column, upper < Infinity);
    }
    return true;
  }

  finish(): Observations {
    const { frame: { table }, log } = this.context;
    if (this.#size === 0) {
      const skipped = log.skipped.map(({ reason, rows }) => `${reason} (${counted(rows, "row")})`).join("; ");
      throw tableError(table, `there are no rows of data.${skipped && ` Skipped: ${skipped}.`}`);
    }
    const columns = this.#columns.map((column) => resized(column, this.#size));
    const [lower, upper, count] = columns;
    if (this.#dead.units) this.#treatDead(lower, upper);
    if (this.#deadOnEntry) {
      log.warn("dead-on-arrival", `Left out ${counted(this.#deadOnEntry, "unit")} that failed at the age of entry.`);
    }
    return this.attributes.reduce<Observations>(
      (found, attribute, i) => ({ ...found, ...attribute.finish(columns[this.#firstAttribute + i], found) }),
      { lower, upper, count, entry: this.entry && columns[ENTRY] },
    );
  }

  #keepsZero(row: Cursor, upper: number, count: number): boolean {
    const { log, options } = this.context;
    if (count > 0 && upper === 0) {
      if (this.#dead.units === 0) this.#dead.first = row.number;
      this.#dead.units += count;
    }
    const reason = count === 0
      ? "a count of zero"
      : upper === Infinity
      ? "suspended at time zero, which says nothing of life"
      : upper === 0 && options.deadOnArrival === "exclude" && "failed at time zero";
    if (reason) log.skip(reason, row.number);
    return !reason;
  }

  #entryOf(row: Cursor, column: NumberColumn, lower: number, upper: number): number {
    const entry = column.age(row, column.optional(row)) || 0;
    if (entry === 0 || entry <= lower || (entry <= upper && lower === 0)) return entry;
    const text = quote(row.text(column.column));
    throw column.fault(
      row,
      `the entry ${text} is not before the age of ${lower || upper}. Both count from when the unit was new.`,
    );
  }

  /** A unit that fails at the age of its entry was never seen working, and so says nothing of life. */
  #skipDeadOnEntry(row: Cursor, count: number): false {
    if (this.context.options.deadOnArrival !== "exclude") {
      const fix = `Give the later age at which it failed or, to leave such units out, set ${
        setting("deadOnArrival", "exclude")
      }.`;
      throw cellError(
        this.context,
        row,
        this.entry!.column,
        `the entry is not before the failure, but at the same age. ${fix}`,
      );
    }
    this.#deadOnEntry += count;
    this.context.log.skip("failed at the age of entry", row.number);
    return false;
  }

  #grow(): void {
    if (this.#size >= MAX_ROWS) {
      throw tableError(this.context.frame.table, overLimit("it has", MAX_ROWS, "observation"));
    }
    this.#columns = this.#columns.map((column) => resized(column, Math.min(MAX_ROWS, 2 * this.#size + 16)));
  }

  /** No life model gives a failure at exactly zero a likelihood, but each gives one to a failure before some time. */
  #treatDead(lower: Column, upper: Column): void {
    const { frame: { table }, log, options } = this.context;
    const found = `${counted(this.#dead.units, "unit")} failed at time zero, first in ${
      rowName(table, this.#dead.first)
    }.`;
    if (options.deadOnArrival === "exclude") {
      log.warn(
        "dead-on-arrival",
        `${found} Such units were left out, so the results hold for those that work at the start.`,
      );
      return;
    }
    let smallest = Infinity;
    for (let at = 0; at < lower.length; at++) smallest = Math.min(smallest, lower[at] || upper[at] || Infinity);
    if (smallest === Infinity) throw tableError(table, "every time is zero, so there is no life to analyse.");
    for (let at = 0; at < upper.length; at++) upper[at] ||= smallest;
    log.warn(
      "dead-on-arrival",
      `${found} Such units count as having failed by ${smallest}, the smallest positive time. To leave them out, set ` +
        `${setting("deadOnArrival", "exclude")}.`,
    );
  }
}
