import { type Fit, hasEstimate } from "./fit.ts";

/** Fits this close in AICc are about equally good (Burnham and Anderson, 2002), so the simpler one is preferred. */
export const PARSIMONY_MARGIN = 2;

/** A fit this close to the best regular one in AICc, or better, is plausible. With 2, bounds fail too often. */
const PLAUSIBLE_MARGIN = 4;

/** Scores closer than this are a tie, so that rounding cannot order a limit before the model that it equals. */
const TIE = 1e-6;

export interface Rankable {
  readonly fit: Fit;
  readonly parameterCount: number;
}

export interface Scores {
  readonly aic: number | null;
  readonly aicc: number | null;
  readonly bic: number | null;
  readonly rank: number | null;
  readonly deltaAicc: number | null;
  readonly weight: number | null;
  readonly plausible: boolean;
}

const UNRANKED: Scores = {
  aic: null,
  aicc: null,
  bic: null,
  rank: null,
  deltaAicc: null,
  weight: null,
  plausible: false,
};

/** How far one fit trails another. AICc needs more units than parameters plus one; where neither has it, AIC serves. */
export function behind(one: Pick<Scores, "aic" | "aicc">, other: Pick<Scores, "aic" | "aicc">): number {
  if ((one.aicc === null) !== (other.aicc === null)) return one.aicc === null ? Infinity : -Infinity;
  return (one.aicc ?? one.aic!) - (other.aicc ?? other.aic!);
}

/**
 * Best first, and those without an estimate last. Plausibility is measured from the best regular fit that is `eligible`,
 * or else from the best such limit. With neither, no fit is plausible.
 */
export function rank<T extends Rankable>(
  all: readonly T[],
  units: number,
  eligible: (entry: T) => boolean,
): (T & Scores)[] {
  const scored = all.flatMap((entry) => {
    const { fit, parameterCount: k } = entry;
    if (!hasEstimate(fit)) return [];
    const aic = 2 * k - 2 * fit.logLikelihood;
    const aicc = units > k + 1 ? aic + 2 * k * (k + 1) / (units - k - 1) : null;
    return [{ ...entry, aic, aicc, bic: k * Math.log(units) - 2 * fit.logLikelihood }];
  }).sort((a, b) => Math.abs(behind(a, b)) > TIE ? behind(a, b) : 0);
  const reference = scored.find((entry) => eligible(entry) && entry.fit.status === "regular") ?? scored.find(eligible);
  const best = scored[0]?.aicc ?? 0;
  const total = scored.reduce((sum, { aicc }) => sum + (aicc === null ? 0 : Math.exp((best - aicc) / 2)), 0);
  const ranked = scored.map((entry, i): T & Scores => ({
    ...entry,
    rank: i + 1,
    deltaAicc: entry.aicc === null ? null : Math.max(entry.aicc - best, 0),
    weight: entry.aicc === null ? null : Math.exp((best - entry.aicc) / 2) / total,
    plausible: reference !== undefined && behind(entry, reference) <= PLAUSIBLE_MARGIN,
  }));
  return [...ranked, ...all.filter(({ fit }) => !hasEstimate(fit)).map((entry) => ({ ...entry, ...UNRANKED }))];
}
