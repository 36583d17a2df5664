import { type Observations, selectRows } from "../../life/observations.ts";
import { hasEstimate } from "../../fit/fit.ts";
import { bare } from "../../fit/intervals/inference.ts";
import { lifeUnder } from "../../fit/stressed_kernel.ts";
import { summarise } from "../../nonparametric/summarise.ts";
import { survivalEstimate } from "../../nonparametric/survival_estimate.ts";
import type { Part } from "../../results/comparisons.ts";
import { type Entry, Fitter } from "../fitter.ts";
import { seriesOf } from "../series.ts";
import { type Inferable, inferenceFor, type Models } from "../tasks/fitting.ts";
import { livesOf, parametersOf } from "../tasks/lives.ts";

/** Which lives to give, and the grid of the first use condition. */
export interface Outline {
  readonly percentages: readonly number[];
  readonly grid: readonly number[];
}

type Numbers = Pick<Part, "parameters" | "coefficients" | "mttf" | "bLife" | "survival">;

export function describePart(input: Inferable & Outline, models: Models): Numbers {
  const inference = inferenceFor(input, models), { confidence } = input.settings;
  const life = lifeUnder(inference.subject.candidate, inference.phi, input.basis.reference);
  const survival = seriesOf(input.grid.map((time) => life.survival(time)));
  const lives = livesOf(life.kernel, input.percentages, (target) => inference.quantity(target, confidence));
  return { ...parametersOf(inference, confidence), ...lives, survival };
}

/** A fitter for some rows of another's, which `data` may have altered. */
export function fitterOfRows({ bench, design }: Fitter, data: Observations, rows: readonly number[]): Fitter {
  const { groupOf } = design, { lower, upper, count, entry, mode } = data;
  const chosen = groupOf && Int32Array.from(rows, (row) => groupOf[row]);
  return new Fitter(bench, selectRows({ lower, upper, count, entry, mode }, rows), { ...design, groupOf: chosen });
}

/** One mode or group under its fit. */
export async function partOf(
  name: string,
  fitter: Fitter,
  entry: Entry,
  outline: Outline,
): Promise<{ part: Part; inferable?: Inferable }> {
  const { fit, choice, candidate } = entry, { data, design, bench } = fitter, { units, failures } = summarise(data);
  const inferable = hasEstimate(fit) ? await fitter.inferable(entry, fit) : undefined,
    none = bare(null, "There is no fit.");
  const numbers = inferable
    ? await bench.call(
      "describePart",
      { ...inferable, ...outline },
      600 * fitter.costOf(candidate),
      `describing ${name}`,
    )
    : {
      parameters: {},
      coefficients: {},
      mttf: none,
      bLife: Object.fromEntries(outline.percentages.map((percent) => [percent, none])),
      survival: outline.grid.map(() => null),
    };
  const part = {
    name,
    units,
    failures,
    model: choice.id,
    status: fit.status,
    reason: fit.reason,
    logLikelihood: inferable?.fit.logLikelihood ?? null,
    ...numbers,
    estimate: design.terms.length > 0 ? null : survivalEstimate(data, bench.settings.confidence),
  };
  return { part, inferable };
}
