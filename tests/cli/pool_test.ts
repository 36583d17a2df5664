import assert from "node:assert/strict";
import { analyseDataset } from "../../lib/life/analyse_dataset.ts";
import { assembleResults } from "../../lib/kinds/entries.ts";
import { Pool } from "../../lib/cli/pool/pool.ts";
import { observationsFrom } from "../../lib/life/from_rows.ts";
import { InputError } from "../../lib/input_error.ts";
import { settingsOf } from "../../lib/spec/envelope.ts";
import { parseSpec } from "../../lib/library/parse_spec.ts";

const spec = parseSpec("{ models: [weibull, gamma], resamples: 30, datasets: { id: d, file: unread } }", "spec");
const loaded = { observations: observationsFrom([12, 31, 47, 58, 90, 133, 170]), reading: null };

/** Every task claims this cost, which decides where it runs. */
function analyse(pool: Pool, cost: number) {
  return analyseDataset(spec.datasets[0], loaded, settingsOf(spec), {
    run: (task) => pool.run({ kind: "life", cost, task }),
  });
}

Deno.test("Workers give the results of the main thread, and their errors keep their kind", async () => {
  using alone = new Pool(1);
  using pool = new Pool(2);
  const dataset = await analyse(pool, 1e4);
  assert.equal(JSON.stringify(dataset), JSON.stringify(await analyse(alone, 1e4)));
  assert.deepEqual([alone.workers, pool.workers], [0, 2]);

  const results = assembleResults(spec, [dataset]);
  const templates = { "report.html": "{{titel}}" };
  const draw = { name: "d", results, templates, paper: "a4", pdf: false } as const;
  await assert.rejects(pool.run({ cost: 1, draw }), InputError);
  const task = { name: "search", input: null, cost: 1, label: "" };
  await assert.rejects(pool.run({ kind: "life", cost: 1, task }), TypeError);
  await assert.rejects(pool.run({ kind: "life", cost: 1, task: { ...task, input: () => {} } }), /clone/);
});

Deno.test("a few small jobs start no Worker", async () => {
  using pool = new Pool(8);
  const task = { name: "search", input: null, cost: 1, label: "" };
  await Promise.allSettled([1, 2, 3].map(() => pool.run({ kind: "life", cost: 1, task })));
  assert.equal(pool.workers, 0);
});
