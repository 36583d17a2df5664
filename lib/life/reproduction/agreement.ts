import type { Statistic } from "./statistics.ts";

/** Log-likelihoods that are closer than this tell the same story, and optimisers stop about so far apart. */
export const LIKELIHOOD_TOLERANCE = 0.1;

/** Exact and large-sample p-values differ by up to this much. */
const P_TOLERANCE = 0.02;

/** For any other figure, as a share of it. */
const RELATIVE_TOLERANCE = 0.01;

const TOLERANCES: Partial<Record<Statistic, number>> = {
  logLikelihood: LIKELIHOOD_TOLERANCE,
  aic: 2 * LIKELIHOOD_TOLERANCE,
  bic: 2 * LIKELIHOOD_TOLERANCE,
  ksP: P_TOLERANCE,
  andersonDarlingP: P_TOLERANCE,
  cramerVonMisesP: P_TOLERANCE,
  barlowProschanP: P_TOLERANCE,
};

/** Half a unit in the last digit. A number does not keep its trailing zeros, so it counts as having two digits or more. */
export function roundingOf(printed: number): number {
  if (printed === 0) return 0;
  const [mantissa, exponent] = Math.abs(printed).toExponential().split("e");
  const decimals = Math.max(mantissa.length - 2, 1);
  return Math.min(10 ** (Number(exponent) - decimals), 1) / 2;
}

/** Whether a printed figure is the same as something from `low` to `high`. A parameter has no `statistic`. */
export function agrees(printed: number, [low, high]: readonly [number, number], statistic?: Statistic): boolean {
  const tolerance = roundingOf(printed) +
    (statistic && TOLERANCES[statistic] || RELATIVE_TOLERANCE * Math.abs(printed));
  return printed >= low - tolerance && printed <= high + tolerance;
}

/** To first order, the range of a figure over the rounding of its parameters. `moved` has each at both ends of its own. */
export function roundingRange(value: number, moved: readonly (readonly number[])[]): [number, number] {
  const changes = moved.map((ends) => ends.map((end) => end - value).filter(Number.isFinite));
  const total = (pick: typeof Math.min): number => changes.reduce((sum, ends) => sum + pick(0, ...ends), value);
  return [total(Math.min), total(Math.max)];
}
