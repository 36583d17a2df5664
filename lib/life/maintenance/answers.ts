import { withoutInterval } from "../../fit/intervals/inference.ts";
import { spanningInterval } from "../../requirements/span.ts";
import type { Quantity } from "../../results/quantity.ts";
import { modesCount, modesUnderStress, type Population, unfittedModes } from "../claims/populations.ts";
import type { Condition, RequestedOutputs } from "../requested_outputs.ts";
import { NO_MODEL } from "../words/maintenance.ts";
import type { Answers } from "./tasks.ts";

export type Use = Pick<Condition, "name" | "history" | "reach">;

/** One of the answers, with an interval that spans the plausible models'. */
export type Spanned = (of: (answers: Answers) => Quantity | undefined) => Quantity;

/** The likelihoods that one fit's answers take, to weigh a task. */
const ANSWERS_COST = 5000;

export async function answersOf(
  { selection }: Population,
  { history, reach }: Use,
  requested: RequestedOutputs,
  replaceAt: number | null,
): Promise<Spanned> {
  const { bounding, fitter } = selection;
  const answers = await Promise.all(bounding.map(async (entry) => {
    const input = { ...await selection.inferenceInput(entry), history, reach, replaceAt, requested };
    return fitter.context.call("decide", input, ANSWERS_COST * fitter.costOf(entry.candidate), "planning maintenance");
  }));
  return (of) =>
    answers.length > 0
      ? spanningInterval(answers.map((one, i) => ({ model: bounding[i].choice.id, quantity: of(one)! })))
      : withoutInterval(null, NO_MODEL);
}

/** The most failures that the modes in series allow. Under stress, one with no fit might take every unit. */
export async function mostByMode(
  population: Population,
  { history }: Use,
  requested: RequestedOutputs,
): Promise<number> {
  const { fitter, summary } = population.selection;
  if (!modesCount(population)) return 0;
  if (unfittedModes(population).length > 0) return modesUnderStress(population) ? summary.suspensions : 0;
  const modes = await Promise.all(
    population.modes.map(({ selection }) => selection.inferenceInput(selection.bounding[0])),
  );
  const cost = ANSWERS_COST * modes.length * fitter.costOf(population.modes[0].selection.bounding[0].candidate);
  const input = { modes, prepared: fitter.prepared, history, requested };
  return (await fitter.context.call("forecastByMode", input, cost, "forecasting by mode")).upper ?? summary.suspensions;
}

/**
 * The limits of the sum of the groups' own forecasts, whose distances from their estimates add in quadrature. A group with
 * no failures has its survivors' share of the pooled one. One whose failures give it no interval might lose any number.
 */
export async function limitsByGroup(
  groups: readonly Population[],
  pooled: Quantity,
  use: Use,
  requested: RequestedOutputs,
): Promise<{ lower: number; upper: number }> {
  const survivors = groups.reduce((sum, { selection }) => sum + selection.summary.suspensions, 0);
  const asked = { ...requested, maintenance: { forecast: requested.maintenance!.forecast }, redundancy: [] };
  const forecasts = await Promise.all(groups.map(async (group) => {
    const own = (await answersOf(group, use, asked, null))(({ forecast }) => forecast);
    const { failures, suspensions } = group.selection.summary;
    const [source, share] = own.upper === null ? [pooled, suspensions / survivors] : [own, 1];
    if (own.upper === null && failures > 0) return { estimate: share * pooled.estimate!, lower: 0, upper: suspensions };
    return { estimate: share * source.estimate!, lower: share * source.lower!, upper: share * source.upper! };
  }));
  const estimate = forecasts.reduce((sum, one) => sum + one.estimate, 0);
  const distance = (side: "lower" | "upper"): number => Math.hypot(...forecasts.map((one) => one[side] - one.estimate));
  return { lower: Math.max(estimate - distance("lower"), 0), upper: Math.min(estimate + distance("upper"), survivors) };
}
