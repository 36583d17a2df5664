import { cholesky, solveFactored } from "./linear.ts";

export type Range = readonly [low: number, high: number];

/** A smooth function to minimise inside a box. */
export interface BoxedFunction {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Fills `gradient` and returns the value, which is Infinity where the function is not defined. */
  evaluate(u: Float64Array, gradient: Float64Array): number;
}

/** Whether this coordinate is on a bound, and the value would fall only by crossing it. */
export function isAtBound(box: BoxedFunction, u: Float64Array, gradient: Float64Array, i: number): boolean {
  return u[i] <= box.lower[i] && gradient[i] >= 0 || u[i] >= box.upper[i] && gradient[i] <= 0;
}

/** A position in a box, with the scratch space to take Newton-like steps from it without allocating. */
export class BoxStepper {
  value: number;
  readonly gradient: Float64Array;
  readonly step: Float64Array;
  readonly trial: Float64Array;
  readonly trialGradient: Float64Array;
  readonly #factor: Float64Array;

  /** `u` is moved in place. */
  constructor(readonly f: BoxedFunction, readonly u: Float64Array) {
    const n = u.length;
    const space = new Float64Array(n * (n + 4));
    this.gradient = space.subarray(0, n);
    this.step = space.subarray(n, 2 * n);
    this.trial = space.subarray(2 * n, 3 * n);
    this.trialGradient = space.subarray(3 * n, 4 * n);
    this.#factor = space.subarray(4 * n);
    this.value = f.evaluate(u, this.gradient);
  }

  /**
   * Solves (curvature + damping I) step = -gradient over the coordinates that are free to move.
   * Returns the decrease that the gradient predicts for the step, or NaN if the matrix is not positive definite.
   */
  solveStep(curvature: Float64Array, damping: number): number {
    const { u, gradient, step } = this;
    const n = u.length;
    const factor = this.#factor;
    for (let i = 0; i < n * n; i++) factor[i] = curvature[i];
    for (let i = 0; i < n; i++) {
      step[i] = -gradient[i];
      factor[i * n + i] += damping;
      if (!isAtBound(this.f, u, gradient, i)) continue;
      for (let j = 0; j < n; j++) factor[i * n + j] = factor[j * n + i] = 0;
      factor[i * n + i] = 1;
      step[i] = 0;
    }
    if (!cholesky(factor, n)) return NaN;
    solveFactored(factor, n, step);
    let decrease = 0;
    for (let i = 0; i < n; i++) decrease -= step[i] * gradient[i];
    return decrease;
  }

  /** The largest move of any coordinate in the step. */
  stepLength(): number {
    let length = 0;
    for (let i = 0; i < this.step.length; i++) length = Math.max(length, Math.abs(this.step[i]));
    return length;
  }

  /** The value at a multiple of the step, kept inside the box. */
  tryStep(multiple: number): number {
    const { f, u, step, trial } = this;
    for (let i = 0; i < u.length; i++) trial[i] = Math.min(Math.max(u[i] + multiple * step[i], f.lower[i]), f.upper[i]);
    return f.evaluate(trial, this.trialGradient);
  }

  /** Moves to the point last tried, whose value is given. */
  accept(value: number): void {
    for (let i = 0; i < this.u.length; i++) {
      this.u[i] = this.trial[i];
      this.gradient[i] = this.trialGradient[i];
    }
    this.value = value;
  }

  /** Changes of the value below this are rounding. */
  noise(): number {
    return 1e-14 * Math.abs(this.value) + 1e-13;
  }
}
