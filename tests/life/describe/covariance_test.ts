import assert from "node:assert/strict";
import { analyse, renderReport } from "../../../mod.ts";
import { fitOne, read, SMEC } from "../../support/analysis.ts";

const REFERENCE = JSON.parse(read("tests/reference/covariance.json"));
const WALD = { intervals: "wald" };

function assertMatrix(found, expected, tolerance = 1e-4) {
  assert.equal(found.flat().length, expected.length);
  found.flat().forEach((value, k) =>
    assert.ok(Math.abs(value / expected[k] - 1) < tolerance, `element ${k} is ${value}, not ${expected[k]}`)
  );
}

Deno.test("a censored Weibull's covariance is survreg's", async () => {
  const { covariance } = await fitOne("weibull", { file: "data/genfan.csv" });
  assert.deepEqual([covariance.names, covariance.basis, covariance.powerLaw], [
    ["scale", "shape"],
    "information",
    null,
  ]);
  assertMatrix(covariance.matrix, REFERENCE.genfan);
  const [a, b, , d] = REFERENCE.genfan;
  assertMatrix(covariance.information, [d, -b, -b, a].map((value) => value / (a * d - b * b)));
  assertMatrix(covariance.correlation, [1, b / Math.sqrt(a * d), b / Math.sqrt(a * d), 1]);
});

Deno.test("under a power law it is survreg's, at use and in omega and gamma", async () => {
  const { covariance } = await fitOne("weibull", SMEC, WALD);
  assert.deepEqual(covariance.names, ["scale", "shape", "voltage"]);
  assertMatrix(covariance.matrix, REFERENCE.smec);
  assert.deepEqual(covariance.powerLaw.names, ["omega", "shape", "gamma"]);
  assertMatrix(covariance.powerLaw.matrix, REFERENCE.smecPowerLaw);
  assert.ok(covariance.powerLaw.correlation[0][2] < -0.99);
});

Deno.test("the information and covariance of Chen-Perks are mpmath's", async () => {
  const { covariance } = await fitOne("chen-perks", { file: "data/aarset.csv" }, WALD);
  assert.deepEqual(covariance.names, ["weight", "exponent", "rate", "odds"]);
  assertMatrix(covariance.information, REFERENCE.aarsetInformation, 1e-3);
  assertMatrix(covariance.matrix, REFERENCE.aarset, 1e-3);
});

Deno.test("a fixed parameter is left out: the variance of a Weibull's scale is (scale / shape)² / failures", async () => {
  const { covariance, parameters } = await fitOne({ model: "weibull", fixed: { shape: 2 } }, {
    file: "data/genfan.csv",
  });
  assert.deepEqual(covariance.names, ["scale"]);
  assertMatrix(covariance.matrix, [(parameters.scale.estimate / 2) ** 2 / 12]);
});

Deno.test("a posterior's covariance agrees with its standard errors, and has no information matrix", async () => {
  const { covariance, parameters } = await fitOne("weibull", { file: "data/wang.csv" }, { intervals: "bayes" });
  assert.deepEqual([covariance.basis, covariance.information], ["posterior", null]);
  assertMatrix([covariance.matrix[1][1]], [parameters.shape.standardError ** 2]);
});

Deno.test("the page's files hold each matrix under its own name", async () => {
  const spec = { ...WALD, resamples: 0, models: ["weibull"], datasets: [{ id: "a", ...SMEC }] };
  const results = await analyse(spec, { files: { [SMEC.file]: read(SMEC.file) } });
  const files = renderReport(results);
  const numbers = (name) =>
    files.get(`tables/a-${name}.csv`).trim().split("\n").slice(1).map((row) => row.split(",").slice(1).map(Number));
  assertMatrix(numbers("covariance-weibull"), REFERENCE.smec);
  assertMatrix(numbers("covariance-weibull-power-law"), REFERENCE.smecPowerLaw);
  assert.deepEqual(numbers("information-weibull"), results.datasets[0].fits[0].covariance.information);
});
