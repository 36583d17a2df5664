import { type Likelihood, MAX_LOG_SIZE, OVERFLOW_STIFFNESS, type Sharpness } from "../../fit/likelihood.ts";
import type { Candidate } from "./candidate.ts";
import { Reparameterisation, type SearchOrigin } from "./reparameterisation.ts";
import type { Sample } from "./sample.ts";
import { SampleLikelihood } from "./sample_likelihood.ts";
import { sharpnessOf } from "./sharpness.ts";
import { pilesUnwatched } from "./unwatched.ts";

/** The likelihood of lives in search coordinates, as the search and the intervals take it. */
export class LifeLikelihood extends SampleLikelihood implements Likelihood {
  readonly coordinates: Reparameterisation;
  readonly unimodal: boolean;
  overflowPenalty = 0;
  readonly #byPhi: Float64Array;

  constructor(candidate: Candidate, origin: SearchOrigin, sample: Sample) {
    super(candidate, sample);
    this.coordinates = new Reparameterisation(candidate, origin);
    this.unimodal = candidate.model.locationScale === true;
    this.#byPhi = this.coordinates.phi.slice();
  }

  logLikelihood(u: Float64Array, gradient: Float64Array): number {
    const { coordinates } = this;
    const phi = coordinates.transform(u);
    const byPhi = this.#byPhi;
    const { parameters } = this.candidate.model;
    const value = this.evaluate(phi, byPhi);
    let overflowPenalty = 0;
    for (let i = 0; i < parameters.length; i++) {
      const size = phi[i] - parameters[i].dimension * coordinates.origin.dataScale.last;
      const excess = Math.abs(size) - MAX_LOG_SIZE;
      if (!(excess > 0) || size === -Infinity && parameters[i].zeroAllowed || parameters[i].domain === "real") continue;
      overflowPenalty += OVERFLOW_STIFFNESS * excess * excess / 2;
      byPhi[i] -= Math.sign(size) * OVERFLOW_STIFFNESS * excess;
    }
    this.overflowPenalty = overflowPenalty;
    coordinates.chainRule(byPhi, gradient);
    return value - overflowPenalty;
  }

  sharpnessAt(u: Float64Array): Sharpness {
    return sharpnessOf(this, this.coordinates.transform(u));
  }

  isUnwatched(u: Float64Array): boolean {
    return pilesUnwatched(this, this.coordinates.transform(u));
  }
}
