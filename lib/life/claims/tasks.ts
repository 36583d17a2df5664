import type { LifeInference } from "../fit/inference.ts";
import { reliabilityTarget } from "../fit/targets.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import { findRoot } from "../../math/roots.ts";
import { intervalEnd, twoSidedLevel } from "../../requirements/rule.ts";
import type { Quantity } from "../../results/quantity.ts";
import { type Question, targetOf } from "./question.ts";
import { bLifeOf, LOG_TIME_TOLERANCE } from "../describe/b_life.ts";
import { inferenceFor, type InferenceInput, type Models } from "../fit/tasks.ts";

/** One fit's interval, an end of which is the one-sided bound. */
export function modelBound(input: InferenceInput & { readonly question: Question }, models: Models): Quantity {
  const inference = inferenceFor(input, models);
  const { question } = input;
  const { phi, fitted: { candidate } } = inference;
  const level = twoSidedLevel(question.confidence);
  return question.metric === "bLife"
    ? bLifeOf(inference, lifeUnder(candidate, phi, question.use), question.at! / 100, level)
    : inference.quantity(targetOf(question, candidate, phi), level);
}

/** Of the modes in series, at an age: the cumulative hazard, or the hazard if that is the metric. */
type Total = (age: number) => number;

/**
 * The sum over the modes of their estimates, and its upper bound. Each mode's own profile gives its distance to its bound,
 * and the distances add in quadrature (Zou and Donner, 2008). The delta method would miss a mode that is minor by its
 * estimate but could be the main one. `modes` holds each mode's plausible fits, the recommended one first.
 */
function totals(modes: readonly (readonly LifeInference[])[], question: Question): { estimate: Total; bound: Total } {
  const targetAt = ({ phi, fitted: { candidate } }: LifeInference, age: number): ReturnType<typeof targetOf> =>
    question.metric === "hazard"
      ? targetOf(question, candidate, phi)
      : { ...reliabilityTarget(lifeUnder(candidate, phi, question.use).kernel, age), back: Math.exp };
  const estimates = (age: number): number[] => modes.map(([first]) => Math.exp(targetAt(first, age).link(first.phi)));
  const estimate: Total = (age) => estimates(age).reduce((sum, value) => sum + value);
  const upper = (fit: LifeInference, age: number): number =>
    intervalEnd(fit.quantity(targetAt(fit, age), twoSidedLevel(question.confidence)), "upper") ?? Infinity;
  const bound: Total = (age) =>
    estimate(age) +
    Math.hypot(...estimates(age).map((own, i) => Math.max(...modes[i].map((fit) => upper(fit, age))) - own));
  return { estimate, bound };
}

/** In ln time: the widest range in which a life is sought, and how far a bound may lie below its estimate. */
const REACH = { estimate: 700, bound: 40 };

/** The ages at which a bound on reliability is taken, to integrate it. */
const MEAN_STEPS = 40;

/** The estimate and the one-sided bound for a unit in which independent failure modes compete; null if there is none. */
export function modesBound(
  { modes, question }: { readonly modes: readonly (readonly InferenceInput[])[]; readonly question: Question },
  models: Models,
): { estimate: number | null; value: number | null } {
  const { estimate, bound } = totals(modes.map((fits) => fits.map((fit) => inferenceFor(fit, models))), question);
  const logAge = (total: Total, share: number): number => {
    const [from, to] = total === estimate
      ? [-REACH.estimate, REACH.estimate]
      : [-REACH.bound, 0].map((by) => by + logAge(estimate, share));
    return findRoot((x) => Math.log(total(Math.exp(x)) / -Math.log1p(-share)), from, to, LOG_TIME_TOLERANCE);
  };
  const mean = (total: Total): number => {
    const [from, to] = [logAge(total, 0.01), logAge(total, 0.9999)];
    const ages = Array.from({ length: MEAN_STEPS + 1 }, (_, i) => Math.exp(from + (to - from) * i / MEAN_STEPS));
    const heights = ages.map((age) => age * Math.exp(-total(age)));
    return heights[0] + (heights.reduce((sum, height) => sum + height) - heights[0] / 2) * (to - from) / MEAN_STEPS;
  };
  const { metric, at } = question;
  const [found, value] = [estimate, bound].map((total) => {
    if (metric === "bLife") return Math.exp(logAge(total, at! / 100));
    return metric === "mttf" ? mean(total) : metric === "hazard" ? total(at!) : Math.exp(-total(at!));
  }).map((number) => number > 0 && number < Infinity ? number : null);
  return { estimate: found, value };
}
