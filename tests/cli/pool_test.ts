import assert from "node:assert/strict";
import { analyseDataset } from "../../lib/analysis/analyse_dataset.ts";
import { assembleResults } from "../../lib/analysis/assemble_results.ts";
import { gate } from "../../lib/cli/pool/gate.ts";
import { Pool } from "../../lib/cli/pool/pool.ts";
import { observationsFrom } from "../../lib/life/from_rows.ts";
import { InputError } from "../../lib/input_error.ts";
import { settingsOf } from "../../lib/spec/dataset_context.ts";
import { parseSpec } from "../../lib/spec/parse_spec.ts";

const spec = parseSpec("{ models: [weibull, gamma], resamples: 30, datasets: { id: d, file: unread } }", "spec");
const loaded = { observations: observationsFrom([12, 31, 47, 58, 90, 133, 170]), reading: null };

/** Every task claims this cost, which decides where it runs. */
function analyse(pool: Pool, cost: number) {
  return analyseDataset(spec.datasets[0], loaded, settingsOf(spec), {
    run: (task) => pool.run({ kind: "task", cost, task }),
  });
}

Deno.test("Workers give the results of the main thread, and their errors keep their kind", async () => {
  using alone = new Pool(1), pool = new Pool(2);
  const dataset = await analyse(pool, 1e4);
  assert.equal(JSON.stringify(dataset), JSON.stringify(await analyse(alone, 1e4)));
  assert.deepEqual([alone.workers, pool.workers], [0, 2]);

  const results = assembleResults(spec, [dataset]), templates = { "report.html": "{{titel}}" };
  const draw = { name: "d", results, templates, paper: "a4", pdf: false } as const;
  await assert.rejects(pool.run({ kind: "draw", cost: 1, draw }), InputError);
  const task = { kind: "search", input: null, cost: 1, label: "" };
  await assert.rejects(pool.run({ kind: "task", cost: 1, task }), TypeError);
  await assert.rejects(pool.run({ kind: "task", cost: 1, task: { ...task, input: () => {} } }), /clone/);
});

Deno.test("a few small jobs start no Worker", async () => {
  using pool = new Pool(8);
  const task = { kind: "search", input: null, cost: 1, label: "" };
  await Promise.allSettled([1, 2, 3].map(() => pool.run({ kind: "task", cost: 1, task })));
  assert.equal(pool.workers, 0);
});

Deno.test("a gate keeps to its width and its order, even when work fails", async () => {
  const enter = gate(2), started: number[] = [];
  let inside = 0, most = 0;
  await Promise.allSettled([0, 1, 2, 3, 4].map((i) =>
    enter(async () => {
      started.push(i);
      most = Math.max(most, ++inside);
      await new Promise((resolve) => setTimeout(resolve));
      inside--;
      if (i < 2) throw new Error("failed");
    })
  ));
  assert.deepEqual([most, started], [2, [0, 1, 2, 3, 4]]);
});
