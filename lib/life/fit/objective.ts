import type { BoxedFunction } from "../../math/box_step.ts";
import type { Candidate } from "./candidate.ts";
import { Reparameterisation, type SearchOrigin } from "./reparameterisation.ts";
import { Likelihood } from "./likelihood.ts";
import type { Sample } from "./sample.ts";

/** A parameter more than e^this from its natural size is pushed back, so that it can still be written as a double. */
export const MAX_LOG_SIZE = 620;
export const RESTRAINT_STIFFNESS = 0.1;

/** Minus the log-likelihood, in the coordinates of a chart. */
export class Objective implements BoxedFunction {
  readonly coordinates: Reparameterisation;
  readonly likelihood: Likelihood;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The part of the last value that holds a parameter back from overflow. */
  overflowPenalty = 0;
  readonly #byPhi: Float64Array;
  #tilt: { readonly at: Float64Array; readonly slope: Float64Array; readonly offset: number } | null = null;

  constructor(readonly candidate: Candidate, origin: SearchOrigin, sample: Sample) {
    this.coordinates = new Reparameterisation(candidate, origin);
    this.likelihood = new Likelihood(candidate, sample);
    this.lower = this.coordinates.lower.slice();
    this.upper = this.coordinates.upper.slice();
    this.#byPhi = this.coordinates.phi.slice();
  }

  evaluate(u: Float64Array, gradient: Float64Array): number {
    const { coordinates } = this;
    const phi = coordinates.transform(u);
    const byPhi = this.#byPhi;
    const { parameters } = this.candidate.model;
    let value = -this.likelihood.evaluate(phi, byPhi);
    let overflowPenalty = 0;
    for (let i = 0; i < parameters.length; i++) {
      const size = phi[i] - parameters[i].dimension * coordinates.origin.dataScale.last;
      const excess = Math.abs(size) - MAX_LOG_SIZE;
      if (!(excess > 0) || size === -Infinity && parameters[i].zeroAllowed || parameters[i].domain === "real") continue;
      overflowPenalty += RESTRAINT_STIFFNESS * excess * excess / 2;
      byPhi[i] -= Math.sign(size) * RESTRAINT_STIFFNESS * excess;
    }
    value += this.overflowPenalty = overflowPenalty;
    coordinates.chainRule(byPhi, gradient);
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
    const { coordinates, candidate: { model } } = this;
    coordinates.slots.forEach((slot, j) =>
      this.upper[j] = u && model.parameters[slot]?.canSpike ? u[j] : coordinates.upper[j]
    );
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
