import type { Goal } from "../../requirements/goal.ts";
import { requirementValue } from "../../requirements/words.ts";
import type { KindWords } from "../../results/digest.ts";
import { counted, estimateWithUnit, plain } from "../../results/format.ts";
import type { Quantity } from "../../results/quantity.ts";
import type { Reservation } from "../../results/verdict.ts";
import type { CurveResult, DistributionResults } from "./schemas.ts";

export const words: KindWords = {
  topic: "Stated models",
  noun: "distribution",
  plural: "distributions",
  legend: "These lives follow from stated parameters, not from data, so they have no intervals.",
  hasIntervals: false,
};

export const STATED: Reservation = {
  code: "stated-parameters",
  text: "This follows from the model and parameters that the spec states. No data stand behind it.",
};

export function parametersText({ parameters }: CurveResult): string {
  return Object.entries(parameters).map(([name, value]) => `${name} = ${plain(value)}`).join(", ");
}

export function curveName(curve: CurveResult): string {
  return curve.name ?? `${curve.label}: ${parametersText(curve)}`;
}

export function leadSentence({ curves, unit }: DistributionResults): string {
  if (curves.length > 1) return `The lives and curves of ${counted(curves.length, "stated distribution")}.`;
  const [{ label, bLife, mttf }] = curves;
  const time = (life: Quantity): string => estimateWithUnit(life, unit);
  const tenth = bLife["10"].estimate === null
    ? "fewer than one unit in ten ever fails"
    : `one unit in ten fails by ${time(bLife["10"])}`;
  return `Under the stated ${label} model, ${tenth}, and the mean life is ${time(mttf)}.`;
}

export function requirementSentence(value: number, goal: Goal, unit: string | null): string {
  if (Number.isNaN(value)) return "It cannot be computed for these parameters.";
  return `Under the stated model it is ${value === Infinity ? "infinite" : requirementValue(value, goal, unit)}.`;
}
