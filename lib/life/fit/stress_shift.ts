import type { History } from "../../stress/design.ts";
import { type Exposure, exposureOf } from "../../stress/exposure/exposure.ts";
import type { Candidate } from "./candidate.ts";
import { timeCoefficients } from "./stressed_kernel.ts";

/**
 * Carries parameters from the centre of the test, where φ holds them, to another condition. Under a profile that
 * means its long-run rate of ageing; where ageing stops for good, the parameters stay at the centre.
 */
export class StressShift {
  readonly #exposure: Exposure;
  readonly #coefficients: Float64Array;

  constructor(readonly candidate: Candidate, readonly history: History) {
    this.#exposure = exposureOf(history);
    this.#coefficients = new Float64Array(candidate.terms.length);
  }

  /** What θ[parameter] gains on the way. `weight` times its gradient by φ is added to `gradient`. */
  shift(phi: Float64Array, parameter: number, gradient?: Float64Array, weight: number = 1): number {
    const { model, terms, actions } = this.candidate;
    const size = model.parameters.length;
    const exposure = this.#exposure;
    if (terms.length === 0) return 0;
    exposure.set(timeCoefficients(this.candidate, phi, this.#coefficients));
    exposure.meanRate();
    if (exposure.logRate === -Infinity) return 0;
    const { dimension } = model.parameters[parameter];
    let shift = -dimension * exposure.logRate;
    for (let j = 0; j < terms.length; j++) {
      const action = actions.find(({ term }) => term === j);
      const factor = action ? (action.parameter === parameter ? action.sign : 0) : -dimension;
      if (action) shift += factor * exposure.dLogRate[j] * phi[size + j];
      if (gradient) gradient[size + j] += weight * factor * exposure.dLogRate[j];
    }
    return shift;
  }
}
