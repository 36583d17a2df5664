import { quantileOfSorted } from "../../math/sample_quantile.ts";
import type { LeftToPrior } from "../../results/quantity.ts";

/** The posterior's mass beyond each limit that is judged. */
const TAIL = 0.025;

/** exp(-1.96² / 2): the fall in the likelihood at which a 95% likelihood interval ends. */
const MIN_LIKELIHOOD_RATIO = 0.1465;

/** Where the data set a limit, the draws beyond it have a log-likelihood about 2.7 below that of the middle ones. */
const MIN_FALL = 1;

/**
 * Which limits of a parameter the prior sets, from draws of it. Posterior mass over prior mass is the mean likelihood
 * of a range. If that is nearly as high beyond a limit as between the quartiles, the data did not set the limit.
 * Nor did they if the draws beyond it fit nearly as well as those in the middle: on a ridge, the prior of another
 * parameter can end this one's range. That is judged from `logLikelihoods`, one for each draw of the posterior, if given.
 */
export function leftToPrior(
  posterior: readonly number[],
  prior: readonly number[],
  logLikelihoods: readonly number[] = [],
): LeftToPrior {
  const sorted = Float64Array.from(posterior).sort();
  const [lowest, low, high, highest] = [TAIL, 0.25, 0.75, 1 - TAIL].map((share) => quantileOfSorted(sorted, share));
  const priorDraws = (from: number, to: number): number => prior.filter((value) => from <= value && value <= to).length;
  const meanFit = (from: number, to: number): number => {
    const within = logLikelihoods.filter((_, i) => from <= posterior[i] && posterior[i] <= to);
    return within.reduce((sum, value) => sum + value, 0) / within.length;
  };
  const [lower, upper] = [[-Infinity, lowest], [highest, Infinity]].map(([from, to]) =>
    TAIL * priorDraws(low, high) > MIN_LIKELIHOOD_RATIO * 0.5 * priorDraws(from, to) ||
    meanFit(low, high) - meanFit(from, to) < MIN_FALL
  );
  return lower ? (upper ? "both" : "lower") : upper ? "upper" : "neither";
}
