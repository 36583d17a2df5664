import type { Compared } from "../results/digest.ts";
import {
  digitsToTell,
  MISSING,
  perUnit,
  plain,
  plainPercent,
  probability,
  significant,
  withUnit,
} from "../results/format.ts";
import type { Goal } from "./goal.ts";

export const OPEN_SPAN = "The plausible models leave the interval open.";

/** Such as "B10 life of at least 12,000 hours". */
export function goalText({ metric, at, target }: Goal, unit: string | null): string {
  const age = (time: number): string => withUnit(plain(time), unit);
  if (metric === "bLife") return `B${plain(at!)} life of at least ${age(target)}`;
  if (metric === "reliability") return `Reliability of at least ${plainPercent(target)} at ${age(at!)}`;
  if (metric === "hazard") return `Failure rate of at most ${plain(target)} ${perUnit(unit)} at ${age(at!)}`;
  return `MTTF of at least ${age(target)}`;
}

/** An estimate or a bound in the requirement's own terms, never rounded so far that it looks equal to the target. */
export function requirementValue(
  value: number,
  { metric, target }: Pick<Goal, "metric" | "target">,
  unit: string | null,
): string {
  if (metric === "reliability") return probability(value, digitsToTell(value, target, probability));
  const text = significant(value, digitsToTell(value, target));
  return metric === "hazard" ? `${text} ${perUnit(unit)}` : withUnit(text, unit);
}

/** A bound as a baseline compares it. */
export function comparedBound(bound: number | null, goal: Goal, unit: string | null): Compared {
  // Near 1, a reliability changes by little while the failures double, so any visible change counts.
  const value = goal.metric === "reliability" ? null : bound;
  return { text: bound === null ? MISSING : requirementValue(bound, goal, unit), value, unit };
}
