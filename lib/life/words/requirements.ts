import { meets } from "../../requirements/rule.ts";
import { goalText, requirementValue } from "../../requirements/words.ts";
import type { RequirementResult } from "../results/decisions.ts";
import { digitsToTell, listed, plainPercent, probability } from "../../results/format.ts";
import type { RequirementSpec } from "../spec/decisions.ts";
import type { Cause } from "../claims/bounds.ts";
import { type Population, unfittedModes } from "../claims/populations.ts";
import type { Question } from "../claims/question.ts";
import type { Selection } from "../selection/selection.ts";
import { labelOf } from "./fit_result.ts";

type Judged = Omit<RequirementResult, "sentence">;

export function requirementName({ name }: RequirementSpec, question: Required<Question>, unit: string | null): string {
  const averaged = question.metric === "hazard" && question.use.cycles ? ", averaged over a cycle" : "";
  const words = goalText(question, unit) + averaged;
  return name ? `${name}: ${words}` : words;
}

export function labelIn({ ranked }: Selection, model: string): string {
  return labelOf(ranked.find(({ choice }) => choice.id === model)!);
}

const STATE_A_SHAPE = "If the Weibull shape is known, state it as in { model: weibull, fixed: { shape: 2 } }.";

/** Why the models do not carry the claim, and what the user can do about it. */
function whyNotModels(cause: Cause, population: Population): [reason: string, advice?: string] {
  const modes = listed(unfittedModes(population).map((name) => `"${name}"`));
  const reasons: Record<Cause, [string, string?]> = {
    "no-model": [
      population.selection.summary.failures === 0 ? "No unit failed" : "No model gives a bound",
      STATE_A_SHAPE,
    ],
    "fixed": ["The model's value follows from parameters that the spec fixes"],
    "rejected": ["No model passes its test of fit", "Try further models, such as weibull-mixture."],
    "mode-unfitted": [`Failures by ${modes} could not be fitted, and may be the ones that count here`],
    "few-failures": ["So few failures cannot show how the failure rate changes with age", STATE_A_SHAPE],
    "open": ["A plausible model sets no limit on it"],
    "never-fails": ["The fit takes the surviving units as never failing, which no test can show"],
    "contradicted": ["The data are less favourable than the models"],
  };
  return reasons[cause];
}

/** No life test can tell a higher reliability from this one. */
const MOST_RELIABILITY = 0.999999;

/** Never rounded so far that it looks equal to the target. */
function valueText(value: number, result: Judged, unit: string | null): string {
  const { metric, target } = result;
  if (metric !== "reliability") return requirementValue(value, result, unit);
  return probability(Math.min(value, Math.max(target, MOST_RELIABILITY)), digitsToTell(value, target, probability));
}

function finding(result: Judged, cause: Cause | undefined, population: Population, unit: string | null): string {
  const { bound, estimate, basis, model, side, target, verdict, confidence } = result;
  const { selection } = population;
  const [reason, advice] = cause ? whyNotModels(cause, population) : ["The fits set no limit on it"];
  if (bound === null) return `${reason}. The data alone cannot show it.${advice ? ` ${advice}` : ""}`;
  const show = (value: number): string => valueText(value, result, unit);
  if (basis === "nonparametric-estimate") {
    return verdict === "met"
      ? `With ${plainPercent(confidence)} confidence it is at least ${
        show(bound)
      }. The models give more, but the data's own estimate does not.`
      : `The data themselves put it at no more than ${show(bound)}, whatever the model.`;
  }
  const label = model && labelIn(selection, model);
  if (basis === "estimate") {
    return `The ${label} model, which is plausible but gives no interval, puts it at ${show(bound)}.` +
      (verdict === "met" ? " Every other plausible model's bound is better." : "");
  }
  const shown = `${plainPercent(confidence)} confidence it is at ${side === "lower" ? "least" : "most"} ${show(bound)}`;
  if (basis === "nonparametric") return `${reason}. From the data alone, with ${shown}.`;
  const several = selection.bounding.length > 1;
  const under = basis === "modes"
    ? " with each failure mode fitted apart"
    : several
    ? ` (${label}, the least favourable plausible model)`
    : "";
  if (estimate === null) return `With ${shown}${under}.${selection.summary.failures === 0 ? " No unit failed." : ""}`;
  return verdict === "not-met" && meets(side, estimate, target)
    ? `With ${shown}${under}. The estimate, ${show(estimate)}, would pass, but the data are too few to show it.`
    : `With ${shown}${under}; the estimate is ${show(estimate)}.`;
}

/** `cause` is that of the decisive bound, and `population` the one that it is of. */
export function requirementSentence(
  result: Judged,
  cause: Cause | undefined,
  population: Population,
  unit: string | null,
): string {
  const groups = result.boundGroup !== undefined &&
    `The groups differ, so each must meet it; "${result.boundGroup}" decides. `;
  return `${groups || ""}${finding(result, cause, population, unit)}`;
}
