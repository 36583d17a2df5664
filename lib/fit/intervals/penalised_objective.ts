import type { BoxedFunction } from "../../math/box_step.ts";
import type { Objective } from "../objective.ts";
import type { Target } from "./target.ts";

/**
 * Minus the log-likelihood, plus a quadratic penalty on the distance of `side × link` from `penaltyCentre`. Each minimum
 * is a point of the profile, and the penalty's slope there is the profile's.
 */
export class PenalisedObjective implements BoxedFunction {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Of `side × link`, by u, at the last call of `linkAt`. */
  readonly normal: Float64Array;
  penaltyCentre = 0;
  penaltyWeight = 0;
  /** The least value of the objective seen where the target diverges. */
  pole = Infinity;
  readonly #byPhi: Float64Array;

  constructor(readonly objective: Objective, readonly target: Target, readonly side: 1 | -1) {
    [this.lower, this.upper] = [objective.lower, objective.upper];
    this.normal = objective.lower.slice();
    this.#byPhi = objective.coordinates.transform(objective.lower).slice();
  }

  linkAt(u: Float64Array): number {
    const { coordinates } = this.objective;
    const link = this.target.link(coordinates.transform(u), this.#byPhi);
    coordinates.chainRule(this.#byPhi, this.normal);
    for (let j = 0; j < u.length; j++) this.normal[j] *= this.side;
    return this.side * link;
  }

  evaluate(u: Float64Array, gradient: Float64Array): number {
    const value = this.objective.evaluate(u, gradient);
    if (value === Infinity) return value;
    if (this.target.diverges?.(this.objective.coordinates.transform(u))) {
      this.pole = Math.min(this.pole, value);
      return Infinity;
    }
    const distance = this.linkAt(u) - this.penaltyCentre;
    for (let j = 0; j < u.length; j++) {
      gradient[j] += this.penaltyWeight * distance * this.normal[j];
      if (!Number.isFinite(gradient[j])) return Infinity;
    }
    return value + this.penaltyWeight * distance * distance / 2;
  }
}
