import assert from "node:assert/strict";
import { leftToPrior } from "../../lib/fit/intervals/left_to_prior.ts";
import { Inference } from "../../lib/fit/intervals/inference.ts";
import { samplePosterior } from "../../lib/fit/intervals/posterior.ts";
import { coefficientTarget } from "../../lib/fit/intervals/target.ts";
import { plainCoordinates } from "../../lib/fit/likelihood.ts";
import { normalQuantile } from "../../lib/math/normal.ts";
import { analyseOne, fitOne, SMEC } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";

const BAYES = { intervals: "bayes" };
const normal = (x, mean, sd) => Math.exp(-(((x - mean) / sd) ** 2) / 2) / sd;
const share = (draws, holds) => draws.filter(holds).length / draws.length;

function assertNear(actual, expected, within, label) {
  assert.ok(Math.abs(actual - expected) < within, `${label}: ${actual}, not ${expected}`);
}

/** 80% lies on a thin parabola, y = x² ± 0.1, and 20% in a ball far from it. The fit knows only of the ball. */
function ridgeAndBall(seed) {
  const density = ([x, y, z]) =>
    0.8 * normal(x, 0, 1) * normal(y, x * x, 0.1) * normal(z, 2, 0.5) +
    0.2 * normal(x, 3, 0.3) * normal(y, -4, 0.3) * normal(z, -3, 0.3);
  const likelihood = {
    coordinates: plainCoordinates(Array(3).fill({ box: [-30, 30], starts: [-4, 4] })),
    logLikelihood(u, gradient) {
      const value = Math.log(density(u));
      u.forEach((at, j) => gradient[j] = (Math.log(density(u.with(j, at + 1e-6))) - value) / 1e-6);
      return value;
    },
  };
  const fitted = { likelihood, fit: { u: Float64Array.of(3, -4, -3), covariance: null, others: [] } };
  const flat = [0, 1, 2].map((j) => ({ name: `${j}`, text: "", target: coefficientTarget(j), logDensity: () => 0 }));
  return { fitted, posterior: samplePosterior(fitted, flat, seed) };
}

Deno.test("the chains give a curved ridge and a distant mode their right weights", () => {
  for (const seed of [1, 2, 3]) {
    const { summary, draws } = ridgeAndBall(seed).posterior;
    assert.ok(summary.converged);
    // Each tolerance is about four standard errors.
    for (let chain = 0; chain < 4; chain++) {
      assertNear(share(draws.slice(1000 * chain, 1000 * chain + 1000), ([, y]) => y < -2), 0.2, 0.06, "ball");
    }
    assertNear(share(draws, ([, y]) => y < -2), 0.2, 0.03, "ball");
    const ridge = draws.filter(([, y]) => y > -2);
    assertNear(share(ridge, ([x]) => x > 1.644854), 0.05, 0.018, "right arm");
    assertNear(share(ridge, ([x]) => x < -1.644854), 0.05, 0.018, "left arm");
    assertNear(share(ridge, ([x, y]) => Math.abs(y - x * x) < 0.1), 0.6827, 0.035, "width");
  }
});

Deno.test("the same seed gives the same draws, and curves come from a point on the ridge", () => {
  const { fitted, posterior } = ridgeAndBall(4);
  assert.deepEqual(ridgeAndBall(4).posterior, posterior);
  const { phi } = new Inference(fitted, "bayes", { posterior });
  assert.ok(posterior.draws.some((draw) => draw.every((value, j) => value === phi[j])));
  assertNear(phi[1], phi[0] ** 2, 0.3, "ridge");
});

Deno.test("a limit is left to the prior where the likelihood does not fall beyond it", () => {
  const prior = Array.from({ length: 4000 }, (_, i) => normalQuantile((i + 0.5) / 4000));
  assert.equal(leftToPrior(prior, prior), "both");
  assert.equal(leftToPrior(prior.filter((value) => value > 0), prior), "upper");
  assert.equal(leftToPrior(prior.filter((value) => value < 0), prior), "lower");
  assert.equal(leftToPrior(prior.map((value) => 1 + value / 5), prior), "neither");
});

