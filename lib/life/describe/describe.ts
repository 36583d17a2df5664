import type { FitResult } from "../results/fit.ts";
import type { Condition, RequestedOutputs } from "../requested_outputs.ts";
import { describeCondition } from "./condition.ts";
import { inferenceFor, type InferenceInput, type Models } from "../fit/tasks.ts";
import { covarianceOf } from "./covariance.ts";
import { powerLawOf } from "./power_law.ts";
import { parametersOf } from "./lives.ts";

/** A fit in the report's terms. */
export interface Description
  extends Pick<FitResult, "parameters" | "coefficients" | "powerLaw" | "covariance" | "conditions"> {
  /** What the curves were drawn from. */
  readonly phi: Float64Array;
}

export function describe(
  input: InferenceInput & {
    readonly requested: RequestedOutputs;
    readonly conditions: readonly Condition[];
    readonly plausible: boolean;
  },
  models: Models,
): Description {
  const inference = inferenceFor(input, models);
  const { requested, conditions, plausible } = input;
  const { confidence } = requested;
  const law = powerLawOf(inference.fitted.candidate, inference.fitted.prepared.reference);
  return {
    ...parametersOf(inference, confidence),
    powerLaw: law && {
      parameter: inference.fitted.candidate.model.parameters[law.index].name,
      omega: inference.quantity(law.omega, confidence),
      gamma: inference.quantity(law.gamma, confidence),
    },
    covariance: covarianceOf(inference, law),
    conditions: conditions.map((condition) => describeCondition(inference, requested, condition, plausible)),
    phi: inference.phi,
  };
}
