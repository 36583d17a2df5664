import type { Observations } from "./observations.ts";
import { eventLists, hasIntervals } from "./event_lists.ts";
import { productLimit } from "./kaplan_meier.ts";
import { countAtMost } from "../math/sorted.ts";
import { turnbullCells } from "./turnbull_cells.ts";
import { maximiseHazards } from "./turnbull_search.ts";

/** Neighbouring steps are summed into at most this many bins, which bounds the work of a test and hardly changes it. */
const MAX_BINS = 200;

/** A step with less hazard than this is one that Turnbull's search had not quite emptied. */
const EMPTY_STEP = 1e-12;

/** A span of age in which units failed. */
export interface Bin {
  readonly failures: number;
  /** The hypergeometric variance over the binomial one: below 1 where failures are tied. */
  readonly tieFactor: number;
  /** Nelson and Aalen's estimate, at the middle of the bin. */
  readonly cumulativeHazard: number;
}

/** Sums of some value over the failures of each bin: as they fell, and as they would if all units at risk were alike. */
export interface Sums {
  readonly observed: Float64Array;
  readonly expected: Float64Array;
}

/** The ages at which the estimate of survival steps down, and the chance that a unit at risk fails at each. */
function stepsOf(data: Observations): { age: number[]; chance: number[] } {
  if (!hasIntervals(data)) {
    const { time, atRisk, failures } = productLimit(eventLists(data));
    return { age: [...time], chance: Array.from(failures, (failed, step) => failed / atRisk[step]) };
  }
  const cells = turnbullCells(data);
  const { hazard } = maximiseHazards(cells);
  const chance = cells.to.map((_, cell) => -Math.expm1(-(hazard[cell] ?? Infinity)));
  const held = (_: number, cell: number): boolean => chance[cell] > EMPTY_STEP;
  return { age: cells.to.filter(held), chance: chance.filter(held) };
}

/**
 * Who was at risk at each age, and who failed, under any censoring and late entry. A failure known only to an interval
 * is shared among the ages in it by Turnbull's estimate for all the rows (Sun, 1996).
 */
export class RiskTable {
  readonly bins: readonly Bin[];
  readonly #data: Observations;
  readonly #age: readonly number[];
  readonly #chance: readonly number[];
  /** By step: the share of the units at risk that failed. It is `#chance`, but for the error of Turnbull's search. */
  readonly #rate: Float64Array;

  constructor(data: Observations) {
    const { age, chance } = stepsOf(data);
    this.#data = data;
    this.#age = age;
    this.#chance = chance;
    const { atRisk, failed } = this.#bySteps(data.lower.keys(), () => 1);
    this.#rate = failed.map((failures, step) => failures && failures / atRisk[step]);
    const ties = this.#binned(failed.map((failures, step) => {
      const units = atRisk[step];
      return failures * (units > 1 && failures > 1 ? Math.max(units - failures, 0) / (units - 1) : 1);
    }));
    const hazards = this.#binned(chance);
    let total = 0;
    this.bins = Array.from(this.#binned(failed), (failures, bin) => {
      total += hazards[bin];
      return { failures, tieFactor: failures && ties[bin] / failures, cumulativeHazard: total - hazards[bin] / 2 };
    });
  }

  #binned(bySteps: ArrayLike<number>): Float64Array {
    const steps = this.#age.length;
    const sums = new Float64Array(Math.min(steps, MAX_BINS));
    for (let step = 0; step < steps; step++) sums[Math.floor(step * sums.length / steps)] += bySteps[step];
    return sums;
  }

  #bySteps(rows: Iterable<number>, valueOf: (row: number) => number): { atRisk: Float64Array; failed: Float64Array } {
    const { lower, upper, entry, count } = this.#data;
    const steps = this.#age.length;
    const atRisk = new Float64Array(steps + 1);
    const failed = new Float64Array(steps);
    // Failures that lie between the same two steps, by first * steps + last.
    const spans = new Map<number, number>();
    for (const row of rows) {
      const weight = count[row] * valueOf(row);
      const last = upper[row] < Infinity ? Math.max(countAtMost(this.#age, upper[row]) - 1, 0) : Infinity;
      const outlived = Math.min(countAtMost(this.#age, lower[row]), last);
      atRisk[entry ? Math.min(countAtMost(this.#age, entry[row]), outlived) : 0] += weight;
      atRisk[outlived] -= weight;
      if (last < Infinity) spans.set(outlived * steps + last, (spans.get(outlived * steps + last) ?? 0) + weight);
    }
    for (let step = 1; step < steps; step++) atRisk[step] += atRisk[step - 1];
    for (const [span, weight] of spans) this.#share(Math.floor(span / steps), span % steps, weight, atRisk, failed);
    return { atRisk, failed };
  }

  /** Adds units that failed at one of the steps from `first` to `last`. */
  #share(first: number, last: number, weight: number, atRisk: Float64Array, failed: Float64Array): void {
    let surviving = 1;
    const masses = this.#chance.slice(first, last + 1).map((chance) => {
      const mass = surviving * chance;
      surviving -= mass;
      return mass;
    });
    const total = masses.reduce((sum, mass) => sum + mass, 0);
    let waiting = 0;
    for (let step = last; step >= first; step--) {
      const failing = weight * masses[step - first] / total;
      waiting += failing;
      failed[step] += failing;
      atRisk[step] += waiting;
    }
  }

  /** Of a value over some rows. By default it counts their failures. */
  sums(rows: Iterable<number>, valueOf: (row: number) => number = () => 1): Sums {
    const { atRisk, failed } = this.#bySteps(rows, valueOf);
    const expected = this.#rate.map((rate, step) => rate * atRisk[step]);
    return { observed: this.#binned(failed), expected: this.#binned(expected) };
  }
}
