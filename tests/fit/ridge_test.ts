import assert from "node:assert/strict";
import { analyseOne, fitOne } from "../support/analysis.ts";

// Simulated. The exponentiated Weibull's likelihood is level along shape × power = 0.95: by a grid in NumPy, its
// profile is within 0.1 of the maximum for every shape from 7 to 5,000.
const FAILURES = `4.53 7.24 13.01 52.61 76.4 138.8 156.93 239.29 332.35 411.28 445.2 462.75 496.64
  505.4 505.77 514.93 529.87 533.25 544.13 640.75 644.15 660.92 663.97 698.64 710.0 714.59
  728.79 739.28 789.6 811.03 815.5 860.11 913.66 1018.63 1043.09 1048.34 1087.78 1091.2 1100.58
  1112.01 1113.06 1146.68 1184.51 1198.89 1264.9 1285.55 1294.82 1375.02 1387.19 1402.55 1433.21 1445.89`;
const data = [
  ...FAILURES.split(/\s+/).map((time) => ({ time: Number(time), status: "F", count: 1 })),
  { time: 1500, status: "S", count: 8 },
];

Deno.test("a band stays near the binomial limits where the likelihood has a curved ridge", async () => {
  const { fits: [fit], conditions: [{ grid }] } = await analyseOne({ data, models: ["exponentiated-weibull"] });
  const { cumulativeHazard, hazard } = fit.conditions[0].curves.bands;
  // 30 of the 60 units had failed by 812 hours. Clopper and Pearson's 95% limits are 0.368 and 0.632.
  const i = grid.findIndex((age) => age > 812);
  const [lower, upper] = [cumulativeHazard.lower[i], cumulativeHazard.upper[i]].map((total) => -Math.expm1(-total));
  assert.ok(0.33 < lower && lower < 0.44, `${lower}`);
  assert.ok(0.56 < upper && upper < 0.67, `${upper}`);
  assert.ok(hazard.upper[i] < 0.003, `${hazard.upper[i]}`);
});

Deno.test("the end of a level ridge is left to the prior, whichever parameter's prior ends it", async () => {
  const { posterior } = await fitOne("exponentiated-weibull", { data }, { intervals: "bayes" });
  const left = Object.fromEntries(posterior.parameters.map(({ name, leftToPrior }) => [name, leftToPrior]));
  assert.match(left.shape, /upper|both/);
  assert.match(left.power, /lower|both/);
});
