import assert from "node:assert/strict";
import { observationsFrom } from "../../lib/life/from_rows.ts";
import { seededRandom } from "../../lib/math/random.ts";
import { survivalCaveats } from "../../lib/life/words/survival_caveats.ts";
import { survivalEstimate } from "../../lib/nonparametric/survival_estimate.ts";
import { assertClose } from "../support/assert_close.ts";
import { assertAllClose, delayedRows, inspectedRows, reference, sample, survivalAt, weibull } from "./fixtures.ts";

const estimateOf = (rows, confidence = 0.95) => survivalEstimate(observationsFrom(rows), confidence);

Deno.test("overlapping intervals match R", () => {
  const estimate = estimateOf(inspectedRows);
  const { time, survfit, iterated } = reference.turnbull;
  assert.equal(estimate.method, "turnbull");
  time.forEach((t, i) => {
    assert.ok(Math.abs(survivalAt(estimate, t) - iterated[i]) < 1e-8, `at ${t}`);
    assert.ok(Math.abs(survivalAt(estimate, t) - survfit[i]) < 0.003, `at ${t}`);
  });
});

Deno.test("with delayed entry, intervals that hold no other time give survfit's curve and limits", () => {
  const rows = delayedRows.map(({ time, status, entry, count }) =>
    status === "F" ? { lower: time - 0.5, upper: time, entry, count } : { lower: time, entry, count }
  );
  const estimate = estimateOf(rows, 0.9);
  for (const key of ["time", "survival", "lower", "upper"]) {
    assertAllClose(estimate[key], reference.kaplanMeier[key], 1e-8, key);
  }
  assert.deepEqual(estimate.from, estimate.time.map((t) => t - 0.5));
});

Deno.test("one inspection of each unit gives the pooled fractions failed", () => {
  const rows = [[1, 1, 9], [2, 5, 5], [3, 3, 7], [4, 9, 1]]
    .flatMap(([t, failed, working]) => [{ lower: 0, upper: t, count: failed }, { lower: t, count: working }]);
  const { from, time, survival, positions, lower } = estimateOf(rows);
  assert.deepEqual([from, time], [[0, 1, 3], [1, 2, 4]]);
  assertAllClose(survival, [0.9, 0.6, 0.1], 1e-8);
  assertAllClose(positions.probability, [0.1, 0.4, 0.9], 1e-8);
  // The binomial variance of ln S, for 8 failures of 20.
  assertClose(lower[1], 0.6 ** Math.exp(-1.959963985 * Math.sqrt(0.4 / 12) / Math.log(0.6)), 1e-7);
});

Deno.test("an entry inside an interval moves the fall to before it", () => {
  const { from, time, survival } = estimateOf([{ lower: 0, upper: 10 }, { lower: 20 }, {
    lower: 20,
    entry: 4,
    count: 8,
  }]);
  assert.deepEqual([from, time], [[0], [4]]);
  assertClose(survival[0], 0.5, 1e-8);
});

/** A unit that enters late in half the cases, and is inspected at random until it is found failed or is past 2. */
function inspect(random) {
  const entry = random() < 0.5 ? 0 : random();
  const life = (entry ** 1.5 - Math.log(random())) ** (1 / 1.5);
  if (random() < 0.2) return { time: life, entry };
  for (let lower = entry;;) {
    const upper = lower + 0.6 * random();
    if (life <= upper) return { lower, upper, entry };
    if (upper > 2) return { lower: upper, entry };
    lower = upper;
  }
}

Deno.test("no shift of probability between ages raises the likelihood", () => {
  for (let seed = 0; seed < 20; seed++) {
    const random = seededRandom("maximum", seed);
    const data = sample(30, () => inspect(random));
    assert.deepEqual(survivalCaveats(data), []);
    const { time, survival } = survivalEstimate(data, 0.95);
    const masses = [...time, Infinity].map((t, i) => [t, (survival[i - 1] ?? 1) - (survival[i] ?? 0)]);
    const holds = (row, t) => t === data.upper[row] || t > data.lower[row] && t < data.upper[row];
    const mass = (test) => masses.reduce((sum, [t, p]) => sum + (test(t) ? p : 0), 0);
    const rows = [...data.lower.keys()].map((row) => [mass((t) => holds(row, t)), mass((t) => t > data.entry[row])]);
    for (const t of [...data.upper, ...data.entry]) {
      const slope = rows.reduce((sum, [p, seen], row) => sum + holds(row, t) / p - (t > data.entry[row]) / seen, 0);
      assert.ok(slope < 1e-5, `seed ${seed}: the slope towards ${t} is ${slope}`);
    }
  }
});

Deno.test("many distinct intervals are rounded, say so, and recover the simulated curve", () => {
  const random = seededRandom("many");
  const data = sample(40000, () => inspect(random));
  const { time, survival } = survivalEstimate(data, 0.95);
  assert.ok(time.length > 100 && time.length <= 400);
  time.forEach((t, i) => assert.ok(Math.abs(survival[i] - Math.exp(-(t ** 1.5))) < 0.015, `at ${t}`));
  assert.deepEqual(survivalCaveats(data).map((caveat) => /rounded/.test(caveat)), [true]);
});

Deno.test("one interval among many exact failures leaves Greenwood's limits", () => {
  const random = seededRandom("nearly exact");
  const times = Array.from({ length: 1500 }, () => 1 + weibull(random, 2));
  const exact = estimateOf([0.5, ...times]);
  const mixed = estimateOf([{ lower: 0, upper: 0.5 }, ...times]);
  assert.deepEqual(mixed.time, exact.time);
  assertAllClose(mixed.lower, exact.lower, 1e-3);
});
