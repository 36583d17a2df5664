import assert from "node:assert/strict";
import { analyse, renderReport } from "../../mod.ts";
import { analyseOne, fitOf, fitOne, read } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";

const caseOf = (name) => ({ file: `tests/cases/${name}.csv` });

const WEIBULLS = {
  five_failures_100_suspended: [71.83, 1.216],
  heavy_ties: [40.07, 1.809],
  four_points: [697.5, 6.684],
  tiny_times: [0.01658, 7.811],
  intervals_over_decades: [73.39, 0.6531],
};

for (const [name, [scale, shape]] of Object.entries(WEIBULLS)) {
  Deno.test(`the Weibull fit of ${name}`, async () => {
    const { parameters } = await fitOne("weibull", caseOf(name));
    assertClose(parameters.scale.estimate, scale, 4e-4);
    assertClose(parameters.shape.estimate, shape, 4e-4);
  });
}

for (const name of [...Object.keys(WEIBULLS), "only_failure_is_last", "known_shape"]) {
  Deno.test(`${name} builds a report with every model`, async () => {
    const { file } = caseOf(name);
    const results = await analyse({ models: ["all"], resamples: 20, datasets: [{ id: name, file }] }, {
      files: { [file]: read(file) },
    });
    const [{ fits }] = results.datasets;
    assert.equal(fits.length, 30);
    assert.deepEqual(fits.filter(({ status, reason }) => status === "failed" || status !== "regular" && !reason), []);
    assert.doesNotMatch(
      renderReport(results).get("index.html").replace(/<script.*?<\/script>/gs, ""),
      /NaN|undefined<|Infinity/,
    );
  });
}

Deno.test("when the only failure is last, no Weibull exists, a fixed shape is offered, and the exponential stands", async () => {
  const found = await analyseOne({ ...caseOf("only_failure_is_last"), models: ["exponential", "weibull"] });
  assert.equal(fitOf(found, "weibull").status, "degenerate");
  assert.match(fitOf(found, "weibull").reason, /fixed: \{ shape/);
  assertClose(fitOf(found, "exponential").parameters.scale.estimate, 54964, 1e-8);
  // Twice the total time over the 95% point of chi-square with 4 degrees of freedom.
  assertClose(found.fixedShapeBounds.find(({ shape }) => shape === 1).scale.lower, 2 * 54964 / 9.487729037, 1e-7);
  assert.deepEqual([found.recommended, found.burnIn[0].verdict], [null, "cannot-tell"]);
});

Deno.test("four points give no regular three-parameter Weibull", async () => {
  assert.notEqual((await fitOne("weibull-3p", caseOf("four_points"))).status, "regular");
});

Deno.test("a fixed shape stays as it was given", async () => {
  const { parameters } = await fitOne({ model: "weibull", fixed: { shape: 3 } }, caseOf("known_shape"));
  assert.deepEqual(parameters.shape, { estimate: 3, lower: 3, upper: 3, method: "fixed" });
  assertClose(parameters.scale.estimate, 4320.5, 2e-5);
});

Deno.test("a negative time is an error that names the row", async () => {
  await assert.rejects(analyseOne(caseOf("negative_time")), /negative_time\.csv, row 2.*negative/);
});

Deno.test("with no failures there are no fits, but bounds for assumed shapes", async () => {
  const found = await analyseOne({ data: [{ time: 1000, status: "S", count: 12 }] });
  assert.equal(found.recommended, null);
  assert.match(found.recommendation, /No unit failed/);
  for (const { shape, scale } of found.fixedShapeBounds) {
    assertClose(scale.lower, 1000 * (12 / Math.log(20)) ** (1 / shape), 1e-9);
  }
  assert.equal(found.fixedShapeBounds.length, 5);
});

Deno.test("when all times are equal, no model with a shape has an estimate", async () => {
  const { fits, fixedShapeBounds } = await analyseOne({ data: [70, 70, 70, 70], models: ["all"] });
  const shaped = fits.filter(({ status, parameterCount }) => status === "regular" && parameterCount > 1);
  assert.deepEqual(shaped.map(({ model }) => model), []);
  assertClose(fixedShapeBounds[0].scale.estimate, 70, 1e-7);
});
