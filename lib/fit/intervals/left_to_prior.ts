import { quantileOfSorted } from "../../math/sample_quantile.ts";
import type { LeftToPrior } from "../../results/quantity.ts";

/** The posterior's mass beyond each limit that is judged. */
const TAIL = 0.025;

/** exp(-1.96² / 2): the fall in the likelihood at which a 95% likelihood interval ends. */
const MIN_LIKELIHOOD_RATIO = 0.1465;

/**
 * Which limits of a parameter the prior sets, from draws of it. Posterior mass over prior mass is the mean likelihood
 * of a range. If that is nearly as high beyond a limit as between the quartiles, the data did not set the limit.
 */
export function leftToPrior(posterior: readonly number[], prior: readonly number[]): LeftToPrior {
  const sorted = Float64Array.from(posterior).sort();
  const [lowest, low, high, highest] = [TAIL, 0.25, 0.75, 1 - TAIL].map((share) => quantileOfSorted(sorted, share));
  const priorDraws = (from: number, to: number): number => prior.filter((value) => from <= value && value <= to).length;
  const middle = priorDraws(low, high);
  const [lower, upper] = [priorDraws(-Infinity, lowest), priorDraws(highest, Infinity)]
    .map((beyond) => TAIL * middle > MIN_LIKELIHOOD_RATIO * 0.5 * beyond);
  return lower ? (upper ? "both" : "lower") : upper ? "upper" : "neither";
}
