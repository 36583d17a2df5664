import { cholesky } from "../../math/linear.ts";
import { hessianOf } from "../../math/newton.ts";
import { quasiNewton } from "../../math/quasi_newton.ts";
import type { PreparedData } from "./prepared_data.ts";
import type { Candidate } from "./candidate.ts";
import type { Estimate } from "../../fit/fit.ts";
import { Objective } from "./objective.ts";
import type { Sample } from "./sample.ts";
import { isSpike, sharpnessAt } from "./sharpness.ts";

/** A fitted candidate with its data: all that intervals and resampling need. */
export interface FittedModel {
  readonly candidate: Candidate;
  readonly prepared: PreparedData;
  readonly fit: Estimate;
  /** All the rows, if the fit needs them. */
  readonly all?: Sample;
}

/** The likelihood around a fit, on the working sample. */
export function objectiveOf({ candidate, prepared, fit }: FittedModel): Objective {
  const objective = new Objective(candidate, prepared, prepared.sample);
  return prepared.reduced && fit.covariance ? objective.centreOn(fit.u) : objective;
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

/** Refits to resamples, each from the original estimate and with its curvature. */
export class Refitter {
  readonly objective: Objective;
  readonly #curvature: Float64Array;

  /** Every resample must have the strata of `sample`, to which `start` is a fit. */
  constructor({ candidate, prepared }: FittedModel, sample: Sample, readonly start: Float64Array) {
    this.objective = new Objective(candidate, prepared, sample);
    this.#curvature = curvatureAt(this.objective, start);
  }

  #maximise(): Float64Array | null {
    const u = this.start.slice();
    const options = { tolerance: 1e-4, iterations: 60, curvature: this.#curvature.slice() };
    return quasiNewton(this.objective, u, options) < Infinity ? u : null;
  }

  /** The maximum nearest to the start, in u; null where the resample is impossible there. A spike is held back. */
  refit(resample: Sample): Float64Array | null {
    const { objective } = this;
    objective.likelihood.sample = resample;
    objective.capSharpness(null);
    const u = this.#maximise();
    if (!u || !isSpike(sharpnessAt(objective, u))) return u;
    objective.capSharpness(this.start);
    return this.#maximise();
  }
}
