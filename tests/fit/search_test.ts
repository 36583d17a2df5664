import assert from "node:assert/strict";
import { CATALOGUE } from "../../lib/distributions/catalogue.ts";
import { nestedCandidates } from "../../lib/life/fit/nesting.ts";
import { seededRandom } from "../../lib/math/random.ts";
import { analyseOne, fitOne, SMEC, timesOf } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";
import { readyToFit } from "../support/fitting.ts";

Deno.test("the additive Weibull on Aarset's data, and its burn-in", async () => {
  const { logLikelihood, conditions: [use] } = await fitOne("additive-weibull", { file: "data/aarset.csv" });
  assertClose(logLikelihood, -206.096, 3e-6);
  assertClose(use.burnIn.time.estimate, 6.838, 2e-4);
  assertClose(use.burnIn.meanResidualLife.estimate, 45.629, 2e-5);
  assert.equal(use.hazardShape, "bathtub");
});

Deno.test("the additive Weibull on the DAQ data is the estimate, and not the higher spike", () => {
  const fit = readyToFit(timesOf("daq")).fit("additive-weibull");
  assert.equal(fit.status, "regular");
  assertClose(fit.logLikelihood, -79.892, 1e-5);
});

Deno.test("the Weibull on SMEC has the paper's shape and exponent", async () => {
  const { parameters, coefficients, powerLaw } = await fitOne("weibull", SMEC);
  assertClose(parameters.shape.estimate, 2.68, 2e-3);
  assertClose(coefficients.voltage.estimate, 2.78, 2e-3);
  assertClose(1 / (powerLaw.omega.estimate * 50 ** powerLaw.gamma.estimate), parameters.scale.estimate, 1e-10);
});

Deno.test("a limit names its edge", () => {
  assert.match(
    readyToFit(timesOf("aarset")).fit("exponentiated-weibull").reason,
    /wall at the last failure as power goes to 0/,
  );
  // The quantiles of a lognormal have too long a tail for any rate in the exponent.
  const { fit } = readyToFit([19, 35, 51, 68, 88, 113, 147, 196, 282, 518]);
  assert.equal(fit("modified-weibull").reason, "It turns into the Weibull model.");
  assertClose(fit("modified-weibull").logLikelihood, fit("weibull").logLikelihood, 1e-9);
});

const random = seededRandom("search test");
const BATHTUB_ROWS = Array.from({ length: 35 }, () => {
  const life = Math.min(900 * (-Math.log(random())) ** 2, 300 * (-Math.log(random())) ** 0.2);
  return { time: Math.min(life, 320), status: life < 320 ? "F" : "S" };
});

Deno.test("no model fits worse than one nested in it, beyond the margin for limits", () => {
  const { fit, candidate } = readyToFit(BATHTUB_ROWS);
  for (const { id } of CATALOGUE) {
    for (const { inner } of nestedCandidates(candidate(id))) {
      const outer = fit(id);
      const margin = outer.status === "regular" ? 1 : 0.01;
      assert.ok(
        outer.logLikelihood >= (fit(inner.id).logLikelihood ?? -Infinity) - margin,
        `${id} against ${inner.id}`,
      );
    }
  }
});

Deno.test("the unit of time and the order of rows change no status and no likelihood", () => {
  const plain = readyToFit(BATHTUB_ROWS);
  const failures = BATHTUB_ROWS.filter(({ status }) => status === "F").length;
  for (const factor of [1e-7, 1e7]) {
    const scaled = readyToFit(BATHTUB_ROWS.map((row) => ({ ...row, time: row.time * factor })).reverse());
    for (const { id } of CATALOGUE.filter((model) => !model.scaled)) {
      const [before, after] = [plain.fit(id), scaled.fit(id)];
      assert.equal(after.status, before.status, id);
      if (before.phi) assertClose(after.logLikelihood + failures * Math.log(factor), before.logLikelihood, 1e-5, id);
    }
  }
});

Deno.test("a family with no scale warns that it depends on the unit", async () => {
  assert.match((await fitOne("chen", { file: "data/wang.csv" })).warnings.join(), /depends on the unit of time/);
});

Deno.test("on a large sample, which is searched in a reduced form, a model still improves on those nested in it", () => {
  const draw = seededRandom("large bathtub");
  const gained = () => -Math.log(draw());
  const { fit } = readyToFit(Array.from({ length: 4000 }, () => (
    { time: Math.min(2500 * gained() ** 2.5, 1000 * gained() ** 0.2), count: 250 }
  )));
  assert.ok(fit("beta-exponentiated-weibull").logLikelihood > fit("beta-weibull").logLikelihood + 1);
});

Deno.test("a limit that turns into a simpler model has its lives, even far beyond the data", async () => {
  const failures = [0.004, 0.3, 2, 9, 25, 60].map((time) => ({ time, status: "F" }));
  const data = [...failures, { time: 1000, status: "S", count: 300 }];
  const models = ["weibull", "perks-weibull", "chen-weibull", "additive-weibull"];
  const [weibull, ...others] = (await analyseOne({ data, models }, { intervals: "wald" })).fits;
  const twins = others.filter(({ reason }) => reason === "It turns into the Weibull model.");
  assert.ok(twins.length >= 2 && weibull.conditions[0].bLife["10"].estimate > 1e6);
  for (const { conditions: [use], model } of twins) {
    assertClose(use.bLife["10"].estimate, weibull.conditions[0].bLife["10"].estimate, 1e-6, model);
  }
});
