import assert from "node:assert/strict";
import { burnInQuestion } from "../../../lib/life/burn_in/question.ts";
import { commonLength } from "../../../lib/life/burn_in/length.ts";
import { judgeBurnIn } from "../../../lib/life/burn_in/verdict.ts";
import { findModel } from "../../../lib/distributions/catalogue.ts";
import { distributionOf } from "../../../lib/distributions/distribution.ts";
import { analyse, renderReport } from "../../../mod.ts";
import { analyseOne, fitOf, timesOf } from "../../support/analysis.ts";
import { assertClose } from "../../support/assert_close.ts";

const WEAK = { file: "tests/cases/weak_6_percent.csv", unit: "hours", models: ["LFP"] };

/** Weibull lives at evenly spaced shares. */
const lives = (units, scale, shape) =>
  Array.from({ length: units }, (_, i) => scale * (-Math.log((i + 0.5) / units)) ** (1 / shape));
const failed = (times, more = {}) => times.map((time) => ({ time, status: "F", count: 1, ...more }));
const adviceOn = async (dataset, settings) => (await analyseOne(dataset, settings)).burnIn[0];

const FALLING = { data: lives(40, 1000, 0.5), models: ["weibull"] };

Deno.test("the gain and its interval agree with R, and a cap in the spec is called a cap", async () => {
  const advice = await adviceOn({ ...FALLING, burnIn: { mission: 100, maxDuration: 20 } }, { intervals: "wald" });
  // survreg, and the delta method on the log ratio of mission failures.
  assertClose(advice.gain.lower, 0.208357498, 1e-5);
  assertClose(advice.gain.estimate, 0.309393413, 1e-6);
  assertClose(advice.gain.upper, 0.397534295, 1e-5);
  assert.deepEqual([advice.verdict, advice.time, advice.limitedBy, advice.boundModel], [
    "recommended",
    20,
    "spec",
    "weibull",
  ]);
  assert.match(advice.sentence, /as far as the caps allow/);
});

Deno.test("a cap that nobody set is not called the best length", async () => {
  const advice = await adviceOn(FALLING);
  assert.deepEqual([advice.verdict, advice.limitedBy], ["recommended", "default"]);
  assertClose(advice.fallout, 0.25, 1e-9);
  assert.match(advice.sentence, /for example.*no best length/);
});

Deno.test("a chamber's hours are priced rightly where under one unit in 10,000 is weak", async () => {
  const advice = await adviceOn({
    file: "tests/cases/weak_86ppm.csv",
    unit: "hours",
    models: ["LFP"],
    burnIn: { stress: { temp: 125 }, cost: { perTime: 0.01, fieldFailure: 10_000, warranty: 20_000 } },
    stresses: { temp: { relation: "arrhenius", unit: "C", coefficient: 0.7, profile: 40 } },
    use: [{ name: "use", levels: { temp: 40 } }],
  });
  // By R, 9.1 hours in the chamber cut the cost by 84%.
  assertClose(advice.chamberTime, 9.1, 0.01);
  assertClose(advice.gain.estimate, 0.84, 0.01);
  assertClose(advice.time / advice.chamberTime, Math.exp(0.7 / 8.617333262e-5 * (1 / 313.15 - 1 / 398.15)), 1e-6);
  assert.deepEqual([advice.verdict, advice.limitedBy], ["recommended", null]);
});

Deno.test("a chamber's optimum may lie beyond the data, and the sentence says so", async () => {
  const early = lives(400, 1e6, 0.3).filter((time) => time < 100);
  const dataset = {
    data: [...failed(early), { time: 100, status: "S", count: 400 - early.length }],
    unit: "hours",
    models: ["weibull"],
    stresses: { volts: { relation: "inverse-power", coefficient: 3, profile: 5 } },
    use: [{ name: "use", levels: { volts: 5 } }],
  };
  const cost = { perTime: 0.1, fieldFailure: 1000, warranty: 5000 };
  const { burnIn: [advice], fits: [{ parameters }] } = await analyseOne({
    ...dataset,
    burnIn: { cost, stress: { volts: 10 } },
  });
  const gained = (age) => (age / parameters.scale.estimate) ** parameters.shape.estimate;
  const total = (age) => 0.1 / 8 * age * Math.exp(gained(age)) - 1000 * Math.expm1(gained(age) - gained(age + 5000));
  assert.ok(advice.time > 100 && total(advice.time) < Math.min(total(0.99 * advice.time), total(1.01 * advice.time)));
  assert.match(advice.sentence, /beyond the data, which end at 100 hours/);
  const unhastened = await adviceOn({ ...dataset, burnIn: { cost: { ...cost, perTime: 0.1 / 8 } } });
  assertClose(unhastened.time, 100, 1e-12);
  assert.equal(unhastened.limitedBy, "default");
});

