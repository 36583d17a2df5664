import type { Range } from "../../math/box_step.ts";
import type { Estimate } from "../fit.ts";
import type { Likelihood } from "../likelihood.ts";
import { Objective } from "../objective.ts";

/**
 * How the corrected profile allows for a small sample: by the adjusted root r*, with r* - r held within a range, or by
 * the correction for continuity of a Poisson count.
 */
export type Correction = { readonly range: Range } | { readonly count: number } | null;

/** A likelihood with its maximum: all that intervals need. */
export interface FittedLikelihood {
  readonly likelihood: Likelihood;
  readonly fit: Estimate;
  /** `likelihood` is that of a reduction of the data, and `fit` the maximum for all of them. */
  readonly reduced?: boolean;
  /** The likelihood of all the data, where profile limits must be checked on it. */
  readonly full?: Likelihood;
  /** By default, r* without bounds. */
  readonly correction?: Correction;
  /** Where exact limits are known: φ at the two ends of the interval. They replace the corrected profile. */
  exactLimits?(confidence: number): Float64Array[];
}

/** An objective whose minimum is at the estimate. */
export function objectiveOf({ likelihood, fit, reduced }: FittedLikelihood): Objective {
  const objective = new Objective(likelihood);
  return reduced && fit.covariance ? objective.centreOn(fit.u) : objective;
}
