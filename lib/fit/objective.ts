import type { BoxedFunction } from "../math/box_step.ts";
import { cholesky } from "../math/linear.ts";
import { hessianOf } from "../math/newton.ts";
import type { Likelihood } from "./likelihood.ts";

/** Minus a log-likelihood, as the optimisers take it. */
export class Objective<L extends Likelihood = Likelihood> implements BoxedFunction {
  readonly coordinates: L["coordinates"];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  #tilt: { readonly at: Float64Array; readonly slope: Float64Array; readonly offset: number } | null = null;

  constructor(readonly likelihood: L) {
    this.coordinates = likelihood.coordinates;
    this.lower = this.coordinates.lower;
    this.upper = this.coordinates.upper.slice();
  }

  evaluate(u: Float64Array, gradient: Float64Array): number {
    let value = -this.likelihood.logLikelihood(u, gradient);
    const tilt = this.#tilt;
    if (tilt) value -= tilt.offset;
    for (let j = 0; j < u.length; j++) {
      gradient[j] = tilt ? -gradient[j] - tilt.slope[j] : -gradient[j];
      if (tilt) value -= tilt.slope[j] * (u[j] - tilt.at[j]);
      if (!(Math.abs(gradient[j]) < 1e150)) return Infinity;
    }
    return value < Infinity ? value : Infinity;
  }

  valueAt(u: Float64Array): number {
    return this.evaluate(u, new Float64Array(u.length));
  }

  /** Forbids the parameters that can make a spike to rise above their values at `u`; null lifts the ban. */
  capSharpness(u: Float64Array | null): void {
    const { canSpike, upper } = this.coordinates;
    canSpike?.forEach((can, j) => this.upper[j] = u && can ? u[j] : upper[j]);
  }

  /** Adds the plane that makes `u` stationary. A reduced sample then has its maximum where all the rows have theirs. */
  centreOn(u: Float64Array): this {
    return this.alignAt(u, new Float64Array(u.length));
  }

  /** Adds the plane that gives it this gradient at `u`, and this value if one is given. */
  alignAt(u: Float64Array, gradient: Float64Array, value?: number): this {
    const own = new Float64Array(u.length);
    this.#tilt = null;
    const ownValue = this.evaluate(u, own);
    this.#tilt = {
      at: u.slice(),
      slope: own.map((slope, j) => slope - gradient[j]),
      offset: ownValue - (value ?? ownValue),
    };
    return this;
  }
}

/** The Hessian, stiffened where need be to be positive definite. */
export function curvatureAt(objective: Objective, u: Float64Array): Float64Array {
  const hessian = hessianOf(objective, u);
  const n = u.length;
  for (let damping = 0; damping < 1e12; damping = Math.max(10 * damping, 0.01)) {
    const stiffened = hessian.map((value, i) => i % (n + 1) === 0 ? value + damping : value);
    if (cholesky(stiffened.slice(), n)) return stiffened;
  }
  return hessian.map((_, i) => i % (n + 1) === 0 ? 1 : 0);
}
