import { unitShareAt } from "./redundancy.ts";
import { type Replacement, replacementAge, type ReplacementCosts } from "./replacement.ts";
import { withoutInterval } from "../../fit/intervals/inference.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import { finiteOrNull } from "../../math/plain_number.ts";
import { intervalEnd } from "../../requirements/rule.ts";
import { spanningInterval } from "../../requirements/span.ts";
import type { MaintenanceResult } from "../results/decisions.ts";
import type { Quantity } from "../../results/quantity.ts";
import type { DatasetResults } from "../results/dataset.ts";
import type { Condition, RequestedOutputs } from "../requested_outputs.ts";
import { modesUnderStress, type Population, unfittedModes } from "../claims/bounds.ts";
import { lowered } from "../claims/lowered.ts";
import type { Answers } from "./tasks.ts";
import { forecastSentence, NO_MODEL, replacementSentence, warrantySentence } from "../words/maintenance.ts";

type Use = Pick<Condition, "name" | "history" | "reach">;

/** One use condition, with every plausible model's answers there. */
interface Answered {
  readonly population: Population;
  readonly use: Use;
  readonly requested: RequestedOutputs;
  /** Each model's own best replacement. */
  readonly optima: readonly Replacement[];
  span(of: (answers: Answers) => Quantity | undefined): Quantity;
}

/** The likelihoods that one fit's answers take, to weigh a task. */
const ANSWERS_COST = 5000;

/** A smaller saving is lost in the error of the costs themselves. */
const LEAST_SAVING = 0.01;

async function answersAt(population: Population, use: Use, requested: RequestedOutputs): Promise<Answered> {
  const { selection } = population;
  const { bounding, fitter } = selection;
  const optimaAt = (costs: ReplacementCosts): Replacement[] =>
    bounding.map(({ candidate, fit }) => replacementAge(lifeUnder(candidate, fit.phi, use.history), costs));
  const optima = requested.maintenance?.replacement ? optimaAt(requested.maintenance.replacement) : [];
  const service = { history: use.history, reach: use.reach, replaceAt: optima.at(0)?.age ?? null, requested };
  const answers = await Promise.all(bounding.map(async (entry) => {
    const input = { ...await selection.inferenceInput(entry), ...service };
    return fitter.context.call("decide", input, ANSWERS_COST * fitter.costOf(entry.candidate), "planning maintenance");
  }));
  const span: Answered["span"] = (of) =>
    answers.length > 0
      ? spanningInterval(answers.map((one, i) => ({ model: bounding[i].choice.id, quantity: of(one)! })))
      : withoutInterval(null, NO_MODEL);
  return { population, use, requested, optima, span };
}

/**
 * The recommended model's best age is advised only if it saves something under every plausible model. Nothing is advised
 * from models that are all rejected, or that pool failure modes under stress.
 */
async function replacementOf(
  { population, use, requested, optima, span }: Answered,
): Promise<MaintenanceResult["replacement"]> {
  const { selection } = population;
  const status = await selection.status();
  const sound = (status === "sound" || status === "rejected" && selection.stated) && !modesUnderStress(population);
  const { age = null, costRate = NaN, runToFailureCostRate = NaN } = optima.at(0) ?? {};
  const saving = age === null ? undefined : span((answers) => answers.saving);
  const saves = optima.findIndex((best) => best.costRate < (1 - LEAST_SAVING) * best.runToFailureCostRate);
  const pays = saving?.method !== undefined && (intervalEnd(saving, "lower") ?? 0) > 0;
  const result = {
    age,
    costRate: finiteOrNull(costRate),
    runToFailureCostRate: finiteOrNull(runToFailureCostRate),
    verdict: sound && pays ? "replace" : sound && saves < 0 ? "run-to-failure" : "cannot-tell",
    ...saving && { saving },
  } as const;
  const leader = selection.bounding.at(0);
  const failed = age === null ? 0 : lifeUnder(leader!.candidate, leader!.fit.phi, use.history).cdf(age);
  const dissent = selection.bounding[saves]?.choice.id;
  return {
    ...result,
    sentence: replacementSentence(result, {
      selection,
      sound,
      dissent,
      failed,
      reach: use.reach,
      unit: requested.unit,
    }),
  };
}

