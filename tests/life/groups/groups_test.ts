import assert from "node:assert/strict";
import { BATHTUB } from "../../simulation/samples.ts";
import { analyseOne } from "../../support/analysis.ts";
import { assertClose } from "../../support/assert_close.ts";

const ARRHENIUS = {
  stresses: { temp: { relation: "arrhenius", unit: "C" } },
  use: [{ name: "use", levels: { temp: 60 } }],
};

const compared = async (data, more = {}) =>
  (await analyseOne({ data, groupBy: "lot", models: ["weibull"], ...more }, { intervals: "wald" })).groups;

const failures = (lot, times) => times.map((time) => ({ lot, time, status: "F" }));

/** Weibull lives at evenly spaced shares. */
const lot = (name, units, scale, shape = 2) =>
  failures(name, Array.from({ length: units }, (_, i) => scale * (-Math.log((i + 0.5) / units)) ** (1 / shape)));

/** At 0.6 eV, with `scale` at 100 °C. */
const heated = (name, units, scale, temp) =>
  lot(name, units, scale * Math.exp(0.6 / 8.617333e-5 * (1 / (temp + 273.15) - 1 / 373.15)))
    .map((row) => ({ ...row, temp }));

const A = failures("A", [120, 340, 410, 560, 700, 820, 990, 1300]);
const B = failures("B", [35, 90, 150, 210, 260, 380, 450, 610]);

Deno.test("the deciding test agrees with R's coxph, and names the lot that fails sooner", async () => {
  const { tests: [test], differ } = await compared([...A, ...B]);
  // The likelihood ratio is below the score test's 5.657, and 12 failures had both lots at risk.
  assertClose(test.statistic, 5.33085832322 * 12 / 13, 1e-8);
  // Its chi-square tail, over the share of the level that life has.
  assertClose(test.p, 0.03316918187, 1e-7);
  assert.equal(differ, true);
  assert.match(test.conclusion, /"B" fails sooner than the rest\.$/);
});

Deno.test("a difference that chance gives one time in five is none", async () => {
  const { tests: [test], differ } = await compared([...A, ...B.map((row) => ({ ...row, time: 1.7 * row.time }))]);
  assert.ok(test.p > 0.1 && test.p < 0.5);
  assert.equal(differ, false);
  assert.match(test.conclusion, /no difference/);
});

Deno.test("lots that were barely tested hide nothing", async () => {
  const idle = (time) => [..."CDEFGHIJ"].map((lot) => ({ lot, time, status: "S", count: 1 }));
  const { tests: [unseen] } = await compared([...A, ...B, ...idle(10)]);
  assertClose(unseen.p, 0.03316918187, 1e-7);
  assert.match(unseen.conclusion, /Left out.*8 groups/);
  const { tests: [alone] } = await compared([...lot("A", 20, 1000), ...lot("B", 20, 550)]);
  const { tests: [beside] } = await compared([...lot("A", 20, 1000), ...lot("B", 20, 550), ...idle(100)]);
  assert.ok(beside.p < 2 * alone.p && beside.p < 0.01);
});

Deno.test("lots that differ only in shape differ", async () => {
  const { tests: [test, logRank], differ } = await compared([...lot("A", 25, 1000, 1), ...lot("B", 25, 1100, 3)]);
  assert.ok(differ && logRank.p > 0.3);
  assert.match(test.conclusion, /"B" has more of its failures late/);
});

