import { life } from "../../kinds/registry.ts";
import { doJob, type Job } from "./job.ts";
import { failureReply, type Reply } from "./reply.ts";

const scope = self as unknown as {
  onmessage(event: MessageEvent<{ id: number; job: Job }>): void;
  postMessage(message: Reply | "ready"): void;
};

scope.onmessage = async ({ data: { id, job } }) => {
  try {
    scope.postMessage({ id, value: await doJob(job) });
  } catch (error) {
    scope.postMessage(failureReply(id, error));
  }
};
// The fitters are loaded before the Worker says that it is ready, since the main thread works on until then.
await life.loadTasks?.();
scope.postMessage("ready");
