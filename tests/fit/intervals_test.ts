import assert from "node:assert/strict";
import { diagnose } from "../../lib/math/chain_diagnostics.ts";
import { randomNormal, seededRandom } from "../../lib/math/random.ts";
import { analyseOne, fitOne, IMOTOR, SMEC } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";

const WANG = { file: "data/wang.csv" };

function assertLimits({ lower, upper }, [low, high], tolerance) {
  assertClose(lower, low, tolerance, "lower");
  assertClose(upper, high, tolerance, "upper");
}

Deno.test("the one-sided 90% profile bound on genfan's Weibull B10", async () => {
  const dataset = { file: "data/genfan.csv", models: ["weibull"], requirements: [{ bLife: 10, atLeast: 1900 }] };
  const [requirement] = (await analyseOne(dataset, { intervals: "profile" })).requirements;
  assertClose(requirement.bound, 1965.9, 5e-5);
  assert.equal(requirement.method, "profile");
});

Deno.test("profile limits of a bathtub model agree with SciPy's constrained optimiser", async () => {
  const { parameters, conditions: [use] } = await fitOne("additive-weibull", { file: "data/aarset.csv" });
  assertLimits(use.bLife["10"], [0.7318627, 5.9165127], 2e-4);
  assertLimits(use.mttf, [34.30271, 51.69817], 2e-4);
  assertLimits(parameters.shape2, [44.85051, 136.04012], 2e-4);
});

Deno.test("the corrected profile is close to the exact noncentral t limits", async () => {
  assertLimits((await fitOne("lognormal", WANG)).conditions[0].bLife["10"], [6.534247, 38.579472], 0.012);
});

Deno.test("standard errors and criteria under stress agree with R's survreg", async () => {
  const { coefficients: { temp_c }, parameters: { shape }, aic, aicc, bic } = await fitOne("weibull", IMOTOR);
  assertClose(temp_c.estimate, 0.8379390616, 1e-7);
  assertClose(temp_c.standardError, 0.05999784346, 1e-5);
  assertClose(shape.standardError, 3.072722511 * 0.2100840632, 1e-5);
  assertClose(aic, 2 * 146.2542961 + 6, 1e-9);
  assertClose(aicc, aic + 24 / 36, 1e-12);
  assertClose(bic, aic - 6 + 3 * Math.log(40), 1e-12);
});

Deno.test("an interval on reliability is the image of that on the matching B-life", async () => {
  const { bLife } = (await fitOne("weibull", WANG)).conditions[0];
  const missions = [bLife["10"].lower, bLife["10"].upper];
  const [early, late] = (await fitOne("weibull", { ...WANG, missions })).conditions[0].reliability;
  assertClose(early.value.lower, 0.9, 1e-4);
  assertClose(late.value.upper, 0.9, 1e-4);
});

Deno.test("an open-ended interval says so", async () => {
  const { mttf } = (await fitOne("loglogistic", { file: "data/genfan.csv" })).conditions[0];
  assert.deepEqual([mttf.upper, mttf.open, mttf.reason], [null, "upper", "The data set no upper limit."]);
  assert.ok(mttf.lower < mttf.estimate);
});

Deno.test("a limit has no intervals", async () => {
  const { status, conditions: [{ mttf, curves }] } = await fitOne("exponentiated-weibull", WANG, { intervals: "wald" });
  assert.deepEqual([status, mttf.lower, mttf.upper, curves.bands], ["limit", null, null, null]);
});

Deno.test("the bootstrap of a mean has the sample's own standard error, with or without late entry", async () => {
  const lives = Array.from({ length: 200 }, (_, i) => 50 + i / 2);
  const half = 1.96 * Math.sqrt(100 ** 2 / 12 / 200);
  for (const data of [lives, lives.map((life, i) => ({ entry: 7 * i + 1, time: 7 * i + 1 + life }))]) {
    const { parameters: { scale } } = await fitOne("exponential", { data }, {
      intervals: "bootstrap",
      resamples: 1500,
    });
    assert.equal(scale.method, "bootstrap");
    assertLimits(scale, [99.75 - half, 99.75 + half], 5e-3);
  }
});

