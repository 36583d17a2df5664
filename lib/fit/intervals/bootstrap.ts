import { normalCdf, normalQuantile } from "../../math/normal.ts";
import { quasiNewton } from "../../math/quasi_newton.ts";
import { type Random, seededRandom } from "../../math/random.ts";
import { quantileOfSorted } from "../../math/sample_quantile.ts";
import { isSpike, type Likelihood } from "../likelihood.ts";
import { curvatureAt, Objective } from "../objective.ts";
import type { FittedLikelihood } from "./fitted_likelihood.ts";

/** With fewer failures than this, resamples barely differ, and the interval shrinks towards a point. */
export const MIN_FAILURES = 8;

/** Which resamples to draw. Each has a stream of its own, so that they can be shared out in any way. */
export interface Batch {
  readonly seed: number;
  readonly from: number;
  readonly to: number;
}

/** Refits a likelihood whose data have been replaced, from the original estimate and with its curvature. */
export class Refitter {
  readonly #objective: Objective;
  readonly #curvature: Float64Array;

  constructor(likelihood: Likelihood, readonly start: Float64Array) {
    this.#objective = new Objective(likelihood);
    this.#curvature = curvatureAt(this.#objective, start);
  }

  #maximise(cap: Float64Array | null): Float64Array | null {
    const u = this.start.slice();
    const options = { tolerance: 1e-4, iterations: 60, curvature: this.#curvature.slice() };
    this.#objective.capSharpness(cap);
    return quasiNewton(this.#objective, u, options) < Infinity ? u : null;
  }

  /** The maximum nearest to the start, in u; null where the data are impossible there. A spike is held back. */
  refit(): Float64Array | null {
    const u = this.#maximise(null);
    return u && isSpike(this.#objective.likelihood, u) ? this.#maximise(this.start) : u;
  }
}

/** φ for each resample of a batch. `resample` replaces the likelihood's data. */
export function bootstrapDraws(
  { likelihood, fit, reduced }: FittedLikelihood,
  { seed, from, to }: Batch,
  resample: (random: Random) => void,
): Float64Array[] {
  const { coordinates } = likelihood;
  const refitter = new Refitter(likelihood, fit.u);
  // A reduction has its maximum a little way from that of all the data.
  const centre = reduced && refitter.refit() || fit.u;
  const draws: Float64Array[] = [];
  for (let index = from; index < to; index++) {
    resample(seededRandom(seed, "bootstrap", index));
    const u = refitter.refit()?.map((value, j) => value + (fit.u[j] - centre[j]));
    if (u) draws.push(coordinates.transform(coordinates.inOrder?.(u) ?? u).slice());
  }
  return draws;
}

/** Bias-corrected percentile limits from ascending values. */
export function bootstrapLimits(sorted: Float64Array, estimate: number, z: number): [number, number] {
  const below = sorted.reduce((sum, value) => sum + (value < estimate ? 1 : value === estimate ? 0.5 : 0), 0);
  const bias = normalQuantile(Math.min(Math.max(below / sorted.length, 0.2), 0.8));
  return [quantileOfSorted(sorted, normalCdf(2 * bias - z)), quantileOfSorted(sorted, normalCdf(2 * bias + z))];
}
