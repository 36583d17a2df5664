import { dot, invert, multiply } from "../../math/linear.ts";
import type { Objective } from "../objective.ts";
import { type FittedLikelihood, objectiveOf } from "./fitted_likelihood.ts";

/** The data rule out a point whose log-likelihood has fallen this many times as far as the curvature foretold. */
const MAX_EXCESS = 4;

/** Added to the information, each in turn. They shorten the region only in the directions that the data barely set. */
const DAMPINGS: readonly number[] = [1, 4, 16, 64];

/** The ellipsoid that a fit's covariance draws round its maximum, in the search coordinates u. */
export class WaldRegion {
  readonly #centre: Float64Array;
  /** The fit's own, and then ever more damped. */
  readonly #covariances: Float64Array[];
  readonly #objective: Objective;
  readonly #least: number;

  constructor(fitted: FittedLikelihood, covariance: Float64Array) {
    const n = fitted.fit.u.length;
    this.#centre = fitted.fit.u;
    this.#objective = objectiveOf(fitted);
    const information = fitted.likelihood.unimodal ? undefined : invert(covariance.slice(), n)?.inverse;
    const damped = DAMPINGS.flatMap((damping) => {
      const matrix = information?.map((value, i) => i % (n + 1) === 0 ? value + damping : value);
      return (matrix && invert(matrix, n)?.inverse) ?? [];
    });
    this.#covariances = [covariance, ...damped];
    this.#least = damped.length > 0 ? this.#objective.valueAt(this.#centre) : NaN;
  }

  #extreme(covariance: Float64Array, gradient: Float64Array, deviate: number): Float64Array | null {
    const { lower, upper } = this.#objective;
    const step = multiply(covariance, gradient);
    const reach = deviate / Math.sqrt(dot(step, gradient));
    if (!Number.isFinite(reach)) return null;
    return this.#centre.map((u, j) => Math.min(Math.max(u + reach * step[j], lower[j]), upper[j]));
  }

  /**
   * The points, `deviate` standard errors away, at which what has this gradient is least and greatest. A long straight
   * step leaves a curved ridge for a point that fits nothing, so such a step is taken again in a shorter region.
   */
  extremes(gradient: Float64Array, deviate: number): Float64Array[] {
    const isPlausible = (u: Float64Array): boolean =>
      this.#objective.valueAt(u) - this.#least <= MAX_EXCESS * deviate ** 2 / 2;
    return [-deviate, deviate].flatMap((signed) => {
      const points = this.#covariances.flatMap((covariance) => this.#extreme(covariance, gradient, signed) ?? []);
      return points.find((u, i) => i === points.length - 1 || isPlausible(u)) ?? [];
    });
  }
}
