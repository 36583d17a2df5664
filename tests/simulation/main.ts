/**
 * Prints the studies of docs/simulation.md. Arguments: the names of the studies to run, `--runs N` for a quick look, and
 * `--only TEXT` for the rows that hold it.
 */
import { parseArgs } from "node:util";
import { seededRandom } from "../../lib/math/random.ts";
import { burnInStudy } from "./burn_in.ts";
import { goodnessStudy } from "./goodness.ts";
import { groupsStudy } from "./groups.ts";
import { inspectionFitStudy } from "./inspection_fit.ts";
import { pipelineStudy } from "./pipeline.ts";
import { spikesStudy } from "./spikes.ts";
import type { Cell } from "./study.ts";

const STUDIES = [pipelineStudy(), groupsStudy(), spikesStudy(), inspectionFitStudy(), goodnessStudy(), burnInStudy()];

/** By column, the share of yes among the runs that gave an answer; NaN if none did. */
async function shares(cell: Cell, runs: number): Promise<{ used: number; shares: number[] }> {
  const outcomes: (boolean | null)[][] = [];
  for (let run = 0; run < runs; run++) {
    const outcome = await cell.run(seededRandom("simulation", ...cell.labels, run));
    if (outcome) outcomes.push(outcome);
  }
  const count = (column: number, answer: boolean): number =>
    outcomes.filter((outcome) => outcome[column] === answer).length;
  return {
    used: outcomes.length,
    shares: cell.bounds.map((_, i) => count(i, true) / (count(i, true) + count(i, false))),
  };
}

const { values, positionals } = parseArgs({
  options: { runs: { type: "string" }, only: { type: "string" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !STUDIES.some((study) => study.name === name));
if (unknown) {
  throw new Error(`Unknown study "${unknown}". The studies are ${STUDIES.map(({ name }) => name).join(", ")}.`);
}
const row = (cells: readonly (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);

for (const { name, head, cells } of STUDIES) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  console.log(`\n${name}\n`);
  row(head);
  row(head.map(() => "---"));
  for (const cell of cells.filter(({ labels }) => labels.join(" ").includes(values.only ?? ""))) {
    const found = await shares(cell, Number(values.runs ?? cell.runs));
    const texts = found.shares.map((share, column) => {
      if (Number.isNaN(share)) return "–";
      const [low, high] = cell.bounds[column] ?? [0, 1];
      const holds = share >= low && share <= high;
      if (!holds) Deno.exitCode = 1;
      return `${(100 * share).toFixed(1)}%${holds ? "" : " (out of range)"}`;
    });
    row([...cell.labels, found.used.toLocaleString("en"), ...texts]);
  }
}
