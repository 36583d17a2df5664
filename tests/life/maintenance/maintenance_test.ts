import assert from "node:assert/strict";
import { analyseOne, IMOTOR } from "../../support/analysis.ts";
import { assertClose } from "../../support/assert_close.ts";

const GENFAN = { file: "data/genfan.csv", unit: "hours", models: ["weibull", "lognormal", "loglogistic"] };
const PROFILE = { intervals: "profile" };
const COSTS = { plannedCost: 1, failureCost: 10 };

const planned = async (dataset, maintenance, settings) =>
  (await analyseOne({ ...dataset, maintenance }, settings)).maintenance[0];

/** The quantiles of a Weibull of scale 1,000. */
const quantiles = (shape, units) =>
  Array.from({ length: units }, (_, i) => 1000 * (-Math.log(1 - (i + 0.5) / units)) ** (1 / shape));

Deno.test("the safe warranty is the least of the plausible models' lower limits", async () => {
  const { warranty: { length, sentence } } = await planned(GENFAN, { warranty: { returnRate: 0.1 } }, PROFILE);
  // Profiles in R: 1420.247, 1464.759 and 1419.905.
  assertClose(length.lower, 1419.905, 5e-5);
  assert.equal(length.lowerModel, "loglogistic");
  assert.match(
    sentence,
    /reach 10% at 3,100 hours\. A warranty of 1,400 hours .* 97\.5% confidence, even under the Log-logistic/,
  );
});

Deno.test("a warranty is never longer than the data allow", async () => {
  const data = [{ time: 10, status: "F", count: 20 }, { time: 5000, status: "S", count: 80 }];
  assert.equal(
    (await planned({ data, models: ["exponential"] }, { warranty: { returnRate: 0.1 } })).warranty.length.lower,
    10,
  );
});

Deno.test("a redundant system's lives span the plausible models", async () => {
  const { redundancy: [{ bLife }] } = await analyseOne({ ...GENFAN, redundancy: [{ k: 1, n: 2 }] }, PROFILE);
  // A tenth of the pairs have failed when sqrt(0.1) of the units have. Profiles in R: 6457.583, 6271.449 and 6297.136.
  assertClose(bLife[10].lower, 6271.449, 1e-4);
  assert.equal(bLife[10].lowerModel, "lognormal");
});

Deno.test("a forecast keeps the recommended estimate, and spans the plausible models", async () => {
  const under = async (models) =>
    (await planned({ ...GENFAN, models }, { forecast: { horizon: 20_000 } })).forecast.failures;
  const [all, weibull, lognormal] = await Promise.all(
    [["weibull", "lognormal"], ["weibull"], ["lognormal"]].map(under),
  );
  assert.ok(lognormal.lower < weibull.lower && lognormal.upper < weibull.upper);
  assert.deepEqual([all.estimate, all.lower, all.upper, all.lowerModel, all.upperModel], [
    weibull.estimate,
    lognormal.lower,
    weibull.upper,
    "lognormal",
    "weibull",
  ]);
});

Deno.test("under stress the survivors go on from their ages at use, and Wald and profile limits agree with enough data", async () => {
  const data = [10, 20].flatMap((volts) =>
    quantiles(2, 400).map((life) => life * (10 / volts) ** 3).map((time) => {
      const end = volts === 10 ? 500 : 100;
      return { time: Math.min(time, end), status: time <= end ? "F" : "S", volts };
    })
  );
  const dataset = {
    data,
    models: ["weibull"],
    stresses: { volts: { relation: "inverse-power" } },
    use: [{ name: "use", levels: { volts: 8 } }],
  };
  const [profile, wald] = await Promise.all(
    ["profile", "wald"].map((intervals) =>
      analyseOne({ ...dataset, maintenance: { forecast: { horizon: 600 } } }, { intervals })
    ),
  );
  const { parameters: { scale, shape }, coefficients: { volts: power } } = profile.fits[0];
  const hazard = (age) => (age / scale.estimate) ** shape.estimate;
  const expected = data.filter(({ status }) => status === "S").map(({ time, volts }) =>
    time * (volts / 8) ** power.estimate
  )
    .reduce((sum, age) => sum - Math.expm1(hazard(age) - hazard(age + 600)), 0);
  const [byProfile, byWald] = [profile, wald].map(({ maintenance }) => maintenance[0].forecast.failures);
  assertClose(byProfile.estimate, expected, 1e-8);
  for (const side of ["lower", "upper"]) assertClose(byWald[side], byProfile[side], 0.02);
});

Deno.test("once a weak share has died out, a forecast allows for a constant rate that has not shown yet", async () => {
  const data = [...quantiles(2, 20).map((time) => ({ time, status: "F" })), { time: 50_000, status: "S", count: 980 }];
  const over = async (horizon) => (await planned({ data }, { forecast: { horizon } })).forecast.failures;
  const [soon, asLongAgain] = await Promise.all([100, 50_000].map(over));
  assert.deepEqual([soon.estimate < 1e-6, soon.upper], [true, 0]);
  // After none in a span, the count in another as long is geometric: more than k come with the chance 2^-(k + 1).
  assert.deepEqual([asLongAgain.lower, asLongAgain.upper], [0, 5]);
});

