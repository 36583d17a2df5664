import assert from "node:assert/strict";
import { likelihoodRatioP } from "../../lib/life/fit/nested_test.ts";
import { rank } from "../../lib/fit/ranking.ts";
import { analyseOne, fitOf } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";

const entrant = (name, status, parameterCount, logLikelihood) => ({
  name,
  parameterCount,
  fit: { status, logLikelihood },
});

Deno.test("a fit is plausible within 4 of the best regular one", () => {
  const entrants = rank(
    [
      entrant("spike", "degenerate", 4),
      entrant("one", "regular", 1, -106),
      entrant("two", "regular", 2, -101.9),
      entrant("three", "regular", 3, -100),
      entrant("wall", "limit", 3, -95),
    ],
    1e6,
    () => true,
  );
  assert.deepEqual(entrants.map(({ name, rank, plausible }) => [name, rank, plausible]), [
    ["wall", 1, true],
    ["three", 2, true],
    ["two", 3, true],
    ["one", 4, false],
    ["spike", null, false],
  ]);
  assertClose(entrants[1].weight, Math.exp(-5) / (1 + Math.exp(-5) + Math.exp(-5.9) + Math.exp(-9)), 1e-4);
});

Deno.test("plausibility is measured from an eligible fit, and a fit with no AICc comes last", () => {
  const plausible = (entries) => rank(entries, 1e6, ({ name }) => name !== "assumed").map((one) => one.plausible);
  const assumed = entrant("assumed", "regular", 1, -90);
  assert.deepEqual(plausible([assumed, entrant("a", "regular", 2, -100), entrant("b", "regular", 2, -101.9)]), [
    true,
    true,
    true,
  ]);
  assert.deepEqual(plausible([entrant("a", "regular", 2, -100), entrant("b", "regular", 2, -102.1)]), [true, false]);
  assert.deepEqual(plausible([assumed, entrant("none", "failed", 2)]), [false, false]);
  const small = rank([entrant("big", "regular", 3, -1), entrant("small", "regular", 1, -20)], 4, () => true);
  assert.deepEqual(small.map(({ name, aicc, plausible }) => [name, aicc, plausible]), [["small", 44, true], [
    "big",
    null,
    false,
  ]]);
});

Deno.test("a parameter on its boundary halves the p-value", () => {
  assertClose(likelihoodRatioP(3, 1, true), 0.04163225833, 1e-9);
  assert.equal(likelihoodRatioP(0, 1, true), 1);
});

Deno.test("nested fits are tested, by name or through fixed parameters", async () => {
  const models = [
    "exponential",
    "weibull",
    { model: "weibull", fixed: { shape: 2 } },
    "modified-weibull",
    "additive-weibull",
  ];
  const { nestedTests, fits } = await analyseOne({ file: "data/aarset.csv", models }, { intervals: "wald" });
  const test = (inner, outer) => nestedTests.find((each) => each.inner === inner && each.outer === outer);
  assertClose(test("exponential", "weibull").statistic, 2 * (241.0896 - 241.0018), 2e-3);
  assert.deepEqual([test("weibull", "modified-weibull").boundary, test("exponential", "weibull").boundary], [
    true,
    false,
  ]);
  assert.equal(test("weibull (shape = 2)", "weibull").degreesOfFreedom, 1);
  assert.equal(test("weibull", "additive-weibull").p, null);
  assert.equal(test("modified-weibull", "additive-weibull"), undefined);
  assert.equal(fitOf({ fits }, "weibull (shape = 2)").parameterCount, 1);
});

Deno.test("fixing BEWP's parameters gives its named sub-model, with a and power counted once", async () => {
  const models = ["exponentiated-weibull", { model: "bewp", fixed: { lambda: 0, b: 1 } }];
  const found = await analyseOne({ file: "data/daq.csv", models }, { intervals: "wald" });
  assertClose(fitOf(found, "bewp").logLikelihood, -80.161, 1e-5);
  assert.deepEqual(found.fits.map(({ parameterCount }) => parameterCount), [3, 3]);
});
