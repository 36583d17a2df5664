import assert from "node:assert/strict";
import { replacementAge } from "../../../lib/life/maintenance/replacement.ts";
import { lifeOf } from "../../distributions/fixtures.ts";
import { assertClose } from "../../support/assert_close.ts";

const costs = { plannedCost: 1, failureCost: 10 };

Deno.test("the best age of an Erlang life solves Barlow and Hunter's equation, in any unit", () => {
  for (const scale of [1e-7, 1, 1e7]) {
    const { age, costRate, runToFailureCostRate } = replacementAge(lifeOf("gamma", { scale, shape: 2 }), costs);
    const t = age! / scale;
    const hazard = t / (1 + t);
    const uptime = 2 - (2 + t) * Math.exp(-t);
    assertClose(hazard * uptime - (1 - (1 + t) * Math.exp(-t)), 1 / 9, 1e-6);
    assertClose(costRate * scale, 9 * hazard, 1e-6);
    assertClose(runToFailureCostRate * scale, 5, 1e-10);
  }
});

Deno.test("a very cheap replacement is made very early", () => {
  const { age } = replacementAge(lifeOf("rayleigh", { scale: 1 }), { plannedCost: 1e-12, failureCost: 1 });
  assertClose(age, 1e-6, 1e-6);
});

Deno.test("a unit with a threshold and a sudden onset is replaced at the threshold", () => {
  const { age, costRate } = replacementAge(lifeOf("weibull-3p", { scale: 1, shape: 0.8, threshold: 5 }), costs);
  assertClose(age, 5, 1e-6);
  assertClose(costRate, 0.2, 1e-6);
});

Deno.test("running to failure is best without wear-out, without a saving, or with an infinite mean", () => {
  for (const [shape, plannedCost, mttf] of [[1, 1, 5], [0.5, 1, 10], [2, 10, 2.5 * Math.sqrt(Math.PI)]]) {
    const { age, costRate } = replacementAge(lifeOf("weibull", { scale: 5, shape }), { ...costs, plannedCost });
    assert.equal(age, null);
    assertClose(costRate, 10 / mttf, 1e-10);
  }
  const heavy = replacementAge(lifeOf("loglogistic", { scale: 1, shape: 0.9 }), costs);
  assert.deepEqual(heavy, { age: null, costRate: 0, runToFailureCostRate: 0 });
});
