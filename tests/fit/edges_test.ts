import assert from "node:assert/strict";
import { seededRandom } from "../../lib/math/random.ts";
import { analyseOne, fitOne } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";
import { readyToFit } from "../support/fitting.ts";

const BY_TEMPERATURE = {
  stresses: { temp: { relation: "arrhenius", unit: "C" } },
  use: [{ name: "use", levels: { temp: 55 } }],
};

const evenly = (n) => Array.from({ length: n }, (_, i) => (i + 0.5) / n);

Deno.test("a limit names the nested model that it equals, and a regular fit names none", () => {
  const { fit } = readyToFit(evenly(20).map((p) => (-Math.log(p)) ** 0.5));
  assert.equal(fit("limited-failure-weibull").reducesTo, "weibull");
  assert.equal(fit("weibull").reducesTo, undefined);
});

Deno.test("a coefficient that lines up the levels' last failures makes no fit", () => {
  // Simulated from one Weibull with 0.7 eV.
  const times = {
    125: [1688, 2326, 2233, 1792, 2857, 3282, 1135, 1739, 1548, 1505],
    150: [514.9, 431.1, 705.2, 713.4, 835.3, 711, 385.1, 503.2, 857.6, 526.7],
    175: [181.1, 208.4, 162.4, 126.9, 193.4, 112.7, 207.4, 18.07, 171.3, 15.97],
  };
  const rows = Object.entries(times).flatMap(([temp, list]) => list.map((time) => ({ time, levels: { temp: +temp } })));
  const { fit } = readyToFit(rows, BY_TEMPERATURE);
  for (const model of ["additive-weibull", "weibull-mixture", "limited-failure-weibull"]) {
    const { status, phi } = fit(model);
    const shapes = { "additive-weibull": [1, 3], "weibull-mixture": [2, 4], "limited-failure-weibull": [2] }[model];
    assert.ok(status !== "regular" || shapes.every((i) => Math.exp(phi[i]) < 20), `${model}: ${phi}`);
  }
});

Deno.test("nor does one that lines up their inspections", () => {
  // Simulated from a Weibull of shape 2: at each level, the failures at eight readouts and then the survivors.
  const tests = [[[0, 3, 3, 2, 2, 2, 2, 2, 4], [1, 1, 4, 6, 3, 1, 3, 1, 0], [0, 2, 5, 2, 2, 3, 0, 4, 2]], [
    [2, 3, 1, 4, 1, 2, 1, 4, 2],
    [1, 4, 4, 4, 4, 1, 2, 0, 0],
    [1, 3, 1, 3, 1, 3, 3, 2, 3],
  ]];
  for (const counts of tests) {
    const rows = [[125, 500], [150, 168], [175, 48]].flatMap(([temp, step], level) =>
      counts[level].map((count, i) => ({
        lower: i * step,
        upper: i < 8 ? (i + 1) * step : null,
        count,
        levels: { temp },
      }))
    );
    const { status, phi } = readyToFit(rows.filter(({ count }) => count > 0), BY_TEMPERATURE).fit("additive-weibull");
    assert.ok(status !== "regular" || Math.exp(phi[3]) < 20, `${phi}`);
  }
});

Deno.test("a true steep wear-out under stress is no spike, timed exactly or inspected", () => {
  const random = seededRandom("steep");
  const lives = [125, 150, 175].flatMap((temp) => {
    const scale = 1e5 * Math.exp(0.7 / 8.617333e-5 * (1 / (temp + 273.15) - 1 / 328.15));
    const life = () => scale * Math.min((-Math.log(random())) ** (1 / 30), 6 * Math.log(random()) ** 2);
    return Array.from({ length: 40 }, () => ({ time: life(), step: scale / 50, levels: { temp } }));
  });
  const exact = lives.map(({ time, levels }) => ({ time, levels }));
  const inspected = lives.map(({ time, step, levels }) => (
    { lower: step * Math.floor(time / step), upper: step * Math.ceil(time / step), levels }
  ));
  for (const rows of [exact, inspected]) {
    const { status, phi } = readyToFit(rows, BY_TEMPERATURE).fit("additive-weibull");
    assert.equal(status, "regular");
    assertClose(Math.exp(phi[3]), 30, 0.25);
  }
});

/** Units that survived to `entry`, at even quantiles of a cumulative hazard's inverse, and watched until `end`. */
function lateRows(ageAt, entry, end, hazardAtEntry) {
  return evenly(200).map((p) => ageAt(hazardAtEntry - Math.log(p)))
    .map((life) => ({ entry, time: Math.min(life, end), status: life < end ? "F" : "S" }));
}

const lateWeibull = (shape, hazardAtEntry, end) =>
  lateRows((hazard) => 100 * (hazard / hazardAtEntry) ** (1 / shape), 100, end, hazardAtEntry);

