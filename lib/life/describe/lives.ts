import type { Kernel } from "../../distributions/kernel.ts";
import type { LifeInference } from "../fit/inference.ts";
import { coefficientTarget, type Target } from "../../fit/intervals/target.ts";
import { meanLifeTarget, parameterTarget, quantileTarget } from "../fit/targets.ts";
import type { Quantity } from "../../results/quantity.ts";

export type Quantities = Record<string, Quantity>;

export function bLivesOf(
  kernel: Kernel,
  percentages: readonly number[],
  quantity: (target: Target) => Quantity,
): Quantities {
  return Object.fromEntries(percentages.map((percent) => [percent, quantity(quantileTarget(kernel, percent / 100))]));
}

/** MTTF and B-lives, each by `quantity`. */
export function livesOf(
  kernel: Kernel,
  percentages: readonly number[],
  quantity: (target: Target) => Quantity,
): { mttf: Quantity; bLife: Quantities } {
  return { mttf: quantity(meanLifeTarget(kernel)), bLife: bLivesOf(kernel, percentages, quantity) };
}

/** Parameters at the first use condition, and coefficients. */
export function parametersOf(
  inference: LifeInference,
  confidence: number,
): { parameters: Quantities; coefficients: Quantities } {
  const { candidate, prepared } = inference.fitted;
  const { model, fixed, terms } = candidate;
  const quantity = (known: number | undefined, target: Target): Quantity =>
    known === undefined
      ? inference.quantity(target, confidence)
      : { estimate: known, lower: known, upper: known, method: "fixed" };
  return {
    parameters: Object.fromEntries(model.parameters.map(({ name }, i) => [
      name,
      quantity(Object.hasOwn(fixed, name) ? fixed[name] : undefined, parameterTarget(candidate, i, prepared.reference)),
    ])),
    coefficients: Object.fromEntries(
      terms.map((term, j) => [term.key, quantity(term.fixed, coefficientTarget(model.parameters.length + j))]),
    ),
  };
}
