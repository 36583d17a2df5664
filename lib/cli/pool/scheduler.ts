import type { Runner } from "../../engine/task.ts";
import type { Arguments } from "../arguments.ts";
import { Progress } from "../progress.ts";
import { Pool } from "./pool.ts";

const MAX_JOBS = 256;

/** The pool and the progress display of one run. */
export class Scheduler implements Disposable {
  readonly pool: Pool;
  readonly progress: Progress;

  constructor(given: Arguments) {
    this.pool = new Pool(given.wholeNumber("jobs", 1, MAX_JOBS) ?? Math.min(MAX_JOBS, navigator.hardwareConcurrency));
    this.progress = new Progress(given.has("quiet"));
  }

  /** Analyses one of the entries that the progress display was told to expect, with its tasks in the pool. */
  async withRunner<T>(kind: string, id: string, analyse: (run: Runner) => T | Promise<T>): Promise<T> {
    const part = this.progress.tally.begin();
    try {
      return await analyse(async (task) => {
        part.add(task.cost);
        const value = await this.pool.run({ cost: task.cost, kind, task });
        part.finish(task.cost);
        this.progress.update(`${id}: ${task.label}`);
        return value;
      });
    } finally {
      part.end();
    }
  }

  [Symbol.dispose](): void {
    this.pool[Symbol.dispose]();
    this.progress[Symbol.dispose]();
  }
}
