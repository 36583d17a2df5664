import assert from "node:assert/strict";
import { resultsSchema } from "../../lib/kinds/schemas.ts";
import { analyse, renderReport } from "../../mod.ts";
import { assertClose } from "../support/assert_close.ts";

const of = (model, parameters, shift) => ({ model, parameters, ...shift && { shift } });
const normal = (location, scale) => of("normal", { location, scale });
const weibull = (scale, shape, shift) => of("weibull", { scale, shape }, shift);
const lognormal = (scale, sigma, shift) => of("lognormal", { scale, sigma }, shift);

const report = (entry, spec = {}) =>
  analyse({ resamples: 0, ...spec, analyses: [{ id: "x", kind: "stress-strength", ...entry }] });
const analysed = async (entry, spec) =>
  resultsSchema.parse(JSON.parse(JSON.stringify(await report(entry, spec)))).analyses[0];

const BOLTS = [52.1, 55.4, 57.0, 58.3, 59.9, 60.6, 61.8, 62.5, 63.7, 64.9, 66.2, 68.4];
const LOAD = lognormal(45, 0.1);

Deno.test("the chance of failure agrees with SciPy's, in heavy and far tails too", async () => {
  const cases = [
    [normal(20, 6), normal(40, 7), 0.015029784],
    [weibull(2, 3, 1), of("gamma", { scale: 2, shape: 3 }, 3), 0.0017078241],
    [weibull(40, 4), lognormal(Math.exp(1.8), 0.25, 50), 0.021559141],
    [lognormal(Math.exp(5.07), 1.68), weibull(250, 3), 0.43950023],
    [normal(20, 2), normal(45, 3), 2.0491077e-12],
  ];
  for (const [stress, strength, expected] of cases) {
    const { failureProbability, reliability } = await analysed({ stress, strength });
    assertClose(failureProbability.estimate, expected, 1e-7);
    assertClose(reliability.estimate, 1 - expected, 1e-8);
  }
});

Deno.test("Weibulls of one shape, and Gumbels of one scale, have their closed forms", async () => {
  const chance = async (stress, strength) => (await analysed({ stress, strength })).failureProbability.estimate;
  assertClose(await chance(weibull(1, 9), weibull(100, 9)), 1 / (1 + 100 ** 9), 1e-8);
  assertClose(
    await chance(of("gumbel", { location: -5, scale: 2 }), of("gumbel", { location: 3, scale: 2 })),
    1 / (1 + Math.exp(4)),
    1e-9,
  );
});

Deno.test("k of n strengths meet one stress, and so do not fail independently", async () => {
  // SciPy: the integral of the normal density times binom.sf(1, 4, F).
  const system = await analysed({ stress: normal(30, 6), strength: weibull(60, 5), k: 3, n: 4 });
  assertClose(system.failureProbability.estimate, 0.017374822658515914, 1e-8);
  assertClose(
    (await analysed({ stress: weibull(1, 2), strength: weibull(1, 2), n: 9 })).failureProbability.estimate,
    0.9,
    1e-9,
  );
});

Deno.test("a fitted side has the profile limits of SciPy, and the requirement its one-sided bound", async () => {
  const spec = { intervals: "profile", models: ["lognormal"], datasets: [{ id: "bolts", data: BOLTS }] };
  const requirements = [{ failureProbability: true, atMost: 0.021 }, { reliability: true, atLeast: 0.98 }];
  const found = await analysed({ stress: LOAD, strength: { dataset: "bolts" }, requirements }, spec);
  const { estimate, lower, upper } = found.failureProbability;
  assertClose(estimate, 0.00819267755, 1e-6);
  assertClose(lower, 0.00250842481, 2e-3);
  assertClose(upper, 0.03613202979, 2e-3);
  assertClose(found.requirements[0].bound, 0.02089193324, 2e-3);
  assertClose(1 - found.requirements[1].bound, 0.02089193324, 2e-3);
  assert.deepEqual(found.requirements.map(({ verdict }) => verdict), ["met", "not-met"]);
  assert.deepEqual(found.requirements[0].reservations.map(({ code }) => code), [
    "beyond-sample",
    "stated-parameters",
    "assumed-model",
  ]);

  const swapped = (await analysed({ stress: { dataset: "bolts" }, strength: LOAD }, spec)).reliability;
  for (const key of ["estimate", "lower", "upper"]) assertClose(swapped[key], found.failureProbability[key], 3e-3);
});

