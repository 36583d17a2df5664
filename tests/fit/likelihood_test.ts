import assert from "node:assert/strict";
import { CATALOGUE } from "../../lib/distributions/catalogue.ts";
import { Objective } from "../../lib/fit/objective.ts";
import { LifeLikelihood } from "../../lib/life/fit/life_likelihood.ts";
import { polish } from "../../lib/life/fit/polish.ts";
import { sizeOf } from "../../lib/life/fit/sample.ts";
import { seededRandom } from "../../lib/math/random.ts";
import { assertClose } from "../support/assert_close.ts";
import { readyToFit } from "../support/fitting.ts";

const MIXED = [
  { lower: 0, upper: 4, count: 2 },
  { time: 5 },
  { lower: 12, upper: 18, count: 3 },
  { time: 20 },
  { time: 20, status: "S", count: 4 },
  { lower: 31, upper: 45, count: 2 },
  { time: 40, status: "S", count: 5 },
  { lower: 8, upper: 15 },
];

Deno.test("every kind of censoring in one sample agrees with R's survreg", () => {
  const expected = {
    weibull: [-32.48631603, 44.67638372],
    lognormal: [-32.81119538, 30.64608898],
    loglogistic: [-32.67625215, 30.88461566],
  };
  for (const [model, [logLikelihood, scale]] of Object.entries(expected)) {
    const fit = readyToFit(MIXED).fit(model);
    assertClose(fit.logLikelihood, logLikelihood, 1e-8, model);
    assertClose(Math.exp(fit.phi[0]), scale, 1e-6, model);
  }
});

Deno.test("with late entry the exponential's scale is the time watched per failure", () => {
  const fit = readyToFit([{ time: 50, entry: 30 }, { time: 80, entry: 10, count: 2 }, {
    time: 90,
    status: "S",
    entry: 60,
  }])
    .fit("exponential");
  assertClose(Math.exp(fit.phi[0]), 190 / 3, 1e-8);
  assertClose(fit.logLikelihood, -3 * Math.log(190 / 3) - 3, 1e-10);
});

const levelled = MIXED.flatMap((row) => [2, 3].map((v) => ({ ...row, entry: row.lower === 0 ? 0 : 1, levels: { v } })));
const steps = { steps: [{ from: 0, level: 2 }, { from: 10, level: 3 }, { from: 33, level: 5 }] };
const use = [{ name: "use", levels: { v: 1.5 } }];
const SETTINGS = {
  "no stress": [readyToFit(MIXED), () => ({})],
  "constant stress and a fixed parameter": [
    readyToFit(levelled, { stresses: { v: { relation: "inverse-power" } }, use }),
    ({ parameters: [{ name, domain }] }) => ({ fixed: { [name]: domain === "real" ? -3 : 0.6 } }),
  ],
  "stress on a parameter": [
    readyToFit(levelled, { stresses: { v: { relation: "exponential" } }, use }),
    ({ parameters }) => ({ actsOn: { v: parameters.at(-1).name } }),
  ],
  "step stress": [
    readyToFit(MIXED, { stresses: { v: { relation: "inverse-power", profile: steps } }, use }),
    () => ({}),
  ],
};

for (const [name, [{ prepared, candidate }, choiceFor]] of Object.entries(SETTINGS)) {
  Deno.test(`the gradient matches differences for every model: ${name}`, () => {
    for (const model of CATALOGUE) {
      const objective = new Objective(
        new LifeLikelihood(candidate(model.id, choiceFor(model)), prepared, prepared.sample),
      );
      const random = seededRandom(model.id);
      const gradient = objective.lower.slice();
      const [u] = Array.from(
        { length: 200 },
        () => Float64Array.from(objective.coordinates.starts, ([a, b]) => a + (b - a) * random()),
      )
        .map((point) => [point, objective.valueAt(point)]).reduce((best, next) => next[1] < best[1] ? next : best);
      assert.ok(objective.evaluate(u, gradient) < Infinity, model.id);
      u.forEach((_, j) => {
        const moved = (by) => objective.valueAt(u.map((value, i) => i === j ? value + by : value));
        const error = Math.abs((moved(1e-6) - moved(-1e-6)) / 2e-6 - gradient[j]);
        assert.ok(error < 1e-5 * (1 + Math.abs(gradient[j])), `${model.id}, coordinate ${j}: off by ${error}`);
      });
    }
  });
}

Deno.test("a large sample is reduced for the search, and polished to the maximum for all its rows", () => {
  const random = seededRandom("large");
  const times = Array.from({ length: 40_000 }, () => Math.exp(3 * random() * random()));
  const { sample, prepared, candidate, fit } = readyToFit(times);
  const logs = times.map(Math.log);
  assert.ok(sizeOf(prepared.sample) < 3000 && sizeOf(prepared.coarse) < 300);
  const mean = logs.reduce((a, b) => a + b) / logs.length;
  const variance = logs.reduce((sum, x) => sum + (x - mean) ** 2, 0) / logs.length;
  const polished = polish(candidate("lognormal"), prepared, sample, fit("lognormal"));
  assertClose(polished.phi[0], mean, 1e-8);
  assertClose(polished.logLikelihood, -logs.length * (Math.log(2 * Math.PI * variance) / 2 + 0.5 + mean), 1e-11);
});

Deno.test("many distinct intervals are polished to the exponential's closed form", () => {
  // Given its entry, a unit fails within the next 10 or outlives them: a binomial.
  const rows = Array.from({ length: 9000 }, (_, i) => {
    const entry = 1 + i / 7;
    return i % 3 ? { entry, time: entry + 10, status: "S" } : { entry, lower: entry, upper: entry + 10 };
  });
  const { sample, prepared, candidate, fit } = readyToFit(rows);
  assert.ok(prepared.reduced);
  const polished = polish(candidate("exponential"), prepared, sample, fit("exponential"));
  assertClose(Math.exp(polished.phi[0]), 10 / Math.log(1.5), 1e-4);
});