Deno.test("weak units that take most of the test to fail are burnt out", async () => {
  const { burnIn: [advice], fits: [{ parameters }] } = await analyseOne({ ...WEAK, burnIn: { mission: 8760 } });
  assert.deepEqual([advice.verdict, advice.limitedBy], ["recommended", null]);
  // About where 99% of them have failed.
  assertClose(advice.time, parameters.scale.estimate * Math.log(100) ** (1 / parameters.shape.estimate), 0.01);
  const capped = await adviceOn({ ...WEAK, burnIn: { mission: 8760, maxDuration: 20 } });
  assert.equal(capped.verdict, "not-worthwhile");
  assert.match(capped.sentence, /none of up to 20 hours/);
});

Deno.test("a weak majority is not dismissed for its fallout", async () => {
  const data = [...failed(lives(80, 100, 4)), { time: 2000, status: "S", count: 20 }];
  const advice = await adviceOn({ data, models: ["LFP"], burnIn: { mission: 1000, minGain: 0.6 } });
  assert.equal(advice.verdict, "cannot-tell");
});

Deno.test("a gain that rounds to 100% keeps its interval", async () => {
  const data = [...failed(lives(30, 100, 3)), { time: 5000, status: "S", count: 500 }];
  const advice = await adviceOn({ data, models: ["LFP"], burnIn: { hazardBelow: 1e-30 } });
  assert.deepEqual([advice.verdict, advice.gain.estimate, advice.gain.upper], ["recommended", 1, 1]);
  assert.ok(advice.gain.lower > 0.9 && advice.gain.lower < 0.9999);
});

Deno.test("the advice stays where the early failures are", async () => {
  const data = [...failed([1, 73, 123, 146, 179, 181, 191, 199, 216, 220]), { time: 80_000, status: "S", count: 4000 }];
  for (const models of [["weibull"], ["lognormal"], ["default"]]) {
    for (const burnIn of [undefined, { mission: 100 }]) {
      const { time } = await adviceOn({ data, models, burnIn });
      assert.ok(time > 0 && time <= 440, `${models}: ${time}`);
    }
  }
});

Deno.test("what is said of units watched from new is true", async () => {
  const { burnIn: [gap], caveats } = await analyseOne({
    file: "tests/cases/late_entry_gap.csv",
    burnIn: { mission: 5000 },
  });
  assert.equal(gap.verdict, "recommended");
  assert.doesNotMatch(caveats.join(), /no unit was watched before/);
  const late = failed(lives(200, 1000, 5).filter((time) => time > 400), { entry: 400 });
  const under = (fromNew) => adviceOn({ data: [...late, ...failed(fromNew, { entry: 0 })], models: ["weibull"] });
  const [none, some, many] = await Promise.all([0, 12, 40].map((units) => under(lives(units, 1000, 5))));
  assert.deepEqual([none.reason, some.reason, many.reason], [
    "not-watched-from-new",
    "not-watched-from-new",
    "no-gain",
  ]);
  assert.match(none.sentence, /no unit was watched from new/);
  assert.match(some.sentence, /only 12 of the 210 units/);
});

Deno.test("the gain's interval spans the plausible models, and names the one that sets its lower limit", async () => {
  const dataset = { ...FALLING, burnIn: { mission: 100, maxDuration: 20 } };
  const models = ["weibull", "gamma"];
  const both = await analyseOne({ ...dataset, models });
  assert.ok(models.every((model) => fitOf(both, model).plausible));
  const alone = await Promise.all(models.map((model) => adviceOn({ ...dataset, models: [model] })));
  const [{ gain, boundModel }] = both.burnIn;
  const lowest = alone.toSorted((a, b) => a.gain.lower - b.gain.lower)[0];
  assert.deepEqual(
    [gain.estimate, gain.lower, gain.upper, boundModel],
    [alone[0].gain.estimate, lowest.gain.lower, Math.max(...alone.map(({ gain }) => gain.upper)), lowest.boundModel],
  );
});

const QUESTION = burnInQuestion(undefined, { reach: 5000, lastFailure: 5000, mostFailures: 4000 }, {
  meansKnown: true,
  median: 400,
});
const weibull = (shape) => distributionOf(findModel("weibull"), { scale: 900, shape });
const lengthOf = (time) => ({ kind: "interior", time, limitedBy: null });

