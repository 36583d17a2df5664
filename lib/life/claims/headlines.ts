import { spanningInterval } from "../../requirements/span.ts";
import type { ConditionResult } from "../results/fit.ts";
import type { Quantity } from "../../results/quantity.ts";
import type { LifeHeadline, UseCondition } from "../results/dataset.ts";
import type { History } from "../../stress/design.ts";
import { modesUnderStress, type Population } from "./bounds.ts";
import { lowered } from "./lowered.ts";
import type { Question } from "./question.ts";

/**
 * The headlines and the missions' reliabilities, with intervals that span those of the models in `results`. Under stress
 * each failure mode has a relation of its own, so the intervals must reach down to the bound of the modes in series.
 */
export async function spanningHeadlines(
  headlines: readonly LifeHeadline[],
  results: readonly (ConditionResult & { readonly model: string })[],
  population: Population,
  use: History,
): Promise<Partial<Pick<UseCondition, "headlines" | "reliability">>> {
  if (results.length === 0) return {};
  const { confidence } = population.selection.fitter.context.settings;
  const span = (
    metric: Question["metric"],
    at: number | null,
    of: (result: ConditionResult) => Quantity,
  ): Promise<Quantity> => {
    const interval = spanningInterval(results.map((result) => ({ model: result.model, quantity: of(result) })));
    return modesUnderStress(population)
      ? lowered(interval, population, { metric, at, confidence, use })
      : Promise.resolve(interval);
  };
  const life = (key: string): Promise<Quantity> =>
    key === "mttf"
      ? span("mttf", null, ({ mttf }) => mttf)
      : span("bLife", Number(key.slice(1)), ({ bLife }) => bLife[key.slice(1)]);
  return {
    headlines: await Promise.all(headlines.map(async (one) => ({ ...one, ...await life(one.key) }))),
    reliability: await Promise.all(results[0].reliability.map(async ({ time }, i) => (
      { time, value: await span("reliability", time, ({ reliability }) => reliability[i].value) }
    ))),
  };
}
