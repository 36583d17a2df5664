import { hasEstimate } from "../../fit/fit.ts";
import type { Scores } from "../../fit/ranking.ts";
import type { FitResult, GoodnessOfFit } from "../results/fit.ts";
import type { CandidateFit } from "../fit/fitter.ts";
import type { Description } from "../describe/describe.ts";
import type { InferenceInput, Models } from "../fit/tasks.ts";
import { fitWarnings, labelOf } from "../words/fit_result.ts";

/** All that is known of a fit that has an estimate. */
export interface Assessment {
  readonly inferenceInput: InferenceInput;
  readonly description: Description;
  readonly goodnessOfFit: GoodnessOfFit;
}

export function fitResultOf(entry: CandidateFit & Scores, models: Models, assessment?: Assessment): FitResult {
  const { choice, candidate, fit, parameterCount, aic, aicc, bic, rank, deltaAicc, weight, plausible } = entry;
  const { parameters = {}, coefficients = {}, powerLaw = null, conditions = [] } = assessment?.description ?? {};
  return {
    model: choice.id,
    family: choice.family,
    label: labelOf(entry),
    formula: candidate.model.formula ?? null,
    status: fit.status,
    reason: fit.reason,
    warnings: fitWarnings(entry, models, assessment?.inferenceInput),
    parameterCount,
    logLikelihood: hasEstimate(fit) ? fit.logLikelihood : null,
    aic,
    aicc,
    bic,
    rank,
    deltaAicc,
    weight,
    plausible,
    parameters,
    coefficients,
    powerLaw,
    covariance: assessment?.description.covariance ?? null,
    goodnessOfFit: assessment?.goodnessOfFit ?? null,
    posterior: assessment?.inferenceInput.draws.posterior?.summary ?? null,
    conditions,
  };
}
