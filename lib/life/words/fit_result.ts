import { findModel } from "../../distributions/catalogue.ts";
import { constraintsOf } from "../fit/candidate.ts";
import { MIN_FAILURES } from "../../fit/intervals/bootstrap.ts";
import { MIN_DRAWS } from "../../fit/intervals/inference.ts";
import type { Scores } from "../../fit/ranking.ts";
import { failuresIn } from "../fit/sample.ts";
import type { CandidateFit } from "../fit/fitter.ts";
import type { InferenceInput, Models } from "../fit/tasks.ts";
import { leftToPriorText } from "./posterior.ts";

/** With fewer failures than this, resamples vary less than new samples would. */
const BOOTSTRAP_FAILURES = 30;

export function labelOf({ choice, candidate }: CandidateFit): string {
  const constraints = constraintsOf(choice).join(", ");
  if (choice.id !== choice.family && choice.id !== `${choice.family} (${constraints})`) return choice.id;
  return constraints ? `${candidate.model.label} (${constraints})` : candidate.model.label;
}

export function fitWarnings(
  { choice, candidate, fit, aic, aicc }: CandidateFit & Scores,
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
    posterior && leftToPriorText(posterior.summary),
    regular && inferenceInput?.settings.intervals === "bootstrap" && bootstrap.length < MIN_DRAWS &&
    `A bootstrap interval needs ${MIN_DRAWS} resamples and ${MIN_FAILURES} failures, so the default intervals are given.`,
    bootstrap.length >= MIN_DRAWS && failuresIn(inferenceInput!.prepared.sample) < BOOTSTRAP_FAILURES &&
    `With under ${BOOTSTRAP_FAILURES} failures, bootstrap intervals tend to be too narrow. The default ones are safer.`,
    aic !== null && aicc === null && "There are too few units for its AICc to exist.",
  ];
  return warnings.filter((warning) => typeof warning === "string");
}
