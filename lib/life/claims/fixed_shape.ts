import { weibull } from "../../distributions/baselines/weibull.ts";
import type { PreparedData } from "../fit/prepared_data.ts";
import { candidateOf, plainChoice } from "../fit/candidate.ts";
import { hasEstimate } from "../../fit/fit.ts";
import { LifeInference } from "../fit/inference.ts";
import { parameterTarget } from "../fit/targets.ts";
import { boundWithoutFailures } from "../fit/no_failures.ts";
import { fitCandidate } from "../fit/search.ts";
import type { Quantity } from "../../results/quantity.ts";
import type { DatasetResults } from "../results/dataset.ts";

const SHAPES: readonly number[] = [0.5, 1, 1.5, 2, 3];

function scaleAt(shape: number, prepared: PreparedData, confidence: number): Quantity | null {
  const candidate = candidateOf({ ...plainChoice(weibull.id), fixed: { shape } }, weibull, prepared.terms);
  const target = parameterTarget(candidate, 0, prepared.reference);
  const reason = "A one-sided bound.";
  if (prepared.distinctFailures === 0) {
    const phi = boundWithoutFailures(candidate, prepared, confidence);
    return phi && { estimate: null, lower: Math.exp(target.link(phi)), upper: null, method: "exact", reason };
  }
  const fit = fitCandidate(candidate, prepared);
  if (!hasEstimate(fit)) return null;
  const inference = new LifeInference({ candidate, prepared, fit }, "corrected-profile");
  const { estimate, lower, method } = inference.quantity(target, 2 * confidence - 1);
  return { estimate, lower, upper: null, method, reason };
}

/** With too little data for a shape: one-sided lower bounds for a Weibull of each of a few assumed shapes. */
export function fixedShapeBounds(
  prepared: PreparedData,
  confidence: number,
): DatasetResults["fixedShapeBounds"] {
  if (prepared.showsShape || !prepared.reference.constant) return [];
  return SHAPES.flatMap((shape) => {
    const scale = scaleAt(shape, prepared, confidence);
    const factor = (-Math.log(0.9)) ** (1 / shape);
    if (!scale?.lower || scale.lower === Infinity) return [];
    return {
      shape,
      scale,
      b10: { ...scale, estimate: scale.estimate && scale.estimate * factor, lower: scale.lower * factor },
    };
  });
}
