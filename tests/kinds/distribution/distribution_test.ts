import assert from "node:assert/strict";
import { analyse, defineModel, parseSpec, renderReport } from "../../../mod.ts";
import { CATALOGUE } from "../../../lib/distributions/catalogue.ts";
import { resultsSchema } from "../../../lib/kinds/schemas.ts";
import { Folder, quickSpec, TIMES } from "../../cli/support.ts";
import { all, csvRows, dom, readXml, textOf } from "../../render/documents.ts";
import { ATTACK } from "../../render/fixture.ts";
import { assertClose } from "../../support/assert_close.ts";

const weibull = (scale, shape) => ({ model: "weibull", parameters: { scale, shape } });
const stated = (keys, options?) => analyse({ analyses: [{ kind: "distribution", id: "x", ...keys }] }, options);
const pageOf = (results, options?) => dom(renderReport(results, options).get("index.html"));

Deno.test("a Weibull of shape 2 has the Rayleigh's lives, properties and curves", async () => {
  const { analyses: [{ curves: [curve] }] } = await stated({ curves: [weibull(100, 2)], bLives: [5], missions: [50] });
  const { PI, sqrt, log, exp } = Math;
  assertClose(curve.mttf.estimate, 50 * sqrt(PI), 1e-8);
  for (const percent of [1, 5, 10, 50]) {
    assertClose(curve.bLife[percent].estimate, 100 * sqrt(-log(1 - percent / 100)), 1e-8);
  }
  assertClose(curve.reliability[0].value.estimate, exp(-0.25), 1e-10);
  const expected = {
    standardDeviation: 100 * sqrt(1 - PI / 4),
    mode: 100 / sqrt(2),
    skewness: 2 * sqrt(PI) * (PI - 3) / (4 - PI) ** 1.5,
    kurtosis: (32 - 3 * PI ** 2) / (4 - PI) ** 2,
    entropy: 0.5772156649015329 / 2 + log(50) + 1,
  };
  for (const [name, value] of Object.entries(expected)) assertClose(curve.properties[name].estimate, value, 1e-6, name);
  assert.equal(curve.hazardShape, "increasing");
  const { time, density, reliability, hazard } = curve.values;
  for (const [i, t] of time.entries()) {
    assertClose(reliability[i], exp(-((t / 100) ** 2)), 1e-4);
    assertClose(hazard[i], t / 5000, 1e-4);
    assertClose(density[i], t / 5000 * exp(-((t / 100) ** 2)), 1e-4);
  }
  assert.ok(reliability[0] > 0.999 && reliability.at(-1) < 0.01);
});

Deno.test("a Lomax of the user's own has its linear mean residual life", async () => {
  const models = [defineModel({
    id: "lomax",
    parameters: { scale: "scale" },
    cumulativeHazard: (t, { scale }) => 3 * Math.log1p(t / scale),
  })];
  const { analyses: [{ curves: [{ values }] }] } = await stated({
    curves: [{ model: "lomax", parameters: { scale: 10 } }],
  }, { models });
  values.time.forEach((t, i) => assertClose(values.meanResidualLife[i], (10 + t) / 2, 1e-4));
});

Deno.test("the page has four figures, and tables whose CSV files hold every digit", async () => {
  const files = renderReport(await stated({ unit: "hours", curves: [weibull(420, 7), weibull(420, 1)] }));
  assert.deepEqual([...files.keys()].filter((path) => path.endsWith(".svg")), [
    "figures/x-density.svg",
    "figures/x-reliability.svg",
    "figures/x-hazard.svg",
    "figures/x-mean-residual-life.svg",
  ]);
  const page = dom(files.get("index.html"));
  for (const figure of all(page, "figure.chart")) assert.equal(all(figure, ".legend > span").length, 2);
  assert.match(textOf(page.querySelector("#summary tbody")), /shape = 7 ?217\.7 ?304\.5 ?398\.6 ?392\.9.*420\.0$/);
  const [headers, first] = csvRows(files.get("tables/x-lives.csv"));
  assertClose(Number(first[headers.indexOf("MTTF")]), 392.8837764148694, 1e-9);
  const [, age, ...last] = csvRows(files.get("tables/x-curves.csv")).at(-1).map(Number);
  const survival = Math.exp(-age / 420);
  [survival / 420, survival, 1 / 420, 420].forEach((value, i) => assertClose(last[i], value, 1e-4));
});

Deno.test("an infinite life is called so, and has no curve of mean residual life", async () => {
  const results = await stated({
    curves: [{ model: "LFP", parameters: { fraction: 0.05, scale: 50, shape: 2 } }],
    requirements: [{ bLife: 10, atLeast: 1e6 }],
  });
  const [{ curves: [{ mttf, bLife }], requirements, ages }] = results.analyses;
  assert.deepEqual([mttf.estimate, bLife[10].estimate, requirements[0].verdict], [null, null, "met"]);
  assert.ok(ages.to > 100 && ages.to < 150);
  assert.match(textOf(pageOf(results).querySelector("#summary tbody")), /infinite ?infinite ?infinite$/);
  assert.match(textOf(pageOf(results).querySelector(".lead")), /fewer than one unit in ten ever fails/);
  assert.equal(all(pageOf(results), "figure.chart").length, 3);
});

