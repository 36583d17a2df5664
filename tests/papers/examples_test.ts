import assert from "node:assert/strict";
import { parseHTML } from "linkedom";
import { findModel, MODEL_GROUPS } from "../../lib/distributions/catalogue.ts";
import { plain } from "../../lib/results/format.ts";
import { analyse, distributionOf, hazardShape, parseSpec, renderReport } from "../../mod.ts";
import { read } from "../support/analysis.ts";

/** The rows of each paper's comparison, with its own model first. */
const AEXP = "AEXP Perks4 APW AWD EXP SZMW BW APTW";
const APTW = "APTW-IPL BGWD-IPL BW-IPL GED-IPL EXW-IPL AWD-IPL";
const CPD = (mwe) => `CPD AWD ${mwe} PERKS4 APW APD AEXP CWD`;
const ROWS = {
  "daq": AEXP,
  "drp": AEXP,
  "dcmm": APTW,
  "lvdt": APTW,
  "smec": "IPLEWD IPLW",
  "wang": CPD("MWE-Xie"),
  "aarset": CPD("MWE-Xie"),
  "sylwia": CPD("MWE-Lai"),
  "wang-bewp": "BEWP",
};

/** The log-likelihood at printed parameters, by mpmath or NumPy. Between them they use every form of symbol. */
const RECOMPUTED = {
  "daq": { AEXP: -810.229, Perks4: -82.059, AWD: -83.077, BW: -81.144, APTW: -122.988 },
  "drp": { AWD: -126.341, EXP: -157.39 },
  "dcmm": { "APTW-IPL": -464.161 },
  "lvdt": { "APTW-IPL": -378.501 },
  "smec": { IPLEWD: -203.204, IPLW: -199.946 },
  "wang": { PERKS4: -107.923, AEXP: -109.967, APD: -111.566, CWD: -119.641 },
  "aarset": { "CPD": -212.849, "MWE-Xie": -231.67, "APW": -212.879, "CWD": -233.709 },
  "sylwia": { "CPD": -71.8, "MWE-Lai": -73.221, "APD": -70.995, "CWD": -70.561 },
  "wang-bewp": { BEWP: -108.209 },
};

const specOf = (name) => parseSpec(read(`reports/${name}.yaml`), name);
const textOf = (node) => node.textContent.replace(/\s+/g, " ").trim();

Deno.test("the examples hold the papers' 55 rows, and fit every rival", () => {
  assert.equal(Object.values(ROWS).join(" ").split(" ").length, 55);
  for (const [name, rows] of Object.entries(ROWS)) {
    const { models, datasets: [{ published }] } = specOf(name);
    assert.equal(published.map(({ model }) => model).join(" "), rows);
    const fitted = models.flatMap((model) => MODEL_GROUPS.get(model) ?? findModel(model).id);
    assert.deepEqual(rows.split(" ").filter((model) => !fitted.includes(findModel(model).id)), [], name);
  }
});

for (const name of Object.keys(ROWS)) {
  Deno.test(`the page of ${name} retells its paper`, async () => {
    const spec = specOf(name);
    const [{ file, published }] = spec.datasets;
    // Only the Weibull is ranked and shown, to be quick: the published models are fitted all the same.
    const datasets = spec.datasets.map((dataset) => ({ ...dataset, show: ["weibull"], properties: undefined }));
    const quick = { ...spec, datasets, models: ["weibull"], resamples: 0, intervals: "wald" };
    const results = await analyse(quick, { files: { [file]: read(`reports/${file}`) } });
    const { document } = parseHTML(renderReport(results).get("index.html"));
    const [{ reproductions }] = results.datasets;

    for (const { model, symbols, printed } of published) {
      const rows = [...document.querySelectorAll(`table[aria-label="${model}, as published"] tbody tr`)];
      const cells = rows.map(({ children }) => [children[0].firstChild.textContent.trim(), textOf(children[1])]);
      for (const [symbol, { value, standardError, interval }] of Object.entries(symbols)) {
        const beside = [
          standardError && `SE ${plain(standardError)}`,
          interval && `from ${plain(interval[0])} to ${plain(interval[1])}`,
        ];
        assert.equal(cells.find(([label]) => label === symbol)[1], [plain(value), ...beside].filter(Boolean).join(" "));
      }
      for (const [key, value] of Object.entries(printed)) {
        assert.ok(cells.some(([, cell]) => cell === plain(value)), `${model}: ${key}`);
      }
      for (const { children } of rows) assert.doesNotMatch(textOf(children[2]), /×10[^⁻]|\d,\d{3},\d{3},/, model);
    }

    for (const [model, expected] of Object.entries(RECOMPUTED[name])) {
      const { recomputed } = reproductions.find((one) => one.name === model).rows[0];
      assert.ok(Math.abs(recomputed - expected) < 0.005, `${model} gives ${recomputed}, not ${expected}`);
    }

    const [own] = published;
    assert.ok(textOf(document.querySelector("main section .findings")).includes(own.claim));

    if (name !== "wang-bewp") return;
    // SciPy puts the peak at 8.06 hours.
    const lead = textOf(document.querySelector("figure"));
    assert.match(lead, /Mean remaining life under BEWP.*Peak, 8\.06 hours.*Printed burn-in, 11 hours/);
  });
}

Deno.test("the printed exponentiated Weibull of smec rises and then falls, as its note says", () => {
  const [{ symbols: { α, θ } }] = specOf("smec").datasets[0].published;
  const life = distributionOf(findModel("IPLEWD"), { scale: 1, shape: α.value, power: θ.value });
  assert.equal(hazardShape(life).shape, "unimodal");
});
