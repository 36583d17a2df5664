import type { Metric } from "../results/verdict.ts";
import type { GoalSpec } from "../spec/goal_schema.ts";
import type { Side } from "./rule.ts";

/** What a requirement asks of a life, in any kind of analysis. */
export interface Goal {
  readonly metric: Metric;
  /** The percentage of a B-life, or the age of a reliability or hazard. */
  readonly at: number | null;
  readonly target: number;
}

export function goalOf({ bLife, reliabilityAt, hazardAt, atLeast, atMost }: GoalSpec): Goal {
  const metric = bLife ? "bLife" : reliabilityAt ? "reliability" : hazardAt ? "hazard" : "mttf";
  return { metric, at: bLife ?? reliabilityAt ?? hazardAt ?? null, target: atLeast ?? atMost! };
}

export function sideOf({ metric }: Pick<Goal, "metric">): Side {
  return metric === "hazard" ? "upper" : "lower";
}
