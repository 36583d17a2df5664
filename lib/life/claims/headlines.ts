import { spanningInterval } from "../../requirements/span.ts";
import type { ConditionResult } from "../results/fit.ts";
import type { Quantity } from "../../results/quantity.ts";
import type { LifeHeadline, UseCondition } from "../results/dataset.ts";
import type { History } from "../../stress/design.ts";
import { modesCount, modesUnderStress, type Population } from "./populations.ts";
import { lowered } from "./lowered.ts";
import type { Question } from "./question.ts";

/**
 * The headlines and the missions' reliabilities, with intervals that span those of the models in `results`. Under stress
 * each failure mode has a relation of its own, so the intervals must reach down to the bound of the modes in series. So
 * they must without stress, where the `system` of modes gives a life below them.
 */
export async function spanningHeadlines(
  headlines: readonly LifeHeadline[],
  results: readonly (ConditionResult & { readonly model: string })[],
  population: Population,
  use: History,
  system: Pick<ConditionResult, "mttf" | "bLife"> | null,
): Promise<Partial<Pick<UseCondition, "headlines" | "reliability">>> {
  if (results.length === 0) return {};
  const { confidence } = population.selection.fitter.context.settings;
  const span = (
    metric: Question["metric"],
    at: number | null,
    of: (result: ConditionResult) => Quantity,
    byMode?: Quantity,
  ): Promise<Quantity> => {
    const interval = spanningInterval(results.map((result) => ({ model: result.model, quantity: of(result) })));
    const shorter = modesCount(population) && (byMode?.estimate ?? Infinity) < (interval.lower ?? 0);
    return shorter || modesUnderStress(population)
      ? lowered(interval, [population], { metric, at, confidence, use })
      : Promise.resolve(interval);
  };
  const life = (key: string): Promise<Quantity> =>
    key === "mttf"
      ? span("mttf", null, ({ mttf }) => mttf, system?.mttf)
      : span("bLife", Number(key.slice(1)), ({ bLife }) => bLife[key.slice(1)], system?.bLife[key.slice(1)]);
  return {
    headlines: await Promise.all(headlines.map(async (one) => ({ ...one, ...await life(one.key) }))),
    reliability: await Promise.all(results[0].reliability.map(async ({ time }, i) => (
      { time, value: await span("reliability", time, ({ reliability }) => reliability[i].value) }
    ))),
  };
}
