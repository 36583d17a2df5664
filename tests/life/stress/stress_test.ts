import assert from "node:assert/strict";
import { seededRandom } from "../../../lib/math/random.ts";
import { analyseOne, fitOne, IMOTOR, read, SMEC } from "../../support/analysis.ts";
import { assertClose } from "../../support/assert_close.ts";

const WALD = { intervals: "wald" };
const BOLTZMANN = 8.617333262e-5;
const useAt = (levels) => [{ name: "use", levels }];

Deno.test("the checks of shape and relation agree with R, and a level with no failures counts", async () => {
  const { stress: { checks, levels, extrapolation } } = await analyseOne({ ...IMOTOR, models: ["weibull"] });
  assertClose(checks[0].statistic, 7.142221788, 1e-6);
  assertClose(checks[1].statistic, 0.3571904058, 1e-6);
  assert.deepEqual(checks.map(({ degreesOfFreedom }) => degreesOfFreedom), [2, 1]);
  assert.deepEqual([levels[0].units, levels[0].failures], [10, 0]);
  assertClose(
    levels[3].accelerationFactor.estimate,
    Math.exp(0.8379390616 / BOLTZMANN * (1 / 403.15 - 1 / 493.15)),
    1e-6,
  );
  assertClose(extrapolation[0].spans, (1 / 403.15 - 1 / 423.15) / (1 / 423.15 - 1 / 493.15), 1e-9);
});

Deno.test("the log-likelihood depends neither on the use condition nor on the unit of a stress", async () => {
  const inUnit = (convert) =>
    read("data/imotor.csv").replace(/,(\d+)$/gm, (_, celsius) => `,${convert(Number(celsius))}`);
  for (const model of ["weibull", "chen", "exponentiated-perks"]) {
    const { logLikelihood } = await fitOne(model, IMOTOR, WALD);
    const others = [
      { ...IMOTOR, use: useAt({ temp_c: 20 }) },
      ...Object.entries({ K: (c) => c + 273.15, F: (c) => 1.8 * c + 32 }).map(([unit, convert]) => ({
        data: inUnit(convert).replace("temp_c", "heat"),
        stresses: { heat: { relation: "arrhenius", unit } },
        use: useAt({ heat: convert(130) }),
      })),
    ];
    for (const other of others) {
      assertClose((await fitOne(model, other, WALD)).logLikelihood, logLikelihood, 1e-6, model);
    }
  }
});

Deno.test("a constant profile gives the result of constant stress", async () => {
  const profiles = Object.fromEntries(
    [80, 100, 120].map((level) => [level, { steps: [{ from: 0, level }, { from: 900, level }] }]),
  );
  const stepped = await fitOne("weibull", { ...SMEC, stresses: { voltage: { relation: "inverse-power", profiles } } });
  const constant = await fitOne("weibull", SMEC);
  assertClose(stepped.logLikelihood, constant.logLikelihood, 1e-10);
  assertClose(stepped.conditions[0].bLife["10"].lower, constant.conditions[0].bLife["10"].lower, 1e-4);
});

Deno.test("life under a ramp and under a sinusoid match their closed forms", async () => {
  const use = [
    { name: "steady", levels: { voltage: 50 } },
    { name: "ramp", levels: { voltage: { ramp: { from: 0, to: 1000, over: 1e6 } } } },
    {
      name: "mains",
      levels: { voltage: { fourier: { dc: 50, frequency: 60, harmonics: [{ order: 1, amplitude: 20 }] } } },
    },
  ];
  const stresses = { voltage: { relation: "inverse-power", coefficient: 2 } };
  const [steady, ramp, mains] = (await fitOne("weibull", { ...SMEC, unit: "hours", stresses, use })).conditions;
  for (const key of ["estimate", "lower"]) {
    assertClose(ramp.bLife["10"][key], Math.cbrt(3 * steady.bLife["10"][key] * (50 / 1e-3) ** 2), 1e-4, key);
    assertClose(mains.mttf[key], steady.mttf[key] / (1 + 0.4 ** 2 / 2), 1e-4, key);
  }
  assert.equal(mains.hazardShape, "increasing");
});

