import assert from "node:assert/strict";
import { observationsFrom } from "../../lib/life/from_rows.ts";
import { nonparametricEstimates } from "../../lib/life/describe/nonparametric.ts";
import { kaplanMeier } from "../../lib/nonparametric/kaplan_meier.ts";
import { survivalCaveats } from "../../lib/life/words/survival_caveats.ts";
import { survivalEstimate } from "../../lib/nonparametric/survival_estimate.ts";
import { assertAllClose, delayedRows, example, inspectedRows, reference, sample, survivalAt } from "./fixtures.ts";

/** From R's survfit: time, survival, and its 95% log-log limits. */
const SURVFIT = {
  "wang": [[50, 0.7222222, 0.4561786, 0.8737803], [150, 0.5, 0.2592888, 0.7005143], [
    300,
    0.2222222,
    0.0691202,
    0.4288367,
  ]],
  "aarset": [[10, 0.78, 0.6380548, 0.8716313], [48, 0.5, 0.355604, 0.6283344], [80, 0.26, 0.1486555, 0.3859728]],
  "genfan": [[2000, 0.9420039, 0.852787, 0.9778338], [5000, 0.8272342, 0.6986167, 0.9045639], [
    9000,
    0.7070378,
    0.4680116,
    0.8536053,
  ]],
};

Deno.test("the example datasets match survfit", () => {
  for (const [name, rows] of Object.entries(SURVFIT)) {
    const { time, survival, lower, upper } = survivalEstimate(example(name), 0.95);
    for (const [t, ...expected] of rows) {
      const i = time.findLastIndex((step) => step <= t);
      assertAllClose([survival[i], lower[i], upper[i]], expected, 1e-6, name);
    }
  }
});

Deno.test("delayed entry, ties and counts match survfit", () => {
  const data = observationsFrom(delayedRows);
  const estimate = kaplanMeier(data, 0.9);
  for (const [key, expected] of Object.entries(reference.kaplanMeier)) {
    assertAllClose(estimate[key], expected, 1e-9, key);
  }
  assertAllClose(nonparametricEstimates(data, 0.9).cumulativeHazard.value, reference.nelsonAalen, 1e-10);
  assert.deepEqual(survivalCaveats(data), []);
});

Deno.test("marks, numbers at risk and plotting positions of a small sample", () => {
  const estimate = survivalEstimate(observationsFrom([0.1, { time: 0.1, status: "S" }, 0.25, 0.3]), 0.95);
  assert.deepEqual(estimate.suspensions, { time: [0.1], survival: [0.75] });
  assert.deepEqual(estimate.atRisk, { time: [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3], count: [4, 4, 4, 2, 2, 2, 1] });
  assert.deepEqual(estimate.positions.probability, [0.125, 0.4375, 0.8125]);
  assert.deepEqual([estimate.lower[2], estimate.upper[2], estimate.end], [null, null, 0.3]);
});

Deno.test("a thinned curve keeps its tails and stays within 0.005 of the full one", () => {
  const data = sample(20000, (i) => (i + 1) ** 3);
  const full = kaplanMeier(data);
  const thinned = survivalEstimate(data, 0.95);
  assert.equal(full.time.length, 20000);
  assert.ok(thinned.time.length <= 400);
  assert.deepEqual([...thinned.time.slice(0, 3), thinned.time.at(-1)], [1, 8, 27, 20000 ** 3]);
  full.time.forEach((t, i) => assert.ok(Math.abs(survivalAt(thinned, t) - full.survival[i]) <= 0.005));
  assert.equal(survivalEstimate(sample(400, (i) => i + 1), 0.95).time.length, 400);
});

Deno.test("a curve that starts late or falls to zero too early says so", () => {
  const data = observationsFrom([{ time: 3, entry: 2 }, { time: 9, entry: 5 }, { time: 12, entry: 5 }]);
  assert.match(survivalCaveats(data).join(" "), /reached age 2\..*zero at age 3,/);
  assert.match(nonparametricEstimates(data, 0.95).reasons.meanResidualLife, /too early/);
});

Deno.test("intervals and a confidence in percent are refused", () => {
  assert.throws(() => kaplanMeier(observationsFrom(inspectedRows)), /needs exact failure times/);
  assert.throws(() => kaplanMeier(example("wang"), 95), /between 0 and 1/);
});
