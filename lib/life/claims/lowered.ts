import { leastFavourable } from "../../requirements/rule.ts";
import type { Quantity } from "../../results/quantity.ts";
import { boundsOn } from "./bounds.ts";
import type { Population } from "./populations.ts";
import type { Question } from "./question.ts";

/**
 * A two-sided interval at the question's confidence, whose lower limit is the bound on which a requirement on all these
 * populations would be judged. So it heeds the data and the failure modes, as well as the plausible models.
 */
export async function lowered(
  interval: Quantity,
  populations: readonly Population[],
  question: Question,
): Promise<Quantity> {
  const oneSided = { ...question, confidence: (1 + question.confidence) / 2 };
  const bounds = (await Promise.all(populations.map((one) => boundsOn(one, oneSided)))).flatMap((one) => one.bounds);
  const least = leastFavourable("lower", bounds);
  const { lowerModel: _, open, ...rest } = interval;
  const above = open === "upper" || open === "both" || interval.estimate === null;
  if (!least || bounds.some(({ value }) => value === null)) {
    return { ...rest, lower: null, open: above ? "both" : "lower" };
  }
  // Each group's bound may be better than that of the groups' mix, whose fit is the poorer one.
  const lower = Math.min(least.value!, interval.estimate ?? Infinity);
  return { ...rest, lower, ...above && { open: "upper" }, ...least.model && { lowerModel: least.model } };
}
