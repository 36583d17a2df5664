import type { Frame } from "../../../table/headers/find_header.ts";
import { holdsDates, likelyNumber } from "../../../table/headers/sample.ts";
import { isSummaryLabel } from "../../../table/rows/summary_rows.ts";
import { isMissing } from "../../../text/words.ts";
import { type Columns, freeColumns, type Roles } from "../columns/columns.ts";
import { countHint, namesLots } from "../columns/header_names.ts";
import {
  type CountReading,
  type Counts,
  fractionOf,
  isCount,
  lotKeys,
  lotsOf,
  provenSteps,
  readingsOf,
} from "./counts.ts";

/** Below this many units, counts fall in step with the failures by chance too often to prove anything. */
export const FEWEST_UNITS = 5;

/** With this many, one such step is no accident, and nor do they all fail at one age. */
export const MANY_UNITS = 20;

/** Counts that could be the units of one sample that still work: they fall, and never rise. */
export function areSurvivors(counts: readonly number[]): boolean {
  return counts.length > 2 && counts[0] >= FEWEST_UNITS && counts.at(-1)! < counts[0] &&
    counts.every((units, i) => i === 0 || units <= counts[i - 1]);
}

/** The columns that count units, each under its role. */
export type CountColumns = Pick<Roles, "failures" | "count" | "survivors" | "suspensions">;

/** The rows of the sample, by lot. */
export interface Partition {
  /** The columns that tell the lots apart. */
  readonly keys: number[];
  readonly lots: Counts[][];
  /** No column does, so they were told apart by the order of the rows. */
  readonly byOrder: boolean;
  /** The likeliest reading of the counts, if any is possible. */
  readonly reading?: CountReading;
}

/** The whole numbers in the first rows of a table, and what their arithmetic shows. */
export class CountSample {
  readonly rows: readonly string[][];
  readonly #numbers = new Map<number, number[]>();

  constructor(readonly frame: Frame, readonly columns: Columns, readonly time: number) {
    this.rows = frame.sample.map(({ cells }) => cells)
      .filter((cells) => Number.isFinite(likelyNumber(frame, cells[time])) && !isSummaryLabel(cells.find(Boolean)!));
  }

  numbersIn(column: number): number[] {
    if (!this.#numbers.has(column)) {
      this.#numbers.set(
        column,
        this.rows.map((cells) => likelyNumber(this.frame, cells[column])),
      );
    }
    return this.#numbers.get(column)!;
  }

  textsIn(column: number): string[] {
    return this.rows.map((cells) => cells[column] ?? "").filter((text) => !isMissing(text));
  }

  holdsCounts(column: number): boolean {
    const texts = this.textsIn(column);
    return texts.length > 0 &&
      texts.every(isCount);
  }

  isNeverAbove(part: number, whole: number): boolean {
    return this.numbersIn(part).every((value, i) => !(value > this.numbersIn(whole)[i]));
  }

  /** The columns that tell lots apart, and the rows that they give: the first choice under which the counts add up. */
  partition(found: CountColumns): Partition {
    const { roles, stresses, group, ignored } = this.columns;
    const known = [...stresses.values(), group, roles.id].filter((column) => column !== undefined);
    const others = [...freeColumns(this.frame, this.columns), ...ignored]
      .filter((column) => !Object.values(found).includes(column) && !this.#isCount(column));
    const distinct = (column: number): number => new Set(this.textsIn(column)).size;
    const repeating = others.filter((column) =>
      distinct(column) > 1 &&
      (distinct(column) < this.textsIn(column).length || distinct(column) <= this.rows.length / 2)
    );
    const named = repeating.concat(others).filter((column) => namesLots(this.frame.headers[column]));
    const base = [...new Set([...known, ...named])];
    const choices = [[], ...repeating.map((column) => [column]), repeating].map((extra) =>
      this.#partitionBy([...base, ...extra], found)
    );
    const clear = choices.filter(({ byOrder }) => !byOrder);
    const chosen = clear.find(({ reading }) => reading?.missing === 0) ?? clear.at(0);
    if (chosen) return chosen;
    // Lots that were each read once may have a name of any kind.
    const name = others.find((column) => distinct(column) === this.rows.length && !holdsDates(this.frame, column));
    const isOneReadout = choices[0].lots.every((lot) => lot.length === 1);
    return isOneReadout && name !== undefined ? this.#partitionBy([...base, name], found) : choices[0];
  }

  #isCount(column: number): boolean {
    const header = this.frame.headers[column];
    return header.includes("%") || (this.holdsCounts(column) && countHint(header) !== undefined);
  }

  #partitionBy(keys: number[], found: CountColumns): Partition {
    const keyOf = lotKeys(keys);
    const size = found.survivors ?? found.count;
    const { lots, byOrder } = lotsOf(this.rows.map((cells, i): Counts => {
      const numberIn = (column: number | undefined): number => column === undefined ? NaN : this.numbersIn(column)[i];
      const fraction = fractionOf(cells[found.failures ?? -1] ?? "");
      return {
        time: numberIn(this.time),
        lot: keyOf((column) => cells[column]),
        failed: fraction?.[0] ??
          (found.failures === undefined
            ? numberIn(found.count) - numberIn(found.survivors)
            : numberIn(found.failures) || 0),
        size: fraction?.[1] ?? numberIn(size),
        removed: numberIn(found.suspensions) || 0,
      };
    }));
    return {
      keys,
      lots,
      byOrder,
      reading: readingsOf(lots, found.survivors === undefined ? "count" : "survivors").at(0),
    };
  }

  /** The sizes fall by the failures too regularly for chance. */
  proves(found: CountColumns, fewestSteps: number = 1): boolean {
    const { lots, reading } = this.partition(found);
    const steps = reading ? provenSteps(lots, reading) : 0;
    const followed = lots.filter((lot) => lot.length > 1).flat();
    const most = Math.max(...followed.map(({ size }) => size || 0));
    // A lot of one row fits any arithmetic.
    return followed.length > this.rows.length / 2 && followed.some(({ failed }) => failed > 0) &&
      (most >= MANY_UNITS ? steps >= fewestSteps : most >= FEWEST_UNITS && steps > fewestSteps);
  }
}
