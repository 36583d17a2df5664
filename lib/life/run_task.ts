import type { Model } from "../distributions/model.ts";
import { describePart } from "./describe/describe_part.ts";
import { checkStress } from "./stress/checks.ts";
import { describeStress } from "./stress/life_stress.ts";
import type { Task } from "../engine/task.ts";
import { modelBound, modesBound } from "./claims/tasks.ts";
import { decide, forecastByMode } from "./maintenance/tasks.ts";
import { describe } from "./describe/describe.ts";
import { deriveProperties } from "./derived/tasks.ts";
import { assessEarlyLife } from "./burn_in/tasks.ts";
import {
  bootstrapTask,
  goodnessTask,
  groupedTask,
  polishTask,
  posteriorModeTask,
  posteriorTask,
  searchTask,
} from "./fit/tasks.ts";

const TASKS = {
  search: searchTask,
  polish: polishTask,
  bootstrap: bootstrapTask,
  posterior: posteriorTask,
  posteriorMode: posteriorModeTask,
  goodness: goodnessTask,
  grouped: groupedTask,
  describe,
  deriveProperties,
  assessEarlyLife,
  decide,
  forecastByMode,
  modelBound,
  modesBound,
  describePart,
  describeStress,
  checkStress,
};

export type LifeTasks = typeof TASKS;

/** `models` are the user's own, which cannot travel to a worker. */
export function runTask({ name, input }: Task, models: readonly Model[] = []): unknown {
  return TASKS[name as keyof LifeTasks](input as never, models);
}
