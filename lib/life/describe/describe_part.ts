import { lifeUnder } from "../fit/stressed_kernel.ts";
import type { Part } from "../results/comparisons.ts";
import { seriesOf } from "../../results/series.ts";
import { inferenceFor, type InferenceInput, type Models } from "../fit/tasks.ts";
import { livesOf, parametersOf } from "./lives.ts";

/** Which lives to give, and the grid of the first use condition. */
export interface RequestedLives {
  readonly percentages: readonly number[];
  readonly grid: readonly number[];
}

type Numbers = Pick<Part, "parameters" | "coefficients" | "mttf" | "bLife" | "survival">;

export function describePart(input: InferenceInput & RequestedLives, models: Models): Numbers {
  const inference = inferenceFor(input, models);
  const { confidence } = input.settings;
  const life = lifeUnder(inference.fitted.candidate, inference.phi, input.prepared.reference);
  const survival = seriesOf(input.grid.map((time) => life.survival(time)));
  const lives = livesOf(life.kernel, input.percentages, (target) => inference.quantity(target, confidence));
  return { ...parametersOf(inference, confidence), ...lives, survival };
}
