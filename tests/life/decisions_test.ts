import assert from "node:assert/strict";
import { binomialCdf } from "../../lib/math/binomial.ts";
import { seededRandom } from "../../lib/math/random.ts";
import { BATHTUB, sampleFrom } from "../simulation/samples.ts";
import { analyseOne, fitOf, IMOTOR } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";

const GENFAN = { file: "data/genfan.csv", unit: "hours" };
const BATHTUB_DATA = sampleFrom(BATHTUB, 300, "complete", seededRandom("verdict")).map(({ time }) => time);

Deno.test("a requirement is judged on its one-sided bound, not on the estimate", async () => {
  const requirements = [
    { bLife: 10, atLeast: 1900 },
    { bLife: 10, atLeast: 2000 },
    { reliabilityAt: 1965.9, atLeast: 0.85 },
    { hazardAt: 1000, atMost: 1e-5 },
    { mttf: true, atLeast: 10_000 },
  ];
  const found =
    (await analyseOne({ ...GENFAN, models: ["weibull"], requirements }, { intervals: "profile" })).requirements;
  assert.deepEqual(found.map(({ verdict }) => verdict), ["met", "not-met", "met", "not-met", "met"]);
  assert.match(found[1].sentence, /would pass, but the data are too few/);
  assertClose(found[2].bound, 0.9, 1e-5);
  assert.ok(found[3].side === "upper" && found[3].bound > found[3].estimate);
});

Deno.test("plausible models that would judge otherwise are named", async () => {
  const dataset = { ...GENFAN, models: ["exponential", "weibull"], requirements: [{ bLife: 10, atLeast: 1950 }] };
  const [{ verdict, model, dissent }] = (await analyseOne(dataset)).requirements;
  assert.deepEqual([verdict, model, dissent], ["not-met", "weibull", ["exponential"]]);
});

Deno.test("with no failures, a stated shape gives a better bound than the count of survivors", async () => {
  const dataset = {
    data: [{ time: 1000, status: "S", count: 22 }],
    requirements: [{ reliabilityAt: 500, atLeast: 0.97 }],
  };
  const [stated] = (await analyseOne({ ...dataset, models: [{ model: "weibull", fixed: { shape: 2 } }] })).requirements;
  assert.equal(stated.verdict, "met");
  assertClose(stated.bound, 0.1 ** (1 / 88), 1e-10);
  const requirements = [...dataset.requirements, { bLife: 10, atLeast: 1000 }, { bLife: 9, atLeast: 1 }, {
    reliabilityAt: 1001,
    atLeast: 0.5,
  }];
  const counted = (await analyseOne({ ...dataset, requirements })).requirements;
  assert.deepEqual(counted.map(({ verdict }) => verdict), ["not-met", "met", "cannot-judge", "cannot-judge"]);
  assertClose(counted[0].bound, 0.1 ** (1 / 22), 1e-12);
});

Deno.test("burn-in is not recommended on Wang's data, although the best fit gains a little", async () => {
  const { burnIn: [advice] } = await analyseOne({ file: "data/wang.csv", models: ["additive-weibull"] });
  assert.equal(advice.verdict, "cannot-tell");
  assert.ok(advice.time > 0 && advice.gain.estimate < 0.02 && advice.gain.lower < 0);
});

Deno.test("burn-in is recommended for a strong bathtub, under each criterion", async () => {
  const cost = { setup: 1, perTime: 0.01, shopFailure: 5, fieldFailure: 400, warranty: 300 };
  const criteria = {
    meanResidualLife: undefined,
    mission: { mission: 200 },
    hazard: { hazardBelow: 2e-3 },
    cost: { cost },
  };
  for (const [criterion, burnIn] of Object.entries(criteria)) {
    const [advice] = (await analyseOne({ data: BATHTUB_DATA, models: ["weibull", "additive-weibull"], burnIn })).burnIn;
    assert.deepEqual([advice.criterion, advice.verdict], [criterion, "recommended"]);
    assert.ok(advice.gain.lower > 0 && advice.gain.upper > advice.gain.estimate, criterion);
  }
});

Deno.test("burn-in is not worthwhile for wear-out", async () => {
  assert.equal((await analyseOne({ ...IMOTOR, models: ["standard"] })).burnIn[0].verdict, "not-worthwhile");
});

Deno.test("a capped burn-in gives its time in the chamber", async () => {
  const { burnIn: [advice] } = await analyseOne({
    data: BATHTUB_DATA.map((time) => ({ time, volts: 5 })),
    models: ["additive-weibull"],
    stresses: { volts: { relation: "inverse-power", coefficient: 3 } },
    use: [{ name: "use", levels: { volts: 5 } }],
    burnIn: { maxDuration: 16, stress: { volts: 10 } },
  });
  assert.equal(advice.time, 16);
  assertClose(advice.chamberTime, 2, 1e-9);
});