Deno.test("a simulated test of two stresses recovers their coefficients", async () => {
  const random = seededRandom("two stresses");
  const data = [[85, 10], [85, 20], [125, 10], [125, 20], [105, 15]].flatMap(([temp, volts]) =>
    Array.from({ length: 200 }, () => {
      const speed = Math.exp(0.7 / BOLTZMANN * (1 / 323.15 - 1 / (temp + 273.15))) * (volts / 5) ** 2.5;
      const life = 1e6 * (-Math.log(random())) ** (1 / 1.7) / speed;
      return { time: Math.min(life, 9000), status: life < 9000 ? "F" : "S", temp, volts };
    })
  );
  const stresses = { temp: { relation: "arrhenius", unit: "C" }, volts: { relation: "inverse-power" } };
  const { coefficients, parameters } = await fitOne("weibull", { data, stresses, use: useAt({ temp: 50, volts: 5 }) }, {
    confidence: 0.99,
  });
  for (
    const [{ lower, upper }, truth] of [[coefficients.temp, 0.7], [coefficients.volts, 2.5], [parameters.scale, 1e6]]
  ) {
    assert.ok(lower < truth && truth < upper && upper < 2 * lower, `${truth} is not in ${lower} to ${upper}`);
  }
});

Deno.test("one level with a known activation energy scales the plain fit", async () => {
  const times = [120, 260, 300, 410, 700];
  const plain = await fitOne("lognormal", { data: times });
  const { parameters } = await fitOne("lognormal", {
    data: times.map((time) => ({ time, temp: 400 })),
    stresses: { temp: { relation: "arrhenius", unit: "K", coefficient: 0.5 } },
    use: useAt({ temp: 300 }),
  });
  assertClose(parameters.scale.lower, plain.parameters.scale.lower * Math.exp(0.5 / BOLTZMANN / 1200), 1e-5);
});

Deno.test("failures at the top level alone cannot give a coefficient, and the report says so", async () => {
  const data = [...[50, 80, 95].map((time) => ({ time, status: "F", v: 9 })), { time: 500, status: "S", v: 5 }];
  const found = await analyseOne({ data, stresses: { v: { relation: "inverse-power" } }, use: useAt({ v: 3 }) });
  assert.equal(found.recommended, null);
  assert.match(found.recommendation, /do not span enough stress levels/);
});

Deno.test("a relation on the scale is the relation on time, and one on the odds is another model", async () => {
  const onTime = await fitOne("weibull", SMEC, WALD);
  const onScale = await fitOne({ model: "weibull", actsOn: { voltage: "scale" } }, SMEC, WALD);
  assertClose(onScale.coefficients.voltage.upper, onTime.coefficients.voltage.upper, 1e-5);
  assertClose(onScale.conditions[0].mttf.lower, onTime.conditions[0].mttf.lower, 1e-5);

  const fit = await fitOne({ model: "perks", actsOn: { voltage: "odds" } }, SMEC, WALD);
  const rate = fit.parameters.rate.estimate;
  const direct = read("data/smec.csv").trim().split("\n").slice(1).reduce((sum, line) => {
    const [time, voltage] = line.split(",").map(Number);
    const odds = 1 / (fit.powerLaw.omega.estimate * voltage ** fit.powerLaw.gamma.estimate);
    return sum + Math.log(rate * odds * (1 + odds) * Math.exp(rate * time) / (1 + odds * Math.exp(rate * time)) ** 2);
  }, 0);
  assertClose(fit.logLikelihood, direct, 1e-9);
});

Deno.test("a fixed scale holds at the use condition", async () => {
  const free = await fitOne("weibull", SMEC, WALD);
  const held = await fitOne({ model: "weibull", fixed: { scale: free.parameters.scale.estimate } }, SMEC, WALD);
  assertClose(held.logLikelihood, free.logLikelihood, 1e-10);
  assertClose(held.conditions[0].mttf.estimate, free.conditions[0].mttf.estimate, 1e-6);
});