Deno.test("one bathtub, with a lot watched late, is no difference under a model that misfits", async () => {
  const ends = [0, 24, 168, 500, 1000, 2000, 4000, 6000, 8000, 10_000, null];
  const counts = [16, 14, 6, 4, 7, 8, 11, 27, 45, 2862];
  const rows = counts.map((count, i) => ({ lower: ends[i], upper: ends[i + 1], count }));
  const data = [
    ...rows.map((row) => ({ ...row, lot: "A", entry: 0 })),
    ...rows.slice(4).map((row) => ({ ...row, lot: "B", entry: 1000 })),
  ];
  const { tests: [test], differ } = await compared(data);
  assert.ok(test.p > 0.999 && !differ);
  // With a bathtub to choose, neither lot is described by a Weibull that its own data reject.
  const { groups } = await compared(data, { models: ["default"] });
  assert.equal(groups[0].model, "additive-weibull");
  assertClose(groups[1].bLife[10].estimate, groups[0].bLife[10].estimate, 0.35);
});

Deno.test("one inspection is a two-by-two table", async () => {
  const inspected = (lot, failed) => [
    { lot, lower: 0, upper: 500, count: failed },
    { lot, lower: 500, upper: null, count: 50 - failed },
  ];
  const { tests: [test] } = await compared([...inspected("A", 5), ...inspected("B", 15)]);
  // Mantel and Haenszel's chi-square, times r / (r + 1).
  assertClose(test.statistic, 5 ** 2 / (20 * 80 * 50 * 50 / (100 ** 2 * 99)) * 20 / 21, 1e-7);
});

Deno.test("lots that were never watched at the same age cannot be compared", async () => {
  const late = lot("B", 8, 100).map((row) => ({ ...row, time: row.time + 2000, entry: 2000 }));
  const { tests: [test], differ } = await compared([...A.map((row) => ({ ...row, entry: 0 })), ...late]);
  assert.deepEqual([test.p, differ], [null, false]);
});

Deno.test("under stress, a lot with a tenth of the life is seen at a shared level or at its own", async () => {
  const sound = [100, 130].flatMap((temp) => [...heated("A", 8, 1000, temp), ...heated("B", 8, 1010, temp)]);
  for (const [temp, premise] of [[100, false], [115, true], [160, true]]) {
    const { tests: [bad] } = await compared([...sound, ...heated("C", 8, 100, temp)], ARRHENIUS);
    assert.ok(bad.p < 0.002, `${temp}: ${bad.p}`);
    assert.match(bad.conclusion, /"C" fails sooner/);
    assert.equal(/if the stress relation holds/.test(bad.conclusion), premise);
    assert.equal((await compared([...sound, ...heated("C", 8, 990, temp)], ARRHENIUS)).differ, false);
  }
});

Deno.test("a relation that misfits is no difference, and lots confounded with stress are not compared", async () => {
  const curved = [...heated("A", 15, 1000, 100), ...heated("A", 15, 200, 130), ...heated("A", 15, 1000, 160)];
  assert.equal((await compared([...curved, ...heated("B", 15, 202, 130)], ARRHENIUS)).differ, false);
  const { tests: [test] } = await compared([...heated("A", 8, 1000, 100), ...heated("B", 8, 100, 130)], ARRHENIUS);
  assert.equal(test.p, null);
});

Deno.test("a listed model that misfits does not set a lot at a level of its own apart", async () => {
  const tested = (lot, volts) =>
    Array.from({ length: 150 }, (_, i) => BATHTUB.quantile((i + 0.5) / 150) * (10 / volts) ** 3)
      .map((life) => ({ lot, volts, time: Math.min(life, 500), status: life < 500 ? "F" : "S" }));
  const { tests: [test] } = await compared([...tested("A", 10), ...tested("A", 13), ...tested("B", 20)], {
    stresses: { volts: { relation: "inverse-power" } },
    use: [{ name: "use", levels: { volts: 5 } }],
  });
  assert.ok(test.p > 0.5);
});

Deno.test("lots whose order changes with stress differ", async () => {
  const crossed = [["A", 1500, 100], ["B", 600, 100], ["A", 600, 130], ["B", 1500, 130]];
  const { tests: [test] } = await compared(
    crossed.flatMap(([name, scale, temp]) => heated(name, 12, scale, temp)),
    ARRHENIUS,
  );
  assert.match(test.conclusion, /responds to stress/);
});