Deno.test("where the mean life is infinite, the verdict weighs early failures instead", async () => {
  const data = [...[1, 2, 2.5, 4, 5, 7, 9, 12, 15, 22, 30, 41].map((time) => ({ time, status: "F", count: 1 })), {
    time: 1000,
    status: "S",
    count: 900,
  }];
  const { fits: [fit], burnIn: [advice] } = await analyseOne({ data, models: ["limited-failure-weibull"] });
  assert.match(fit.conditions[0].mttf.reason, /Infinite/);
  assert.equal(fit.conditions[0].mttf.infinite, true);
  assert.deepEqual([advice.criterion, advice.verdict], ["mission", "recommended"]);
});

Deno.test("the binomial distribution agrees with SciPy's", () => {
  assertClose(binomialCdf(3, 58, 0.07), 0.41441326813675416, 1e-10);
  assertClose(binomialCdf(0, 10, 0.3), 0.0282475249, 1e-10);
  assertClose(binomialCdf(950, 1000, 0.93), 0.9960184854346738, 1e-10);
  assertClose(binomialCdf(50_100, 100_000, 0.5), 0.7374871178414331, 1e-5);
});

Deno.test("a forecast is binomial for a known model, and wider for an estimated one", async () => {
  const data = [{ time: 40, status: "F", count: 10 }, { time: 96, status: "S", count: 100 }];
  const maintenance = { forecast: { horizon: 200 }, warranty: { returnRate: 0.05 } };
  const under = async (model) => (await analyseOne({ data, models: [model], maintenance })).maintenance[0];
  const known = await under({ model: "exponential", fixed: { scale: 1000 } });
  const estimated = await under("exponential");
  assert.deepEqual([known.forecast.survivors, known.forecast.failures.lower, known.forecast.failures.upper], [
    100,
    11,
    26,
  ]);
  assertClose(estimated.forecast.failures.estimate, -100 * Math.expm1(-0.2), 1e-7);
  assert.ok(estimated.forecast.failures.lower < 9 && estimated.forecast.failures.upper > 29);
  assertClose(estimated.warranty.length.estimate, -1000 * Math.log(0.95), 1e-7);
});

Deno.test("two exponential units out of three last five sixths as long as one, limits included", async () => {
  const { fits: [fit], redundancy: [system] } = await analyseOne({
    ...GENFAN,
    models: ["exponential"],
    redundancy: [{ k: 2, n: 3 }],
  });
  for (const key of ["estimate", "lower", "upper"]) {
    assertClose(system.mttf[key], fit.conditions[0].mttf[key] * 5 / 6, 1e-4);
  }
});

Deno.test("averaged lives are those of the weighted mixture, and disagreement is a caveat", async () => {
  const found = await analyseOne({ ...GENFAN, models: ["exponential", "lognormal"] });
  const fits = ["exponential", "lognormal"].map((model) => fitOf(found, model));
  const mttf = found.conditions[0].headlines.find(({ key }) => key === "mttf");
  const means = fits.map((fit) => fit.conditions[0].mttf.estimate);
  assertClose(mttf.averaged, fits[0].weight * means[0] + fits[1].weight * means[1], 1e-12);
  assert.deepEqual([mttf.lowest, mttf.highest, mttf.disagree], [...means, true]);
  const mixed = fits.reduce(
    (sum, { weight, conditions: [use] }) => sum + weight * Math.exp(-use.curves.cumulativeHazard.at(-1)),
    0,
  );
  assertClose(Math.exp(-found.conditions[0].averaged.cumulativeHazard.at(-1)), mixed, 1e-5);
  assert.match(found.caveats.join(), /disagree on .*MTTF/);
});

Deno.test("one failure spoils a demonstration that was sized for none", async () => {
  const { requirements: [{ verdict, bound }] } = await analyseOne({
    data: [{ time: 990, status: "F", count: 1 }, { time: 1000, status: "S", count: 21 }],
    models: [{ model: "weibull", fixed: { shape: 2 } }],
    requirements: [{ reliabilityAt: 500, atLeast: 0.97 }],
  });
  assert.equal(verdict, "not-met");
  // R: qchisq(0.9, 4).
  assertClose(bound, Math.exp(-(500 ** 2) * 7.77944034 / (2 * (21e6 + 990 ** 2))), 1e-9);
});

Deno.test("a gain that could be chance is not recommended", async () => {
  const { burnIn: [{ verdict, gain, sentence }] } = await analyseOne({
    file: "data/aarset.csv",
    models: ["additive-weibull"],
  });
  assert.ok(gain.estimate > 0.05 && gain.lower < 0);
  assert.equal(verdict, "cannot-tell");
  assert.match(sentence, /could be chance/);
});

Deno.test("a few failures that suggest wear-out do not rule burn-in out", async () => {
  const { burnIn: [{ verdict, time }] } = await analyseOne({ data: [10, 20, 35, 40, 50, 70], models: ["weibull"] });
  assert.deepEqual([time, verdict], [0, "cannot-tell"]);
});

