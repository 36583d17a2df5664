import type { Observations } from "./observations.ts";
import { binomialCdf } from "../math/binomial.ts";
import { findRoot } from "../math/roots.ts";
import { eventLists } from "./event_lists.ts";
import { countAtMost, runningTotal, sortedWithCounts, type ValueCounts } from "../math/sorted.ts";

/** The factor that moves an age to just before itself. */
const JUST_BEFORE = 1 - 1e-13;

/** The ages at which the bound on reliability is taken, to integrate it. */
const MEAN_STEPS = 200;

/** A product of beta variables, by the logarithms of its mean and of 1 + its squared coefficient of variation. */
interface BetaProduct {
  readonly logMean: number;
  readonly logSpread: number;
}

function timesBeta({ logMean, logSpread }: BetaProduct, a: number, b: number): BetaProduct {
  return { logMean: logMean - Math.log1p(b / a), logSpread: logSpread + Math.log1p(b / (a * (a + b + 1))) };
}

/** The chance that one minus the product is at most `share`, by the beta distribution of the same two moments. */
function confidenceIn({ logMean, logSpread }: BetaProduct, share: number): number {
  const failed = -Math.expm1(logMean);
  const size = failed / Math.exp(logMean) / Math.expm1(logSpread) - 1;
  return 1 - binomialCdf(failed * size - 1, size - 1, share);
}

/** The count at values above an age. */
function countAbove({ value, count }: ValueCounts): (age: number) => number {
  const totals = runningTotal(count);
  return (age) => (totals.at(-1) ?? 0) - (totals[countAtMost(value, age) - 1] ?? 0);
}

/** A stretch of ages in which failures fall, and whose ends no failure's interval straddles. */
interface Stretch {
  readonly from: number;
  to: number;
}

/**
 * Lower confidence bounds that need no model: the beta product procedure (Fay, Brittain and Proschan, 2013), which is the
 * binomial bound of Clopper and Pearson where no unit was suspended earlier. A failure found at an inspection counts
 * from the one before it, and a unit suspended between the two does not count as a survivor.
 */
export class SurvivalBound {
  /** A failure by the last age at which the unit is known to have worked; an exact one just before its time. */
  readonly #failures: ValueCounts;
  readonly #suspensions: ValueCounts;
  readonly #failuresAbove: (age: number) => number;
  readonly #suspensionsAbove: (age: number) => number;
  readonly #entriesAbove: (age: number) => number;
  readonly #entries: Float64Array;
  /** The fewest units watched at any age up to each entry. */
  readonly #fewest: number[] = [];
  readonly #stretches: Stretch[] = [];
  readonly #ends: number[];
  /** The product over the stretches before each. */
  readonly #products: BetaProduct[] = [{ logMean: 0, logSpread: 0 }];

  constructor(data: Observations) {
    const { lower, upper, count } = data;
    const { suspensions, entries } = eventLists(data);
    const lastWorking = (row: number): number => lower[row] === upper[row] ? lower[row] * JUST_BEFORE : lower[row];
    const failed = [...lower.keys()].filter((row) => upper[row] < Infinity).sort((a, b) =>
      lastWorking(a) - lastWorking(b)
    );
    this.#failures = sortedWithCounts(
      Float64Array.from(failed, lastWorking),
      Float64Array.from(failed, (row) => count[row]),
    );
    this.#suspensions = suspensions;
    this.#entries = entries.value;
    this.#failuresAbove = countAbove(this.#failures);
    this.#suspensionsAbove = countAbove(suspensions);
    this.#entriesAbove = countAbove(entries);
    for (const age of entries.value) {
      this.#fewest.push(Math.min(this.#fewest.at(-1) ?? Infinity, this.#survivors(age * JUST_BEFORE, age)));
    }
    for (const row of failed) {
      const last = this.#stretches.at(-1);
      if (last && lastWorking(row) < last.to) last.to = Math.max(last.to, upper[row]);
      else this.#stretches.push({ from: lastWorking(row), to: upper[row] });
    }
    this.#ends = this.#stretches.map(({ to }) => to);
    for (const { from, to } of this.#stretches) this.#products.push(this.#through(this.#products.at(-1)!, from, to));
  }

  /** The units that were watched from one age and are known to have worked at a later one. */
  #survivors(from: number, to: number): number {
    const below = to * (1 - Number.EPSILON);
    return Math.max(this.#suspensionsAbove(below) + this.#failuresAbove(below) - this.#entriesAbove(from), 0);
  }

  #through(product: BetaProduct, from: number, to: number): BetaProduct {
    const before = from > 0 ? from * (1 - Number.EPSILON) : -1;
    const failures = this.#failuresAbove(before) - this.#failuresAbove(to * (1 - Number.EPSILON));
    return timesBeta(product, this.#survivors(from, to) + 1, failures);
  }

  /** Null if at some age up to this one no unit was watched. */
  #productAt(age: number): BetaProduct | null {
    const done = countAtMost(this.#ends, age);
    const from = Math.min(this.#stretches[done]?.from ?? Infinity, age * JUST_BEFORE);
    const fewest = Math.min(this.#survivors(from, age), this.#fewest[countAtMost(this.#entries, from) - 1] ?? Infinity);
    if (fewest === 0) return null;
    const begun = (this.#stretches[done]?.from ?? Infinity) < age;
    return timesBeta(begun ? this.#through(this.#products[done], from, age) : this.#products[done], fewest, 1);
  }

  /** The share that survives to an age; null where the data show nothing. */
  reliability(age: number, confidence: number): number | null {
    const product = this.#productAt(age);
    return product && -Math.expm1(findRoot((x) => confidenceIn(product, Math.exp(x)) - confidence, -100, 0));
  }

  /** The greatest age by which no more than this share has failed; null if there are too few units to show any. */
  life(share: number, confidence: number): number | null {
    const shown = (age: number): boolean => {
      const product = this.#productAt(age);
      return product !== null && confidenceIn(product, share) >= confidence;
    };
    const ages = [this.#failures, this.#suspensions].map(({ value }) => {
      let [low, high] = [0, value.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (value[middle] === 0 || shown(value[middle])) low = middle + 1;
        else high = middle;
      }
      return value[low - 1] ?? 0;
    });
    return Number(Math.max(...ages).toPrecision(12)) || null;
  }

  /** The area under the bound on reliability. No life beyond the ages observed is counted. */
  mean(confidence: number): number | null {
    const ages = Float64Array.from([...this.#failures.value, ...this.#suspensions.value]).sort();
    const stride = Math.ceil(ages.length / MEAN_STEPS);
    let area = 0;
    for (let i = ages.length - 1; i >= 0; i -= stride) {
      if (ages[i] > 0) area += (ages[i] - (ages[i - stride] ?? 0)) * (this.reliability(ages[i], confidence) ?? 0);
    }
    return area || null;
  }
}
