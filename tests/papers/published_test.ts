import assert from "node:assert/strict";
import { andersonDarlingP, cramerVonMisesP, kolmogorovP } from "../../lib/life/goodness/known_parameters.ts";
import { analyse, renderReport } from "../../mod.ts";
import { analyseOne, read, SMEC } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";

const WANG = { file: "data/wang.csv" };

async function reproduce(dataset, entry) {
  const published = [{ source: "A paper", model: "weibull", ...entry }];
  return (await analyseOne({ ...dataset, models: ["weibull"], published }, { intervals: "wald" })).reproductions[0];
}

const rowOf = ({ rows }, key) => rows.find((row) => row.key === key);

Deno.test("published estimates are recomputed, and set beside the best fit", async () => {
  const published = [{
    source: "A paper",
    model: "CPD",
    parameters: { weight: 0.04895, exponent: 0.258, rate: 0.436, odds: 1.214e-16 },
    printed: { logLikelihood: -201.222 },
  }];
  const { reproductions: [{ rows, sentence }] } = await analyseOne({
    file: "data/aarset.csv",
    models: ["weibull"],
    published,
  });
  assertClose(rows[0].recomputed, -212.849, 3e-6);
  assertClose(rows[0].best, -206.0038, 1e-6);
  assert.match(sentence, /could not reproduce/);
});

Deno.test("published parameters under stress are read at the use condition", async () => {
  const published = [{
    source: "A paper",
    model: "weibull",
    parameters: { scale: 19012.55, shape: 2.68 },
    coefficients: { voltage: 2.78 },
  }];
  const { reproductions: [{ rows }] } = await analyseOne({ ...SMEC, models: ["weibull"], published });
  assertClose(rows[0].recomputed, -199.946, 3e-6);
});

Deno.test("the known-parameter p-value appears only beside a published distance", async () => {
  const published = [{
    source: "A paper",
    model: "exponential",
    parameters: { scale: 3097 / 18 },
    printed: { ks: 0.125 },
  }];
  const { reproductions: [{ rows }] } = await analyseOne({ ...WANG, models: ["weibull"], published });
  assert.match(rows[2].label, /as if the parameters were known/);
  assertClose(rows[2].recomputed, 0.90856, 0.025);
});

Deno.test("the Kolmogorov-Smirnov p-value is exact in a small sample, and close in a large one", () => {
  // SciPy: kstwo.sf(distance, units).
  const exact = [[0.177, 12, 0.7861771434], [0.3, 5, 0.664], [0.05, 8, 1], [0.4, 18, 0.004120596355], [0.9, 3, 0.002], [
    0.12,
    100,
    0.103303749,
  ]];
  for (const [distance, units, p] of exact) assertClose(kolmogorovP(distance, units), p, 1e-8);
  assertClose(kolmogorovP(0.06, 500), 0.052435, 0.01);
});

Deno.test("the quadratic distances have their tabulated critical values", () => {
  // Anderson and Darling (1952, 1954), and Marsaglia and Marsaglia (2004).
  for (const [p, w, a] of [[0.1, 0.34730, 1.93296], [0.05, 0.46136, 2.49237], [0.01, 0.74346, 3.87813]]) {
    assertClose(cramerVonMisesP(w), p, 1e-4);
    assertClose(andersonDarlingP(a), p, 1e-4);
  }
  assertClose(cramerVonMisesP(0.02480), 0.99, 1e-4);
});

Deno.test("our fit is given in the source's symbols, with R's estimates and errors", async () => {
  const symbols = {
    α: { is: "shape", value: 2.68 },
    k: { is: "omega", value: 9.95e-10 },
    n: { is: "voltage", value: 2.9 },
  };
  const { parameters } = await reproduce(SMEC, { symbols });
  assert.deepEqual(parameters.map(({ name, printed }) => [name, printed]), [["α", 2.68], ["k", 9.95e-10], ["n", 2.9]]);
  // survreg(Surv(time) ~ log(voltage)), with the delta method for α and k.
  [[2.681097, 0.43151], [9.959637e-10, 2.3349e-09], [2.780308, 0.51024]].forEach(([estimate, error], i) => {
    assertClose(parameters[i].best, estimate, 1e-4);
    assertClose(parameters[i].bestQuantity.standardError, error, 1e-3);
  });
  assert.deepEqual(parameters.map(({ bestAgrees }) => bestAgrees), [true, true, false]);
});

