import type { KindWords } from "../../results/digest.ts";
import {
  capitalized,
  counted,
  digitsToTell,
  fixed,
  type Format,
  plain,
  plainPercent,
  probability,
  significant,
} from "../../results/format.ts";
import type { Reservation } from "../../results/verdict.ts";
import type { InterferenceRequirement, InterferenceResults, SideRole } from "./schemas.ts";

type JudgedInterference = Omit<InterferenceRequirement, "name" | "sentence" | "reservations">;

export const words: KindWords = {
  topic: "Stress against strength",
  noun: "comparison",
  plural: "comparisons",
  legend: "The chance of failure is the chance that stress exceeds strength.",
  hasIntervals: true,
};

export const NO_FIT = "No model could be fitted to one of the datasets.";

export function statedReservation(role: SideRole): Reservation {
  return { code: "stated-parameters", text: `The ${role} is as the spec states it. No data stand behind it.` };
}

export function ofSide(role: SideRole, { code, text }: Reservation): Reservation {
  return { code, text: `${capitalized(role)}: ${text}` };
}

export function ofGroup(label: string, group: string | null): string {
  return group === null ? label : `${label} (group ${group})`;
}

export function tailReservation(units: number, share: number): Reservation {
  const text = `This rests on the models' tails: ${counted(units, "unit")} cannot show what happens to one in ${
    plain(1 / share, 2)
  }.`;
  return { code: "beyond-sample", text };
}

export function pairName(stress: string, strength: string): string {
  return `${stress} stress and ${strength} strength`;
}

/** What counts as a failure, to follow "the chance that". */
export function failureText({ k, n }: Pick<InterferenceResults, "k" | "n">): string {
  if (n === 1) return "stress exceeds strength";
  return k === n ? `any of ${fixed(n)} strengths gives way` : `fewer than ${fixed(k)} of ${fixed(n)} strengths hold`;
}

/** Never rounded so far that it looks equal to the target. */
export function valueText(value: number, { metric, target }: Pick<JudgedInterference, "metric" | "target">): string {
  const format: Format = metric === "reliability" ? probability : significant;
  return format(value, digitsToTell(value, target, format));
}

export function requirementName(name: string | undefined, { metric, target }: JudgedInterference): string {
  const goal = metric === "reliability"
    ? `Reliability of at least ${plainPercent(target)}`
    : `Chance of failure of at most ${plain(target)}`;
  return name ? `${name}: ${goal}` : goal;
}

export function requirementSentence(
  result: JudgedInterference,
  sound: boolean,
  pairs: number,
  raised: boolean,
): string {
  const { bound, estimate, confidence, metric, model } = result;
  if (!sound) {
    return "No model that fits one of the datasets, with its groups and failure modes, gives a bound. See that dataset's own report.";
  }
  if (bound === null) return `With ${model}, the data set no limit on it.`;
  if (confidence === null) return `Under the stated models it is ${valueText(bound, result)}.`;
  const under = pairs > 1 ? ` (${model}, the least favourable plausible models)` : "";
  return `With ${plainPercent(confidence)} confidence it is at ${metric === "reliability" ? "least" : "most"} ` +
    `${valueText(bound, result)}${under}; the estimate is ${valueText(estimate!, result)}.` +
    (raised ? " The bound allows for values that the models miss, or that no test reached." : "");
}
