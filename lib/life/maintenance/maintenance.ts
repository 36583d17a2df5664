import { finiteOrNull } from "../../math/plain_number.ts";
import { intervalEnd } from "../../requirements/rule.ts";
import type { Quantity } from "../../results/quantity.ts";
import { lowered } from "../claims/lowered.ts";
import { modesCount, modesUnderStress, type Populations } from "../claims/populations.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import type { RequestedOutputs } from "../requested_outputs.ts";
import type { DatasetResults } from "../results/dataset.ts";
import type { MaintenanceResult } from "../results/decisions.ts";
import type { Selection } from "../selection/selection.ts";
import { forecastSentence, replacementSentence, warrantySentence } from "../words/maintenance.ts";
import { answersOf, limitsByGroup, mostByMode, type Spanned, type Use } from "./answers.ts";
import { unitShareAt } from "./redundancy.ts";
import { type Replacement, replacementAge } from "./replacement.ts";

/** One use condition, with every plausible model's answers there. */
interface Answered {
  readonly populations: Populations;
  readonly use: Use;
  readonly requested: RequestedOutputs;
  readonly span: Spanned;
}

/** A smaller saving is lost in the error of the costs themselves. */
const LEAST_SAVING = 0.01;

/** Each plausible model's own best replacement; none if no costs are given. */
function optimaOf({ bounding }: Selection, { history }: Use, { maintenance }: RequestedOutputs): Replacement[] {
  const costs = maintenance?.replacement;
  return costs
    ? bounding.map(({ candidate, fit }) => replacementAge(lifeUnder(candidate, fit.phi, history), costs))
    : [];
}

function saves({ costRate, runToFailureCostRate }: Replacement): boolean {
  return costRate < (1 - LEAST_SAVING) * runToFailureCostRate;
}

/**
 * The recommended model's best age is advised only if it saves something under every plausible model, and running to
 * failure only if no model and no failure mode would gain by replacement.
 */
async function replacementOf(
  { populations: { all }, use, requested, span }: Answered,
): Promise<MaintenanceResult["replacement"]> {
  const { selection } = all;
  const optima = optimaOf(selection, use, requested);
  const { age = null, costRate = NaN, runToFailureCostRate = NaN } = optima.at(0) ?? {};
  const dissent = selection.bounding[optima.findIndex(saves)]?.choice.id;
  const wornMode = modesCount(all) && all.modes.some((mode) => optimaOf(mode.selection, use, requested).some(saves));
  const sound = await selection.supportsAdvice() && !modesUnderStress(all) && !(wornMode && !dissent);
  const saving = age === null ? undefined : span((answers) => answers.saving);
  const pays = saving?.method !== undefined && (intervalEnd(saving, "lower") ?? 0) > 0;
  const result = {
    age,
    costRate: finiteOrNull(costRate),
    runToFailureCostRate: finiteOrNull(runToFailureCostRate),
    verdict: sound && pays ? "replace" : sound && !dissent ? "run-to-failure" : "cannot-tell",
    ...saving && { saving },
  } as const;
  const bestFit = selection.bounding.at(0);
  const failed = age === null ? 0 : lifeUnder(bestFit!.candidate, bestFit!.fit.phi, use.history).cdf(age);
  const context = { selection, sound, dissent, failed, reach: use.reach, unit: requested.unit };
  return { ...result, sentence: replacementSentence(result, context) };
}

/** The age by which a share of units has failed, from the span of the models' own intervals for it. */
async function lifeAt(share: number, interval: Quantity, { populations, use, requested }: Answered): Promise<Quantity> {
  const question = { metric: "bLife", at: 100 * share, confidence: requested.confidence, use: use.history } as const;
  return lowered(interval, await populations.each(), question);
}

async function warrantyOf(answered: Answered, returnRate: number): Promise<MaintenanceResult["warranty"]> {
  const length = await lifeAt(returnRate, answered.span(({ warranty }) => warranty), answered);
  return {
    returnRate,
    length,
    sentence: warrantySentence(returnRate, length, answered.populations, answered.requested),
  };
}

/** The pooled fits' interval, widened to hold what the failure modes and the groups that differ allow. */
async function forecastOf(
  { populations, use, requested, span }: Answered,
  horizon: number,
): Promise<MaintenanceResult["forecast"]> {
  const { all, groupsDiffer } = populations;
  const survivors = all.selection.summary.suspensions;
  let failures = span(({ forecast }) => forecast);
  const { lower, upper, lowerModel, upperModel, ...rest } = failures;
  if (lower !== null && upper !== null && survivors > 0) {
    const byGroup = groupsDiffer
      ? await limitsByGroup(await populations.each(), failures, use, requested)
      : { lower, upper };
    const most = Math.max(byGroup.upper, await mostByMode(all, use, requested));
    // A fit with no interval counts through its expectation, which is no whole number.
    failures = {
      ...rest,
      lower: Math.floor(Math.min(lower, byGroup.lower)),
      upper: Math.ceil(Math.max(upper, most)),
      ...lowerModel && lower <= byGroup.lower && { lowerModel },
      ...upperModel && upper >= most && { upperModel },
    };
  }
  const result = { horizon, survivors, failures };
  return { ...result, sentence: forecastSentence(result, all.selection, requested) };
}

/** The mean life of a system follows from no single age, so the modes under stress leave it no lower limit. */
function systemMean(interval: Quantity, { all }: Populations): Quantity {
  if (!modesUnderStress(all)) return interval;
  const { lowerModel: _, ...rest } = interval;
  return { ...rest, lower: null, open: interval.upper === null ? "both" : "lower" };
}

function redundancyOf(answered: Answered): Promise<DatasetResults["redundancy"]> {
  const { populations, use, requested, span } = answered;
  return Promise.all(requested.redundancy.map(async ({ name, k, n }, i) => {
    const bLifeAt = (percent: number): Promise<Quantity> =>
      lifeAt(unitShareAt(percent / 100, k, n), span(({ systems }) => systems[i].bLife[percent]), answered);
    const bLives = await Promise.all(requested.percentages.map(async (percent) => [percent, await bLifeAt(percent)]));
    const mttf = systemMean(span(({ systems }) => systems[i].mttf), populations);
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
  populations: Populations,
  uses: readonly Use[],
): Promise<Pick<DatasetResults, "maintenance" | "redundancy">> {
  const { all, resolved: { requested } } = populations;
  const asked = requested.maintenance || requested.redundancy.length > 0 ? uses : [];
  const answered = await Promise.all(asked.map(async (use): Promise<Answered> => {
    const replaceAt = optimaOf(all.selection, use, requested).at(0)?.age ?? null;
    return { populations, use, requested, span: await answersOf(all, use, requested, replaceAt) };
  }));
  return {
    maintenance: requested.maintenance ? await Promise.all(answered.map(maintenanceOf)) : [],
    redundancy: (await Promise.all(answered.map(redundancyOf))).flat(),
  };
}
