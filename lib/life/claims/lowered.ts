import { leastFavourable } from "../../requirements/rule.ts";
import type { Quantity } from "../../results/quantity.ts";
import { boundsOn, type Population } from "./bounds.ts";
import type { Question } from "./question.ts";

/**
 * A two-sided interval at the question's confidence, whose lower limit is the bound on which a requirement would be
 * judged. So it heeds the data and the failure modes, as well as the plausible models.
 */
export async function lowered(interval: Quantity, population: Population, question: Question): Promise<Quantity> {
  const { bounds } = await boundsOn(population, { ...question, confidence: (1 + question.confidence) / 2 });
  const least = leastFavourable("lower", bounds);
  const { lowerModel: _, open, ...rest } = interval;
  const above = open === "upper" || open === "both" || interval.estimate === null;
  if (!least || bounds.some(({ value }) => value === null)) {
    return { ...rest, lower: null, open: above ? "both" : "lower" };
  }
  return { ...rest, lower: least.value, ...above && { open: "upper" }, ...least.model && { lowerModel: least.model } };
}
