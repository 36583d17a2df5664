import assert from "node:assert/strict";
import * as fc from "fast-check";
import { observationsFrom } from "../../../lib/life/from_rows.ts";
import { seededRandom } from "../../../lib/math/random.ts";
import { nonparametricEstimates } from "../../../lib/life/describe/nonparametric.ts";
import { evidenceSchema } from "../../../lib/results/evidence.ts";
import { assertClose } from "../../support/assert_close.ts";
import { assertAllClose, example, inspectedRows, sample, weibull } from "../../nonparametric/fixtures.ts";

const evidenceOf = (rows) => evidenceSchema.parse(nonparametricEstimates(observationsFrom(rows), 0.95));

Deno.test("mean residual life is the mean of what the survivors had left", () => {
  const { time, value } = evidenceOf([1, 3, 3, 4, 9]).meanResidualLife;
  assert.deepEqual(time, [0, 1, 3, 4]);
  assertAllClose(value, [4, 3.75, 3.5, 5], 1e-14);
  // The suspended unit's share passes equally to the two that outlast it.
  assertClose(evidenceOf([1, { time: 2, status: "S" }, 4, 8]).meanResidualLife.value[0], 0.25 + 0.375 * 12, 1e-14);
});

Deno.test("the histogram's area is the fraction failed", () => {
  const { edges, density } = evidenceOf([1, 2, 2, 5, 8, { time: 9, status: "S", count: 5 }]).histogram;
  assert.deepEqual(edges, [0, 2, 4, 6, 8]);
  assertAllClose(density, [0.15, 0, 0.05, 0.05], 1e-14);
  const bunched = evidenceOf([100, 101, 102, 105, 107]).histogram;
  assertAllClose(bunched.edges, [99, 101, 103, 105, 107], 1e-14);
  assertAllClose(bunched.density, [0.2, 0.1, 0.1, 0.1], 1e-14);
});

Deno.test("the smoothed hazard follows a straight line to both ends", () => {
  // The quantiles of the hazard 1 + 2t, with the test stopped at 1.
  const data = sample(5000, (i) => {
    const time = Math.sqrt(0.25 - Math.log((i + 0.5) / 5000)) - 0.5;
    return time < 1 ? time : { time: 1, status: "S" };
  });
  const { time, value } = nonparametricEstimates(data, 0.95).hazard;
  assert.ok(time[0] === 0 && time.at(-1) > 0.98);
  assertAllClose(value, time.map((t) => 1 + 2 * t), 0.01);
});

Deno.test("no curve of a large sample has more than 400 points", () => {
  const random = seededRandom("large");
  const data = sample(30000, (i) => i ? { time: weibull(random, 0.7), status: i % 3 ? "F" : "S" } : 1e3);
  const result = nonparametricEstimates(data, 0.95);
  assert.deepEqual(result.reasons, {});
  JSON.stringify(result, (key, value) => {
    if (Array.isArray(value)) assert.ok(value.length <= 400, key);
    return value;
  });
});

Deno.test("what does not apply is null with its reason", () => {
  for (
    const [rows, key, reason] of [
      [[{ time: 5, status: "S" }], "cumulativeHazard", /No unit failed/],
      [[5], "ttt", /at least 3 failures/],
      [[{ time: 5, count: 1e12 }], "hazard", /different times/],
      [inspectedRows, "histogram", /exact failure times/],
      [[1, 2, { time: 2, status: "S" }], "meanResidualLife", /had not failed/],
      [[2, 3, 4, 5, 6].map((time) => ({ time, entry: 1 })), "histogram", /watched from new/],
    ]
  ) {
    const result = evidenceOf(rows);
    assert.equal(result[key], null);
    assert.match(result.reasons[key], reason);
  }
});

function assertEquivalent(rows, factor) {
  const scale = (row) =>
    Object.fromEntries(Object.entries(row).map(([key, x]) => [key, /count|status/.test(key) ? x : x * factor]));
  const base = evidenceOf(rows);
  const other = evidenceOf(rows.map(scale).reverse());
  assert.deepEqual(Object.keys(base.reasons), Object.keys(base).filter((key) => base[key] === null));
  assert.deepEqual([other.reasons, other.ttt?.reading], [base.reasons, base.ttt?.reading]);
  for (
    const [read, power] of [
      [(e) => e.survival.survival, 0],
      [(e) => e.survival.time, 1],
      [(e) => e.ttt?.value, 0],
      [(e) => e.ttt && [e.ttt.barlowProschan.p + 1], 0],
      [(e) => e.meanResidualLife?.value, 1],
      [(e) => e.histogram?.density, -1],
      [(e) => e.hazard?.value, -1],
    ]
  ) {
    const expected = read(base) ?? [];
    const size = Math.max(0, ...expected);
    const actual = (read(other) ?? []).map((x) => x / factor ** power + size);
    assertAllClose(actual, expected.map((x) => x + size), 1e-6, String(read));
  }
}

Deno.test("any small dataset gives a valid result, the same in any unit and order", async () => {
  const whole = (min, max) => fc.integer({ min, max });
  const datasets = fc.tuple(fc.constantFrom(1, 2, 3), fc.boolean(), fc.constantFrom(1, 1000, 1e12)).chain((
    [kinds, late, many],
  ) =>
    fc.array(
      fc.tuple(whole(0, kinds - 1), whole(0, late ? 5 : 0), whole(1, 12), whole(1, 6), whole(1, 3))
        .map(([kind, entry, age, width, count]) => ({
          entry,
          count: kinds < 3 && count === 3 ? many : count,
          ...kind < 2
            ? { time: entry + age, status: "FS"[kind] }
            : { lower: entry + age - 1, upper: entry + age - 1 + width },
        })),
      { minLength: 1, maxLength: 25, size: "max" },
    )
  );
  await fc.assert(fc.property(datasets, fc.constantFrom(1e-7, 1e7), assertEquivalent), { seed: 1, numRuns: 300 });
  for (const name of ["aarset", "daq", "sylwia"]) {
    assertEquivalent([...example(name).lower].map((time) => ({ time })), 1e-7);
  }
});

Deno.test("ages at which no unit was watched have no hazard, however many units enter later", () => {
  const rows = [{ time: 1, count: 3 }, { time: 3, entry: 2, count: 1e12 }, { time: 11, entry: 5 }];
  assert.deepEqual(evidenceOf(rows).hazard.time.filter((t) => t > 1.1 && t < 1.9), []);
  assertEquivalent(rows, 1e-7);
});