Deno.test("replacement is advised only if it saves something under every plausible model", async () => {
  const of = async (dataset) => (await planned(dataset, { replacement: COSTS })).replacement;
  const worn = await of({ data: quantiles(3, 30) });
  assert.equal(worn.verdict, "replace");
  assertClose(worn.saving.estimate, 1 - worn.costRate / worn.runToFailureCostRate, 1e-6);
  assert.ok(worn.saving.lower > 0 && worn.saving.lower < worn.saving.estimate);
  const doubtful = await of({ data: quantiles(1.3, 12) });
  assert.deepEqual([doubtful.verdict, doubtful.saving.estimate > 0, doubtful.saving.lower < 0], [
    "cannot-tell",
    true,
    true,
  ]);
  assert.equal((await of({ data: quantiles(0.5, 40), models: ["weibull"] })).verdict, "run-to-failure");
});

Deno.test("maintenance carries the reservations of its dataset, and is answered even with no model", async () => {
  const { reservations } = await planned({ ...IMOTOR, models: ["weibull"] }, { warranty: { returnRate: 0.1 } });
  assert.deepEqual(reservations.map(({ code }) => code), ["assumed-model", "failed-check", "stress-extrapolation"]);
  const none = await planned({ data: [{ time: 1000, status: "S", count: 100 }] }, {
    replacement: COSTS,
    warranty: { returnRate: 0.05 },
    forecast: { horizon: 1 },
  });
  assert.deepEqual([none.replacement.verdict, none.warranty.length.lower, none.forecast.failures.estimate], [
    "cannot-tell",
    1000,
    null,
  ]);
});

Deno.test("where groups differ, the warranty holds for each, and the forecast holds the sum of their own", async () => {
  const lot = (
    name,
    failures,
    units,
    time,
  ) => [{ time, status: "F", count: failures, name }, { time, status: "S", count: units - failures, name }];
  const dataset = {
    data: [...lot("old", 10, 400, 5000), ...lot("new", 12, 400, 100)],
    groupBy: "name",
    models: ["exponential"],
  };
  const { warranty, forecast } = await planned(dataset, {
    warranty: { returnRate: 0.02 },
    forecast: { horizon: 1000 },
  });
  // The new lot's chi-square limit. R: qchisq(0.975, 26).
  assertClose(warranty.length.lower, -Math.log(0.98) * 80_000 / 41.92317010, 1e-7);
  const expected = -388 * Math.expm1(-12 / 40) - 390 * Math.expm1(-10 / 2000);
  assert.ok(forecast.failures.estimate < 10 && forecast.failures.upper > expected);
});

Deno.test("a bad lot that was inspected once does not borrow the pool's forecast", async () => {
  const data = [
    ...Array.from({ length: 50 }, (_, i) => ({ time: 20 * i + 10, status: "F", count: 1, lot: "good" })),
    { time: 1000, status: "S", count: 4950, lot: "good" },
    { time: 100, status: "L", count: 30, lot: "bad" },
    { time: 100, status: "S", count: 270, lot: "bad" },
  ];
  const { forecast } = await planned({ data, groupBy: "lot", models: ["weibull"] }, { forecast: { horizon: 1000 } });
  // At a constant rate the bad lot loses a tenth in every 100, and the good lot a hundredth in 1,000.
  assert.ok(forecast.failures.upper > 270 * (1 - 0.9 ** 10) + 49.5);
  assert.ok(forecast.failures.upper < 500);
});

/** Simulated without noise: many early failures at a falling rate, and a few from a steep wear-out. */
const TWO_MODES = {
  data: [
    ...Array.from({ length: 40 }, (_, i) => ({ time: 1000 * ((i + 0.5) / 40) ** 2.5, status: "F", mode: "solder" })),
    ...[720, 850, 930, 980].map((time) => ({ time, status: "F", mode: "wear" })),
    { time: 1000, status: "S", count: 456 },
  ],
  models: ["weibull", "lognormal"],
};

Deno.test("a wear-out mode that the pooled fits hide widens the forecast and the headline, and stops run-to-failure", async () => {
  const maintenance = { replacement: COSTS, forecast: { horizon: 1000 } };
  const { maintenance: [{ replacement, forecast, reservations }], modes, conditions } = await analyseOne({
    ...TWO_MODES,
    maintenance,
  });
  const { scale, shape } = modes.modes[1].parameters;
  const worn = -456 * Math.expm1((1000 / scale.estimate) ** shape.estimate - (2000 / scale.estimate) ** shape.estimate);
  assert.ok(forecast.failures.estimate < 30 && worn > 200 && forecast.failures.upper > worn);
  assert.deepEqual([replacement.verdict, reservations.map(({ code }) => code)], ["cannot-tell", ["modes-differ"]]);
  assert.ok(conditions[0].headlines.find(({ key }) => key === "b50").lower < modes.system.bLife[50].estimate);
});

Deno.test("one failure is no ground for running to failure", async () => {
  const data = [{ time: 10, status: "F" }, { time: 1000, status: "S", count: 50 }];
  assert.equal((await planned({ data }, { replacement: COSTS })).replacement.verdict, "cannot-tell");
});
