import assert from "node:assert/strict";
import { InputError } from "../../../lib/input_error.ts";
import { seededRandom } from "../../../lib/math/random.ts";
import { claims, datasetOf, SETTINGS, TESTS } from "../../simulation/pipeline.ts";
import { analyseOne, fitOf, IMOTOR } from "../../support/analysis.ts";
import { assertClose } from "../../support/assert_close.ts";

const GENFAN = { file: "data/genfan.csv", unit: "hours" };
const CLASSICS = ["weibull", "lognormal", "loglogistic"];
const PROFILE = { intervals: "profile" };

const failed = (time, count = 1) => ({ time, status: "F", count });
const suspended = (time, count = 1) => ({ time, status: "S", count });
const codes = ({ reservations }) => reservations.map(({ code }) => code);
const judged = async (dataset, requirements, settings) =>
  (await analyseOne({ ...dataset, requirements }, settings)).requirements;

/** Simulated without noise: a weak fifth at the quantiles of an exponential of mean 20, and the rest unfailed. */
const WEAK_FIFTH = [
  ...Array.from({ length: 40 }, (_, i) => failed(-20 * Math.log(1 - (i + 0.5) / 40))),
  suspended(5000, 160),
];

Deno.test("the least favourable plausible model sets the bound, and is named", async () => {
  // Profiles in R: B10 has 90% bounds of 1965.872, 1937.218 and 1938.020, and B50 of 12326.29, 14709.98 and 13248.66.
  const [early, middle] = await judged({ ...GENFAN, models: CLASSICS }, [{ bLife: 10, atLeast: 1950 }, {
    bLife: 50,
    atLeast: 12_000,
  }], PROFILE);
  assert.deepEqual([early.verdict, early.model, early.basis, early.dissent], ["not-met", "lognormal", "model", [
    "weibull",
  ]]);
  assertClose(early.bound, 1937.218, 1e-4);
  assertClose(early.estimate, 3137.24, 1e-4);
  assert.match(early.sentence, /at least 1,940 hours \(Lognormal.*3,140 hours/);
  assert.deepEqual([middle.verdict, middle.model], ["met", "weibull"]);
  assertClose(middle.bound, 12_326.29, 1e-4);
});

Deno.test("a requirement on the hazard rests on the highest upper bound", async () => {
  const requirements = [{ hazardAt: 1000, atMost: 1 }];
  const alone = await Promise.all(
    CLASSICS.map(async (model) => (await judged({ ...GENFAN, models: [model] }, requirements))[0].bound),
  );
  assert.equal((await judged({ ...GENFAN, models: CLASSICS }, requirements))[0].bound, Math.max(...alone));
});

Deno.test("headlines keep the recommended estimate, in an interval that spans the plausible models", async () => {
  const { conditions: [{ headlines, reliability }] } = await analyseOne({
    ...GENFAN,
    models: CLASSICS,
    missions: [1419.905],
  }, PROFILE);
  const b10 = headlines.find(({ key }) => key === "b10");
  // Profiles in R, at 95%.
  assertClose(b10.estimate, 3137.24, 1e-4);
  assertClose(b10.lower, 1419.905, 5e-5);
  assertClose(b10.upper, 5662.484, 1e-4);
  assert.deepEqual([b10.lowerModel, b10.upperModel], ["loglogistic", "weibull"]);
  assertClose(reliability[0].value.lower, 0.9, 1e-5);
});

Deno.test("the Weibull is recommended where the data cannot choose, though the exponential scores best", async () => {
  const { recommended, fits } = await analyseOne(GENFAN);
  assert.deepEqual([recommended, fits[0].model], ["weibull", "exponential"]);
  assert.ok(fitOf({ fits }, "limited-failure-weibull").plausible);
});

Deno.test("the limited-failure Weibull is recommended only where nothing else is plausible", async () => {
  assert.equal((await analyseOne({ data: WEAK_FIFTH })).recommended, "limited-failure-weibull");
  const data = [...[110, 200, 260, 330, 420, 560].map((time) => failed(time)), suspended(1300, 14)];
  const { recommended, fits } = await analyseOne({ data, models: ["LFP", "lognormal"] });
  assert.deepEqual([fits[0].model, fits[1].plausible, recommended], ["limited-failure-weibull", true, "lognormal"]);
});

Deno.test("a constant rate judges only when the spec states it, and the verdict says so", async () => {
  const data = [failed(1000), suspended(1000, 199)];
  const requirements = [{ bLife: 10, atLeast: 5000 }];
  assert.equal((await judged({ data }, requirements))[0].verdict, "cannot-judge");
  const [stated] = await judged({ data, models: ["exponential"] }, requirements);
  // R: qchisq(0.9, 4), for 2r + 2 degrees of freedom.
  assertClose(stated.bound, -Math.log(0.9) * 2 * 200_000 / 7.77944033973, 1e-7);
  assert.deepEqual([stated.verdict, codes(stated)], ["met", ["assumed-model", "beyond-data"]]);
  assert.match(stated.reservations[0].text, /constant failure rate/);
});

Deno.test("a first or second failure, exact or not, never passes what no failure leaves unjudged", async () => {
  const random = seededRandom("monotone verdicts");
  for (let run = 0; run < 12; run++) {
    const times = Array.from({ length: 1 + run % 2 }, () => 1000 * random() ** 3);
    const rows = times.map((time) =>
      run % 4 < 2 ? { lower: time, upper: time } : { lower: time / 2, upper: Math.min(2 * time, 1000) }
    );
    const data = [...rows, { lower: 1000, upper: null, count: 200 - rows.length }];
    const found = await judged({ data }, [{ bLife: 10, atLeast: 1500 }, { reliabilityAt: 1500, atLeast: 0.9 }, {
      mttf: true,
      atLeast: 1500,
    }]);
    assert.deepEqual(found.filter(({ verdict }) => verdict === "met"), [], `failures at ${times}`);
  }
});

Deno.test("with no model, the data judge within their ages, and nothing does beyond them", async () => {
  const found = await judged({ data: [failed(1000), suspended(1000, 199)] }, [
    { reliabilityAt: 1000, atLeast: 0.98 },
    { reliabilityAt: 1000, atLeast: 0.981 },
    { reliabilityAt: 1001, atLeast: 0.5 },
    { hazardAt: 500, atMost: 1 },
  ]);
  assert.deepEqual(found.map(({ verdict }) => verdict), ["met", "not-met", "cannot-judge", "cannot-judge"]);
  // R: qbeta(0.1, 199, 2).
  assertClose(found[0].bound, 0.980691361780, 1e-9);
  assert.deepEqual([found[0].model, found[0].basis, found[2].bound], [null, "nonparametric", null]);
});

Deno.test("stated coefficients carry a test with no failures to use, with no model", async () => {
  const [within, beyond] = await judged({
    data: [suspended(100, 22)],
    stresses: { volts: { relation: "inverse-power", coefficient: 3, profile: 10 } },
    use: [{ name: "use", levels: { volts: 5 } }],
  }, [{ bLife: 10, atLeast: 790 }, { bLife: 10, atLeast: 810 }]);
  assert.deepEqual([within.verdict, beyond.verdict], ["met", "cannot-judge"]);
  assertClose(within.bound, 800, 1e-9);
  assert.deepEqual(codes(within), ["stress-extrapolation"]);
});

Deno.test("a claim's reservation on extrapolation is that of its own use condition", async () => {
  const found = await judged({
    data: [suspended(100, 22)],
    stresses: { volts: { relation: "inverse-power", coefficient: 3, profile: 10 } },
    use: [5, 8, 10].map((volts) => ({ name: `${volts} V`, levels: { volts } })),
  }, [{ bLife: 10, atLeast: 90 }]);
  const stated = found.map(({ reservations }) =>
    reservations.find(({ code }) => code === "stress-extrapolation")?.text.match(/volts is (\d+)/)[1]
  );
  assert.deepEqual(stated, ["5", "8", undefined]);
});

Deno.test("nothing is met that Kaplan-Meier or Turnbull contradicts, whatever the spec assumes", async () => {
  const b10 = -20 * Math.log(1 - 19.5 / 40);
  const [exact] = await judged({ data: WEAK_FIFTH, models: ["exponential"] }, [{ bLife: 10, atLeast: 100 }]);
  assert.deepEqual([exact.verdict, exact.basis], ["not-met", "nonparametric-estimate"]);
  assertClose(exact.bound, b10, 1e-9);
  const data = [{ lower: 500, upper: 1000, count: 20 }];
  const found = await judged({ data, models: ["exponential"] }, [{ reliabilityAt: 1000, atLeast: 0.15 }]);
  assert.deepEqual([found[0].verdict, found[0].bound], ["not-met", 0]);
});

Deno.test("where every plausible model is rejected, the data judge, and the verdict and the summary say so", async () => {
  const dataset = { data: WEAK_FIFTH, models: CLASSICS };
  const requirements = [{ reliabilityAt: 4000, atLeast: 0.75 }, { reliabilityAt: 6000, atLeast: 0.1 }];
  const { requirements: [within, beyond], cautions } = await analyseOne({ ...dataset, requirements }, {
    resamples: 40,
  });
  assert.deepEqual([within.verdict, within.basis, codes(within)], ["met", "nonparametric", ["poor-fit"]]);
  assert.deepEqual([beyond.verdict, codes(beyond)], ["cannot-judge", ["poor-fit"]]);
  assert.match(cautions.find(({ code }) => code === "poor-fit").text, /^Every plausible model fits the data badly/);
});

Deno.test("a model that the data doubt at only the 50% level still judges", async () => {
  const { fits: [fit], requirements: [result], cautions } = await analyseOne(
    {
      data: [12, 15, 17, 18, 20, 21, 23, 24, 27, 33, 41, 44],
      models: ["weibull"],
      requirements: [{ bLife: 10, atLeast: 1 }],
    },
    { resamples: 100 },
  );
  assert.ok(fit.goodnessOfFit.andersonDarling.p > 0.05 && fit.goodnessOfFit.andersonDarling.p < 0.5);
  assert.deepEqual([result.basis, codes(result), cautions.some(({ code }) => code === "poor-fit")], ["model", [
    "assumed-model",
  ], false]);
});

Deno.test("a limit counts through the simpler model at its edge, listed or not", async () => {
  const [result] = await judged({ ...GENFAN, models: ["modified-weibull"] }, [{ bLife: 10, atLeast: 1900 }], PROFILE);
  assert.deepEqual([result.verdict, result.model], ["met", "modified-weibull"]);
  assertClose(result.bound, 1965.872, 1e-4);
});

Deno.test("any other limit counts through its estimate, and alone it carries no claim", async () => {
  const wall = { file: "data/wang.csv", models: ["exponentiated-weibull"] };
  const found = await judged(wall, [{ mttf: true, atLeast: 100 }, { mttf: true, atLeast: 150 }, {
    hazardAt: 50,
    atMost: 1,
  }]);
  assert.deepEqual(found.map(({ verdict, basis }) => [verdict, basis]), [["met", "nonparametric"], [
    "not-met",
    "nonparametric",
  ], ["cannot-judge", null]]);
  const { fits, requirements: [late] } = await analyseOne({
    ...wall,
    models: ["exponential", "lognormal", ...wall.models],
    requirements: [{ bLife: 99.9, atLeast: 500 }],
  });
  assert.deepEqual([late.verdict, fits[0].status], ["not-met", "limit"]);
});

Deno.test("a B-life that a limited-failure fit never reaches still has its bound", async () => {
  const dataset = { data: WEAK_FIFTH, models: ["LFP"] };
  const [life] = await judged(dataset, [{ bLife: 21, atLeast: 1 }]);
  assert.deepEqual([life.verdict, life.estimate], ["met", null]);
  assertClose((await judged(dataset, [{ reliabilityAt: life.bound, atLeast: 0.5 }]))[0].bound, 0.79, 1e-4);
});

Deno.test("that the rest never fail is no claim beyond the data", async () => {
  const found = await judged({ data: WEAK_FIFTH }, [{ bLife: 50, atLeast: 5000 }, { bLife: 50, atLeast: 6000 }, {
    reliabilityAt: 6000,
    atLeast: 0.5,
  }]);
  assert.deepEqual(found.map(({ verdict, bound }) => [verdict, bound]), [["met", 5000], ["cannot-judge", null], [
    "cannot-judge",
    null,
  ]]);
});

const TWO_MODES = {
  file: "tests/cases/two_modes.csv",
  models: ["weibull"],
  stresses: { temp: { relation: "arrhenius", unit: "C" } },
  use: [{ name: "use", levels: { temp: 55 } }],
};

Deno.test("under stress, a mode with no fit keeps every claim open", async () => {
  const maintenance = {
    replacement: { plannedCost: 1, failureCost: 10 },
    warranty: { returnRate: 0.1 },
    forecast: { horizon: 1000 },
  };
  const found = await analyseOne({ ...TWO_MODES, maintenance, requirements: [{ bLife: 10, atLeast: 200_000 }] });
  assert.deepEqual([found.requirements[0].verdict, codes(found.requirements[0])[0]], ["cannot-judge", "mode-unfitted"]);
  assert.equal(found.conditions[0].headlines.find(({ key }) => key === "b10").open, "lower");
  const [{ replacement, warranty, forecast }] = found.maintenance;
  assert.deepEqual([replacement.verdict, warranty.length.lower, forecast.failures.upper], [
    "cannot-tell",
    null,
    forecast.survivors,
  ]);
});

Deno.test("under stress, the modes in series set the bound where the pooled fit is blind to one", async () => {
  // Two levels and constant rates: each mode's rate at use is r1² / r2, and the first mode is all but absent there.
  const level = (
    volts,
    time,
    steep,
    flat,
  ) => [{ ...failed(time, steep), mode: "steep", volts }, { ...failed(time, flat), mode: "flat", volts }];
  const dataset = {
    data: [...level(10, 100, 100, 900), ...level(20, 5, 950, 50)],
    models: ["exponential"],
    modeModels: ["exponential"],
    stresses: { volts: { relation: "inverse-power" } },
    use: [{ name: "use", levels: { volts: 5 } }],
  };
  const [mean, hazard, life] = await judged(dataset, [{ mttf: true, atLeast: 500 }, { hazardAt: 500, atMost: 0.005 }, {
    bLife: 50,
    atLeast: 500,
  }]);
  const rate = 0.009 ** 2 / 0.01 + 0.001 ** 2 / 0.19;
  assert.deepEqual(
    [mean, hazard, life].map(({ verdict, basis }) => `${verdict} ${basis}`),
    Array(3).fill("not-met modes"),
  );
  assertClose(hazard.estimate, rate, 1e-5);
  assertClose(mean.estimate, 1 / rate, 2e-3);
  // The standard error of ln rate is the root of 4 / 900 + 1 / 50.
  assertClose(hazard.bound, rate * Math.exp(1.2816 * Math.sqrt(4 / 900 + 1 / 50)), 0.015);
  assertClose(life.bound, Math.LN2 / hazard.bound, 1e-3);
  assertClose(mean.bound, 1 / hazard.bound, 3e-3);
});

/** Constant rates, so that each bound is twice the total time over a chi-square quantile. */
const SITES = {
  data: [{ ...failed(100, 12), site: "coast" }, { ...suspended(100, 28), site: "coast" }, {
    ...failed(100),
    site: "inland",
  }, { ...suspended(100, 599), site: "inland" }],
  groupBy: "site",
  models: ["exponential"],
};

Deno.test("where groups differ each must meet a requirement, unless the spec pools them", async () => {
  const asked = { mttf: true, atLeast: 2000 };
  const [all, pooled, inland, ...each] = await judged(SITES, [asked, { ...asked, pooled: true }, {
    ...asked,
    group: "inland",
  }, { ...asked, group: "each" }]);
  assert.deepEqual([all.verdict, all.group, all.boundGroup], ["not-met", null, "coast"]);
  // R: qchisq(0.9, 26) and qchisq(0.9, 4).
  assertClose(all.bound, 8000 / 35.56317127192, 1e-7);
  assertClose(inland.bound, 120_000 / 7.77944033973, 1e-7);
  assert.deepEqual([pooled.verdict, codes(pooled).includes("groups-differ"), codes(inland).includes("groups-differ")], [
    "met",
    true,
    false,
  ]);
  assert.deepEqual(each.map(({ group, verdict }) => [group, verdict]), [["coast", "not-met"], ["inland", "met"]]);
});

Deno.test("groups that do not differ are judged together", async () => {
  const data = ["a", "b"].flatMap((site) => [{ ...failed(100, 6), site }, { ...suspended(100, 14), site }]);
  const [result] = await judged({ ...SITES, data }, [{ mttf: true, atLeast: 200 }]);
  assert.deepEqual([result.verdict, result.boundGroup], ["met", undefined]);
  assertClose(result.bound, 8000 / 35.56317127192, 1e-7);
});

Deno.test("a group that does not exist is named, with its place", async () => {
  const asked = { mttf: true, atLeast: 1 };
  await assert.rejects(
    judged(SITES, [{ ...asked, group: "cost" }]),
    /requirements\.0\.group: unknown group "cost"\. Did you mean "coast"/,
  );
  await assert.rejects(judged(GENFAN, [{ ...asked, group: "each" }]), /groupBy/);
  await assert.rejects(judged(SITES, [{ ...asked, group: "coast", pooled: true }]), InputError);
});

Deno.test("each reservation comes with the verdict that it bears on", async () => {
  const of = async (dataset, requirement) => codes((await judged(dataset, [requirement]))[0]);
  const few = { data: [300, 450, 520, 700, 810, 990], models: CLASSICS };
  assert.deepEqual(await of({ ...GENFAN, models: CLASSICS }, { bLife: 10, atLeast: 1000 }), []);
  assert.deepEqual(
    await of({ ...GENFAN, models: CLASSICS, caveats: ["Prototype."] }, { reliabilityAt: 12_000, atLeast: 0.1 }),
    ["beyond-data", "stated"],
  );
  assert.deepEqual(await of(few, { bLife: 1, atLeast: 10 }), ["few-failures", "beyond-sample"]);
  assert.deepEqual(await of({ ...IMOTOR, models: CLASSICS }, { bLife: 10, atLeast: 100 }), [
    "failed-check",
    "stress-extrapolation",
  ]);
  const late = Array.from({ length: 12 }, (_, i) => ({ ...failed(600 + 90 * i), entry: 500 }));
  assert.deepEqual(await of({ data: late, models: CLASSICS }, { bLife: 50, atLeast: 100 }), ["late-entry"]);
  const twoLevels = [10, 20].flatMap((volts) => few.data.map((time) => ({ time: time / volts, volts })));
  const stressed = {
    data: twoLevels,
    stresses: { volts: { relation: "inverse-power" } },
    use: [{ name: "use", levels: { volts: 15 } }],
  };
  assert.deepEqual(await of({ ...stressed, models: CLASSICS }, { bLife: 50, atLeast: 1 }), ["relation-unchecked"]);
});

Deno.test("the simulation makes the claims that a report makes", async () => {
  const test = TESTS.find(({ design }) => design.includes("inspections"));
  const random = seededRandom("pipeline");
  const rows = Array.from({ length: test.units }, (_, i) => test.unit(i, random).row);
  const { requirements, maintenance } = await claims(rows, datasetOf(test), SETTINGS);
  const report = await analyseOne({ ...datasetOf(test), data: rows }, {
    confidence: SETTINGS.confidence,
    resamples: SETTINGS.resamples,
  });
  assert.deepEqual(requirements.map(({ bound }) => bound), report.requirements.map(({ bound }) => bound));
  assert.deepEqual(maintenance[0].forecast.sentence, report.maintenance[0].forecast.sentence);
});

Deno.test("units that ran at the use condition outrank a stated coefficient", async () => {
  const [result] = await judged({
    data: [{ ...suspended(1000, 200), volts: 10 }, { ...failed(500, 7), volts: 5 }, { ...suspended(800, 3), volts: 5 }],
    models: ["exponential"],
    stresses: { volts: { relation: "inverse-power", coefficient: 3 } },
    use: [{ name: "use", levels: { volts: 5 } }],
  }, [{ reliabilityAt: 800, atLeast: 0.9 }]);
  assert.equal(result.verdict, "not-met");
  assertClose(result.bound, 0.3, 1e-12);
});

Deno.test("failures at one or two times pass nothing that no failure would, within the ages or beyond", async () => {
  const [tied] = await judged({ data: [failed(24, 3), suspended(1000, 197)] }, [{ bLife: 10, atLeast: 20_000 }]);
  const [late] = await judged({ data: [failed(970), failed(990), suspended(1000, 8)] }, [{
    reliabilityAt: 500,
    atLeast: 0.99,
  }]);
  assert.deepEqual([tied.verdict, late.verdict], ["cannot-judge", "not-met"]);
  assertClose(late.bound, 0.1 ** (1 / 10), 1e-9);
});

Deno.test("a group's verdict has the reservations of its own units", async () => {
  const lot = (site, entry) => Array.from({ length: 12 }, (_, i) => ({ ...failed(600 + 90 * i), entry, site }));
  const dataset = { data: [...lot("new", 0), ...lot("used", 500)], groupBy: "site", models: ["weibull", "lognormal"] };
  assert.deepEqual((await judged(dataset, [{ bLife: 50, atLeast: 100, group: "each" }])).map(codes), [[], [
    "late-entry",
  ]]);
});

Deno.test("a fixed shape that is the only model to give a bound is an assumption", async () => {
  const models = ["weibull", { model: "weibull", fixed: { shape: 1 } }];
  const [{ verdict, reservations }] = await judged({ data: [suspended(1000, 200)], models }, [{
    hazardAt: 500,
    atMost: 1,
  }]);
  assert.deepEqual([verdict, reservations.map(({ text }) => text)], ["met", [
    "This assumes a constant failure rate, as the spec states.",
  ]]);
});

Deno.test("a fit that puts its failures at ages that nobody saw is not recommended", async () => {
  // A Pareto tail from the age of entry, which a Weibull reaches only as its scale and shape go to 0.
  const data = Array.from({ length: 40 }, (_, i) => ({ ...failed(1000 / (1 - (i + 0.5) / 40)), entry: 1000 }));
  const { recommended, recommendation, conditions } = await analyseOne({ data, models: ["weibull"] });
  assert.deepEqual([recommended, conditions[0].headlines], [null, []]);
  assert.match(recommendation, /before any unit was watched/);
});

Deno.test("a model that leaves its limit open gives way to the data's own bound", async () => {
  const data = Array.from({ length: 15 }, (_, i) => 1000 * (-Math.log(1 - (i + 0.5) / 15)) ** 0.5).with(0, 20);
  const { fits, requirements: [result] } = await analyseOne(
    { data, models: ["weibull", "modified-weibull"], requirements: [{ bLife: 0.1, atLeast: 1e-9, confidence: 0.975 }] },
  );
  assert.equal(fitOf({ fits }, "modified-weibull").conditions[0].bLife["0.1"].open, "lower");
  assert.deepEqual([result.verdict, result.bound], ["cannot-judge", null]);
});

Deno.test("within the ages observed, a stated model that is rejected needs the data's bound too", async () => {
  const dataset = { data: WEAK_FIFTH, models: ["lognormal"] };
  const [result] = await judged(dataset, [{ reliabilityAt: 100, atLeast: 0.78 }], { resamples: 40 });
  assert.deepEqual([result.verdict, result.basis], ["not-met", "nonparametric"]);
  // R: qbeta(0.1, 160, 41).
  assertClose(result.bound, 0.75904783502, 1e-8);
});

Deno.test("rejected models have no say, and contradicted ones give way to the data's bound", async () => {
  const dataset = { data: WEAK_FIFTH, models: CLASSICS };
  const [rejected] = await judged(dataset, [{ reliabilityAt: 5000, atLeast: 0.75 }], { resamples: 40 });
  const [contradicted] = await judged(dataset, [{ reliabilityAt: 100, atLeast: 0.78 }]);
  for (const { bound } of [rejected, contradicted]) assertClose(bound, 0.75904783502, 1e-8);
});

Deno.test("no MTTF is met above the mean of a complete sample, and a curve that late entry broke contradicts nothing", async () => {
  const [mean] = await judged({ data: [failed(1, 50), failed(1000, 50)], models: ["rayleigh"] }, [{
    mttf: true,
    atLeast: 510,
  }]);
  assert.deepEqual([mean.verdict, mean.bound], ["not-met", 500.5]);
  const data = [failed(5), { ...failed(900), entry: 10 }, { ...suspended(1000, 300), entry: 10 }];
  assert.equal(
    (await judged({ data, models: ["exponential"] }, [{ reliabilityAt: 500, atLeast: 0.9 }]))[0].verdict,
    "met",
  );
});

Deno.test("a dataset's cautions have codes, and its caveats are their words", async () => {
  const cautionsOf = async (dataset) => {
    const { cautions, caveats, reading } = await analyseOne(dataset);
    assert.deepEqual(cautions.map(({ text }) => text), [...reading.warnings, ...caveats]);
    return cautions.map(({ code }) => code);
  };
  assert.deepEqual(await cautionsOf({ ...GENFAN, models: CLASSICS }), ["beyond-data", "models-disagree"]);
  assert.deepEqual(await cautionsOf({ data: [3, 5, 6, 9], models: ["chen"] }), ["few-failures", "fit-warning"]);
  assert.deepEqual(await cautionsOf({ data: WEAK_FIFTH.slice(0, 40), models: ["exponential"] }), ["assumed-shape"]);
});

Deno.test("a doubt about the file is a reservation on the verdict", async () => {
  const data = [
    "hours,bin",
    ...[120, 340, 560, 610, 780, 850, 900, 990, 1100, 1300].map((time, i) => `${time},${"xy"[i % 2]}`),
  ].join("\n");
  const { reading, requirements: [result] } = await analyseOne({
    data,
    models: CLASSICS,
    requirements: [{ bLife: 50, atLeast: 1 }],
  });
  assert.deepEqual(result.reservations, reading.doubts.map(({ code, message }) => ({ code, text: message })));
  assert.equal(result.reservations.length, 1);
});

Deno.test("a hazard's bound is its upper one", async () => {
  const [{ bound }] = await judged({ data: [failed(1000), suspended(1000, 199)], models: ["exponential"] }, [{
    hazardAt: 10,
    atMost: 1,
  }]);
  // R: qchisq(0.9, 4).
  assertClose(bound, 7.77944033973 / 400_000, 1e-7);
});

Deno.test("a plausible fit that puts its failures at ages that nobody saw sets no bound", async () => {
  const data = Array.from({ length: 40 }, (_, i) => ({ ...failed(1000 / (1 - (i + 0.5) / 40)), entry: 1000 }));
  const models = ["weibull", { model: "weibull", id: "stated", fixed: { shape: 0.5 } }];
  const { fits, requirements: [result] } = await analyseOne({
    data,
    models,
    requirements: [{ bLife: 50, atLeast: 1 }],
  });
  assert.deepEqual([fitOf({ fits }, "weibull").plausible, result.verdict, result.model], [true, "met", "stated"]);
});

Deno.test("a limit does not count through a constant rate", async () => {
  const data = [...[5, 20, 60, 150, 400].map((time) => failed(time)), suspended(1000, 195)];
  const { fits: [fit], requirements: [result] } = await analyseOne({
    data,
    models: ["perks"],
    requirements: [{ bLife: 10, atLeast: 1500 }],
  });
  assert.deepEqual([fit.status, result.verdict], ["limit", "cannot-judge"]);
});
