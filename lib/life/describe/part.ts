import { type Observations, selectRows } from "../../nonparametric/observations.ts";
import { hasEstimate } from "../../fit/fit.ts";
import { withoutInterval } from "../../fit/intervals/inference.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import { summariseData } from "../../nonparametric/summarise.ts";
import { survivalEstimate } from "../../nonparametric/survival_estimate.ts";
import type { Part } from "../results/comparisons.ts";
import { type CandidateFit, Fitter } from "../fit/fitter.ts";
import { seriesOf } from "../../results/series.ts";
import { inferenceFor, type InferenceInput, type Models } from "../fit/tasks.ts";
import { livesOf, parametersOf } from "./lives.ts";
import { ABSENT } from "../words/quantities.ts";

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

/** A fitter for some rows of another's, which `data` may have altered. */
export function fitterOfRows({ context, design }: Fitter, data: Observations, rows: readonly number[]): Fitter {
  const { groupOf } = design;
  const { lower, upper, count, entry, mode } = data;
  const chosen = groupOf && Int32Array.from(rows, (row) => groupOf[row]);
  return new Fitter(context, selectRows({ lower, upper, count, entry, mode }, rows), { ...design, groupOf: chosen });
}

/** One mode or group under its fit. */
export async function partOf(
  name: string,
  fitter: Fitter,
  entry: CandidateFit,
  requested: RequestedLives,
): Promise<{ part: Part; inferenceInput?: InferenceInput }> {
  const { fit, choice, candidate } = entry;
  const { data, design, context } = fitter;
  const { units, failures } = summariseData(data);
  const inferenceInput = hasEstimate(fit) ? await fitter.inferenceInput(entry, fit) : undefined;
  const none = withoutInterval(null, ABSENT.noFit);
  const numbers = inferenceInput
    ? await context.call(
      "describePart",
      { ...inferenceInput, ...requested },
      600 * fitter.costOf(candidate),
      `describing ${name}`,
    )
    : {
      parameters: {},
      coefficients: {},
      mttf: none,
      bLife: Object.fromEntries(requested.percentages.map((percent) => [percent, none])),
      survival: requested.grid.map(() => null),
    };
  const part = {
    name,
    units,
    failures,
    model: choice.id,
    status: fit.status,
    reason: fit.reason,
    logLikelihood: inferenceInput?.fit.logLikelihood ?? null,
    ...numbers,
    estimate: design.terms.length > 0 ? null : survivalEstimate(data, context.settings.confidence),
  };
  return { part, inferenceInput };
}
