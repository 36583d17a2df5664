import assert from "node:assert/strict";
import { analyse, parseSpec, renderReport } from "../../../mod.ts";
import { resultsSchema } from "../../../lib/kinds/schemas.ts";
import { PROPERTY_NAMES } from "../../../lib/spec/properties_schema.ts";
import { fitOf, read, SMEC } from "../../support/analysis.ts";
import { assertClose } from "../../support/assert_close.ts";

const { exp, log } = Math;

async function stated(curve, properties) {
  const results = await analyse({ analyses: [{ kind: "distribution", id: "x", curves: [curve], properties }] });
  const stored = resultsSchema.parse(JSON.parse(JSON.stringify(results)));
  return { derived: stored.analyses[0].curves[0].derived, files: renderReport(stored) };
}

/** Of an exponential with mean 10, with orders of 2 and spans of 3. */
const F = (t) => -Math.expm1(-t / 10);
const lorenz = (p) => p === 1 ? 1 : p + (1 - p) * log(1 - p);
const EXPONENTIAL = {
  rawMoment: () => 200,
  centralMoment: () => 100,
  incompleteMoment: (t) => 200 - (1 - F(t)) * (t * t + 20 * t + 200),
  conditionalMoment: (t) => t * t + 20 * t + 200,
  momentGeneratingFunction: (u) => 1 / (1 - 10 * u),
  characteristicFunction: (u, { part }) => (part === "real" ? 1 : 10 * u) / (1 + 100 * u * u),
  residualSurvival: () => exp(-0.3),
  meanResidualLife: () => 10,
  varianceResidualLife: () => 100,
  residualMoment: () => 200,
  reversedSurvival: (t) => F(Math.max(t - 3, 0)) / F(t),
  meanWaitingTime: (t) => t / F(t) - 10,
  reversedMoment: (t) => (t * t - 20 * t) / F(t) + 200,
  reversedHazard: (t) => (1 - F(t)) / 10 / F(t),
  millsRatio: () => 10,
  failureOdds: (t) => Math.expm1(t / 10),
  glaserEta: () => 0.1,
  renyiEntropy: (r) => log(10) + log(r) / (r - 1),
  lorenzCurve: lorenz,
  bonferroniCurve: (p) => lorenz(p) / p,
};

Deno.test("every property of an exponential has its closed form, in the results and in its table", async () => {
  const places = { ages: [4, 25], orders: [2], spans: [3], arguments: [-0.2, 0.05], renyiOrders: [0.5, 3] };
  const { derived, files } = await stated({ model: "exponential", parameters: { scale: 10 } }, places);
  assert.deepEqual([...new Set(derived.map(({ property }) => property))], [...PROPERTY_NAMES]);
  for (const series of derived) {
    const { property, points, curve, part } = series;
    const stem = `x-derived-${property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    const row = files.get(`tables/${stem}.csv`).trim().split("\n")[part === "imaginary" ? 2 : 1];
    const cells = row.split(",").slice(-points.length).map(Number);
    points.forEach(({ at }, i) => assertClose(cells[i], EXPONENTIAL[property](at, series), 1e-6, property));
    if (!curve) continue;
    assert.ok(files.has(`figures/${stem}${part ? `-${part}` : ""}.svg`), stem);
    assertClose(curve.value.at(-9), EXPONENTIAL[property](curve.at.at(-9), series), 1e-4, property);
  }
});

Deno.test("what is infinite or undefined says so, and an overflow is not called infinite", async () => {
  const missingOf = async (model, parameters, properties) => {
    const { derived, files } = await stated({ model, parameters }, properties);
    return { codes: derived.map(({ points }) => points.map(({ missing }) => missing ?? "")), files };
  };
  // A log-logistic has moments below its shape, and f² is not integrable at 0 for a shape of a half or less.
  const only = ["rawMoment", "momentGeneratingFunction", "renyiEntropy", "lorenzCurve"];
  const places = { only, orders: [0.3, 1], arguments: [-1, 0.001], renyiOrders: [0.5, 2], shares: [0.5] };
  const { codes, files } = await missingOf("loglogistic", { scale: 1, shape: 0.4 }, places);
  assert.deepEqual(codes, [["", "infinite"], ["", "infinite"], ["infinite", "minus-infinite"], ["undefined"]]);
  assert.match(files.get("tables/x-derived-renyi-entropy.csv"), /,infinite,minus infinity/);
  assert.match(files.get("index.html"), /undefined if the mean life is infinite/);
  const huge = { only: ["rawMoment", "failureOdds"], orders: [300], ages: [1e5] };
  const { codes: overflows } = await missingOf("weibull", { scale: 100, shape: 2 }, huge);
  assert.deepEqual(overflows, [["not-computable"], ["not-computable"]]);
});

Deno.test("a dataset gives them for the recommended and shown models, at each use condition", async () => {
  const use = [...SMEC.use, { name: "high", levels: { voltage: 70 } }];
  const asked = { models: ["lognormal", "gamma"], show: ["weibull"], properties: ["rawMoment", "failureOdds"] };
  const spec = { intervals: "wald", resamples: 0, datasets: [{ id: "a", ...SMEC, use, ...asked }] };
  const results = await analyse(spec, { files: { [SMEC.file]: read(SMEC.file) } });
  const [dataset] = results.datasets;
  const described = dataset.fits.filter(({ conditions }) => conditions[0].derived).map(({ model }) => model);
  assert.deepEqual(described, [dataset.recommended, "weibull"]);
  const { parameters: { scale, shape }, coefficients, conditions } = fitOf(dataset, "weibull");
  [50, 70].forEach((volts, i) => {
    const [moments, odds] = conditions[i].derived;
    const own = scale.estimate * (50 / volts) ** coefficients.voltage.estimate;
    assertClose(moments.points[0].value, conditions[i].mttf.estimate, 1e-6);
    for (const { at, value } of odds.points) assertClose(value, Math.expm1((at / own) ** shape.estimate), 1e-8);
  });
  assert.match(renderReport(results).get("figures/a-derived-failure-odds-high.svg"), /Weibull/);
});

Deno.test("an unknown property is refused with its line", () => {
  const spec = (value) => `datasets:\n  - id: a\n    file: a.csv\n    properties: ${value}\n`;
  assert.deepEqual(parseSpec(spec("all"), "a.yaml").datasets[0].properties, ["all"]);
  assert.throws(() => parseSpec(spec("[milsRatio]"), "a.yaml"), /a\.yaml:4.*Did you mean "millsRatio"/);
  assert.throws(() => parseSpec(spec("{ ages: [-1] }"), "a.yaml"), /a\.yaml:4.*must be above 0/);
});
