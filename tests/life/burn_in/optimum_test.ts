import assert from "node:assert/strict";
import * as fc from "fast-check";
import { burnInGains, burnInOptimum } from "../../../lib/life/burn_in/optimum.ts";
import { lifeOf, stepped } from "../../distributions/fixtures.ts";
import reference from "../../reference/burn_in.json" with { type: "json" };
import { assertClose } from "../../support/assert_close.ts";

const cost = { setup: 0.5, perTime: 1, shopFailure: 20, fieldFailure: 500, warranty: 10 };
const OPTIMISED = ["meanResidualLife", "mission", "cost"] as const;
const aarset = lifeOf(reference[0].model, reference[0].parameters);
const infant = lifeOf("weibull", { scale: 100, shape: 0.5 });
const limited = lifeOf("limited-failure-weibull", { fraction: 0.1, scale: 2, shape: 1 });

for (const row of reference) {
  Deno.test(`the optima of ${row.case} agree with SciPy`, () => {
    const life = lifeOf(row.model, row.parameters);
    const spec = { mission: row.maxMissionReliability.mission, cost: row.minCost };
    const expected = [{ ...row.maxMeanResidualLife, without: row.mttf }, row.maxMissionReliability, row.minCost];
    OPTIMISED.forEach((criterion, i) => {
      const optimum = burnInOptimum(life, criterion, spec);
      assert.equal(optimum.kind, "interior");
      assertClose(optimum.time, expected[i].time, 0.005, `${criterion} time`);
      assertClose(optimum.value, expected[i].value, 1e-5, `${criterion} value`);
      assertClose(optimum.without, expected[i].without, 1e-5, `${criterion} without burn-in`);
      assertClose(burnInGains(life, criterion, spec, [optimum.time!])[0], optimum.gain, 1e-7, `${criterion} gain`);
    });
    assertClose(burnInOptimum(life, "meanResidualLife").fallout, row.maxMeanResidualLife.fallout, 1e-3);
  });
}

