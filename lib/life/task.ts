import type { TaskCall } from "../engine/task.ts";
import type { LifeTasks } from "./run_task.ts";

export type Call = TaskCall<LifeTasks>;

/** The milliseconds that one likelihood takes over so many points. */
export function likelihoodCost(points: number, parameters: number): number {
  return (points + 10) * (5 + 1.5 * parameters ** 2) * 1e-5;
}

/** Resamples in batches that are each worth a message to a worker. */
export function batchesOf(
  resamples: number,
  costOfOne: number,
  seed: number,
): { seed: number; from: number; to: number }[] {
  const BATCH_MS = 120;
  const batches = Math.max(Math.min(Math.round(resamples * costOfOne / BATCH_MS), resamples), 1);
  const edge = (i: number): number => Math.round(i * resamples / batches);
  return Array.from({ length: batches }, (_, i) => ({ seed, from: edge(i), to: edge(i + 1) }));
}