Deno.test("burn-in is recommended only if it pays under every plausible model", () => {
  const blind = { drifts: false, shapeUnseen: false, watchedFrom: 0, fewFromNew: false };
  const judged = (...gains) => {
    const models = gains.map(([lower, estimate], i) => {
      const gain = { estimate, lower, upper: lower && 0.9, method: lower === null ? undefined : "wald" };
      return { model: `m${i}`, life: weibull(0.5), length: lengthOf(10), gain, ownGain: gain, mayPay: true };
    });
    const { verdict, reason, boundModel } = judgeBurnIn(models, lengthOf(10), QUESTION, blind);
    return [verdict, reason, boundModel];
  };
  assert.deepEqual(judged([0.1, 0.2], [0.02, 0.3]), ["recommended", "pays", "m1"]);
  assert.deepEqual(judged([0.1, 0.2], [-0.02, 0.3]), ["cannot-tell", "gain-may-be-chance", "m1"]);
  assert.deepEqual(judged([0.1, 0.2], [0.01, 0.03]), ["cannot-tell", "models-disagree", "m1"]);
  assert.deepEqual(judged([0.01, 0.03], [0.1, 0.2]), ["cannot-tell", "gain-too-small", "m0"]);
  // A fit at a limit counts through its estimate, but cannot carry the verdict alone.
  assert.deepEqual(judged([0.1, 0.2], [null, 0.08]), ["recommended", "pays", "m1"]);
  assert.deepEqual(judged([null, 0.2]), ["cannot-tell", "no-interval", null]);
});

Deno.test("a length that pays under every model is preferred to the recommended model's", () => {
  const bathtub = distributionOf(findModel("additive-weibull"), { scale1: 2500, shape1: 0.4, scale2: 1000, shape2: 5 });
  const chosen = (first) => commonLength([weibull(0.5), bathtub], [lengthOf(first), lengthOf(40)], QUESTION).time;
  assert.deepEqual([chosen(700), chosen(60)], [40, 60]);
});

Deno.test("a gain is ruled out by its upper limit, not by its estimate", async () => {
  const under = (units) => adviceOn({ data: lives(units, 1000, 1.3), models: ["weibull"] });
  assert.deepEqual([(await under(8)).reason, (await under(200)).reason], ["gain-not-ruled-out", "no-gain"]);
});

Deno.test("with no finite mean, the mission that stands in is one that units can survive", async () => {
  const { criterion, verdict } = await adviceOn({ data: lives(200, 1000, 0.5), models: ["loglogistic"] });
  assert.deepEqual([criterion, verdict], ["mission", "recommended"]);
  const question = burnInQuestion(undefined, QUESTION, { meansKnown: false, median: 400 });
  assert.equal(question.spec.mission, 400);
});

Deno.test("the page marks a best length only where there is one", async () => {
  const marked = async (data, model) => {
    const results = await analyse({ resamples: 0, datasets: [{ id: "x", data, models: [model] }] });
    return /Best length/.test(renderReport(results).get("index.html"));
  };
  assert.deepEqual([await marked(FALLING.data, "weibull"), await marked(timesOf("aarset"), "additive-weibull")], [
    false,
    true,
  ]);
});

Deno.test("models that the data reject recommend a burn-in only if the data show its gain too", async () => {
  const spread = (from, to, count) =>
    Array.from({ length: count }, (_, i) => ({ time: from + (to - from) * (i + 0.5) / count, status: "F" }));
  const advice = async (rows) => {
    const dataset = {
      data: [...rows, { time: 8000, status: "S", count: 300 }],
      models: ["weibull"],
      burnIn: { mission: 500, maxDuration: 500 },
    };
    return (await analyseOne(dataset, { resamples: 40 })).burnIn[0];
  };
  const [harmful, helpful] = await Promise.all(
    [[...spread(0, 5, 16), ...spread(500, 1000, 60)], spread(0, 400, 60)].map(advice),
  );
  assert.deepEqual([harmful.reason, helpful.reason], ["poor-fit", "pays"]);
  assert.ok(harmful.gain.lower > 0 && helpful.reservations.some(({ code }) => code === "poor-fit"));
});

Deno.test("under stress, fits that pool failure modes recommend no burn-in", async () => {
  const data = [10, 20].flatMap((volts) =>
    Array.from(
      { length: 60 },
      (_, i) => ({ time: 1e4 * (-Math.log(1 - (i + 0.5) / 60)) ** 2.5 / volts ** 2, volts, mode: i % 2 ? "a" : "b" }),
    )
  );
  const dataset = {
    models: ["weibull"],
    stresses: { volts: { relation: "inverse-power" } },
    use: [{ name: "use", levels: { volts: 10 } }],
    burnIn: { mission: 10, maxDuration: 2 },
  };
  const reasonOf = async (rows) => (await analyseOne({ ...dataset, data: rows })).burnIn[0].reason;
  assert.equal(await reasonOf(data), "modes-under-stress");
  assert.equal(await reasonOf(data.map(({ time, volts }) => ({ time, volts }))), "pays");
});