Deno.test("the least favourable pair of plausible models decides, and a second fitted side widens the bound", async () => {
  const datasets = [{ id: "bolts", data: BOLTS }, {
    id: "loads",
    models: ["lognormal"],
    data: BOLTS.map((value) => value - 20),
  }];
  const bound = async (models, stress = LOAD) =>
    (await analysed({ stress, strength: { dataset: "bolts" }, requirements: [{ atMost: 0.5 }] }, { models, datasets }))
      .requirements[0];
  const [both, byWeibull, byLognormal] = await Promise.all(
    [["weibull", "lognormal"], ["weibull"], ["lognormal"]].map((models) => bound(models)),
  );
  assert.ok(byWeibull.bound > byLognormal.bound);
  assert.deepEqual([both.bound, both.model], [byWeibull.bound, "Lognormal stress and Weibull strength"]);

  const { stress } = await analysed({ stress: { dataset: "loads" }, strength: LOAD }, { datasets });
  const [fitted, stated] = await Promise.all(
    [{ dataset: "loads" }, of("lognormal", stress.parameters)].map((side) => bound(["weibull"], side)),
  );
  assertClose(fitted.estimate, stated.estimate, 1e-9);
  assert.ok(fitted.bound > 1.02 * stated.bound);
});

Deno.test("a dataset with no model that stands leaves the requirement unjudged", async () => {
  const twoLots = [...BOLTS, ...BOLTS.map((value) => value + 0.3), ...BOLTS.map((value) => 3 * value)];
  for (const data of [twoLots, ["60+", "61+"]]) {
    const spec = { resamples: 40, models: ["weibull", "lognormal"], datasets: [{ id: "bolts", data }] };
    const found = await report({ stress: LOAD, strength: { dataset: "bolts" }, requirements: [{ atMost: 0.9 }] }, spec);
    assert.equal(found.analyses[0].requirements[0].verdict, "cannot-judge");
    assert.match(renderReport(found).get("index.html"), /No model that fits one of the datasets/);
  }
});

/** Simulated without noise: evenly spaced quantiles of a Weibull. */
const quantiles = (scale, shape, units) =>
  Array.from({ length: units }, (_, i) => scale * (-Math.log1p(-(i + 0.5) / units)) ** (1 / shape));

const judged = async (entry, dataset, atMost) =>
  (await analysed({ ...entry, requirements: [{ atMost }] }, { datasets: [{ id: "d", ...dataset }] })).requirements[0];

Deno.test("no bound lies below the share of specimens that gave way, or of loads that were too great", async () => {
  const weak = { data: [20, 22, 24, ...quantiles(70, 10, 300)], models: ["weibull"] };
  const peaks = { data: [...quantiles(30, 3, 300), 62, 63], models: ["weibull"] };
  const cases = [
    [{ stress: normal(27, 0.1), strength: { dataset: "d" } }, weak, 3 / 303],
    [{ stress: normal(27, 0.1), strength: { dataset: "d" }, n: 4 }, weak, 1 - (300 / 303) ** 4],
    [{ stress: { dataset: "d" }, strength: normal(60, 0.1) }, peaks, 2 / 302],
  ];
  for (const [entry, dataset, share] of cases) {
    const { verdict, bound, sentence } = await judged(entry, dataset, share);
    assert.equal(verdict, "not-met");
    assert.ok(bound > share && bound < 4 * share);
    assert.match(sentence, /values that the models miss/);
  }
});

