import { type Observations, selectRows } from "../../nonparametric/observations.ts";
import { hasEstimate } from "../../fit/fit.ts";
import { withoutInterval } from "../../fit/intervals/inference.ts";
import { summariseData } from "../../nonparametric/summarise.ts";
import { survivalEstimate } from "../../nonparametric/survival_estimate.ts";
import type { Part } from "../results/comparisons.ts";
import { type CandidateFit, Fitter } from "../fit/fitter.ts";
import type { InferenceInput } from "../fit/tasks.ts";
import { ABSENT } from "../words/quantities.ts";
import type { RequestedLives } from "./describe_part.ts";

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
