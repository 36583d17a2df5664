import assert from "node:assert/strict";
import { CATALOGUE } from "../../lib/distributions/catalogue.ts";
import * as of from "../../lib/distributions/properties/mod.ts";
import reference from "../reference/properties.json" with { type: "json" };
import { assertClose } from "../support/assert_close.ts";
import { lifeOf } from "./fixtures.ts";

function check(actual, expected, label) {
  assertClose(actual, Number(expected), 1e-8, label);
}

function checkPoint(life, [t, cumulativeHazard, hazard, eta]) {
  const survival = Math.exp(-cumulativeHazard);
  const failed = -Math.expm1(-cumulativeHazard);
  check(life.survival(t), survival, `survival at ${t}`);
  check(life.cdf(t), failed, `cdf at ${t}`);
  check(life.hazard(t), hazard, `hazard at ${t}`);
  check(life.density(t), hazard * survival, `density at ${t}`);
  check(of.millsRatio(life, t), 1 / hazard, `Mills ratio at ${t}`);
  check(of.failureOdds(life, t), failed / survival, `odds at ${t}`);
  check(of.reversedHazard(life, t), hazard / failed * survival, `reversed hazard at ${t}`);
  check(failed < 0.5 ? life.quantile(failed) : of.reliableLife(life, survival), t, "quantile");
  // η is the slope of ln f on ln t, over t. Where that slope is all but 0, its error is absolute.
  const gap = Math.abs(of.glaserEta(life, t)! - eta);
  assert.ok(gap <= 1e-8 * Math.abs(eta) + 1e-13 / t, `η at ${t} is ${of.glaserEta(life, t)}, expected ${eta}`);
}

function checkAge(life, row) {
  const t = row.age;
  for (const name of ["meanResidualLife", "varianceResidualLife", "meanWaitingTime"]) {
    check(of[name](life, t), row[name], `${name} at ${t}`);
  }
  const orders = { residualMoment: 3, conditionalMoment: 2, incompleteMoment: 2, reversedMoment: 2 };
  for (const [name, order] of Object.entries(orders)) check(of[name](life, t, order), row[name], `${name} at ${t}`);
  if (!row.lorenz) return;
  const [p, share] = row.lorenz;
  check(of.lorenzCurve(life, p), share, `Lorenz curve at ${p}`);
  check(of.bonferroniCurve(life, p), share / p, `Bonferroni curve at ${p}`);
}

function checkIntegrals(life, expected) {
  for (const name of ["mean", "variance", "skewness", "kurtosis", "shannonEntropy", "mode"]) {
    check(of[name](life), expected[name], name);
  }
  check(of.rawMoment(life, 0.5), expected.rawMomentOneHalf, "moment of order 1/2");
  check(of.centralMoment(life, 2), expected.variance, "second central moment");
  for (const [order, value] of expected.renyi) check(of.renyiEntropy(life, order), value, `Rényi entropy ${order}`);
  check(of.momentGeneratingFunction(life, -expected.laplace[0]), expected.laplace[1], "Laplace transform");
  if (expected.mgf) check(of.momentGeneratingFunction(life, expected.mgf[0]), expected.mgf[1], "mgf");
  if (expected.fourier) {
    const { re, im } = of.characteristicFunction(life, expected.fourier[0])!;
    check(re, expected.fourier[1], "real part");
    check(im, expected.fourier[2], "imaginary part");
  }
  for (const row of expected.ages) checkAge(life, row);
}

for (const { model, parameters, points, integrals } of reference.cases) {
  Deno.test(`${model} (${Object.values(parameters).join(", ")}) agrees with arbitrary precision`, () => {
    const life = lifeOf(model, parameters);
    for (const point of points) checkPoint(life, point as [number, number, number, number]);
    if (integrals) checkIntegrals(life, integrals);
  });
}

Deno.test("the reference values cover the catalogue", () => {
  assert.deepEqual(new Set(reference.cases.map(({ model }) => model)), new Set(CATALOGUE.map(({ id }) => id)));
});