Deno.test("with no resamples a bootstrap interval falls back, and says so", async () => {
  const { parameters, warnings } = await fitOne("weibull", WANG, { intervals: "bootstrap" });
  assert.equal(parameters.shape.method, "corrected-profile");
  assert.match(warnings.join(), /needs 20 resamples and/);
});

Deno.test("a conjugate prior gives the inverse gamma posterior", async () => {
  const priors = { scale: { inverseGamma: { shape: 3, scale: 900 } } };
  const { parameters: { scale }, posterior } = await fitOne("exponential", { ...WANG, priors }, { intervals: "bayes" });
  assert.ok(posterior.converged);
  assertClose(scale.estimate, 193.394, 0.015);
  assertLimits(scale, [129.401, 307.477], 0.03);
});

Deno.test("a prior on the Weibull shape gives the posterior of a grid integral", async () => {
  const fit = await fitOne("weibull", { ...WANG, priors: { shape: { between: [1.5, 3] } } }, { intervals: "bayes" });
  assertClose(fit.parameters.shape.estimate, 1.54551, 0.01);
  assertLimits(fit.parameters.shape, [1.20956, 1.94886], 0.02);
  assertLimits(fit.conditions[0].bLife["10"], [26.1618, 74.75], 0.04);
});

Deno.test("the default priors do not depend on the unit of time", async () => {
  const times = [12, 30, 41, 77, 90, 160];
  const [hours, seconds] = await Promise.all(
    [1, 3600].map((factor) => fitOne("weibull", { data: times.map((t) => t * factor) }, { intervals: "bayes" })),
  );
  assertClose(seconds.parameters.scale.upper / 3600, hours.parameters.scale.upper, 1e-3);
});

Deno.test("chains that do not converge are not passed off as a posterior", async () => {
  // A prior this narrow, and this far from the data, leaves each chain stuck at its own scale.
  const priors = { shape: { normal: { mean: 9, sd: 1e-12 } } };
  const fit = await fitOne("weibull", { ...WANG, priors }, { intervals: "bayes" });
  assert.equal(fit.posterior.converged, false);
  assert.equal(fit.conditions[0].bLife["10"].method, "corrected-profile");
  assert.match(fit.warnings.join(), /did not converge/);
});

Deno.test("the diagnostics know an autoregression's sample size, and a chain that has strayed", () => {
  const random = seededRandom("chains");
  const chains = [0, 1, 2, 3].map(() => {
    let state = 0;
    return Array.from({ length: 4000 }, () => state = 0.6 * state + randomNormal(random));
  });
  assertClose(diagnose(chains).effectiveSampleSize, 16_000 * 0.4 / 1.6, 0.1);
  assert.ok(diagnose(chains).rHat < 1.005);
  assert.ok(diagnose(chains.with(0, chains[0].map((value) => value + 1))).rHat > 1.03);
});

Deno.test("with a known shape the limits are chi-square's, with one more failure if the test ended on time", async () => {
  const { parameters: { scale } } = await fitOne("exponential", WANG);
  assert.equal(scale.method, "exact");
  assertLimits(scale, [113.78229, 290.30907], 1e-7);
  // R: 2 * 9600 / qchisq(c(0.975, 0.025), c(4, 2)), then the same with 6000 and 2 degrees of freedom.
  const limits = { 1000: [1723.01049, 379179.75], 600: [1626.5102, 236987.34] };
  for (const [end, expected] of Object.entries(limits)) {
    const data = [{ time: 600, status: "F", count: 1 }, { time: Number(end), status: "S", count: 9 }];
    const stoppedOn = end === "600" ? "failure" : undefined;
    assertLimits((await fitOne("exponential", { data, stoppedOn })).parameters.scale, expected, 1e-7);
  }
});

