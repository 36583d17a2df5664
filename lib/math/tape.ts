import { log1mExp, LOG_PRECISION, logAdd, logExpm1Ratio, logExpm1RatioSlope, logistic, softplus } from "./logs.ts";

const CAPACITY = 96;

/**
 * Reverse-mode differentiation over fixed arrays, for formulas too long to differentiate by hand. A number that these
 * methods take or return is a slot on the tape. Most values are logarithms of positive quantities.
 */
export class Tape {
  readonly value: Float64Array = new Float64Array(CAPACITY);
  readonly adjoint: Float64Array = new Float64Array(CAPACITY);
  readonly #parents = new Int32Array(2 * CAPACITY);
  readonly #partials = new Float64Array(2 * CAPACITY);
  /** Lower it to drop the slots above. */
  size = 0;

  #push(value: number, a: number, da: number, b: number, db: number): number {
    const i = this.size++;
    this.value[i] = value;
    this.#parents[2 * i] = a;
    this.#parents[2 * i + 1] = b;
    this.#partials[2 * i] = da;
    this.#partials[2 * i + 1] = db;
    return i;
  }

  input(value: number): number {
    return this.#push(value, 0, 0, 0, 0);
  }

  add(a: number, b: number): number {
    return this.#push(this.value[a] + this.value[b], a, 1, b, 1);
  }

  subtract(a: number, b: number): number {
    return this.#push(this.value[a] - this.value[b], a, 1, b, -1);
  }

  affine(a: number, factor: number, shift: number): number {
    return this.#push(factor * this.value[a] + shift, a, factor, 0, 0);
  }

  exp(a: number): number {
    const value = Math.exp(this.value[a]);
    return this.#push(value, a, value, 0, 0);
  }

  /** ln(e^a + e^b). */
  logAdd(a: number, b: number): number {
    const share = logistic(this.value[a] - this.value[b]);
    return this.#push(logAdd(this.value[a], this.value[b]), a, share, b, 1 - share);
  }

  /** ln(1 + e^a). */
  softplus(a: number): number {
    return this.#push(softplus(this.value[a]), a, logistic(this.value[a]), 0, 0);
  }

  /** ln ln(1 + e^a). */
  logSoftplus(a: number): number {
    const x = this.value[a];
    if (x < -LOG_PRECISION) return this.#push(x, a, 1, 0, 0);
    const inner = softplus(x);
    return this.#push(Math.log(inner), a, logistic(x) / inner, 0, 0);
  }

  /** ln(1 - e^-a). */
  log1mExp(a: number): number {
    return this.#push(log1mExp(this.value[a]), a, 1 / Math.expm1(this.value[a]), 0, 0);
  }

  /** ln(exp(e^a) - 1). */
  logExpm1Exp(a: number): number {
    const y = Math.exp(this.value[a]);
    return this.#push(this.value[a] + logExpm1Ratio(y), a, 1 + y * logExpm1RatioSlope(y), 0, 0);
  }

  /** Fills `adjoint` with the derivatives of one slot by each earlier one. */
  differentiate(output: number): void {
    const adjoint = this.adjoint;
    adjoint.fill(0, 0, output);
    adjoint[output] = 1;
    for (let i = output; i > 0; i--) {
      const weight = adjoint[i];
      if (weight === 0) continue;
      adjoint[this.#parents[2 * i]] += weight * this.#partials[2 * i];
      adjoint[this.#parents[2 * i + 1]] += weight * this.#partials[2 * i + 1];
    }
  }
}
