import assert from "node:assert/strict";
import { bootstrapDraws } from "../../lib/fit/intervals/bootstrap.ts";
import { Inference } from "../../lib/fit/intervals/inference.ts";
import { samplePosterior } from "../../lib/fit/intervals/posterior.ts";
import { coefficientTarget, differenced } from "../../lib/fit/intervals/target.ts";
import { plainCoordinates } from "../../lib/fit/likelihood.ts";
import { maximise } from "../../lib/fit/search/search.ts";
import { assertClose } from "../support/assert_close.ts";

const TIMES = [5, 40, 43, 175, 389, 712, 747, 795, 1299, 1478];
const END = 1500;

/** A power-law Poisson process watched until END, by ln shape and ln of the number of events expected. */
const powerLaw = (times, unimodal = true) => ({
  times,
  unimodal,
  coordinates: plainCoordinates([{ box: [-10, 10], starts: [-1, 1] }, { box: [-30, 30], starts: [0, 4] }]),
  logLikelihood([logShape, logCount], gradient) {
    const n = this.times.length;
    const logs = Math.exp(logShape) * this.times.reduce((sum, time) => sum + Math.log(time / END), 0);
    gradient.set([n + logs, n - Math.exp(logCount)]);
    return n * (logShape + logCount) + logs - Math.exp(logCount);
  },
});
const shape = { ...coefficientTarget(0), back: Math.exp };
const mtbf = differenced(([logShape, logCount]) => Math.log(END) - logShape - logCount, Math.exp);

const likelihood = powerLaw(TIMES);
const fitted = { likelihood, fit: maximise(likelihood) };
const SHAPE = TIMES.length / TIMES.reduce((sum, time) => sum + Math.log(END / time), 0);

function assertLimits({ lower, upper }, [low, high], tolerance) {
  assertClose(lower, low, tolerance, "lower");
  assertClose(upper, high, tolerance, "upper");
}

Deno.test("a power-law process has its closed-form estimates, and the profile limits of R", () => {
  const inference = new Inference(fitted, "profile");
  assert.equal(fitted.fit.status, "regular");
  assertClose(inference.quantity(shape, 0.95).estimate, SHAPE, 1e-7);
  assertClose(inference.quantity(mtbf, 0.95).estimate, END / (10 * SHAPE), 1e-7);
  // tests/reference/power_law_process.R
  assertLimits(inference.quantity(shape, 0.95), [0.26919279, 0.94226423], 1e-4);
  assertLimits(inference.quantity(mtbf, 0.95), [123.3538, 718.71834], 1e-4);
});

Deno.test("its other intervals agree with their closed forms", () => {
  const wald = [-1, 1].map((side) => SHAPE * Math.exp(side * 1.959964 / Math.sqrt(10)));
  assertLimits(new Inference(fitted, "wald").quantity(shape, 0.95), wald, 1e-5);
  // Given 10 events, 20 × shape / estimate is chi-square on 20 degrees of freedom. So is its posterior, flat in ln shape.
  const exact = [9.590777, 34.169607].map((quantile) => SHAPE * quantile / 20);
  assertLimits(new Inference(fitted, "corrected-profile").quantity(shape, 0.95), exact, 2e-3);
  const flat = [0, 1].map((j) => ({ name: `${j}`, text: "flat", target: coefficientTarget(j), logDensity: () => 0 }));
  const bayes = new Inference(fitted, "bayes", { posterior: samplePosterior(fitted, flat, 1) }).quantity(shape, 0.95);
  assert.equal(bayes.method, "bayes");
  assertLimits(bayes, exact, 0.05);
});

Deno.test("the bootstrap refits it to each resample", () => {
  const own = powerLaw(TIMES);
  const expected = [];
  const draws = bootstrapDraws({ ...fitted, likelihood: own }, { seed: 1, from: 0, to: 20 }, (random) => {
    own.times = TIMES.map(() => END * random() ** (1 / SHAPE));
    expected.push(10 / own.times.reduce((sum, time) => sum + Math.log(END / time), 0));
  });
  assert.equal(draws.length, 20);
  draws.forEach(([logShape], i) => assertClose(Math.exp(logShape), expected[i], 0.01));
});

Deno.test("a likelihood with no maximum gets no regular estimate", () => {
  // With its only event at the end, the likelihood rises for ever with the shape.
  assert.equal(maximise(powerLaw([END])).status, "degenerate");
  assert.equal(maximise(powerLaw([END], false)).status, "limit");
  assert.equal(maximise({ ...likelihood, logLikelihood: () => -Infinity }).status, "failed");
});