/** The age by which a share of units has failed, from the span of the models' own intervals for it. */
function lifeAt(share: number, interval: Quantity, { population, use, requested }: Answered): Promise<Quantity> {
  return lowered(interval, population, {
    metric: "bLife",
    at: 100 * share,
    confidence: requested.confidence,
    use: use.history,
  });
}

async function warrantyOf(answered: Answered, returnRate: number): Promise<MaintenanceResult["warranty"]> {
  const length = await lifeAt(returnRate, answered.span(({ warranty }) => warranty), answered);
  return {
    returnRate,
    length,
    sentence: warrantySentence(returnRate, length, answered.population.selection, answered.requested),
  };
}

/** The most failures that the modes in series allow. One that could not be fitted might take every unit. */
async function mostByMode({ population, use: { history }, requested }: Answered): Promise<number> {
  const { fitter, summary } = population.selection;
  if (unfittedModes(population).length > 0) return summary.suspensions;
  const modes = await Promise.all(
    population.modes.map(({ selection }) => selection.inferenceInput(selection.bounding[0])),
  );
  const cost = ANSWERS_COST * modes.length * fitter.costOf(population.modes[0].selection.bounding[0].candidate);
  const input = { modes, prepared: fitter.prepared, history, requested };
  return (await fitter.context.call("forecastByMode", input, cost, "forecasting by mode")).upper ?? summary.suspensions;
}

async function forecastOf(answered: Answered, horizon: number): Promise<MaintenanceResult["forecast"]> {
  const { population, requested, span } = answered;
  const { upperModel, ...pooled } = span(({ forecast }) => forecast);
  const most = modesUnderStress(population) ? await mostByMode(answered) : 0;
  // A fit with no interval counts through its expectation, which is no whole number.
  const failures = {
    ...pooled,
    lower: pooled.lower && Math.floor(pooled.lower),
    upper: pooled.upper === null ? null : Math.max(Math.ceil(pooled.upper), most),
    ...upperModel && pooled.upper! >= most && { upperModel },
  };
  const result = { horizon, survivors: population.selection.summary.suspensions, failures };
  return { ...result, sentence: forecastSentence(result, population.selection, requested) };
}

function redundancyOf(answered: Answered): Promise<DatasetResults["redundancy"]> {
  const { use, requested, span } = answered;
  return Promise.all(requested.redundancy.map(async ({ name, k, n }, i) => {
    const bLives = await Promise.all(
      requested.percentages.map(async (
        percent,
      ) => [
        percent,
        await lifeAt(unitShareAt(percent / 100, k, n), span(({ systems }) => systems[i].bLife[percent]), answered),
      ]),
    );
    const mttf = span(({ systems }) => systems[i].mttf);
    return { name: name ?? `${k} out of ${n}`, condition: use.name, k, n, mttf, bLife: Object.fromEntries(bLives) };
  }));
}

async function maintenanceOf(answered: Answered): Promise<MaintenanceResult> {
  const { replacement, warranty, forecast } = answered.requested.maintenance!;
  return {
    condition: answered.use.name,
    replacement: replacement ? await replacementOf(answered) : null,
    warranty: warranty ? await warrantyOf(answered, warranty.returnRate) : null,
    forecast: forecast ? await forecastOf(answered, forecast.horizon) : null,
  };
}

/** Replacement, warranty, forecasts and redundancy at each use condition, across the plausible models. */
export async function planMaintenance(
  population: Population,
  uses: readonly Use[],
  requested: RequestedOutputs,
): Promise<Pick<DatasetResults, "maintenance" | "redundancy">> {
  const asked = requested.maintenance || requested.redundancy.length > 0 ? uses : [];
  const answered = await Promise.all(asked.map((use) => answersAt(population, use, requested)));
  return {
    maintenance: requested.maintenance ? await Promise.all(answered.map(maintenanceOf)) : [],
    redundancy: (await Promise.all(answered.map(redundancyOf))).flat(),
  };
}
