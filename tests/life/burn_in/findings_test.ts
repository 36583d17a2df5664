import assert from "node:assert/strict";
import { analyse, renderReport } from "../../../mod.ts";
import { analyseOne, timesOf } from "../../support/analysis.ts";

/** Lives at evenly spaced shares, from their cumulative hazards. */
const lives = (units, ageAt) => Array.from({ length: units }, (_, i) => ageAt(-Math.log((i + 0.5) / units)));
const failed = (times, more = {}) => times.map((time) => ({ time, status: "F", count: 1, ...more }));

async function found(dataset, settings) {
  const { earlyFailures, wearOut } = (await analyseOne(dataset, settings)).conditions[0].findings;
  return [earlyFailures, wearOut];
}

// Simulated from a Gompertz distribution, which only wears out.
// deno-fmt-ignore
const GOMPERTZ = [14, 15.4, 23.5, 34.7, 37.3, 43.6, 45.2, 49.5, 50.4, 51.3, 51.9, 53.9, 54.2, 54.2, 54.6, 56, 56.2, 57.2, 59.8, 61, 61.1, 61.4, 62, 62.2, 63.4, 64.8, 65.3, 65.9, 67.5, 67.7, 67.8, 67.8, 69.2, 69.4, 70, 70.8, 71.1, 71.6, 71.6, 73.2, 73.3, 76, 77, 78.9, 79.1, 81.9, 83.1, 83.4, 84.3, 85.7];

Deno.test("Aarset's data are a bathtub, a constant rate shows nothing, and each plain slope rules the other out", async () => {
  assert.deepEqual(await found({ file: "data/aarset.csv" }), ["shown", "shown"]);
  assert.deepEqual(await found({ data: lives(100, (gained) => gained) }), ["unknown", "unknown"]);
  const models = ["weibull"];
  assert.deepEqual(await found({ data: lives(60, (gained) => gained ** (1 / 3)), models }), ["ruled-out", "shown"]);
  assert.deepEqual(await found({ data: lives(60, (gained) => gained ** 2), models }), ["shown", "ruled-out"]);
});

Deno.test("a finding needs the 5% level, on its own side", async () => {
  const inspected = (counts) =>
    found({
      data: counts.map((count, i) => ({ lower: 100 * i, upper: i < 3 ? 100 * (i + 1) : null, count })),
      models: ["weibull"],
    }, { intervals: "profile" });
  // By R's survreg, the shapes are 0.71, 0.67 and 1.54, with deviances from 1 of 3.75, 4.96 and 6.03.
  assert.deepEqual(await inspected([30, 14, 10, 46]), ["unknown", "unknown"]);
  assert.equal((await inspected([31, 14, 9, 46]))[0], "shown");
  assert.equal((await inspected([10, 17, 17, 56]))[1], "shown");
});

Deno.test("a weak share is early failures although its own hazard rises, and says nothing of wear-out", async () => {
  assert.deepEqual(await found({ file: "tests/cases/weak_6_percent.csv" }), ["shown", "unknown"]);
});

Deno.test("an assumed shape, a model that misfits and ages that nobody watched show nothing", async () => {
  const falling = lives(60, (gained) => gained ** 2);
  const stated = [{ model: "weibull", fixed: { shape: 0.5 } }];
  assert.deepEqual(await found({ data: falling, models: stated }), ["unknown", "unknown"]);
  assert.deepEqual(await found({ data: lives(300, (gained) => gained), models: ["lognormal"] }), [
    "unknown",
    "unknown",
  ]);
  const watched = (times, entry, end) => ({
    data: times.filter((time) => time > entry)
      .map((time) => ({ time: Math.min(time, end), status: time < end ? "F" : "S", entry })),
    models: ["weibull"],
  });
  assert.deepEqual(await found(watched(lives(100, (gained) => gained ** 0.2), 0.6, 9)), ["unknown", "shown"]);
  assert.equal((await found(watched(lives(5000, (gained) => gained ** 4), 0.2, 1)))[0], "unknown");
});

Deno.test("a finding must hold under every plausible model", async () => {
  const data = failed(GOMPERTZ);
  assert.deepEqual(await found({ data, models: ["weibull"] }), ["ruled-out", "shown"]);
  assert.deepEqual(await found({ data }), ["unknown", "shown"]);
});

Deno.test("the page and the results name a bathtub, and date its quiet period, only where the data show one", async () => {
  const said = async (data) => {
    const results = await analyse({ resamples: 0, datasets: [{ id: "x", data, models: ["modified-weibull"] }] });
    const [life] = results.datasets[0].fits[0].conditions;
    assert.equal(life.hazardShape, "bathtub");
    const page = renderReport(results).get("index.html");
    return [/A bathtub: early/.test(page), /quiet period/.test(page), life.usefulLife !== null];
  };
  assert.deepEqual(await said(timesOf("aarset")), [true, true, true]);
  assert.deepEqual(await said(GOMPERTZ), [false, false, false]);
});

Deno.test("one Weibull through a bathtub does not rule out the wear-out that the data show", async () => {
  const data = [...lives(100, (gained) => 10 * gained ** 3), ...lives(100, (gained) => 1000 * gained ** 0.1)];
  assert.deepEqual(await found({ data, models: ["weibull"] }), ["shown", "unknown"]);
});
