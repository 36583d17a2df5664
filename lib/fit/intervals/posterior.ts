import { diagnose } from "../../math/chain_diagnostics.ts";
import { covarianceOf } from "../../math/metropolis.ts";
import { finiteOrNull } from "../../math/plain_number.ts";
import { quantileOfSorted } from "../../math/sample_quantile.ts";
import type { Posterior } from "../../results/quantity.ts";
import type { Coordinates } from "../likelihood.ts";
import { centralDraw } from "./central_draw.ts";
import { type Run, runsOf } from "./chains.ts";
import { type FittedLikelihood, objectiveOf } from "./fitted_likelihood.ts";
import { leftToPrior } from "./left_to_prior.ts";
import type { Target } from "./target.ts";

/** The thresholds of Vehtari and others (2021). */
const MAX_R_HAT = 1.01;
const MIN_EFFECTIVE_SIZE = 400;

/** The prior of one free parameter. */
export interface Prior {
  readonly name: string;
  readonly text: string;
  /** By the spec. Any other is a weak default. */
  readonly stated: boolean;
  /** The parameter as the user sees it. */
  readonly target: Target;
  /** Its term of the log density in u, once the likelihood's coordinates have been transformed there. */
  logDensity(u: Float64Array): number;
}

export interface PosteriorSample {
  readonly summary: Posterior;
  /** Of φ. */
  readonly draws: readonly Float64Array[];
  /** The draw of u that stands for the posterior where one member of the family is needed. */
  readonly centre: Float64Array;
  /** Of u. */
  readonly covariance: Float64Array;
}

/** Every prior is cut to the search box, and to the parts of the model in their order. */
export function isAllowed(coordinates: Coordinates, u: Float64Array): boolean {
  for (let j = 0; j < u.length; j++) if (!(coordinates.lower[j] <= u[j] && u[j] <= coordinates.upper[j])) return false;
  return !coordinates.inOrder || coordinates.inOrder(u) === u;
}

const median = (values: readonly number[]): number => quantileOfSorted(Float64Array.from(values).sort(), 0.5);

/** What only the model's owner can supply. */
export interface PosteriorOptions {
  /** Of φ. Without them, the summary does not say what the data leave to the prior. */
  readonly priorDraws?: readonly Float64Array[];
  /** For each draw of φ, the numbers in which the central draw should be typical. By default, φ itself. */
  predictions?(draws: readonly Float64Array[]): readonly ArrayLike<number>[];
}

function summaryOf(
  run: Run,
  priors: readonly Prior[],
  priorDraws: readonly Float64Array[],
  logLikelihoods: () => number[],
): Posterior {
  const parameters = priors.map(({ name, text, stated, target }) => {
    const links = run.map((chain) => chain.map((phi) => target.link(phi)));
    const { rHat, effectiveSampleSize } = diagnose(links);
    return {
      name,
      prior: text,
      stated,
      median: finiteOrNull(target.back(median(links.flat()))),
      rHat: finiteOrNull(rHat),
      effectiveSampleSize: finiteOrNull(effectiveSampleSize),
    };
  });
  const converged = parameters.every(({ rHat, effectiveSampleSize }) =>
    (rHat ?? Infinity) < MAX_R_HAT && (effectiveSampleSize ?? 0) > MIN_EFFECTIVE_SIZE
  );
  const draws = run.flat();
  const summary = { converged, chains: run.length, draws: draws.length, parameters };
  if (!converged || priorDraws.length === 0) return summary;
  const fits = logLikelihoods();
  const judged = priors.map(({ target }, j) => {
    const direction = Math.sign(target.back(1) - target.back(0));
    const rising = (phi: Float64Array): number => direction * target.link(phi);
    return { ...parameters[j], leftToPrior: leftToPrior(draws.map(rising), priorDraws.map(rising), fits) };
  });
  return { ...summary, parameters: judged };
}

/** `priors` has one for each coordinate. */
export function samplePosterior(
  fitted: FittedLikelihood,
  priors: readonly Prior[],
  seed: number,
  { priorDraws = [], predictions = (draws) => draws }: PosteriorOptions = {},
): PosteriorSample {
  const objective = objectiveOf(fitted);
  const { coordinates } = objective;
  const n = priors.length;
  const gradient = new Float64Array(n);
  const logDensity = (u: Float64Array): number => {
    if (!isAllowed(coordinates, u)) return -Infinity;
    let sum = -objective.evaluate(u, gradient);
    for (let j = 0; j < n; j++) sum += priors[j].logDensity(u);
    return sum;
  };
  let found: { points: Float64Array[]; draws: Float64Array[]; summary: Posterior } | undefined;
  for (const run of runsOf(fitted, objective, logDensity, seed)) {
    const phis = run.map((chain) => chain.map((u) => coordinates.transform(u).slice()));
    const points = run.flat();
    // A unimodal likelihood has no ridge, and with very little data its skew would pass for one.
    const logLikelihoods = (): number[] =>
      fitted.likelihood.unimodal ? [] : points.map((u) => -objective.evaluate(u, gradient));
    found = { points, draws: phis.flat(), summary: summaryOf(phis, priors, priorDraws, logLikelihoods) };
    if (found.summary.converged) break;
  }
  const { points, draws, summary } = found!;
  return { summary, draws, centre: points[centralDraw(predictions(draws))], covariance: covarianceOf(points) };
}
