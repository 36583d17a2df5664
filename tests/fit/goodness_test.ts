import assert from "node:assert/strict";
import { distributionOf } from "../../lib/distributions/distribution.ts";
import { findModel } from "../../lib/distributions/catalogue.ts";
import { edfStatistics } from "../../lib/life/goodness/edf.ts";
import { Censoring } from "../../lib/life/goodness/censoring.ts";
import { simulateStratum } from "../../lib/life/goodness/simulate.ts";
import { seededRandom } from "../../lib/math/random.ts";
import { analyseOne, fitOne } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";

Deno.test("the statistics and their bootstrap p-values agree with SciPy's", async () => {
  const { goodnessOfFit } = await fitOne("exponential", { file: "data/wang.csv" }, { resamples: 4000 });
  const expected = {
    kolmogorovSmirnov: [0.125031057, 0.809],
    andersonDarling: [0.424840238, 0.598],
    cramerVonMises: [0.073212494, 0.511],
  };
  for (const [name, [statistic, p]] of Object.entries(expected)) {
    assertClose(goodnessOfFit[name].statistic, statistic, 1e-6, name);
    assertClose(goodnessOfFit[name].p, p, 0.04, name);
  }
});

Deno.test("with censoring the distances end at the last suspension", () => {
  // The estimate is 0 up to u = 0.2, then 1/4 until it ends at u = 0.6.
  const [ks, , cvm] = edfStatistics({ value: [-Math.log(0.8), -Math.log(0.4)], failed: [true, false], count: [1, 3] });
  assertClose(ks, 0.35, 1e-12);
  assertClose(cvm, 4 * (0.2 ** 3 + 0.35 ** 3 + 0.05 ** 3) / 3, 1e-12);
});

Deno.test("a gap counts for less once units have been suspended", () => {
  // Three of four units leave at u = 0.1, and the last fails at u = 0.9.
  const [ks] = edfStatistics({ value: [-Math.log(0.9), -Math.log(0.1)], failed: [false, true], count: [3, 1] });
  assertClose(ks, 0.9 * Math.sqrt(1 / 4), 1e-12);
});

Deno.test("simulated tests keep the data's censoring and entry", () => {
  const window = (time, failed, count) => ({ entry: Math.log(10), x: Math.log(time), failed, count });
  const stratum = { history: null, windows: [window(30, true, 20), window(60, false, 80)] };
  const life = distributionOf(findModel("exponential"), { scale: 100 });
  const random = seededRandom("simulate");
  const draw = () => simulateStratum(stratum, life, new Censoring(stratum.windows), random).windows;
  const windows = Array.from({ length: 300 }, draw).flat();
  assert.ok(
    windows.every(({ x, failed }) =>
      failed ? x > Math.log(10) && x < Math.log(60) : Math.abs(x - Math.log(60)) < 1e-12
    ),
  );
  assert.equal(windows.reduce((sum, { count }) => sum + count, 0), 30_000);
  assertClose(windows.filter(({ failed }) => failed).length / 30_000, 1 - Math.exp(-0.5), 0.02);
});

Deno.test("the summary says when even the best model fits badly", async () => {
  const { caveats } = await analyseOne({ file: "data/aarset.csv", models: ["weibull", "lognormal"] }, {
    resamples: 99,
  });
  assert.match(caveats[0], /^Every plausible model fits the data badly/);
});

Deno.test("inspection data get no test of distance, and a reason", async () => {
  const { goodnessOfFit } = await fitOne("weibull", { file: "tests/cases/intervals_over_decades.csv" }, {
    resamples: 50,
  });
  assert.equal(goodnessOfFit.andersonDarling, null);
  assert.match(goodnessOfFit.reason, /exact failure times/);
});

Deno.test("a large sample is tested on a part, which still tells a true model from a false one", async () => {
  const random = seededRandom("large");
  const data = Array.from({ length: 8000 }, () => (-Math.log(random())) ** 0.5);
  const { fits } = await analyseOne({ data, models: ["weibull", "lognormal"] }, { resamples: 39, intervals: "wald" });
  assert.deepEqual(fits.map(({ model, goodnessOfFit }) => [model, goodnessOfFit.andersonDarling.p > 0.05]), [
    ["weibull", true],
    ["lognormal", false],
  ]);
  assert.match(fits[0].goodnessOfFit.reason, /random part/);
});

Deno.test("under a true model, p-values centre on a half with a continuous stress, and with late entry", async () => {
  const random = seededRandom("censoring");
  const gained = () => -Math.log(random());
  const row = (life, end, more) => ({ time: Math.min(life, end), status: life < end ? "F" : "S", ...more });
  const designs = [
    () => ({
      data: Array.from({ length: 60 }, (_, i) => row(1000 * gained() ** 0.5 / (1 + i / 60), 500, { v: 1 + i / 60 })),
      stresses: { v: { relation: "inverse-power" } },
      use: [{ name: "use", levels: { v: 1 } }],
    }),
    () => ({
      data: Array.from(
        { length: 60 },
        (_, i) => row(Math.hypot(20 * i, 1000 * gained() ** 0.5), 20 * i + 300, { entry: 20 * i }),
      ),
    }),
  ];
  for (const design of designs) {
    let sum = 0;
    for (let run = 0; run < 25; run++) {
      sum += (await fitOne("weibull", design(), { resamples: 39, intervals: "wald" })).goodnessOfFit.andersonDarling.p;
    }
    // The mean of 25 uniform values has a standard deviation of 0.058.
    assert.ok(Math.abs(sum / 25 - 0.5) < 0.17, `the mean is ${sum / 25}`);
  }
});