Deno.test("Chen-Perks on Wang's data has the posterior that importance sampling gives", async () => {
  // tests/reference/posterior.py
  const { fits: [fit], conditions: [{ grid }] } = await analyseOne(
    { file: "data/wang.csv", models: ["chen-perks"] },
    BAYES,
  );
  const [{ bLife, mttf, curves }] = fit.conditions;
  const assertLimits = ({ lower, estimate, upper }, expected, tolerances) =>
    [lower, estimate, upper].forEach((value, i) => assertClose(value, expected[i], tolerances[i]));
  assertLimits(bLife[10], [4.111, 22.27, 51.88], [0.25, 0.04, 0.06]);
  assertLimits(bLife[50], [87.93, 144.3, 233.7], [0.05, 0.02, 0.05]);
  assertLimits(mttf, [122.0, 174.3, 241.2], [0.03, 0.015, 0.03]);
  const { lower, upper } = curves.bands.cumulativeHazard;
  for (const [time, expected] of [[100, [0.2314, 0.4686, 0.7842]], [300, [0.9583, 1.623, 2.549]]]) {
    const i = grid.findIndex((age) => age > time);
    const at = (curve) => curve[i] + (curve[i - 1] - curve[i]) * (grid[i] - time) / (grid[i] - grid[i - 1]);
    const found = { lower: at(lower), estimate: at(curves.cumulativeHazard), upper: at(upper) };
    assertLimits(found, expected, [0.12, 0.06, 0.1]);
  }
  const left = Object.fromEntries(fit.posterior.parameters.map(({ name, leftToPrior }) => [name, leftToPrior]));
  assert.deepEqual([left.weight, left.exponent, left.odds], ["lower", "upper", "both"]);
  assert.match(fit.warnings.join(), /prior, and not the data, sets the lower limit of weight.*both limits of odds/);
});

Deno.test("a Weibull is left to the prior only where a prior is tighter than the data", async () => {
  const codes = ({ posterior }) => posterior.parameters.map(({ leftToPrior }) => leftToPrior);
  const weak = await fitOne("weibull", SMEC, BAYES);
  assert.deepEqual(codes(weak), ["neither", "neither", "neither"]);
  assert.deepEqual(weak.warnings, []);
  const tight = await fitOne("weibull", { file: "data/wang.csv", priors: { shape: { between: [1.1, 1.2] } } }, BAYES);
  assert.deepEqual(codes(tight), ["neither", "both"]);
});

const atVolts = (voltage) => ({ stresses: SMEC.stresses, use: [{ name: "rated", levels: { voltage } }] });

for (
  const [model, name, stress] of [
    ["aexp", "daq"],
    ["aexp", "drp"],
    ["aptw", "dcmm", atVolts(3.3)],
    ["aptw", "lvdt", atVolts(5)],
    ["exponentiated-weibull", "smec", atVolts(50)],
    ["chen-perks", "aarset"],
    ["chen-perks", "sylwia"],
    ["bewp", "wang"],
  ]
) {
  Deno.test(`${model} converges on ${name}, and its curve passes through its median lives`, async () => {
    const dataset = { file: `data/${name}.csv`, models: [model], ...stress };
    const { fits: [fit], conditions: [{ grid }] } = await analyseOne(dataset, { ...BAYES, seed: 7 });
    assert.ok(fit.posterior.converged);
    const [{ bLife, curves }] = fit.conditions;
    for (const percent of [10, 50]) {
      const { lower, estimate, upper, method } = bLife[percent];
      assert.equal(method, "bayes");
      const i = curves.cumulativeHazard.findIndex((total) => total > -Math.log1p(-percent / 100));
      const slack = (upper / lower) ** 0.1;
      assert.ok(grid[i - 1] / slack < estimate && estimate < grid[i] * slack, `B${percent}: ${estimate}, ${grid[i]}`);
    }
  });
}
