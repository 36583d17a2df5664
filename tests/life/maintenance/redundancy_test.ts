import assert from "node:assert/strict";
import { kOutOfN, kOutOfNKernel } from "../../../lib/life/maintenance/redundancy.ts";
import { weibull } from "../../../lib/distributions/baselines/weibull.ts";
import { mean } from "../../../lib/distributions/mean_life.ts";
import { difference, lifeOf, nudged } from "../../distributions/fixtures.ts";
import { assertClose } from "../../support/assert_close.ts";

const unit = lifeOf("weibull", { scale: 10, shape: 1.7 });

Deno.test("series, parallel and voting systems follow the binomial, into both tails", () => {
  for (const t of [1e-30, 2, 10, 200]) {
    const hazard = (t / 10) ** 1.7;
    const alive = Math.exp(-hazard);
    const failed = -Math.expm1(-hazard);
    assertClose(kOutOfN(unit, 3, 3).cumulativeHazard(t), 3 * hazard, 1e-11);
    assertClose(kOutOfN(unit, 1, 3).cdf(t), failed ** 3, 1e-11);
    assertClose(kOutOfN(unit, 2, 3).survival(t), alive ** 2 * (3 - 2 * alive), 1e-11);
  }
});

Deno.test("the mean life of exponential units is a harmonic sum", () => {
  for (const [k, n] of [[1, 1], [2, 5], [1, 10_000], [5000, 10_000], [10_000, 10_000]]) {
    let sum = 0;
    for (let i = k; i <= n; i++) sum += 7 / i;
    assertClose(mean(kOutOfN(lifeOf("exponential", { scale: 7 }), k, n)), sum, 1e-9);
  }
});

Deno.test("a series of units with no mean can have one, and enough immortal units keep a system going", () => {
  assertClose(mean(kOutOfN(lifeOf("loglogistic", { scale: 3, shape: 1 }), 2, 2)), 3, 1e-9);
  const limited = lifeOf("limited-failure-weibull", { fraction: 0.2, scale: 1, shape: 2 });
  assertClose(kOutOfN(limited, 1, 2).cdf(Infinity), 0.04, 1e-12);
});

Deno.test("a system's gradients match differences", () => {
  const kernel = kOutOfNKernel(weibull.kernel(0), 2, 2, 4);
  const system = kOutOfN(unit, 2, 4);
  for (const x of [-3, 2, 4]) {
    const { dz, ds, sx } = structuredClone({ ...system.at(x) });
    assertClose(sx, difference((by) => system.at(x + by).s, 1e-3), 1e-6);
    for (const i of [0, 1]) {
      assertClose(dz[i], difference((by) => nudged(kernel, unit.theta, i, by).at(x).z, 1e-3), 1e-6);
      assertClose(ds[i], difference((by) => nudged(kernel, unit.theta, i, by).at(x).s, 1e-3), 1e-6);
    }
  }
});

Deno.test("a system cannot need more units than it has", () => {
  assert.throws(() => kOutOfN(unit, 4, 3), /k is 4, but must be a whole number from 1 to 3/);
});
