import { LN_SQRT_2PI, stirlingError } from "./gamma.ts";
import { log1mExp } from "./logs.ts";

const MAX_TERMS = 100_000;

/** e^v - 1 - v without cancellation. */
export function expRemainder(v: number): number {
  if (Math.abs(v) > 0.02) return Math.expm1(v) - v;
  return v * v * (1 / 2 + v * (1 / 6 + v * (1 / 24 + v * (1 / 120 + v * (1 / 720 + v * (1 / 5040 + v / 40320))))));
}

/**
 * Both regularised incomplete gamma tails in logarithms, for one shape a at a time. The argument is y = a e^v, so that
 * neither a tiny y nor a large a loses digits. Derivatives by a are taken at fixed v.
 */
export class IncompleteGamma {
  logLower = 0;
  logUpper = 0;
  /** ln(y^a e^-y / Γ(a)), the density of ln y. */
  logDensity = 0;
  dLogDensity = 0;
  /** logDensity - logUpper, free of their cancellation. */
  logHazard = 0;
  /** Whether `dTail` is the derivative of the lower tail or of the upper. */
  lowerIsDirect = true;
  dTail = 0;
  #a = 1;
  #constant = 0;
  #dConstant = 0;

  setShape(a: number, dLogGamma: number): void {
    this.#a = a;
    this.#constant = 0.5 * Math.log(a) - LN_SQRT_2PI - stirlingError(a);
    this.#dConstant = a > 1e3 ? 0.5 / a + 1 / (12 * a * a) : Math.log(a) - dLogGamma;
  }

  at(v: number): void {
    const a = this.#a;
    const ratio = Math.exp(v);
    const y = a * ratio;
    const remainder = expRemainder(v);
    this.logDensity = this.#constant - a * remainder;
    this.dLogDensity = this.#dConstant - remainder;
    this.lowerIsDirect = y < a + 1;
    if (this.lowerIsDirect) this.#series(a, y);
    else this.#fraction(a, y, ratio);
  }

  /** P = density / a × Σ y^n / ((a + 1) ... (a + n)). */
  #series(a: number, y: number): void {
    let term = 1;
    let sum = 1;
    let dLogTerm = 0;
    let dSum = 0;
    for (let n = 1; n < MAX_TERMS && term > 1e-17 * sum; n++) {
      const inverse = 1 / (a + n);
      term *= y * inverse;
      dLogTerm += n * inverse;
      sum += term;
      dSum += term * dLogTerm;
    }
    this.logLower = Math.min(0, this.logDensity + Math.log(sum / a));
    this.logUpper = log1mExp(-this.logLower);
    this.logHazard = this.logDensity - this.logUpper;
    this.dTail = this.dLogDensity + (dSum / sum - 1) / a;
  }

  /** Q = density / (b0 + a1 / (b1 + ...)) with b_n = y + 2n + 1 - a and a_n = n (a - n), by Lentz's method. */
  #fraction(a: number, y: number, ratio: number): void {
    const db = ratio - 1;
    let b = y + 1 - a;
    let value = b;
    let c = b;
    let dc = db;
    let d = 0;
    let dd = 0;
    let dLog = db / b;
    for (let n = 1; n < MAX_TERMS && y < 1e17; n++) {
      const numerator = n * (a - n);
      b += 2;
      const dDenominator = db + n * d + numerator * dd;
      d = 1 / (b + numerator * d);
      dd = -dDenominator * d * d;
      dc = db + (n - numerator * dc / c) / c;
      c = b + numerator / c;
      const change = dc / c - dDenominator * d;
      value *= c * d;
      dLog += change;
      if (Math.abs(c * d - 1) < 3e-16 && Math.abs(change) * a < 1e-12) break;
    }
    this.logHazard = Math.log(value);
    this.logUpper = this.logDensity - this.logHazard;
    this.logLower = log1mExp(-this.logUpper);
    this.dTail = this.dLogDensity - dLog;
  }
}
