// Fits of life data are most of a Worker's jobs. They are loaded before it says that it is ready, since the main thread
// works on until then, and they do not wait for the registry and its schemas.
import { runTask } from "../../life/run_task.ts";
import { doJob, type Job } from "./job.ts";
import { failureReply, type Reply } from "./reply.ts";

const scope = self as unknown as {
  onmessage(event: MessageEvent<{ id: number; job: Job }>): void;
  postMessage(message: Reply | "ready"): void;
};

scope.onmessage = async ({ data: { id, job } }) => {
  try {
    scope.postMessage({ id, value: await ("task" in job && job.kind === "life" ? runTask(job.task) : doJob(job)) });
  } catch (error) {
    scope.postMessage(failureReply(id, error));
  }
};
scope.postMessage("ready");