Deno.test("when the test ended on time, the correction never narrows the profile", async () => {
  const dataset = {
    data: [...[310, 620, 840, 990].map((time) => ({ time, status: "F", count: 1 })), {
      time: 1000,
      status: "S",
      count: 60,
    }],
    missions: [1000],
  };
  const [corrected, plain] = await Promise.all(
    ["corrected-profile", "profile"].map((intervals) => fitOne("weibull", dataset, { intervals })),
  );
  // R: qbeta(0.025, 60.5, 4.5), Jeffreys's limit for 4 failures in 64.
  const [wide, narrow] = [corrected, plain].map(({ conditions }) => conditions[0].reliability[0].value.lower);
  assertClose(wide, 0.85823, 2e-3);
  assert.ok(wide < narrow);
  assert.ok(corrected.conditions[0].bLife["1"].lower < 0.9 * plain.conditions[0].bLife["1"].lower);
});

Deno.test("a target with an extreme of its own has that as its limit, and no open end", async () => {
  const { conditions: [{ mttf }] } = await fitOne({ model: "weibull", fixed: { scale: 30 } }, {
    data: [9, 17, 24, 31, 44],
  });
  // The least value of the gamma function is 0.8856032.
  assertClose(mttf.lower, 30 * 0.8856032, 2e-4);
});

Deno.test("a handful of failures gets no bootstrap interval", async () => {
  const { parameters } = await fitOne("exponential", { data: [400] }, { intervals: "bootstrap", resamples: 100 });
  assert.equal(parameters.scale.method, "exact");
});

Deno.test("the exponential's band is its Wald interval, and a band never rises where the hazard turns sharply", async () => {
  const { cumulativeHazard, bands } = (await fitOne("exponential", WANG)).conditions[0].curves;
  assertClose(bands.cumulativeHazard.upper[50] / cumulativeHazard[50], Math.exp(1.959964 / Math.sqrt(18)), 1e-4);
  assertClose(bands.hazard.lower[50], 18 / 3097 * Math.exp(-1.959964 / Math.sqrt(18)), 1e-4);
  const dataset = { ...SMEC, file: "data/lvdt.csv", use: [{ name: "use", levels: { voltage: 5 } }] };
  const { lower } =
    (await fitOne("additive-weibull", dataset, { intervals: "wald" })).conditions[0].curves.bands.cumulativeHazard;
  assert.ok(lower.every((value, i) => i === 0 || value >= lower[i - 1]));
});

Deno.test("the bootstrap with late entry depends neither on the order of rows nor on counts", async () => {
  const rows = Array.from({ length: 9 }, (_, i) => ({ entry: 3 * i, time: 20 + i * i }));
  const [twice, counted] = await Promise.all(
    [[...rows, ...rows].reverse(), rows.map((row) => ({ ...row, count: 2 }))]
      .map((data) => fitOne("weibull", { data }, { intervals: "bootstrap", resamples: 40 })),
  );
  assert.equal(twice.parameters.scale.method, "bootstrap");
  assert.deepEqual(twice.parameters, counted.parameters);
});

Deno.test("after a stop on time, a flexible family's default interval is its profile, wider by half a failure", async () => {
  const b10 = async (settings) => (await fitOne("LFP", { file: "data/genfan.csv" }, settings)).conditions[0].bLife[10];
  // 12 failures. R: 2 * pnorm(qnorm(0.975) + 0.5 / sqrt(12)) - 1.
  const [corrected, plain] = await Promise.all([{}, { intervals: "profile", confidence: 0.964647849214 }].map(b10));
  assertClose(corrected.lower, plain.lower, 1e-6);
});

Deno.test("a limit that rests on a wall of hazard stays at the age that the units survived", async () => {
  // Nearly all units outlived 1,000 hours, and all might fail a moment later. So that is the limit on B10.
  for (const count of [1000, 10_000]) {
    const failures = [100, 400, 700, 900].map((time) => ({ time, status: "F", count: 1 }));
    const data = [...failures, { time: 1000, status: "S", count }];
    const { lower } = (await fitOne("additive-weibull", { data })).conditions[0].bLife["10"];
    assert.ok(lower >= 1000 && lower < 1005, `${lower} with ${count} survivors`);
  }
});
