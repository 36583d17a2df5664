/** Prints the table of docs/performance.md. Arguments: the names of the jobs to run. It needs R and GNU time. */
import { cpus } from "node:os";
import { JOBS } from "./jobs.ts";
import { bathtub, measure } from "./measure.ts";

const names = Deno.args.length > 0 ? Deno.args : Object.keys(JOBS);
const unknown = names.find((name) => !Object.hasOwn(JOBS, name));
if (unknown) throw new Error(`Unknown job "${unknown}". The jobs are ${Object.keys(JOBS).join(", ")}.`);

const folder = Deno.makeTempDirSync({ prefix: "bathtub-bench-" });
try {
  // Deno compiles the source once, when it first runs it. That is installation, and no job should pay for it.
  measure(bathtub("report", "reports/genfan.yaml", "--out", `${folder}/first`, "--no-cache"));
  console.log(`${navigator.hardwareConcurrency} cores of ${cpus()[0].model}, Deno ${Deno.version.deno}\n`);
  console.log("| Job | Bathtub | Against | Result | Target |\n| --- | --- | --- | --- | --- |");
  for (const name of names) {
    for (const { job, ours, against, result, target, holds } of JOBS[name](folder)) {
      console.log(`| ${job} | ${ours} | ${against} | ${result} | ${target}${holds ? "" : ": MISSED"} |`);
      if (!holds) Deno.exitCode = 1;
    }
  }
} finally {
  Deno.removeSync(folder, { recursive: true });
}