Deno.test("the data are carried to the use condition by the acceleration factor", async () => {
  const { fits: [fit], conditions: [{ evidence }] } = await analyseOne({ ...SMEC, models: ["weibull"] }, WALD);
  const carried = read("data/smec.csv").trim().split("\n").slice(1).map((line) => line.split(",").map(Number))
    .map(([time, voltage]) => time * (voltage / 50) ** fit.coefficients.voltage.estimate);
  assertClose(evidence.survival.end, Math.max(...carried), 1e-5);
});

const DUTY = { steps: [{ from: 0, level: 50 }, { from: 6, level: 0 }], period: 24 };

Deno.test("a requirement on the hazard under a duty cycle means its average, at every age", async () => {
  const requirements = [2380, 2390, 2404].map((hazardAt) => ({ hazardAt, atMost: 1 }));
  const use = [...SMEC.use, { name: "duty", levels: { voltage: DUTY } }];
  const found = await analyseOne({ ...SMEC, models: ["exponential"], use, requirements });
  for (const { estimate } of found.requirements.filter(({ condition }) => condition === "duty")) {
    assertClose(estimate, 0.25 / found.fits[0].parameters.scale.estimate, 1e-9);
  }
});

Deno.test("burn-in is not weighed where it would only use up a harsh first step", async () => {
  const voltage = { steps: [{ from: 0, level: 100 }, { from: 900, level: 50 }] };
  const { burnIn: [advice], fits } = await analyseOne({
    ...SMEC,
    models: ["weibull"],
    use: useAt({ voltage }),
    burnIn: { mission: 900 },
  });
  assert.deepEqual([advice.verdict, advice.time, fits[0].conditions[0].burnIn.optima[1].gain], [
    "cannot-tell",
    null,
    null,
  ]);
});

Deno.test("a duty cycle beside a ramp ages a unit as the ramp does at the cycle's share", async () => {
  const data = [900, 1500, 1900, 2600, 3100].map((time) => ({ time, v: 50, w: 1 }));
  const stresses = {
    v: { relation: "inverse-power", coefficient: 1 },
    w: { relation: "inverse-power", coefficient: 2 },
  };
  const w = { ramp: { from: 0.5, to: 1.5, over: 9000 } };
  const use = [{ name: "cycled", levels: { v: DUTY, w } }, { name: "steady", levels: { v: 12.5, w } }];
  const [cycled, steady] = (await fitOne("weibull", { data, stresses, use }, WALD)).conditions;
  assertClose(cycled.mttf.estimate, steady.mttf.estimate, 2e-3);
  assertClose(cycled.bLife["10"].lower, steady.bLife["10"].lower, 5e-3);
  assert.equal(cycled.hazardShape, "increasing");
});

Deno.test("thousands of distinct levels keep a heavy row, a crossed stress and the bootstrap's centre", async () => {
  const random = seededRandom("levels");
  const data = Array.from({ length: 7000 }, (_, i) => {
    const x = 1 + (i >> 1) / 3500;
    const v = 1 + i % 2;
    return { time: 1000 * (-Math.log(random())) ** 0.5 / x / v, status: "F", count: 1, x, v };
  });
  data.push({ time: 5, status: "S", count: 50_000, x: 1.5, v: 1 });
  const stresses = { x: { relation: "inverse-power" }, v: { relation: "inverse-power" } };
  const dataset = {
    data,
    stresses,
    use: useAt({ x: 1, v: 1 }),
    models: ["weibull"],
    maintenance: { forecast: { horizon: 100 } },
  };
  const { fits: [{ coefficients }], maintenance: [{ forecast }] } = await analyseOne(dataset, {
    intervals: "bootstrap",
    resamples: 40,
  });
  for (const { lower, estimate, upper } of Object.values(coefficients)) {
    assert.ok(Math.abs(estimate - 1) < 0.1 && lower < estimate && estimate < upper);
  }
  assert.equal(forecast.survivors, 50_000);
  assertClose(forecast.failures.estimate, 50_000 * (0.1075 ** 2 - 0.0075 ** 2), 0.15);
});
