import assert from "node:assert/strict";
import * as fc from "fast-check";
import { NAMED_MODELS } from "../../lib/distributions/catalogue.ts";
import { Distribution } from "../../lib/distributions/distribution.ts";
import { logMeanResidualLife } from "../../lib/distributions/mean_life.ts";
import type { Model } from "../../lib/distributions/model.ts";
import { fromTheta, toTheta } from "../../lib/distributions/parameter.ts";
import { randomLives } from "../../lib/distributions/properties/mod.ts";
import { integrateClosed } from "../../lib/math/quadrature.ts";
import { seededRandom } from "../../lib/math/random.ts";
import { assertClose } from "../support/assert_close.ts";
import { difference, nudged, thetaAt } from "./fixtures.ts";

const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
const shares = fc.array(share, { minLength: 8, maxLength: 8 });

/** The time by which a share p of the units that can fail have done so. */
const timeAt = (life, p) => life.quantile(p * life.cdf(Infinity));

/** Runs a check on lives drawn from the model's starting box, each at a time within the bulk of its failures. */
async function forLives(model, numRuns, check) {
  const property = fc.property(shares, share, (drawn, p) => {
    const life = new Distribution(model.kernel(0), thetaAt(model, drawn));
    const t = timeAt(life, 0.002 + 0.996 * p);
    // A time must be a double, and far enough from any threshold to take differences.
    fc.pre(t > 1e-200 && t < 1e200 && life.at(Math.log(t)).sx > -1e3);
    check(life, t, drawn);
  });
  await fc.assert(property, { seed: 1, numRuns });
}

/** A step in ln t or in θ that moves ln H and its slope but little. */
const stepFor = (...slopes) => 1e-3 / Math.max(1, ...slopes.map(Math.abs));

function assertSlope(actual, expected, label) {
  assert.ok(Math.abs(actual - expected) < 2e-6 * (1 + Math.abs(expected)), `${label} is ${actual}, not ${expected}`);
}

function checkDensity(life, t) {
  const { s, sx } = life.at(Math.log(t));
  const step = stepFor(Math.exp(s), sx) / 10;
  const density = difference((by) => life.cdf(t * Math.exp(by)), step) / t;
  assertClose(life.density(t), density, 1e-6, "density");
  assertClose(life.hazard(t), density / life.survival(t), 1e-6, "hazard");
  assertClose(life.cdf(t) + life.survival(t), 1, 1e-15, "F + S");
}

function checkTotal(life) {
  const all = life.cdf(Infinity);
  const tail = life.quantile(0) > 0 ? 0.02 : 1e-9;
  const bulk = Array.from({ length: 19 }, (_, i) => (i + 1) / 20);
  const cuts = [tail, ...bulk, 0.99, 0.999, 0.99999, 1 - 1e-9].map((p) =>
    life.logTimeAt(Math.log(-Math.log1p(-p * all)))
  );
  const total = integrateClosed(
    (x) => {
      const { z, s } = life.at(x);
      return Math.exp(z + s - Math.exp(z));
    },
    cuts,
    1e-12,
  );
  assertClose(total / all + tail, 1, 1e-6, "total probability");
}

function checkGradients(model, life, t) {
  const x = Math.log(t);
  const { s, sx, dz, ds } = structuredClone({ ...life.at(x) });
  const kernel = model.kernel(0);
  const step = stepFor(Math.exp(s), sx) / 10;
  assertSlope(sx, difference((by) => life.at(x + by).s, step), "ds/dx");
  model.parameters.forEach(({ name }, i) => {
    const at = (by) => nudged(kernel, life.theta, i, by).at(x);
    const h = stepFor(dz[i], ds[i]) / 10;
    assertSlope(dz[i], difference((by) => at(by).z, h), `dz/d${name}`);
    assertSlope(ds[i], difference((by) => at(by).s, h), `ds/d${name}`);
  });
}

function checkMeanGradient(model, life, t) {
  const gradient = new Float64Array(life.theta.length);
  const kernel = model.kernel(0);
  for (const age of [0, t]) {
    if (Math.abs(logMeanResidualLife(life, age, gradient)) > 50) continue;
    model.parameters.forEach(({ name }, i) => {
      const expected = difference((by) => logMeanResidualLife(nudged(kernel, life.theta, i, by), age), 1e-4);
      assert.ok(Math.abs(gradient[i] - expected) < 1e-3 * (1 + Math.abs(expected)), `by ${name} at ${age}`);
    });
  }
}

function checkSample(life, _, drawn) {
  const lives = randomLives(life, 400, seededRandom("conformance", ...drawn));
  for (const p of [0.2, 0.5, 0.8]) {
    const t = timeAt(life, p);
    const expected = life.cdf(t);
    const observed = lives.filter((each) => each <= t).length / 400;
    if (t > 0) assert.ok(Math.abs(observed - expected) < 0.1, `${observed} failed, expected ${expected}`);
  }
}

function checkUnit(model, life, t) {
  const theta = life.theta.map((value, i) => value + model.parameters[i].dimension * Math.log(1e7));
  assertClose(new Distribution(model.kernel(0), theta).cdf(t * 1e7), life.cdf(t), 1e-9, "cdf in a finer unit");
}

/** The outer model at the parameters that its nesting gives, with those of the vanishing part at their edge. */
async function checkNesting(model: Model, { model: inner, embed, edge = {} }) {
  await forLives(inner, 5, (life, t) => {
    fc.pre(t < Math.exp(4) && t > 1e-3);
    const values = embed(
      Object.fromEntries(inner.parameters.map((p, i) => [p.name, fromTheta(p.domain, life.theta[i])])),
    );
    const frame = { first: 0, last: 3, spread: 0.8 };
    const theta = Float64Array.from(
      model.parameters,
      ({ name, domain, dimension }) => name in values ? toTheta(domain, values[name]) : edge[name] + 3 * dimension,
    );
    model.parameters.forEach(({ name, transform }, i) => {
      if (transform && !(name in values)) {
        theta[i] = transform.thetaAt(edge[name], theta, i, frame, new Float64Array(8));
      }
    });
    fc.pre(theta.every((value) => value < Infinity));
    const outer = new Distribution(model.kernel(0), theta);
    assertClose(outer.cdf(t), life.cdf(t), 1e-6, `cdf as ${inner.id}`);
    assertClose(outer.hazard(t), life.hazard(t), 1e-6, `hazard as ${inner.id}`);
  });
}

for (const model of NAMED_MODELS) {
  Deno.test(`${model.id} conforms`, async (test) => {
    await test.step("the density integrates to one", () => forLives(model, 6, checkTotal));
    await test.step("f is the slope of F, and h = f / S", () => forLives(model, 25, checkDensity));
    await test.step("the quantile inverts the cdf", () =>
      forLives(model, 25, (life, t) => assertClose(life.quantile(life.cdf(t)), t, 1e-9, "time")));
    await test.step("gradients match differences", () => forLives(model, 25, (l, t) => checkGradients(model, l, t)));
    await test.step("the mean's gradient matches too", () =>
      forLives(model, 2, (l, t) => checkMeanGradient(model, l, t)));
    await test.step("samples follow the cdf", () => forLives(model, 2, checkSample));
    await test.step("the time unit only moves the parameters", async () => {
      const scaled = model.scaled ?? model;
      await forLives(scaled, 10, (life, t) => checkUnit(scaled, life, t));
    });
    for (const nesting of model.nests) {
      await test.step(`it reduces to ${nesting.model.id}`, () => checkNesting(model, nesting));
    }
  });
}