Deno.test("a proof test vouches for no stress above its load", async () => {
  const data = [
    ...[20, 22, 24, 25, 26].map((time) => ({ time, status: "F", count: 1 })),
    { time: 35, status: "S", count: 995 },
  ];
  const under = (stress) =>
    judged({ stress, strength: { dataset: "d" } }, { data, models: ["weibull", "limited-failure-weibull"] }, 0.2);
  const [below, astride, above] = await Promise.all([30, 35, 60].map((load) => under(normal(load, 0.5))));
  assert.deepEqual([below.verdict, astride.verdict, above.verdict], ["met", "not-met", "cannot-judge"]);
  // Half of that stress lies above the proof load.
  assertClose(astride.bound - below.bound, 0.5, 1e-3);
});

Deno.test("the pool does not pass while a group that differs fails", async () => {
  const lot = (name, scale, units) => quantiles(scale, 10, units).map((time) => ({ time, name }));
  const dataset = { data: [...lot("A", 62, 54), ...lot("B", 50, 6)], groupBy: "name", models: ["weibull"] };
  // SciPy: lot B's true chance of failure is 0.0417.
  const { verdict, model } = await judged({ stress: normal(36, 2), strength: { dataset: "d" } }, dataset, 0.04);
  assert.deepEqual([verdict, model], ["not-met", "Normal stress and Weibull (group B) strength"]);
});

Deno.test("a certain failure is not met", async () => {
  const entry = { stress: normal(300, 4), strength: { dataset: "d" } };
  const { verdict, bound } = await judged(entry, { data: BOLTS, models: ["weibull"] }, 0.1);
  assert.deepEqual([verdict, bound], ["not-met", 1]);
});

Deno.test("the page gives the chance, the verdict and the two densities, each of which integrates to 1", async () => {
  const results = await report({
    unit: "<kN>",
    stress: normal(20, 6),
    strength: weibull(40, 7, 5),
    requirements: [{ atMost: 0.001 }],
  });
  const files = renderReport(results);
  assert.match(files.get("index.html"), /stress exceeds strength is <strong>0\.00\d+<\/strong>[^]*Not met/);
  assert.match(files.get("figures/x-stress-strength.svg"), /Stress \(Normal\)[^]*Strength \(Weibull\)[^]*&lt;kN&gt;/);
  const [{ values, stress, strength }] = results.analyses;
  for (const { density } of [stress, strength]) {
    assertClose(
      values.slice(1).reduce((sum, value, i) => sum + (value - values[i]) * (density[i] + density[i + 1]) / 2, 0),
      1,
      2e-3,
    );
  }
});

Deno.test("bad input is refused, with its place", async () => {
  const datasets = [{ id: "bolts", unit: "kN", data: BOLTS, models: ["weibull"] }];
  const faults = [
    [{ k: 3, n: 2 }, /analyses\.0\.k: "k" is 3/],
    [{ stress: { dataset: "bolt" } }, /stress\.dataset: .*Did you mean "bolts"/],
    [{ stress: { dataset: "bolts" }, strength: { dataset: "bolts" } }, /a dataset each/],
    [{ stress: { dataset: "bolts", use: "hot" } }, /stress\.use: "bolts" has no use condition "hot"/],
    [{ stress: { dataset: "bolts", shift: 1 } }, /stress\.shift/],
    [{ stress: { dataset: "bolts" }, unit: "MPa" }, /one unit, but have "MPa" and "kN"/],
    [{ stress: of("normal", { mean: 1, sd: 2 }) }, /stress\.parameters: normal takes/],
    [{ strength: weibull(-1, 2) }, /strength\.parameters/],
    [{ requirements: [{ reliability: true, atMost: 0.1 }] }, /requirements\.0: .*takes "atLeast"/],
  ];
  for (const [entry, message] of faults) {
    await assert.rejects(report({ stress: LOAD, strength: LOAD, ...entry }, { datasets }), message);
  }
});
