import type { Model } from "../../distributions/model.ts";
import type { Task } from "../../engine/task.ts";
import { lifeUnder } from "../../life/fit/stressed_kernel.ts";
import { inferenceFor, type InferenceInput } from "../../life/fit/tasks.ts";
import { kOutOfN } from "../../life/maintenance/redundancy.ts";
import { runTask as runLifeTask } from "../../life/run_task.ts";
import { intervalEnd } from "../../requirements/rule.ts";
import type { Method } from "../../results/quantity.ts";
import type { History } from "../../stress/design.ts";
import { interferenceTarget } from "./interference.ts";
import { ROLES, type SideRole, type SideSpec } from "./schemas.ts";
import { shiftedVariable, statedVariable, type Variable } from "./variable.ts";

/** One model of a side, as plain data. */
export type SideModel = { readonly stated: SideSpec } | { readonly fit: InferenceInput; readonly history: History };

export function variableOf(side: SideModel, models: readonly Model[]): Variable {
  if ("stated" in side) return statedVariable(side.stated, models);
  const { fitted, phi } = inferenceFor(side.fit, models);
  return shiftedVariable(lifeUnder(fitted.candidate, phi, side.history));
}

interface PairInput extends Readonly<Record<SideRole, SideModel>> {
  readonly k: number;
  readonly n: number;
  /** Two-sided. */
  readonly levels: readonly number[];
}

/** On the scale ln(-ln(1 - P)). An open limit is infinite. */
export interface PairLinks {
  readonly estimate: number;
  readonly limits: readonly { readonly lower: number; readonly upper: number }[];
  readonly method: Method | null;
}

/**
 * The chance of failure under one model of each side. A fitted side's own interval gives its distance to each limit, and
 * as the sides are independent, those add in quadrature (Zou and Donner, 2008).
 */
function interference(input: PairInput, models: readonly Model[]): PairLinks {
  const { k, n, levels } = input;
  const sideOf = (role: SideRole): Variable => {
    const variable = variableOf(input[role], models);
    return role === "strength" && n > 1 ? { ...variable, life: kOutOfN(variable.life, k, n) } : variable;
  };
  const intervals = ROLES.flatMap((role, i) => {
    const side = input[role];
    if ("stated" in side) return [];
    const inference = inferenceFor(side.fit, models);
    const target = interferenceTarget(role, sideOf(role), sideOf(ROLES[1 - i]));
    return [levels.map((level) => inference.quantity(target, level))];
  });
  const strength = sideOf("strength");
  const estimate = interferenceTarget("strength", strength, sideOf("stress")).link(strength.life.theta);
  const distance = (level: number, end: "lower" | "upper"): number =>
    Math.hypot(
      ...intervals.map(({ [level]: own }) =>
        own.estimate === null ? Infinity : (intervalEnd(own, end) ?? Infinity) - own.estimate
      ),
    );
  const limits = levels.map((_, i) => {
    const [below, above] = [distance(i, "lower"), distance(i, "upper")];
    return {
      lower: below < Infinity ? estimate - below : -Infinity,
      upper: above < Infinity ? estimate + above : Infinity,
    };
  });
  return { estimate, limits, method: intervals.map(([first]) => first.method).find(Boolean) ?? null };
}

export type InterferenceTasks = { interference: typeof interference };

/** A fitted side is fitted by the tasks of life analysis. */
export function runTask(task: Task, models: readonly Model[] = []): unknown {
  return task.name === "interference" ? interference(task.input as PairInput, models) : runLifeTask(task, models);
}
