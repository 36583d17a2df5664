import type { Task } from "../../engine/task.ts";
import { localRunner } from "../../engine/entry.ts";
import type { DrawJob } from "../build/draw_report.ts";

/** What a Worker can be asked to do: a task of the kind with this name, or a report. `cost` is in milliseconds. */
export type Job =
  | { readonly cost: number; readonly kind: string; readonly task: Task }
  | { readonly cost: number; readonly draw: DrawJob };

/** Does a job on this thread, which loads the fitters or the drawing libraries only when it first needs them. */
export async function doJob(job: Job): Promise<unknown> {
  if ("draw" in job) return (await import("../build/draw_report.ts")).drawReport(job.draw);
  const { kindNamed } = await import("../../kinds/schemas.ts");
  return (await localRunner(kindNamed(job.kind)))(job.task);
}