Deno.test("with next to no unit watched from new, burn-in cannot be judged, and the summary says why", async () => {
  const data = [620, 700, 760, 810, 850, 880, 920, 950, 1010, 1090].map((time) => ({ time, status: "F", entry: 500 }));
  data.push({ time: 5, status: "S", entry: 0 });
  const { burnIn: [advice], caveats } = await analyseOne({ data, models: ["weibull"] });
  assert.equal(advice.verdict, "cannot-tell");
  assert.match(caveats.join(), /no unit was watched before 500/);
});

Deno.test("a target hazard that the estimates miss does not rule burn-in out", async () => {
  const { burnIn: [advice] } = await analyseOne({
    data: [30, 60, 400, 900, 1200, 2500],
    burnIn: { hazardBelow: 1e-3 },
  });
  assert.equal(advice.verdict, "cannot-tell");
});

Deno.test("a single inspection leaves the shape an assumption, however many failed", async () => {
  const { recommended, recommendation } = await analyseOne({
    data: [{ lower: 0, upper: 1000, count: 30 }, { lower: 1000, upper: null, count: 970 }],
  });
  assert.equal(recommended, null);
  assert.match(recommendation, /cannot show how the failure rate changes/);
});

Deno.test("a few early failures in a long-lived fleet are weighed as failures, and every model gets a fit", async () => {
  const data = [...[20, 45, 70, 96, 130, 150, 175, 220], { time: 80_000, status: "S", count: 4000 }]
    .map((row) => row.time ? row : { time: row, status: "F" });
  const { burnIn: [advice] } = await analyseOne({ data, models: ["weibull-mixture", "weibull"] });
  assert.deepEqual([advice.criterion, advice.verdict === "not-worthwhile"], ["mission", false]);
  const { fits } = await analyseOne({ data, models: ["perks4", "perks5", "additive-perks"] }, { intervals: "wald" });
  assert.deepEqual(fits.filter(({ status }) => status === "failed"), []);
});

Deno.test("a model with every parameter fixed is not recommended over a fitted one, and proves nothing", async () => {
  const claim = { model: "exponential", id: "claim", fixed: { scale: 45_000 } };
  const requirements = [{ mttf: true, atLeast: 40_000 }];
  const beside = await analyseOne({ ...GENFAN, models: [claim, "exponential"], requirements });
  // Twice the total time over R's qchisq(0.9, 26).
  assertClose(beside.requirements[0].bound, 2 * 344_440 / 35.56317, 1e-6);
  assert.equal(
    (await analyseOne({ ...GENFAN, models: [claim], requirements })).requirements[0].verdict,
    "cannot-judge",
  );
});

Deno.test("a forecast that all will fail still has an interval", async () => {
  const data = [...[700, 850, 900, 950].map((time) => ({ time, status: "F" })), {
    time: 1000,
    status: "S",
    count: 100,
  }];
  const { maintenance: [{ forecast }] } = await analyseOne({
    data,
    models: ["weibull"],
    maintenance: { forecast: { horizon: 2000 } },
  });
  assertClose(forecast.failures.estimate, 100, 1e-9);
  assert.ok(forecast.failures.lower < 30);
});

Deno.test("where few units fail, a short burn-in that might pay keeps the verdict open", async () => {
  const data = [...[30, 260, 700, 1500, 2100, 3000, 3900, 4700].map((time) => ({ time, status: "F" })), {
    time: 5000,
    status: "S",
    count: 992,
  }];
  const cost = { setup: 0.3, perTime: 0.005, fieldFailure: 1000, warranty: 5000 };
  assert.equal((await analyseOne({ data, models: ["weibull"], burnIn: { cost } })).burnIn[0].verdict, "cannot-tell");
});

Deno.test("with a chamber, the cost of time is that of the chamber's hours", async () => {
  const cost = { setup: 1, shopFailure: 5, fieldFailure: 400, warranty: 300 };
  const under = async (perTime, stress) =>
    (await analyseOne({
      data: BATHTUB_DATA.map((time) => ({ time, volts: 5 })),
      models: ["additive-weibull"],
      stresses: { volts: { relation: "inverse-power", coefficient: 3 } },
      use: [{ name: "use", levels: { volts: 5 } }],
      burnIn: { cost: { ...cost, perTime }, stress },
    }, { intervals: "wald" })).burnIn[0].time;
  assertClose(await under(4, { volts: 10 }), await under(0.5), 1e-5);
});

Deno.test("a fixed shape, and a prior that the recommended model lacks, are caveats", async () => {
  const fixed = await analyseOne({ ...GENFAN, models: [{ model: "weibull", fixed: { shape: 0.7 } }] });
  assert.match(fixed.caveats.join(), /assumes how the failure rate changes/);
  const priors = { shape: { between: [2.5, 3.5] } };
  for (const [models, unused] of [[["loglogistic", "lognormal"], true], [["weibull"], false]]) {
    const { caveats } = await analyseOne({ ...GENFAN, models, priors }, { intervals: "bayes" });
    assert.equal(/priors play no part/.test(caveats.join()), unused);
  }
});
