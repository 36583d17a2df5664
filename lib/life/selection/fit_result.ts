import { findModel } from "../../distributions/catalogue.ts";
import { constraintsOf } from "../fit/candidate.ts";
import { hasEstimate } from "../../fit/fit.ts";
import { MIN_FAILURES } from "../../fit/intervals/bootstrap.ts";
import { MIN_DRAWS } from "../../fit/intervals/inference.ts";
import type { Scores } from "../../fit/ranking.ts";
import { failuresIn } from "../fit/sample.ts";
import type { FitResult, GoodnessOfFit } from "../results/fit.ts";
import type { CandidateFit } from "../fit/fitter.ts";
import type { Description } from "../describe/describe.ts";
import type { InferenceInput, Models } from "../fit/tasks.ts";

/** All that is known of a fit that has an estimate. */
export interface Assessment {
  readonly inferenceInput: InferenceInput;
  readonly description: Description;
  readonly goodnessOfFit: GoodnessOfFit;
}

export function labelOf({ choice, candidate }: CandidateFit): string {
  const constraints = constraintsOf(choice).join(", ");
  if (choice.id !== choice.family && choice.id !== `${choice.family} (${constraints})`) return choice.id;
  return constraints ? `${candidate.model.label} (${constraints})` : candidate.model.label;
}

function warningsOf(
  { choice, candidate, fit }: CandidateFit,
  models: Models,
  inferenceInput?: InferenceInput,
): string[] {
  const { posterior, bootstrap = [] } = inferenceInput?.draws ?? {};
  const regular = fit.status === "regular";
  const warnings = [
    findModel(choice.family, models).scaled &&
    (candidate.terms.length > 0
      ? "This family has no scale of its own, so under stress it gains the parameter timeScale."
      : "This family has no scale parameter, so its fit depends on the unit of time."),
    posterior && !posterior.summary.converged &&
    `Its Markov chains did not converge, so no posterior is used${regular ? ": the default intervals are given" : ""}.`,
    regular && inferenceInput?.settings.intervals === "bootstrap" && bootstrap.length < MIN_DRAWS &&
    `A bootstrap interval needs ${MIN_DRAWS} resamples and ${MIN_FAILURES} failures, so the default intervals are given.`,
    bootstrap.length >= MIN_DRAWS && failuresIn(inferenceInput!.prepared.sample) < 30 &&
    "With under 30 failures, bootstrap intervals tend to be too narrow. The default ones are safer.",
  ];
  return warnings.filter((warning) => typeof warning === "string");
}

export function fitResultOf(entry: CandidateFit & Scores, models: Models, assessment?: Assessment): FitResult {
  const { choice, candidate, fit, parameterCount, aic, aicc, bic, rank, deltaAicc, weight, plausible } = entry;
  const { parameters = {}, coefficients = {}, powerLaw = null, conditions = [] } = assessment?.description ?? {};
  const warnings = warningsOf(entry, models, assessment?.inferenceInput);
  if (aic !== null && aicc === null) warnings.push("There are too few units for its AICc to exist.");
  return {
    model: choice.id,
    family: choice.family,
    label: labelOf(entry),
    formula: candidate.model.formula ?? null,
    status: fit.status,
    reason: fit.reason,
    warnings,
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
    goodnessOfFit: assessment?.goodnessOfFit ?? null,
    posterior: assessment?.inferenceInput.draws.posterior?.summary ?? null,
    conditions,
  };
}
