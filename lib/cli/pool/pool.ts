import { doJob, type Job } from "./job.ts";
import { errorOf, type Reply } from "./reply.ts";

/** The work that repays one more Worker, which must load and compile the code anew. */
const WORTH_A_WORKER_MS = 600;

/** The main thread takes jobs up to this size while Workers start. */
const SHORT_JOB_MS = 200;

/** The longest that jobs on the main thread go on without a turn for timers and messages. */
const SLICE_MS = 30;

interface Waiting extends PromiseWithResolvers<unknown> {
  readonly id: number;
  readonly job: Job;
}

interface PoolWorker {
  readonly worker: Worker;
  readonly sent: Map<number, Waiting>;
  ready: boolean;
}

/** Runs jobs, oldest first: on the main thread while there is little to do, and in up to `size` Workers from then on. */
export class Pool implements Disposable {
  private readonly queue: Waiting[] = [];
  private readonly running = new Set<PoolWorker>();
  private nextId = 0;
  private queuedCost = 0;
  /** The work so far. On the main thread it is timed, which makes up for estimates that are too low. */
  private pastCost = 0;
  private dispatching = false;

  constructor(readonly size: number) {}

  /** The Workers that are running. */
  get workers(): number {
    return this.running.size;
  }

  run(job: Job): Promise<unknown> {
    const waiting = { id: this.nextId++, job, ...Promise.withResolvers() };
    this.queue.push(waiting);
    this.queuedCost += job.cost;
    this.wake();
    return waiting.promise;
  }

  /** Waits for a turn of the event loop, so that all the jobs of one batch are counted before any of them starts. */
  private wake(): void {
    if (this.dispatching) return;
    this.dispatching = true;
    setTimeout(async () => {
      await this.dispatch();
      this.dispatching = false;
      if (this.hasJobHere()) this.wake();
    });
  }

  private async dispatch(): Promise<void> {
    const until = performance.now() + SLICE_MS;
    for (this.grow(); this.hasJobHere() && performance.now() < until; this.grow()) {
      const { job, resolve, reject } = this.take();
      const start = performance.now();
      await doJob(job).then(resolve, reject);
      this.pastCost += performance.now() - start;
    }
    this.feed();
  }

  private hasJobHere(): boolean {
    if (this.queue.length === 0 || this.running.values().some(({ ready }) => ready)) return false;
    return this.running.size === 0 || this.queue[0].job.cost <= SHORT_JOB_MS;
  }

  private take(): Waiting {
    const waiting = this.queue.shift()!;
    this.queuedCost -= waiting.job.cost;
    return waiting;
  }

  private grow(): void {
    // Finished jobs lead to new ones, so some work is taken to lie beyond the queue: a third of what is done.
    const repaid = Math.floor((this.queuedCost + this.pastCost / 3) / WORTH_A_WORKER_MS);
    const wanted = Math.min(this.size, repaid, this.queue.length + this.running.size);
    // One Worker alone would only stand in for the main thread.
    while (wanted > 1 && this.running.size < wanted) this.running.add(this.startWorker());
  }

  private startWorker(): PoolWorker {
    const worker = new Worker(import.meta.resolve("./worker.ts"), { type: "module" });
    const started: PoolWorker = { worker, sent: new Map(), ready: false };
    worker.onmessage = ({ data }: MessageEvent<Reply | "ready">) => {
      if (data === "ready") started.ready = true;
      else {
        const { resolve, reject } = started.sent.get(data.id)!;
        started.sent.delete(data.id);
        if ("value" in data) resolve(data.value);
        else reject(errorOf(data));
      }
      this.feed();
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.running.delete(started);
      // If a Worker cannot even start, neither will the next, and the queue would wait for ever.
      const lost = [...started.sent.values()];
      while (!started.ready && this.queue.length > 0) lost.push(this.take());
      for (const { reject } of lost) reject(new Error(`a Worker stopped: ${event.message}`));
      this.wake();
    };
    return started;
  }

  /** While plenty of jobs wait, a Worker holds a second one, so that it does not idle when the main thread is busy. */
  private feed(): void {
    for (const held of [0, 1]) {
      for (const { worker, sent, ready } of this.running) {
        if (!ready || sent.size !== held || this.queue.length <= held * this.running.size) continue;
        const waiting = this.take();
        try {
          worker.postMessage({ id: waiting.id, job: waiting.job });
          sent.set(waiting.id, waiting);
          this.pastCost += waiting.job.cost;
        } catch (error) {
          waiting.reject(error);
          this.wake();
        }
      }
    }
  }

  [Symbol.dispose](): void {
    this.queue.length = 0;
    for (const { worker } of this.running) worker.terminate();
    this.running.clear();
  }
}
