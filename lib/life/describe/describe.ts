import type { LifeInference } from "../fit/inference.ts";
import { coefficientTarget } from "../../fit/intervals/target.ts";
import { parameterTarget } from "../fit/targets.ts";
import type { FitResult } from "../results/fit.ts";
import { historyAt } from "../../stress/design.ts";
import type { Condition, RequestedOutputs } from "../requested_outputs.ts";
import { describeCondition } from "./condition.ts";
import { inferenceFor, type InferenceInput, type Models } from "../fit/tasks.ts";
import { parametersOf } from "./lives.ts";

/** A fit in the report's terms. */
export interface Description extends Pick<FitResult, "parameters" | "coefficients" | "powerLaw" | "conditions"> {
  /** What the curves were drawn from. */
  readonly phi: Float64Array;
}

/** The papers' form of the inverse power law, in which one parameter is 1 / (ω v^γ). */
function powerLawOf(inference: LifeInference, confidence: number): FitResult["powerLaw"] {
  const { candidate, prepared } = inference.fitted;
  const { terms, actions, model: { parameters } } = candidate;
  if (terms.length !== 1 || terms[0].relation !== "inverse-power") return null;
  const action = actions.at(0);
  const withDimension = (wanted: number): number => parameters.findIndex((p) => p.dimension === wanted);
  const index = action?.parameter ?? (withDimension(1) >= 0 ? withDimension(1) : withDimension(-1));
  if (parameters[index]?.domain !== "positive") return null;
  const atOne = historyAt({ coding: prepared.reference.coding, timeUnit: undefined }, { [terms[0].key]: 1 });
  const omega = { ...parameterTarget(candidate, index, atOne), back: (theta: number): number => Math.exp(-theta) };
  const gamma = coefficientTarget(parameters.length, action ? -action.sign : parameters[index].dimension);
  return {
    parameter: parameters[index].name,
    omega: inference.quantity(omega, confidence),
    gamma: inference.quantity(gamma, confidence),
  };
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
  return {
    ...parametersOf(inference, confidence),
    powerLaw: powerLawOf(inference, confidence),
    conditions: conditions.map((condition) => describeCondition(inference, requested, condition, plausible)),
    phi: inference.phi,
  };
}
