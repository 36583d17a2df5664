import type { Model } from "../distributions/model.ts";
import { callThrough, type Runner } from "../engine/task.ts";
import type { Observations } from "../nonparametric/observations.ts";
import { checkDataset, type ResolvedDataset } from "./check_dataset.ts";
import { Fitter } from "./fit/fitter.ts";
import { type LifeTasks, runTask } from "./run_task.ts";
import type { DatasetSpec, Settings } from "./spec/dataset.ts";

export interface AnalysisOptions {
  /** Does the tasks, perhaps in workers. By default they run on this thread. */
  readonly run?: Runner;
  /** The user's own models. They are code, so with them every task runs on this thread. */
  readonly models?: readonly Model[];
}

/** A dataset's rows, and the unit of time that their file states. */
export interface LoadedRows {
  readonly observations: Observations;
  readonly unit?: string;
}

export function withNested(models: readonly Model[]): Model[] {
  return models.length === 0
    ? []
    : [...models, ...withNested(models.flatMap(({ nests }) => nests.map(({ model }) => model)))];
}

/** Where any analysis of a dataset starts: its names resolved, and its rows ready to be fitted. */
export function fitterOfDataset(
  dataset: DatasetSpec,
  { observations, unit }: LoadedRows,
  settings: Settings,
  options: AnalysisOptions = {},
): { resolved: ResolvedDataset; fitter: Fitter } {
  const models = withNested(options.models ?? []);
  const resolved = checkDataset({ ...dataset, unit: dataset.unit ?? unit }, observations, settings, models);
  const here: Runner = (task) => Promise.try(runTask, task, models);
  const call = callThrough<LifeTasks>(models.length === 0 && options.run || here);
  return { resolved, fitter: new Fitter({ call, models, settings }, observations, resolved.design, dataset.stoppedOn) };
}
