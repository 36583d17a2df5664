import assert from "node:assert/strict";
import { observationsFrom } from "../../lib/life/from_rows.ts";
import { seededRandom } from "../../lib/math/random.ts";
import { SurvivalBound } from "../../lib/nonparametric/survival_bound.ts";
import { assertClose } from "../support/assert_close.ts";

const boundOf = (rows) => new SurvivalBound(observationsFrom(rows));
const failed = (time, count = 1) => ({ time, status: "F", count });
const suspended = (time, count = 1) => ({ time, status: "S", count });

Deno.test("with no early suspension the bound is Clopper and Pearson's", () => {
  const bound = boundOf([failed(10), failed(20, 2), failed(70), suspended(100, 16)]);
  // R: qbeta(0.1, 17, 4) and qbeta(0.05, 950000, 50001).
  for (const age of [20, 50]) assertClose(bound.reliability(age, 0.9), 0.695813188593, 1e-9);
  assertClose(bound.reliability(9, 0.9), 0.1 ** (1 / 20), 1e-10);
  assertClose(boundOf([failed(1, 50_000), suspended(2, 950_000)]).reliability(2, 0.95), 0.949640048638, 1e-5);
  assert.equal(bound.reliability(101, 0.9), null);
});

Deno.test("after suspensions it is the beta with the moments of Beta(9, 1) Beta(5, 1) Beta(4, 1)", () => {
  const bound = boundOf([failed(1), suspended(2, 3), failed(3), suspended(5, 4)]);
  assertClose(bound.reliability(4, 0.9), 0.364144022168, 1e-9);
});

Deno.test("a failure between inspections counts from the earlier one", () => {
  const bound = boundOf([{ lower: 100, upper: 500, count: 5 }, { lower: 1000, upper: null, count: 95 }]);
  assertClose(bound.reliability(100, 0.9), 0.1 ** (1 / 100), 1e-10);
  // R: qbeta(0.1, 95, 6).
  for (const age of [101, 500, 1000]) assertClose(bound.reliability(age, 0.9), 0.909228530386, 1e-9);
  assert.deepEqual([0.02, 0.05, 0.1].map((share) => bound.life(share, 0.9)), [null, 100, 1000]);
});

Deno.test("a B-life is bounded by the order statistic that the binomial allows", () => {
  // Of 38 units, one failure still shows 90% at 90% confidence; of 37 it does not.
  const life = (units) => boundOf(Array.from({ length: units }, (_, i) => failed(10 * (i + 1)))).life(0.1, 0.9);
  assert.deepEqual([21, 22, 37, 38].map(life), [null, 10, 10, 20]);
});

Deno.test("the mean is bounded by the area under the bound", () => {
  assertClose(boundOf([suspended(100, 22)]).mean(0.9), 100 * 0.1 ** (1 / 22), 1e-10);
  // Two units: the bound is sqrt(0.1) up to the first failure, and 1 - sqrt(0.9) up to the second.
  assertClose(boundOf([failed(10), failed(30)]).mean(0.9), 10 * Math.sqrt(0.1) + 20 * (1 - Math.sqrt(0.9)), 1e-9);
});

Deno.test("ages at which no unit was watched give no bound", () => {
  const late = { time: 1000, status: "S", count: 500, entry: 100 };
  assert.equal(boundOf([late]).reliability(500, 0.9), null);
  assert.equal(boundOf([late, suspended(50, 500)]).reliability(500, 0.9), null);
  assertClose(boundOf([late, suspended(100, 22)]).reliability(500, 0.9), 0.1 ** (1 / 22), 1e-10);
});

Deno.test("the bound keeps its confidence under staggered ends, and on units inspected once", () => {
  const random = seededRandom("survival bound");
  const designs = [
    (life, end) => life <= end ? failed(life) : suspended(end),
    (life, end) => life <= end ? { lower: 0, upper: end } : { lower: end, upper: null },
  ];
  for (const rowOf of designs) {
    const bounds = Array.from(
      { length: 400 },
      () =>
        boundOf(Array.from({ length: 40 }, () => rowOf(Math.sqrt(-Math.log(random())), 1.2 * random()))).reliability(
          0.8,
          0.9,
        ),
    );
    assert.ok(bounds.filter((bound) => bound > Math.exp(-0.64)).length <= 40);
  }
});
