import type { Candidate } from "../fit/candidate.ts";
import type { Target } from "../../fit/intervals/target.ts";
import { hazardTarget, meanLifeTarget, quantileTarget, reliabilityTarget } from "../fit/targets.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import { type Goal, goalOf } from "../../requirements/goal.ts";
import type { RequirementSpec } from "../spec/decisions.ts";
import type { History } from "../../stress/design.ts";

/** A number on which a one-sided bound is wanted, as plain data. */
export interface Question extends Omit<Goal, "target"> {
  readonly confidence: number;
  readonly use: History;
  /** What it is to be compared with; none for a warranty, which is as long as its bound. */
  readonly target?: number;
}

export function questionOf(requirement: RequirementSpec, use: History): Required<Question> {
  return { ...goalOf(requirement), confidence: requirement.confidence, use };
}

/** The age about which a claim is made, where that is known before its bound. */
export function ageOf({ metric, at, target }: Question): number | undefined {
  return metric === "reliability" || metric === "hazard" ? at! : target;
}

/** The hazard under a cycle swings with its phase, so a requirement on it means its average over the cycle. */
export function targetOf({ metric, at, use }: Question, candidate: Candidate, phi: Float64Array): Target {
  const { kernel } = lifeUnder(candidate, phi, use, metric === "hazard" ? 0 : undefined);
  if (metric === "bLife") return quantileTarget(kernel, at! / 100);
  if (metric === "reliability") return reliabilityTarget(kernel, at!);
  return metric === "hazard" ? hazardTarget(kernel, at!) : meanLifeTarget(kernel);
}
