import type { Estimate } from "../../fit/fit.ts";
import { samplePosterior } from "../../fit/intervals/posterior.ts";
import { isSpike } from "../../fit/likelihood.ts";
import { Objective } from "../../fit/objective.ts";
import { isStationary } from "../../fit/search/local_maximum.ts";
import type { BoxedFunction } from "../../math/box_step.ts";
import { invert } from "../../math/linear.ts";
import { newton } from "../../math/newton.ts";
import { quasiNewton } from "../../math/quasi_newton.ts";
import { RESTS_ON_PRIORS } from "../words/fit.ts";
import type { Candidate } from "./candidate.ts";
import { LifeLikelihood } from "./life_likelihood.ts";
import type { PreparedData } from "./prepared_data.ts";
import { priorsOf } from "./prior.ts";

const DIFFERENCE_STEP = 1e-4;

/** A coordinate with more variance than this is settled neither by the data nor by the spec's priors. */
const MAX_VARIANCE = 1e3;

/** Minus the logarithm of the likelihood times the priors that the spec gives. */
function withStatedPriors(objective: Objective<LifeLikelihood>): BoxedFunction {
  const { coordinates, lower, upper } = objective;
  const stated = priorsOf(coordinates).filter((prior) => prior.stated);
  const logPrior = (u: Float64Array): number => {
    coordinates.transform(u);
    return stated.reduce((sum, prior) => sum + prior.logDensity(u), 0);
  };
  const evaluate = (u: Float64Array, gradient: Float64Array): number => {
    const value = objective.evaluate(u, gradient) - logPrior(u);
    u.forEach((at, j) => {
      const rise = logPrior(u.with(j, at + DIFFERENCE_STEP)) - logPrior(u.with(j, at - DIFFERENCE_STEP));
      gradient[j] -= rise / (2 * DIFFERENCE_STEP);
    });
    return value < Infinity && gradient.every(Number.isFinite) ? value : Infinity;
  };
  return { lower, upper, evaluate };
}

/**
 * For a model whose likelihood has no maximum: the posterior's mode, if the spec's priors supply what the data lack
 * and the chains converge. The weak default priors do not count, or their arbitrary width would be the answer.
 */
export function posteriorMode(candidate: Candidate, prepared: PreparedData, seed: number): Estimate | null {
  const likelihood = new LifeLikelihood(candidate, prepared, prepared.sample);
  const objective = new Objective(likelihood);
  const { coordinates } = objective;
  const stated = coordinates.slots.map((_, j) => Object.hasOwn(candidate.priors, coordinates.nameOf(j)));
  if (!stated.includes(true) || prepared.failedUnits === 0 && stated.includes(false)) return null;
  const posterior = withStatedPriors(objective);
  const u = Float64Array.from(
    coordinates.starts,
    ([low, high], j) => Math.min(Math.max(0, low), high, coordinates.upper[j]),
  );
  quasiNewton(posterior, u, { tolerance: 1e-8, iterations: 300 });
  const { value, gradient, hessian } = newton(posterior, u, 60);
  const covariance = value < Infinity ? invert(hessian, u.length)?.inverse : undefined;
  if (!covariance || !isStationary(covariance, gradient, MAX_VARIANCE) || isSpike(likelihood, u)) return null;
  const logLikelihood = -objective.valueAt(u);
  const phi = coordinates.transform(u).slice();
  const fit: Estimate = {
    status: "limit",
    reason: RESTS_ON_PRIORS,
    logLikelihood,
    u,
    phi,
    covariance: null,
    others: [],
  };
  return samplePosterior({ likelihood, fit }, priorsOf(coordinates), seed).summary.converged ? fit : null;
}
