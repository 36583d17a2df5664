import { Distribution } from "../../distributions/distribution.ts";
import type { Estimate } from "../../fit/fit.ts";
import { type PosteriorSample, samplePosterior } from "../../fit/intervals/posterior.ts";
import { seededRandom } from "../../math/random.ts";
import { quantileOfSorted } from "../../math/sample_quantile.ts";
import { evenlySpaced } from "../../results/series.ts";
import type { Candidate } from "./candidate.ts";
import { LifeLikelihood } from "./life_likelihood.ts";
import type { PreparedData } from "./prepared_data.ts";
import { drawPriors, priorsOf } from "./prior.ts";
import { lifeUnder, moveTo } from "./stressed_kernel.ts";

/** Curves are compared at the ages by which these shares have failed. */
const SHARES: readonly number[] = [0.01, 0.1, 0.25, 0.5, 0.75, 0.95];

/** So many draws place those ages well enough. */
const DRAWS_FOR_AGES = 51;

/**
 * For each draw: ln H and ln h across the life at the first use condition. Under stress, doubt about the coefficients
 * swamps the shape of those curves, so ln H and its slope at the centre of the test are added, with the coefficients.
 */
function predictionsOf(candidate: Candidate, prepared: PreparedData, draws: readonly Float64Array[]): number[][] {
  const life = lifeUnder(candidate, draws[0].slice(), prepared.reference, 0);
  const { first, last } = prepared.dataScale;
  const failureAges = SHARES.map((share) => first + share * (last - first));
  const quantiles = evenlySpaced(draws, DRAWS_FOR_AGES).map((phi) => {
    moveTo(life, phi);
    return SHARES.map((share) => Math.log(life.quantile(share)));
  });
  // Where most units never fail, the ages of the failures take the place of the quantiles that do not exist.
  const logAges = SHARES.map((_, k) => {
    const median = quantileOfSorted(Float64Array.from(quantiles, (row) => row[k]).sort(), 0.5);
    return Number.isFinite(median) ? median : failureAges[k];
  });
  const tested = new Distribution(candidate.model.kernel(0), draws[0].slice());
  return draws.map((phi) => {
    moveTo(life, phi);
    const row: number[] = [];
    for (const x of logAges) {
      const { z, s } = life.at(x);
      row.push(z, z + s);
    }
    if (candidate.terms.length === 0) return row;
    moveTo(tested, phi);
    for (const x of failureAges) {
      const { z, s } = tested.at(x);
      row.push(z, s);
    }
    return [...row, ...phi.subarray(candidate.model.parameters.length)];
  });
}

/** The posterior of a life model, under the spec's priors and the default ones. */
export function lifePosterior(
  candidate: Candidate,
  prepared: PreparedData,
  fit: Estimate,
  seed: number,
): PosteriorSample {
  const likelihood = new LifeLikelihood(candidate, prepared, prepared.sample);
  const priors = priorsOf(likelihood.coordinates);
  return samplePosterior({ likelihood, fit, reduced: prepared.reduced }, priors, seed, {
    priorDraws: drawPriors(likelihood.coordinates, priors, seededRandom(seed, "prior")),
    predictions: (draws) => predictionsOf(candidate, prepared, draws),
  });
}