Deno.test("each requirement is judged on each curve's own value", async () => {
  // The exponential of mean 100 has B10 10.536, reliability 0.9048 at 10, and hazard 0.01.
  const requirements = [
    [{ bLife: 10, atLeast: 10.5 }, { bLife: 10, atLeast: 10.6 }],
    [{ mttf: true, atLeast: 99 }, { mttf: true, atLeast: 101 }],
    [{ reliabilityAt: 10, atLeast: 0.9 }, { reliabilityAt: 10, atLeast: 0.91 }],
    [{ hazardAt: 5, atMost: 0.011 }, { hazardAt: 5, atMost: 0.009 }],
  ].flat();
  const { analyses: [results] } = await stated({ curves: [weibull(100, 1), weibull(200, 1)], requirements });
  const verdicts = (index) => results.requirements.filter(({ curve }) => curve === index).map(({ verdict }) => verdict);
  assert.deepEqual(verdicts(0), Array(4).fill(["met", "not-met"]).flat());
  assert.deepEqual(verdicts(1), Array(8).fill("met"));
});

Deno.test("every model of the catalogue gives results that parse and a page with no stray value", async () => {
  const valueOf = ({ domain }, i) => domain === "negative" ? -0.5 : 0.4 + i / 10;
  const curves = CATALOGUE.map(({ id, parameters }) => (
    { model: id, parameters: Object.fromEntries(parameters.map((one, i) => [one.name, valueOf(one, i)])) }
  ));
  const results = await stated({ curves });
  assert.deepEqual(resultsSchema.parse(JSON.parse(JSON.stringify(results))), results);
  const page = pageOf(results);
  assert.equal(all(page, "figure.chart").length, 4 * Math.ceil(curves.length / 8));
  assert.doesNotMatch(page.querySelector("main").innerHTML, /NaN|undefined|\[object /);
});

Deno.test("a curve's name stays text", async () => {
  const curves = [{ name: ATTACK, ...weibull(1, 2) }, weibull(2, 2)];
  const files = renderReport(await stated({ unit: ATTACK, curves, requirements: [{ mttf: true, atLeast: 1 }] }));
  assert.deepEqual(all(dom(files.get("index.html")), "main :is(script, img)"), []);
  for (const [path, text] of files) if (path.endsWith(".svg")) assert.ok(!readXml(text).tags.includes("script"));
});

Deno.test("a baseline shows new parameters as a change to the same curve", async () => {
  const [baseline, now] = await Promise.all([100, 150].map((scale) => stated({ curves: [weibull(scale, 1)] })));
  const rows = csvRows(renderReport(now, { baseline }).get("tables/changes.csv"));
  assert.deepEqual(rows.at(-1), ["x", "MTTF of curve 1", "100", "150", "'+50%"]);
});

Deno.test("a bad model or parameter is refused, with its place", async () => {
  const cases = [
    [{ ...weibull(1, 1), model: "wiebull" }, /^analyses\.0\.curves\.0\.model: unknown model .* "weibull"\?$/],
    [{ ...weibull(1, 1), model: "bathtub" }, /model: "bathtub" is a group of models/],
    [weibull(1, -2), /parameters\.shape: shape of weibull is -2, but must be positive/],
    [{ model: "weibull", parameters: { scale: 1 } }, /parameters: weibull also needs a value for shape/],
    [{ model: "weibull", parameters: { eta: 1 } }, /parameters\.eta: .* Its parameters are scale, shape/],
    [{ model: "weibull" }, /needs a value for "parameters"/],
    [weibull(1, 1e-5), /too short or too long/],
  ];
  for (const [curve, message] of cases) {
    await assert.rejects(stated({ curves: [curve] }), { name: "InputError", message });
  }
});

Deno.test("a bad entry is refused, with its line", () => {
  const curves = "curves: [{ model: weibull, parameters: {} }]";
  const cases = [
    [`kind: distrbution, ${curves}`, /^s\.yaml:2: "kind" must be .*Did you mean "distribution"\?$/],
    [curves, /^s\.yaml:2: item 1 of "analyses" needs a value for "kind": .*distribution/],
    [`kind: Distribution, upto: 3, ${curves}`, /^s\.yaml:2: unknown key "upto"\. Did you mean "upTo"\?$/],
    [`kind: distribution, requirements: [{ bLife: 10 }], ${curves}`, /^s\.yaml:2: .*needs its target/],
  ];
  for (const [keys, message] of cases) {
    assert.throws(() => parseSpec(`analyses:\n  - { id: x, ${keys} }`, "s.yaml"), { message });
  }
});

Deno.test("alone or beside a dataset, it is checked, built, cached and merged, and its verdict counts", async () => {
  const analyses = [{
    id: "x",
    kind: "distribution",
    curves: [weibull(420, 7)],
    requirements: [{ mttf: true, atLeast: 400 }],
  }];
  using folder = new Folder({
    "times.csv": TIMES,
    "reports/alone.json": JSON.stringify({ analyses }),
    "reports/both.yaml": `${quickSpec()}analyses: ${JSON.stringify(analyses)}`,
  });
  assert.match((await folder.bathtub("check")).out, /^ok: reports\/alone\.json: x: 1 curve of weibull$/m);
  const { code, err } = await folder.bathtub("report");
  assert.equal(code, 1, err);
  assert.match(folder.read("site/alone/index.html"), /one unit in ten fails by 305, and the mean life is 393\./);
  assert.match(err, /^not met: alone: x: MTTF of at least 400\. .* 393\.\n.*stated-parameters/m);
  assert.match(folder.read("site/junit.xml"), /<testsuites [^>]*tests="2" failures="2"/);
  assert.match(folder.read("site/summary.md"), /### Stated models\n.*\| 305 \| 393 \| rising \|.*### Life/s);
  assert.deepEqual(all(dom(folder.read("site/index.html")), "h2").map(textOf), ["Stated models", "Life"]);
  assert.equal(all(dom(folder.read("site/both/index.html")), "#overview table").length, 2);
  assert.equal((await folder.bathtub("report --shard 1/1 --out one")).err.match(/unchanged/g)?.length, 2);
  assert.equal((await folder.bathtub("merge one --out merged")).code, 1);
  assert.deepEqual(folder.tree("merged"), folder.tree("site"));
});
