import assert from "node:assert/strict";
import { analyse, renderReport } from "../../mod.ts";
import { seededRandom } from "../../lib/math/random.ts";
import { goodnessP } from "../../lib/life/results/fit.ts";
import { inspectionFitStudy } from "../simulation/inspection_fit.ts";
import { fitOne } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";

const WALD = { intervals: "wald" };

/** Failures at readouts 100 apart, with the rest still working at the last. */
function readouts(counts, working, { from = 0, ...more } = {}) {
  return [
    ...counts.map((count, i) => ({ lower: from + 100 * i, upper: from + 100 * (i + 1), count, ...more })),
    { lower: from + 100 * counts.length, upper: null, count: working, ...more },
  ].filter(({ count }) => count > 0);
}

const groupedOf = async (model, dataset) => (await fitOne(model, dataset, WALD)).goodnessOfFit.grouped;

/** G² of counts at equally spaced readouts against one chance of failing in each, which is the exponential's fit. */
function geometricDeviance(counts, working) {
  const atRisk = counts.map((_, i) => counts.slice(i).reduce((sum, n) => sum + n, working));
  const chance = counts.reduce((a, b) => a + b) / atRisk.reduce((a, b) => a + b);
  const term = (seen, expected) => seen > 0 ? 2 * seen * Math.log(seen / expected) : 0;
  return counts.reduce(
    (sum, failed, i) => sum + term(failed, atRisk[i] * chance) + term(atRisk[i] - failed, atRisk[i] * (1 - chance)),
    0,
  );
}

Deno.test("on shared readouts the grouped test is SciPy's G² test, with a degree off for each parameter", async () => {
  const { goodnessOfFit } = await fitOne("weibull", { data: readouts([12, 31, 18, 35, 24], 80) }, WALD);
  const { statistic, degreesOfFreedom, p, conclusion } = goodnessOfFit.grouped;
  assertClose(statistic, 7.718704, 1e-5);
  assert.equal(degreesOfFreedom, 3);
  assertClose(p, 0.05219745, 1e-4);
  assert.equal(goodnessP(goodnessOfFit), p);
  assert.match(conclusion, /^Failures came about when/);
});

Deno.test("an empty cell counts, and late entry takes nothing from the test", async () => {
  const counts = [30, 22, 0, 14];
  for (const more of [{}, { from: 700, entry: 700 }]) {
    const found = await groupedOf("exponential", { data: readouts(counts, 100, more) });
    assertClose(found.statistic, geometricDeviance(counts, 100), 1e-4);
    assert.equal(found.degreesOfFreedom, 3);
    assert.match(found.conclusion, /^Failures did not come/);
  }
});

Deno.test("each level of stress has its own cells, and a coefficient takes a degree of freedom", async () => {
  const levels = [[1, [14, 9, 16], 120], [2, [41, 20, 25], 60]];
  const found = await groupedOf("exponential", {
    data: levels.flatMap(([v, counts, working]) => readouts(counts, working, { v })),
    stresses: { v: { relation: "inverse-power" } },
    use: [{ name: "use", levels: { v: 1 } }],
  });
  assertClose(found.statistic, levels.reduce((sum, [, ...level]) => sum + geometricDeviance(...level), 0), 1e-4);
  assert.equal(found.degreesOfFreedom, 4);
});

Deno.test("too few failures, or no more readouts than parameters, give no p-value", async () => {
  for (const counts of [[1, 2, 1, 3], [40, 70]]) {
    const { goodnessOfFit } = await fitOne("weibull", { data: readouts(counts, 50) }, WALD);
    assert.equal(goodnessP(goodnessOfFit), null);
    assert.match(goodnessOfFit.grouped.conclusion, /too few/);
  }
});

Deno.test("ties alone do not reject a true model, however the times were rounded", async () => {
  const lives = Array.from({ length: 3000 }, (_, i) => 1000 * (-Math.log((i + 0.5) / 3000)) ** (1 / 3));
  for (const round of [Math.ceil, Math.round, Math.floor]) {
    const data = lives.map((life) => 200 * Math.max(round(life / 200), 1));
    const [weibull, lognormal] = await Promise.all(
      ["weibull", "lognormal"].map((model) => fitOne(model, { data }, { ...WALD, resamples: 39 })),
    );
    assert.ok(weibull.goodnessOfFit.andersonDarling.p < 0.05);
    assert.ok(goodnessP(weibull.goodnessOfFit) > 0.9, round.name);
    assert.ok(goodnessP(lognormal.goodnessOfFit) < 0.05, round.name);
  }
});

Deno.test("exact times without ties get no grouped test", async () => {
  assert.equal(await groupedOf("weibull", { file: "data/wang.csv" }), undefined);
});

Deno.test("under a true model it rejects about one time in twenty where cells cut across intervals", async () => {
  const cells = inspectionFitStudy().cells.filter(({ labels: [truth, , units, plan] }) =>
    truth === "Weibull" && units === 40 && ["each on its own schedule", "half timed exactly"].includes(plan)
  );
  let rejected = 0;
  for (let run = 0; run < 300; run++) {
    rejected += Number((await cells[run % 2].run(seededRandom("size", run)))?.[0] ?? 0);
  }
  // R: qbinom(c(0.005, 0.995), 300, 0.05).
  assert.ok(rejected >= 6 && rejected <= 25, `${rejected} of 300`);
});

Deno.test("the report shows the grouped test, and says when it fails", async () => {
  const datasets = [{ id: "x", models: ["weibull"], data: readouts([60, 5, 4, 30, 70], 20) }];
  const page = [...(await renderReport(await analyse({ resamples: 0, datasets }))).values()].join();
  assert.match(page, /The Weibull model fails its test of fit/);
  assert.match(page, /Grouped chi-square/);
});

Deno.test("many distinct intervals are tested in part, which still tells a true model from a false one", async () => {
  const random = seededRandom("many intervals");
  const data = Array.from({ length: 15_000 }, () => {
    const step = 100 + 100 * random();
    const passed = Math.floor(1000 * Math.sqrt(-Math.log(random())) / step);
    return { lower: passed * step, upper: (passed + 1) * step };
  });
  const [right, wrong] = await Promise.all(["weibull", "lognormal"].map((model) => groupedOf(model, { data })));
  assert.match(right.name, /random part/);
  assert.ok(right.p > 0.05 && wrong.p < 1e-6, `${right.p}, ${wrong.p}`);
});
