import { fixed } from "../../results/format.ts";

export const STATISTIC_LABELS = {
  logLikelihood: "Log-likelihood",
  aic: "AIC",
  mttf: "MTTF",
  ks: "Kolmogorov-Smirnov distance",
  knownP: "Its p-value, as if the parameters were known (too high)",
  burnInTime: "Burn-in time",
  meanResidualLife: "Mean residual life after it",
  barlowProschanP: "Barlow-Proschan p-value",
};

/** Log-likelihoods that are closer than this agree, given the rounding of printed parameters. */
const AGREEMENT = 0.1;

export function reproductionSentence(
  printed: number | undefined,
  recomputed: number,
  best: number | undefined,
): string {
  const show = (value: number): string => value < -1e6 ? "below −1,000,000" : fixed(value, 2);
  const check = printed === undefined
    ? `The printed parameters give a log-likelihood of ${show(recomputed)}.`
    : Math.abs(printed - recomputed) < AGREEMENT
    ? "The printed parameters give the likelihood that the source reports."
    : `We could not reproduce the printed fit: it implies a log-likelihood of ${show(printed)}, and the printed ` +
      `parameters give ${show(recomputed)} on these data.`;
  if (best === undefined) return `${check} We find no estimate for this model.`;
  if (best > recomputed + AGREEMENT) return `${check} The best that we find is ${show(best)}.`;
  return `${check} ${
    best > recomputed - AGREEMENT
      ? "That is also the best that we find."
      : `Our own fit, within its constraints, gives ${show(best)}.`
  }`;
}
