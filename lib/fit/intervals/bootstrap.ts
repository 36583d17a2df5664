import type { Observations } from "../../nonparametric/observations.ts";
import { normalCdf, normalQuantile } from "../../math/normal.ts";
import { randomGamma, seededRandom } from "../../math/random.ts";
import { quantileOfSorted } from "../../math/sample_quantile.ts";
import { reweighted, type Sample, stratumOf } from "../../life/fit/sample.ts";
import { type FittedModel, Refitter } from "../../life/fit/fitted_model.ts";

/** With fewer failures than this, resamples barely differ, and the interval shrinks towards a point. */
export const MIN_FAILURES = 8;

/** Which resamples to draw. Each has a stream of its own, so that they can be shared out in any way. */
export interface Batch {
  readonly seed: number;
  readonly from: number;
  readonly to: number;
}

/**
 * φ refitted with a random exponential weight on each unit (Xu and others, 2020). Unlike drawing units, this never
 * loses all the failures. `rows` is needed for truncated data, where a unit's entry and exit must share a weight.
 */
export function bootstrapDraws(
  fitted: FittedModel,
  { seed, from, to }: Batch,
  rows: { readonly sample: Sample; readonly byStratum: readonly Observations[] } | null,
): Float64Array[] {
  const sample = rows?.sample ?? fitted.prepared.sample;
  const refitter = new Refitter(fitted, sample, fitted.fit.u);
  const draws: Float64Array[] = [];
  const { coordinates } = refitter.objective;
  // A reduced sample has its maximum a little way from that of all the rows.
  const { u: estimate } = fitted.fit;
  const centre = !rows && fitted.prepared.reduced && refitter.refit(sample) || estimate;
  for (let index = from; index < to; index++) {
    const random = seededRandom(seed, "bootstrap", index);
    const weigh = (count: number): number => randomGamma(random, count);
    const u = refitter.refit(sample.map((stratum, i) => {
      const own = rows?.byStratum[i];
      return own ? stratumOf({ ...own, count: own.count.map(weigh) }, stratum.history) : reweighted(stratum, weigh);
    }));
    if (u) {
      draws.push(
        coordinates.transform(coordinates.inOrder(u.map((value, j) => value + (estimate[j] - centre[j])))).slice(),
      );
    }
  }
  return draws;
}

/** Bias-corrected percentile limits from ascending values. */
export function bootstrapLimits(sorted: Float64Array, estimate: number, z: number): [number, number] {
  const below = sorted.reduce((sum, value) => sum + (value < estimate ? 1 : value === estimate ? 0.5 : 0), 0);
  const bias = normalQuantile(Math.min(Math.max(below / sorted.length, 0.2), 0.8));
  return [quantileOfSorted(sorted, normalCdf(2 * bias - z)), quantileOfSorted(sorted, normalCdf(2 * bias + z))];
}
