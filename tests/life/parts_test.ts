import assert from "node:assert/strict";
import { analyseOne } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";

const SUPPLIES = { file: "data/power_supply_simulated.csv", groupBy: "supplier", models: ["weibull", "exponential"] };

Deno.test("each mode agrees with R's survreg, and the system multiplies their reliabilities", async () => {
  const { modes: { modes, system, designedOut } } = await analyseOne(SUPPLIES, { intervals: "wald" });
  const expected = [["capacitor", 26875.78279, 3.624684841], ["solder joint", 386026.9986, 0.3329264082]];
  expected.forEach(([name, scale, shape], i) => {
    assert.equal(modes[i].name, name);
    assertClose(modes[i].parameters.scale.estimate, scale, 1e-6);
    assertClose(modes[i].parameters.shape.estimate, shape, 1e-6);
  });
  const gained = expected.reduce((sum, [, scale, shape]) => sum + (system.bLife["10"].estimate / scale) ** shape, 0);
  assertClose(gained, -Math.log(0.9), 1e-6);
  assert.equal(designedOut[1].mode, "solder joint");
  assertClose(designedOut[1].mttf.lower, modes[0].mttf.lower, 1e-6);
});

Deno.test("the variances of exponential modes add up to that of all the failures", async () => {
  const data = [10, 25, 31, 48, 60, 77, 90].map((time, i) => ({ time, mode: i % 3 ? "a" : "b" }));
  const { modes: { system: { mttf } } } = await analyseOne({ data, modeModels: ["exponential"] });
  assertClose(mttf.upper, 341 / 7 * Math.exp(1.959964 / Math.sqrt(7)), 1e-5);
});

Deno.test("a mode with too few failures for a shape gets a constant rate, and says so", async () => {
  const data = [10, 25, 31, 48, 90].map((time) => ({ time, mode: time === 90 ? "rare" : "usual" }));
  const [rare] = (await analyseOne({ data })).modes.modes;
  assert.equal(rare.model, "exponential");
  assert.match(rare.reason, /constant rate is assumed/);
});

Deno.test("groups are fitted and tested as in R, and the summary warns that it pools them", async () => {
  const { groups: { groups, tests }, caveats } = await analyseOne(SUPPLIES);
  assertClose(groups[0].logLikelihood, -1089.687366, 1e-8);
  assertClose(groups[1].logLikelihood, -1427.434647, 1e-8);
  assertClose(tests[1].statistic, 6.805279821, 1e-6);
  assert.match(caveats.join(), /groups in "supplier" differ/);
});

Deno.test("a group with no failures is shown, and counts in the test", async () => {
  const data = [...[10, 25, 31, 48].map((time) => ({ time, status: "F", lot: "old" })), {
    time: 99,
    status: "S",
    lot: "new",
  }];
  const { groups: { groups, tests } } = await analyseOne({ data, groupBy: "lot", models: ["exponential"] });
  assert.deepEqual(groups.map(({ name, status }) => [name, status]), [["new", "degenerate"], ["old", "regular"]]);
  // The new unit is one of 5, 4, 3 and 2 at risk: the score test, times r / (r + 1).
  const variance = 4 / 25 + 3 / 16 + 2 / 9 + 1 / 4;
  assertClose(tests[0].statistic, (1 / 5 + 1 / 4 + 1 / 3 + 1 / 2) ** 2 / variance * 4 / 5, 1e-9);
});

Deno.test("a tiny group does not change the family of the others", async () => {
  const lot = (name, scale) =>
    Array.from({ length: 20 }, (_, i) => ({ time: scale * (-Math.log((i + 0.5) / 20)) ** 0.2, lot: name }));
  const two = [...lot("A", 1000), ...lot("B", 1400)];
  const [without, added] = await Promise.all(
    [two, [...two, { time: 900, lot: "C" }]].map((data) => analyseOne({ data, groupBy: "lot", models: ["standard"] })),
  );
  assert.deepEqual(added.groups.groups[0].parameters, without.groups.groups[0].parameters);
});

Deno.test("halfway suspensions recover modes within 1% when a quarter of the units fail in an interval", async () => {
  // Exact shares for constant rates of 1/1500 and 1/2500, inspected at 300 and 600.
  const alive = (time) => 1e5 * Math.exp(-time * (1 / 1500 + 1 / 2500));
  const data = [[0, 300], [300, 600]].flatMap(([lower, upper]) =>
    Object.entries({ a: 5 / 8, b: 3 / 8 }).map(([mode, share]) => ({
      lower,
      upper,
      mode,
      count: Math.round(share * (alive(lower) - alive(upper))),
    }))
  );
  data.push({ lower: 600, upper: null, mode: null, count: Math.round(alive(600)) });
  const { modes: { modes } } = await analyseOne({ data, models: ["exponential"], modeModels: ["exponential"] });
  assertClose(modes[0].mttf.estimate, 1500, 0.01);
  assertClose(modes[1].mttf.estimate, 2500, 0.01);
});
