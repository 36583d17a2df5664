import assert from "node:assert/strict";
import { inYears, shortUnit } from "../../../lib/render/calendar.ts";
import { linearAxis } from "../../../lib/render/chart/axis.ts";
import { renderReport } from "../../../lib/library/render_report.ts";
import { stressLabel } from "../../../lib/kinds/life/view.ts";
import type { DatasetResults } from "../../../lib/life/results/dataset.ts";
import { assertClose } from "../../support/assert_close.ts";
import { all, dom, textOf } from "../../render/documents.ts";
import { around, fixture } from "../../render/fixture.ts";

function pageAfter(change: (dataset: DatasetResults) => void) {
  const results = fixture();
  change(results.datasets[0]);
  return dom(renderReport(results).get("index.html"));
}

Deno.test("of the outclassed models only the runner-up is overlaid, and its legend says so", () => {
  const page = pageAfter(({ fits }) =>
    fits.slice(1).forEach((fit) => Object.assign(fit, { aicc: 200, plausible: false }))
  );
  const legend = all(page, "#summary .legend > span").map(textOf);
  assert.deepEqual(legend.slice(0, 2), ["weibull (recommended)", "lognormal (far worse fit)"]);
  assert.match(legend[2], /^Data/);
  assert.match(textOf(page.querySelector("#do-the-models-agree")), /No other model/);
});

Deno.test("groups whose curves cross are compared at both ages", () => {
  const page = pageAfter(({ groups }) => {
    groups!.groups[0].bLife = { 10: around(100), 50: around(900) };
    groups!.groups[1].bLife = { 10: around(200), 50: around(700) };
  });
  assert.match(
    textOf(page.querySelector("#summary")),
    /by lot could be chance. B50 runs from 700 hours \(B\) to 900 hours \(A\). B10 runs from 100 hours \(A\) to 200/,
  );
});

Deno.test("a p-value at the bootstrap's floor, or just under 0.05, is not shown as equal to it", () => {
  const page = pageAfter(({ fits: [{ goodnessOfFit }] }) => {
    goodnessOfFit!.andersonDarling = { statistic: 2, p: 1 / 201 };
    goodnessOfFit!.cramerVonMises = { statistic: 1, p: 10 / 201 };
  });
  assert.match(textOf(page.querySelector("#does-the-model-fit")), /fails 2 of 3 tests of fit\..*p ≤ 0.005.*p < 0.05/);
});

Deno.test("a test with no failures opens with what was seen, and draws the bound", () => {
  const page = pageAfter((dataset) => {
    Object.assign(dataset, { recommended: null, fits: [], stress: null });
    Object.assign(dataset.data, { units: 22, failures: 0, longestTime: 1500 });
  });
  assert.match(textOf(page.querySelector(".lead")), /^No unit failed among 22, run for up to 1,500 hours/);
  assert.match(textOf(page.querySelector("#summary .legend")), /Bound if shape is 2/);
});

Deno.test("data gathered at the use condition are not called an accelerated test", () => {
  const page = pageAfter(({ stress, conditions }) => {
    stress!.levels = [{ ...stress!.levels[0], levels: { voltage: 50 } }];
    conditions[0].levels = { voltage: 50 };
  });
  assert.ok(page.querySelector("#stress") && !page.querySelector("#accelerated-test"));
  assert.doesNotMatch(textOf(page.querySelector("#summary")), /carried/);
});

Deno.test("the overview of several datasets spells out each requirement that is open", () => {
  const page = dom(renderReport(fixture(undefined, ["a", "b"])).get("index.html"));
  const verdicts = all(page, "#overview .verdicts .badge").map(textOf);
  assert.deepEqual(verdicts, ["Not met", "Cannot be judged", "Not met", "Cannot be judged"]);
});

Deno.test("units are stated once, and at a size that can be read", () => {
  assert.deepEqual([inYears(87660, "h"), inYears(9000, "hours"), inYears(1e6, "cycles")], [10, null, null]);
  const { unit, factor } = shortUnit(1 / 30 / 3600, "hours");
  assert.equal(unit, "milliseconds");
  assertClose(factor, 3.6e6, 1e-12);
  assert.deepEqual(linearAxis("", [0, 1e6]).ticks.map(({ text }) => text), ["0", "0.2M", "0.4M", "0.6M", "0.8M", "1M"]);
  const [dataset] = fixture().datasets;
  dataset.stress!.terms[0].key = "Supply (V)";
  assert.equal(stressLabel(dataset, "Supply (V)"), "Supply (V)");
});