Deno.test("a fit that piles its failures before anyone watched is a limit, in any family", () => {
  const cases = [
    ["most units, at a falling hazard", "weibull", lateWeibull(0.4, 1.2, 2000)],
    ["nearly all units", "weibull", lateWeibull(3, 4, 2000)],
    ["a few units, next to age 0", "weibull", lateWeibull(0.1, 0.4, 1e5)],
    ["a Pareto tail", "lognormal", lateRows((hazard) => 100 * Math.exp(hazard), 100, 2000, 0)],
    ["one unit from new", "weibull", [...lateWeibull(0.1, 0.4, 1e5), { time: 1e5, status: "S" }]],
  ];
  for (const [name, model, rows] of cases) {
    const { status, edge, covariance } = readyToFit(rows).fit(model);
    assert.deepEqual([status, edge, covariance], ["limit", "unwatched", null], name);
  }
});

Deno.test("late entry alone does not make a limit", () => {
  const cases = [
    ["wear-out, with 60% gone", "weibull", lateWeibull(3, 0.9, 2000)],
    ["a falling hazard, with 20% gone", "weibull", lateWeibull(0.5, 0.22, 2000)],
    ["a stated constant rate", "exponential", lateWeibull(1, 4, 2000)],
    [
      "watched from new",
      "weibull",
      evenly(50).map((p) => ({ time: (-Math.log(p)) ** 10 })).concat({ entry: 1, time: 9 }),
    ],
  ];
  for (const [name, model, rows] of cases) {
    const { status, edge } = readyToFit(rows).fit(model);
    assert.deepEqual([status, edge], ["regular", undefined], name);
  }
});

Deno.test("a limit that the search box sets is open, and one that it does not set stands", async () => {
  const data = [12, 19, 25, 31, 38, 46, 57, 71, 93, 140];
  const { parameters, conditions: [{ bLife }] } = await fitOne("exponentiated-weibull", { data }, {
    intervals: "profile",
  });
  // SciPy: the Fréchet, which it becomes as scale and shape go to 0, is behind by a deviance of only 1.04.
  assert.deepEqual([parameters.scale.lower, parameters.shape.lower, parameters.power.upper], [null, null, null]);
  assertClose(bLife["10"].lower, 3.181517, 5e-3);
  assertClose(bLife["10"].upper, 27.94873, 5e-3);
});

Deno.test("with a stress level for each of many units, intervals are those of all the rows", async () => {
  const rows = evenly(12_000).map((share, i) => {
    const life = 1000 * Math.sqrt(-Math.log((i * 0.6180339887498949 + 0.5) % 1)) / (1 + share) ** 3;
    const end = 1.5 * Math.exp(4.2 * ((i * 0.7548776662466927 + 0.3) % 1) ** 6);
    return { time: Math.min(life, end), status: life < end ? "F" : "S", v: 1 + share };
  });
  const dataset = {
    data: rows,
    stresses: { v: { relation: "inverse-power" } },
    use: [{ name: "use", levels: { v: 1 } }],
  };
  const { coefficients, conditions: [{ bLife }] } = await fitOne("weibull", dataset, { intervals: "profile" });
  // SciPy, on all the rows.
  assertClose(bLife["10"].lower, 198.6996, 1e-3);
  assertClose(bLife["10"].upper, 799.3743, 1e-3);
  assertClose(coefficients.v.standardError, 0.605785, 1e-3);
});

const BAYES = { intervals: "bayes" };

Deno.test("with no failures, a conjugate prior gives the inverse gamma posterior", async () => {
  const { requirements: [{ bound, verdict }] } = await analyseOne({
    data: [{ time: 1933, status: "S" }],
    models: [{ model: "exponential", priors: { scale: { inverseGamma: { shape: 2, scale: 1400 } } } }],
    requirements: [{ mttf: true, atLeast: 1300, confidence: 0.8 }],
  }, BAYES);
  // R: 3333 / qgamma(0.8, 2).
  assertClose(bound, 1113.1118, 0.04);
  assert.equal(verdict, "not-met");
});

Deno.test("a prior on the shape gives a posterior where the only failure came last", async () => {
  const data = [400, 600, 800, 1000].map((time) => ({ time, status: time < 1000 ? "S" : "F" }));
  const { parameters: { scale } } = await fitOne("weibull", { data, priors: { shape: { between: [1.5, 3] } } }, BAYES);
  // A grid integral, by NumPy.
  assertClose(scale.estimate, 1662.2, 0.04);
  assertClose(scale.lower, 769.25, 0.04);
});

Deno.test("a prior on a coefficient gives a posterior where units failed at one level", async () => {
  const data = [
    ...[210, 380, 460, 700, 890].map((time) => ({ time, status: "F", temp: 175 })),
    { time: 10, status: "S", temp: 60 },
  ];
  const priors = { temp: { normal: { mean: 0.7, sd: 0.05 } } };
  const { coefficients: { temp } } = await fitOne("weibull", { ...BY_TEMPERATURE, data, priors }, BAYES);
  // The data say nothing of it, so the prior comes back.
  assertClose(temp.lower, 0.602, 0.02);
  assertClose(temp.upper, 0.798, 0.02);
});

Deno.test("the weak default priors never stand in for failures", async () => {
  // With survivors on both sides of a known scale, the likelihood has a maximum in the shape although nothing failed.
  const data = [{ time: 500, status: "S", count: 20 }, { time: 1200, status: "S", count: 1 }];
  for (const priors of [{ shape: { between: [1.5, 3] } }, { scale: { between: [990, 1010] } }]) {
    assert.equal((await fitOne("weibull", { data, priors }, BAYES)).status, "degenerate");
  }
});
