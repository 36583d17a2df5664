import { invert } from "../../math/linear.ts";
import { MetropolisChain } from "../../math/metropolis.ts";
import { type LogDensity, MixtureChain } from "../../math/mixture_chain.ts";
import { seededRandom } from "../../math/random.ts";
import { Tempering } from "../../math/tempering.ts";
import type { Range } from "../../math/box_step.ts";
import { curvatureAt, type Objective } from "../objective.ts";
import type { FittedLikelihood } from "./fitted_likelihood.ts";

const CHAINS = 4;
const DRAWS_PER_CHAIN = 1000;

/** The draws that a mixture chain discards, as it comes in from its start. */
const WARM_UP_DRAWS = 100;

/** Mixture chains that have not converged run again, this many times longer. */
const LENGTHS: readonly number[] = [1, 3, 9];

/** The draws of u, by chain. */
export type Run = readonly (readonly Float64Array[])[];

/** The standard deviation of a normal distribution that covers a range of starting values generously. */
export function spreadOver([low, high]: Range): number {
  return Math.max(high - low, 4) / 2;
}

/** The covariance that the likelihood's curvature gives, with a limit where it is level. */
function covarianceAt(objective: Objective, u: Float64Array): Float64Array {
  const n = u.length;
  return invert(curvatureAt(objective, u).map((value, i) => i % (n + 1) === 0 ? value + 0.1 : value), n)!.inverse;
}

/**
 * Ever more thorough runs of the chains, until the caller has one that converged. A random walk is enough for most
 * likelihoods with one maximum. No other gets one: chains that all stay in one mode would seem to have converged.
 */
export function* runsOf(
  { fit, likelihood }: FittedLikelihood,
  objective: Objective,
  logDensity: LogDensity,
  seed: number,
): Generator<Run> {
  const n = fit.u.length;
  const randoms = Array.from({ length: CHAINS }, (_, i) => seededRandom(seed, "chain", i));
  const modes = [fit.u, ...fit.others].map((centre) => ({ centre, scatter: covarianceAt(objective, centre) }));
  if (likelihood.unimodal) {
    yield randoms.map((random) => {
      const chain = new MetropolisChain(logDensity, fit.u, modes[0].scatter, random);
      chain.warmUp(60 * n, 4);
      return chain.draw(DRAWS_PER_CHAIN, 2 + 2 * n);
    });
  }
  const { starts } = likelihood.coordinates;
  const base = {
    mean: Float64Array.from(starts, ([low, high]) => (low + high) / 2),
    deviation: Float64Array.from(starts, spreadOver),
  };
  const tempering = new Tempering(logDensity, base, modes, seededRandom(seed, "tempering"));
  let run: Run = [];
  for (const length of LENGTHS) {
    const proposal = tempering.proposal(run.flat());
    const thinning = 2 * n * length;
    run = randoms.map((random, i) => {
      const chain = new MixtureChain(logDensity, proposal, random).startAt(tempering.starts[i] ?? fit.u);
      chain.advance(WARM_UP_DRAWS * thinning);
      return Array.from({ length: DRAWS_PER_CHAIN }, () => chain.advance(thinning));
    });
    yield run;
  }
}
