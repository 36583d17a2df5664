import assert from "node:assert/strict";
import { analyseOne } from "../../support/analysis.ts";
import { assertClose } from "../../support/assert_close.ts";

// A simulated fatigue test, each specimen at a load of its own, with ln life curved in ln load.
// deno-fmt-ignore
const LIVES = [1149.6, 317.2, 190.3, 192, 61.1, 205.7, 54.5, 114, 94.6, 36.9, 63.9, 18, 49, 42.1, 14.2, 35.1, 51.2, 21.9, 19.4, 19.4, 23.6, 18.1, 14.5, 22.9];
// deno-fmt-ignore
const LOADS = [308.3, 340.2, 343.2, 361, 378.7, 384.1, 391, 393.5, 398.9, 420.9, 422.8, 427, 436, 445.6, 453.5, 461.4, 464.9, 525.1, 526.1, 536.5, 548.3, 584.6, 585.1, 594.2];

const analysed = (data) =>
  analyseOne({
    data,
    models: ["weibull"],
    stresses: { load: { relation: "inverse-power" } },
    use: [{ name: "use", levels: { load: 450 } }],
  }, { intervals: "wald" });

/** Weibull lives at evenly spread shares, in an order that has no trend. */
const specimens = (count, loadOf, shapeAt) =>
  Array.from({ length: count }, (_, i) => {
    const load = loadOf(i);
    const share = ((i + 1) * 0.618034) % 1;
    return { load, time: 100 * (450 / load) ** 5 * (-Math.log(share)) ** (1 / shapeAt(load)) };
  });

Deno.test("with a load for each unit, curvature and a trend in shape are tested as in R", async () => {
  const { stress: { checks: [shape, relation] }, caveats } = await analysed(
    LIVES.map((time, i) => ({ time, load: LOADS[i] })),
  );
  // survreg with and without the square of ln load; optim with ln shape linear in ln load.
  assertClose(relation.statistic, 18.14640074, 1e-6);
  assertClose(shape.statistic, 5.971716863, 1e-4);
  // pchisq of 20 / 24 of it.
  assertClose(shape.p, 0.0256949432, 1e-3);
  assert.deepEqual([shape.degreesOfFreedom, relation.degreesOfFreedom], [1, 1]);
  assert.match(relation.conclusion, /curve away/);
  assert.match(caveats.join(), /curve away/);
  assert.match(shape.conclusion, /shape changes/);
});

Deno.test("a straight relation passes with many levels, and a shape that changes is seen", async () => {
  const steady = (await analysed(specimens(60, (i) => 300 + 5 * i, () => 2))).stress.checks;
  assert.match(steady[0].conclusion, /no trend/);
  assert.match(steady[1].conclusion, /no curvature/);
  const [shape] = (await analysed(specimens(60, (i) => 300 + 5 * i, (load) => (load / 300) ** 3))).stress.checks;
  assert.match(shape.conclusion, /shape changes with stress/);
});

Deno.test("levels of two units get one degree of freedom, and too few units get no check", async () => {
  const thin = (await analysed(specimens(16, (i) => 300 + 40 * (i >> 1), () => 2))).stress.checks;
  assert.deepEqual(thin.map(({ degreesOfFreedom }) => degreesOfFreedom), [1, 1]);
  const few = (await analysed(specimens(5, (i) => 300 + 60 * i, () => 2))).stress.checks;
  assert.deepEqual(few.map(({ p }) => p), [null, null]);
});

Deno.test("a bend that chance often gives is not reported", async () => {
  const bent = specimens(60, (i) => 300 + 5 * i, () => 2)
    .map(({ load, time }) => ({ load, time: time * Math.exp(2 * Math.log(load / 430) ** 2) }));
  const { stress: { checks: [, relation] }, caveats } = await analysed(bent);
  assert.ok(relation.p > 0.05 && relation.p < 0.5, `${relation.p}`);
  assert.doesNotMatch(`${relation.conclusion} ${caveats}`, /curve away/);
});
