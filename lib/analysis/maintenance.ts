import { type Replacement, replacementAge } from "../decisions/replacement.ts";
import { bare } from "../fit/intervals/inference.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import { finiteOrNull } from "../math/plain_number.ts";
import { endOf } from "../requirements/rule.ts";
import { spanOf } from "../requirements/span.ts";
import type { MaintenanceResult } from "../results/decisions.ts";
import type { Quantity } from "../results/quantity.ts";
import type { DatasetResults } from "../results/results.ts";
import type { Brief, Condition } from "./brief.ts";
import type { Population } from "./requirements/bounds.ts";
import { lowered } from "./requirements/lowered.ts";
import type { Answers } from "./tasks/decide.ts";
import { forecastSentence, NO_MODEL, replacementSentence, warrantySentence } from "./words/maintenance.ts";

type Use = Pick<Condition, "name" | "history" | "reach">;

/** The likelihoods that one fit's answers take, to weigh a task. */
const ANSWERS_COST = 5000;

/** A smaller saving is lost in the error of the costs themselves. */
const LEAST_SAVING = 0.01;

function saves({ age, costRate, runToFailureCostRate }: Replacement): boolean {
  return age !== null && costRate < (1 - LEAST_SAVING) * runToFailureCostRate;
}

async function decideAt(
  population: Population,
  use: Use,
  brief: Brief,
): Promise<{ maintenance: MaintenanceResult; redundancy: DatasetResults["redundancy"] }> {
  const { selection } = population;
  const { bounding, fitter, summary } = selection;
  const { replacement: costs, warranty, forecast } = brief.maintenance ?? {};
  const inferables = await Promise.all(bounding.map((entry) => selection.inferable(entry)));
  const lives = bounding.map(({ candidate, fit }) => lifeUnder(candidate, fit.phi, use.history));
  const optima = costs ? lives.map((life) => replacementAge(life, costs)) : [];
  const service = { history: use.history, reach: use.reach, replaceAt: optima.at(0)?.age ?? null, brief };
  const answers = await Promise.all(
    inferables.map((inferable, i) =>
      fitter.bench.call(
        "decide",
        { ...inferable, ...service },
        ANSWERS_COST * fitter.costOf(bounding[i].candidate),
        "planning maintenance",
      )
    ),
  );
  const span = (of: (answer: Answers) => Quantity | undefined): Quantity =>
    answers.length > 0
      ? spanOf(answers.map((answer, i) => ({ model: bounding[i].choice.id, quantity: of(answer)! })))
      : bare(null, NO_MODEL);

  const replacement = (): MaintenanceResult["replacement"] => {
    const { age = null, costRate = NaN, runToFailureCostRate = NaN } = optima.at(0) ?? {};
    const saving = age === null ? undefined : span((answer) => answer.saving);
    const dissent = bounding[optima.findIndex(saves)]?.choice.id;
    const pays = saving?.method !== undefined && (endOf(saving, "lower") ?? 0) > 0;
    const result = {
      age,
      costRate: finiteOrNull(costRate),
      runToFailureCostRate: finiteOrNull(runToFailureCostRate),
      verdict: pays ? "replace" : optima.length > 0 && !dissent ? "run-to-failure" : "cannot-tell",
      ...saving && { saving },
    } as const;
    const context = {
      selection,
      dissent,
      failed: age === null ? 0 : lives[0].cdf(age),
      reach: use.reach,
      unit: brief.unit,
    };
    return { ...result, sentence: replacementSentence(result, context) };
  };
  const length = warranty &&
    await lowered(span((answer) => answer.warranty), population, {
      metric: "bLife",
      at: 100 * warranty.returnRate,
      confidence: brief.confidence,
      use: use.history,
    });
  const counts = forecast && span((answer) => answer.forecast);
  // A fit with no interval counts through its expectation, which is no whole number.
  const failures = counts &&
    { ...counts, lower: counts.lower && Math.floor(counts.lower), upper: counts.upper && Math.ceil(counts.upper) };
  const outlook = forecast && { horizon: forecast.horizon, survivors: summary.suspensions, failures: failures! };
  return {
    maintenance: {
      condition: use.name,
      replacement: costs ? replacement() : null,
      warranty: length
        ? { ...warranty, length, sentence: warrantySentence(warranty.returnRate, length, selection, brief) }
        : null,
      forecast: outlook ? { ...outlook, sentence: forecastSentence(outlook, selection, brief) } : null,
    },
    redundancy: brief.redundancy.map(({ name, k, n }, i) => ({
      name: name ?? `${k} out of ${n}`,
      condition: use.name,
      k,
      n,
      mttf: span(({ systems }) => systems[i].mttf),
      bLife: Object.fromEntries(
        brief.percentages.map((percent) => [percent, span(({ systems }) => systems[i].bLife[percent])]),
      ),
    })),
  };
}

/** Replacement, warranty, forecasts and redundancy at each use condition, across the plausible models. */
export async function planMaintenance(
  population: Population,
  uses: readonly Use[],
  brief: Brief,
): Promise<Pick<DatasetResults, "maintenance" | "redundancy">> {
  const asked = brief.maintenance || brief.redundancy.length > 0;
  const decided = await Promise.all((asked ? uses : []).map((use) => decideAt(population, use, brief)));
  return {
    maintenance: brief.maintenance ? decided.map(({ maintenance }) => maintenance) : [],
    redundancy: decided.flatMap(({ redundancy }) => redundancy),
  };
}
