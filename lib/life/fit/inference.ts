import type { Correction } from "../../fit/intervals/fitted_likelihood.ts";
import { type Draws, Inference } from "../../fit/intervals/inference.ts";
import type { Settings } from "../../spec/envelope.ts";
import { correctionRange } from "./correction_range.ts";
import type { FittedModel } from "./fitted_model.ts";
import { chiSquareLimits, knownShapeOf } from "./known_shape.ts";
import { LifeLikelihood } from "./life_likelihood.ts";

/** r* is unreliable on the ridges of families that are not of location and scale. */
function correctionOf(fitted: FittedModel): Correction {
  if (fitted.candidate.model.locationScale) return { range: correctionRange(fitted) };
  return fitted.prepared.endedOnTime ? { count: fitted.prepared.failedUnits } : null;
}

/** Inference on a fitted life model. */
export class LifeInference extends Inference {
  constructor(readonly fitted: FittedModel, wanted: Settings["intervals"], draws: Draws = {}) {
    const { candidate, prepared, fit, all } = fitted;
    const shape = knownShapeOf(fitted);
    const fittedLikelihood = {
      likelihood: new LifeLikelihood(candidate, prepared, prepared.sample),
      fit,
      reduced: prepared.reduced,
      full: all && new LifeLikelihood(candidate, prepared, all),
      correction: correctionOf(fitted),
      exactLimits: shape === undefined ? undefined : (confidence: number) => chiSquareLimits(fitted, shape, confidence),
    };
    super(fittedLikelihood, wanted, draws);
  }
}