Deno.test("every way to write a parameter gives the same fit", async () => {
  const shape = { is: "shape", value: 1.25 };
  const { rows: [plain], parameters } = await reproduce(WANG, { parameters: { scale: 200, shape: 1.25 } });
  const forms = {
    "1/scale": (scale) => 1 / scale,
    "scale / shape": (scale, shape) => scale / shape,
    "scale^-shape": (scale, shape) => scale ** -shape,
  };
  for (const [is, value] of Object.entries(forms)) {
    const found = await reproduce(WANG, { symbols: { x: { is, value: value(200, 1.25) }, shape } });
    assertClose(found.rows[0].recomputed, plain.recomputed, 1e-12, is);
    assertClose(found.parameters[0].best, value(parameters[0].best, parameters[1].best), 1e-9, is);
  }
});

Deno.test("each figure is judged alone, allowing for the rounding of the parameters and no more", async () => {
  const symbols = (n) => ({
    α: { is: "shape", value: 2.68 },
    k: { is: "omega", value: 9.95e-10 },
    n: { is: "voltage", value: n },
  });
  // These give an MTTF of 16,903, and half a unit in the last digit of n moves that by 2%.
  const printed = { aic: 423.04, mttf: 16485 };
  const rough = await reproduce(SMEC, { symbols: symbols(2.78), printed });
  assert.deepEqual(["aic", "mttf"].map((key) => rowOf(rough, key).recomputedAgrees), [false, true]);
  assert.match(rough.sentence, /^We reproduce α, k, n and MTTF\. We could not reproduce AIC\./);
  assert.equal(rowOf(await reproduce(SMEC, { symbols: symbols(2.7801), printed }), "mttf").recomputedAgrees, false);
});

Deno.test("printed parameters that give no distribution are shown, and not recomputed", async () => {
  const scale = { is: "scale", value: 200 };
  for (const [β, unusable] of [[{ is: "shape", value: -1 }, "out-of-range"], [{ value: 1 }, "other-model"]]) {
    const found = await reproduce(WANG, { symbols: { scale, β }, printed: { aic: 220 }, claim: "It fits." });
    assert.deepEqual([found.unusable, rowOf(found, "aic").recomputed, found.claim.recomputed], [unusable, null, null]);
  }
});

Deno.test("a mistake in the symbols is refused", async () => {
  const shape = { is: "shape", value: 1 };
  for (
    const [entry, message] of [
      [{ symbols: { shape } }, /also needs a value for scale/],
      [{ symbols: { shape, again: shape, scale: { is: "scale", value: 1 } } }, /gives "shape" twice/],
      [{ symbols: { shape, x: { is: "ln scale", value: 1 } } }, /cannot read "ln scale"/],
      [{ symbols: { shape, x: { is: "omega", value: 1 } } }, /"omega" needs one stress/],
      [{ symbols: { k: { is: "1/shape", value: 1 }, x: { is: "scale^-shape", value: 1 } } }, /give it plainly/],
      [{ parameters: { scale: 1, shape: 1 }, figure: "reliability" }, /part of a "claim"/],
    ]
  ) await assert.rejects(reproduce(WANG, entry), message);
});

Deno.test("a source's words stay text, and a requirement comes before its claim", async () => {
  const symbols = { "<i>θ": { is: "scale", value: 170 } };
  const published = [{ source: "A paper", model: "exponential", symbols, claim: "<b>Bold claim" }];
  const page = async (requirements) => {
    const datasets = [{ id: "x", ...WANG, models: ["exponential"], published, requirements }];
    const results = await analyse({ resamples: 0, datasets }, { files: { [WANG.file]: read(WANG.file) } });
    return renderReport(results).get("index.html");
  };
  const plain = await page([]);
  assert.doesNotMatch(plain, /<b>Bold|<i>θ/);
  assert.ok(plain.indexOf("Bold claim") < plain.indexOf('class="lead"'));
  const judged = await page([{ mttf: true, atLeast: 10 }]);
  assert.ok(judged.indexOf("Bold claim") > judged.indexOf('class="verdicts"'));
});
