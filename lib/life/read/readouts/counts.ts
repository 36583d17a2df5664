import { parseNumber } from "../../../table/cells/number_text.ts";
import { fold } from "../../../text/words.ts";

/** One row of a table of readouts, as it is written. */
export interface Counts {
  readonly time: number;
  /** Rows with the same key are one lot. */
  readonly lot: string;
  /** NaN if the table gives only the units still working. */
  readonly failed: number;
  /** The units on test or still working; NaN if the row does not say. */
  readonly size: number;
  readonly removed: number;
}

/** What became of the units at one readout. */
export interface ReadoutOutcome {
  failed: number;
  suspended: number;
}

/**
 * What a row's size counts: the units that came to the readout, those that passed it, those that stayed on test after
 * it, or those that began the test.
 */
type SizeMeaning = "before" | "after" | "afterRemovals" | "sample";

/** One way to understand the counts, under which none of them is negative. */
export interface CountReading {
  readonly cumulative: boolean;
  readonly size: SizeMeaning;
  /** By lot and readout. */
  readonly outcomes: readonly (readonly ReadoutOutcome[])[];
  /** Units that left the test though no column says so. The reading is exact if there are none. */
  readonly missing: number;
}

/** The likeliest first. A size that stays the same as units fail goes with cumulative failures. */
const MEANINGS: Readonly<Record<"count" | "survivors", readonly (readonly [cumulative: boolean, SizeMeaning])[]>> = {
  count: [[false, "before"], [true, "sample"], [true, "before"], [false, "after"], [true, "after"], [
    false,
    "afterRemovals",
  ], [false, "sample"]],
  survivors: [[false, "after"], [false, "afterRemovals"], [true, "after"], [true, "afterRemovals"], [false, "before"]],
};

/** Each lot's rows in order of time. Where a time comes twice, a new lot starts at each row that is not later. */
export function lotsOf<Row extends Counts>(rows: readonly Row[]): { lots: Row[][]; byOrder: boolean } {
  const lots: Row[][] = [];
  let byOrder = false;
  for (const group of Map.groupBy(rows, ({ lot }) => lot).values()) {
    if (new Set(group.map(({ time }) => time)).size === group.length) {
      lots.push(group.sort((a, b) => a.time - b.time));
      continue;
    }
    byOrder = true;
    group.forEach((row, i) => i > 0 && row.time > group[i - 1].time ? lots.at(-1)!.push(row) : lots.push([row]));
  }
  return { lots, byOrder };
}

/** Gives each row the key of its lot. A lot may be named on its first row only. */
export function lotKeys(columns: readonly number[]): (textIn: (column: number) => string | undefined) => string {
  const names: string[] = [];
  return (textIn) => columns.map((column, i) => names[i] = fold(textIn(column) ?? "") || names[i]).join("\n");
}

/** The readings that the arithmetic allows: the exact ones first, and then by likelihood. */
export function readingsOf(
  lots: readonly (readonly Counts[])[],
  sizes: "count" | "survivors",
  sampleSize: number = NaN,
): CountReading[] {
  return MEANINGS[sizes].flatMap(([cumulative, size]): CountReading[] => {
    const followed = lots.map((lot) => follow(lot, cumulative, size, sampleSize));
    if (!followed.every((lot) => lot !== undefined)) return [];
    const missing = followed.reduce((sum, lot) => sum + lot.missing, 0);
    return [{ cumulative, size, outcomes: followed.map(({ outcomes }) => outcomes), missing }];
  }).sort((a, b) => Math.sign(a.missing) - Math.sign(b.missing));
}

/** Follows one lot through its readouts. Undefined if it would gain units, or lose more than it has. */
function follow(
  lot: readonly Counts[],
  cumulative: boolean,
  meaning: SizeMeaning,
  sampleSize: number,
): { outcomes: ReadoutOutcome[]; missing: number } | undefined {
  const outcomes: ReadoutOutcome[] = [];
  let working = sampleSize;
  let missing = 0;
  for (const [i, { failed: written, size, removed }] of lot.entries()) {
    const left = meaning === "afterRemovals" ? size + removed : size;
    const failed = Number.isNaN(written)
      ? (working - left) || 0
      : written - (cumulative && i > 0 ? lot[i - 1].failed : 0);
    if (meaning === "sample" && size !== lot[0].size && !Number.isNaN(size)) return undefined;
    const stated = meaning === "sample" && i > 0
      ? NaN
      : meaning === "sample" || meaning === "before"
      ? size
      : left + failed;
    const lost = i > 0 && working - stated || 0;
    if (lost !== 0) outcomes[i - 1].suspended += lost;
    missing += lost;
    working = (Number.isNaN(stated) ? working : stated) - failed - removed;
    if (failed < 0 || lost < 0 || working < 0) return undefined;
    outcomes.push({ failed, suspended: removed });
  }
  outcomes.at(-1)!.suspended += working || 0;
  return { outcomes, missing };
}

/**
 * At how many readouts the units on test fall by just those that failed or were removed. If at none, each row could as
 * well be other units.
 */
export function provenSteps(lots: readonly (readonly Counts[])[], { missing, size, cumulative }: CountReading): number {
  if (missing > 0 || size === "sample") return 0;
  const cameTo = (row: Counts): number => size === "before" ? row.size : row.size + (row.failed || 0);
  const falls = (lot: readonly Counts[]): number =>
    lot.filter((row, i) => i > 0 && cameTo(row) < cameTo(lot[i - 1])).length;
  return cumulative && size !== "before" ? 0 : lots.reduce((sum, lot) => sum + falls(lot), 0);
}

/** The two whole numbers of a cell such as `1/77`, `1 of 77` or `1/77 (1.3%)`. */
export function fractionOf(text: string): [number, number] | undefined {
  const [, part, whole] = /^(\d+) ?(?:\/|(?:out )?of) ?(\d+)(?: ?\([\d.,]+ ?%\))?$/i.exec(text)?.map(Number) ?? [];
  return part <= whole ? [part, whole] : undefined;
}

/** A whole number, zero or more, under either decimal mark. */
export function isCount(text: string): boolean {
  const written = parseNumber(text);
  return written?.suffix === "" &&
    [written.point, written.comma].some((value) => Number.isInteger(value) && value >= 0);
}