Deno.test("no time on a fine grid beats the optimum, with or without a cap", async () => {
  const log = (low, high) => fc.integer({ min: 0, max: 999 }).map((n) => low * (high / low) ** (n / 999));
  const parts = { scale1: log(1, 100), shape1: log(0.4, 9), scale2: log(100, 300), shape2: log(1.5, 40) };
  const draw = fc.record({ fraction: log(0.01, 0.6), ...parts });
  await fc.assert(
    fc.property(draw, log(1, 400), log(1, 100), (parameters, maxDuration, mission) => {
      const life = lifeOf("weibull-mixture", parameters);
      const spec = { mission, cost, maxDuration };
      const end = Math.min(maxDuration, life.quantile(0.9999));
      const times = Array.from({ length: 120 }, (_, i) => end * 0.93 ** i);
      for (const criterion of OPTIMISED) {
        const { gain, time } = burnInOptimum(life, criterion, spec);
        assert.ok(time! <= maxDuration);
        assert.ok(gain! >= Math.max(...burnInGains(life, criterion, spec, times)) - 1e-7, criterion);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

Deno.test("burn-in does not help a constant or rising hazard", () => {
  for (const shape of [1, 1.01, 3, 1000]) {
    for (const criterion of OPTIMISED) {
      const { kind, time, gain, fallout } = burnInOptimum(lifeOf("weibull", { scale: 50, shape }), criterion, {
        mission: 10,
        cost,
      });
      assert.deepEqual({ kind, time, gain, fallout }, { kind: "none", time: 0, gain: 0, fallout: 0 });
    }
  }
});

Deno.test("an optimum at infinity has no time, and gives its limit where that is finite", () => {
  const lognormals = [2, 0.2].map((sigma) => lifeOf("lognormal", { scale: 100, sigma }));
  for (const life of [infant, ...lognormals]) {
    const { kind, time, value } = burnInOptimum(life, "meanResidualLife");
    assert.deepEqual([kind, time, value], ["unbounded", null, null]);
  }
  const gamma = burnInOptimum(lifeOf("gamma", { scale: 8, shape: 0.5 }), "meanResidualLife");
  assert.equal(gamma.kind, "unbounded");
  assertClose(gamma.value, 8, 1e-9);
  assertClose(gamma.gain, 1, 1e-9);
  const mission = burnInOptimum(limited, "mission", { mission: 5 });
  assert.deepEqual([mission.kind, mission.value, mission.gain], ["unbounded", 1, 1]);
  assertClose(mission.fallout, 0.1, 1e-12);
});

Deno.test("the cost of time stops a burn-in that would otherwise never end", () => {
  for (const perTime of [1e-2, 1e-6]) {
    const { kind, time } = burnInOptimum(limited, "cost", { cost: { ...cost, setup: 0, shopFailure: 0, perTime } });
    // With e = exp(-b / 2), the slope of the cost is 0 where perTime (S - 0.05 b e) = 22.5 (1 - exp(-5)) e.
    const e = Math.exp(-time! / 2);
    assert.equal(kind, "interior");
    assertClose(perTime * (0.9 + 0.1 * e + 0.05 * time! * e), 22.5 * -Math.expm1(-5) * e, 1e-4);
  }
});

Deno.test("caps bind only when the optimum lies beyond them", () => {
  // For shape 1/2, mean residual life is 2 scale (1 + H).
  const byTime = burnInOptimum(infant, "meanResidualLife", { maxDuration: 4, maxFallout: 0.5 });
  assert.deepEqual([byTime.kind, byTime.time], ["capped", 4]);
  assertClose(byTime.value, 240, 1e-9);
  assertClose(burnInOptimum(infant, "meanResidualLife", { maxDuration: 1e6 }).value, 200 * 101, 1e-9);
  assertClose(burnInOptimum(aarset, "mission", { mission: 10, maxFallout: 0.05 }).fallout, 0.05, 1e-9);
  assert.equal(burnInOptimum(aarset, "meanResidualLife", { maxDuration: 7 }).kind, "interior");
  assert.equal(
    burnInOptimum(lifeOf("lognormal", { scale: 9, sigma: 0.3 }), "meanResidualLife", { maxFallout: 0.2 }).kind,
    "none",
  );
});

Deno.test("a hazard target is met at the first time that it can be", () => {
  const met = burnInOptimum(infant, "hazard", { hazardBelow: 0.01 });
  assert.deepEqual([met.kind, met.without, met.gain], ["interior", null, 1]);
  assertClose(met.time, 25, 1e-10);
  assert.equal(burnInOptimum(infant, "hazard", { hazardBelow: 0.01, maxDuration: 24 }).kind, "unreachable");
  assert.equal(burnInOptimum(aarset, "hazard", { hazardBelow: 0.001 }).kind, "unreachable");
  assert.equal(burnInOptimum(lifeOf("weibull", { scale: 9, shape: 2 }), "hazard", { hazardBelow: 0.01 }).kind, "none");
  assertClose(burnInOptimum(limited, "hazard", { hazardBelow: 1e-20 }).time, 2 * Math.log(0.05e20 / 0.9), 1e-9);
  const relieved = stepped(lifeOf("exponential", { scale: 100 }), [0, 7], [1, 0.1]);
  assertClose(burnInOptimum(relieved, "hazard", { hazardBelow: 0.005 }).time, 7, 1e-9);
});

Deno.test("an early hump of hazard is burnt through, although the hazard starts at 0", () => {
  const life = lifeOf("limited-failure-weibull", { fraction: 0.1, scale: 2, shape: 2 });
  const { kind, time } = burnInOptimum(life, "hazard", { hazardBelow: 1e-3 });
  const weak = 0.1 * Math.exp(-((time! / 2) ** 2));
  assert.ok(kind === "interior" && time! > 2);
  assertClose(weak * time! / 2 / (0.9 + weak), 1e-3, 1e-9);
});

Deno.test("an infinite mean or a missing setting leaves the optimum undefined", () => {
  for (const criterion of [...OPTIMISED, "hazard"] as const) {
    const { kind, time, reason } = burnInOptimum(limited, criterion, {});
    assert.ok(kind === "undefined" && time === null && reason);
  }
  assert.deepEqual(burnInGains(limited, "meanResidualLife", {}, [0, 1]), [NaN, NaN]);
});

Deno.test("gains come back in the order of the times", () => {
  const gains = burnInGains(infant, "meanResidualLife", {}, [25, 0, 1, 25]);
  [0.5, 0, 0.1, 0.5].forEach((gain, i) => assertClose(gains[i], gain, 1e-8));
});
