import assert from "node:assert/strict";
import { findModel } from "../../../lib/distributions/catalogue.ts";
import { analyse, parseSpec, renderReport } from "../../../mod.ts";
import { all, dom, textOf } from "../../render/documents.ts";
import { analyseOne, fitOf, read, SMEC } from "../../support/analysis.ts";

const QUICK = { intervals: "wald", resamples: 0 };
const WANG = { file: "data/wang.csv", unit: "hours" };

async function pageOf(dataset) {
  const results = await analyse({ ...QUICK, datasets: [{ ...dataset, id: "test" }] }, {
    files: { [dataset.file]: read(dataset.file) },
  });
  const files = renderReport(results);
  return { files, page: dom(files.get("index.html")), dataset: results.datasets[0] };
}

/** A legend has an entry only for what was really drawn within the frame. */
function legendOf(page, name) {
  const chart = all(page, ".chart").find((one) => one.querySelector(`a[href="figures/test-${name}.svg"]`));
  assert.ok(chart, `no figure ${name}`);
  return all(chart, ".legend > span").map((entry) => textOf(entry).replace(/ \((recommended|far worse fit)\)$/, ""));
}

const OVERLAYS = [
  "reliability",
  "density",
  "hazard",
  "cumulative-hazard",
  "mean-residual-life",
  "pp-plot",
  "weibull-plot",
  "lognormal-plot",
  "burn-in",
];

Deno.test("showing a model, listed or not, changes no verdict, headline, rank or recommendation", async () => {
  const dataset = {
    file: "data/aarset.csv",
    models: ["lognormal", "exponential"],
    requirements: [{ bLife: 10, atLeast: 1 }],
    missions: [10],
  };
  const claims = ({ shown: _, shownBy: __, fits, burnIn, ...rest }) => ({
    ...rest,
    fits: fits.filter(({ listed }) => listed !== false),
    burnIn: burnIn.map(({ shown: _, tradeOff: __, ...verdict }) => verdict),
  });
  for (const models of [dataset.models, ["lognormal"]]) {
    const plain = await analyseOne({ ...dataset, models }, QUICK);
    const showing = await analyseOne({ ...dataset, models, show: ["exponential", "modified-weibull"] }, QUICK);
    // Listed, it would have won.
    const rival = fitOf(showing, "modified-weibull");
    assert.ok(rival.aicc < fitOf(plain, "lognormal").aicc - 10);
    assert.deepEqual([rival.listed, rival.plausible, rival.rank], [false, false, null]);
    assert.deepEqual(claims(showing), claims(plain));
  }
});

Deno.test("eight shown models are on every overlay, in two panels, and in the tables", async () => {
  const show = ["exponential", "rayleigh", "gamma", "lognormal", "chen", "modified-weibull", "loglogistic", "perks"];
  const { page, files, dataset } = await pageOf({ ...WANG, models: ["weibull"], show });
  const labels = ["weibull", ...show].map((model) => fitOf(dataset, model).label);
  for (const name of OVERLAYS) {
    assert.deepEqual(labels.filter((label) => !legendOf(page, name).includes(label)), [], name);
  }
  assert.equal(files.get("figures/test-hazard.svg").match(/Age \(hours\)/g).length, 2);
  for (const name of ["properties", "burn-in-models", "burn-in-criteria"]) {
    const rows = files.get(`tables/test-${name}.csv`).trim().split("\n").slice(1);
    assert.deepEqual(rows.map((row) => row.split(",")[0]), labels, name);
  }
});

Deno.test("under stress a shown model is on every overlay, and the others are left off", async () => {
  const { page } = await pageOf({ ...SMEC, models: ["lognormal", "gamma", "weibull"], show: ["Weibull"] });
  for (const name of OVERLAYS) {
    assert.ok(legendOf(page, name).includes("Weibull") && !legendOf(page, name).includes("Gamma"), name);
  }
});

Deno.test("a published model is shown without the constraints of the listed fit that has its id", async () => {
  const published = [{ source: "A paper", model: "weibull", parameters: { scale: 180, shape: 1.1 } }];
  const dataset = await analyseOne({ ...WANG, models: [{ model: "weibull", fixed: { shape: 3 } }], published }, QUICK);
  assert.deepEqual(dataset.shown, ["weibull (unconstrained)"]);
  assert.deepEqual(dataset.fits.map(({ parameterCount }) => parameterCount), [1, 2]);
});

Deno.test("an unknown name in show is refused with its place", async () => {
  const models = [{ model: "weibull", id: "supplier" }];
  for (const [name, meant] of [["wiebull", "weibull"], ["suplier", "supplier"]]) {
    await assert.rejects(analyseOne({ ...WANG, models, show: ["gamma", name] }), (error) => {
      assert.ok(error.message.includes(`unknown model "${name}". Did you mean "${meant}"?`), error.message);
      assert.deepEqual(error.key, ["datasets", 0, "show", 1]);
      return true;
    });
  }
});

const PAPERS_MODELS = {
  "daq": "aexp",
  "drp": "aexp",
  "dcmm": "aptw",
  "lvdt": "aptw",
  "smec": "exponentiated-weibull",
  "wang": "chen-perks",
  "aarset": "chen-perks",
  "sylwia": "chen-perks",
  "wang-bewp": "bewp",
};

for (const [example, model] of Object.entries(PAPERS_MODELS)) {
  Deno.test(`${example}: the paper's model is on the Kaplan-Meier, hazard and MRL figures`, async () => {
    const [given] = parseSpec(read(`reports/${example}.yaml`), example).datasets;
    // The paper's rivals are left out, for speed.
    const { page, dataset } = await pageOf({
      ...given,
      file: given.file.replace("../", ""),
      models: ["weibull"],
      use: given.use?.slice(0, 1),
      show: given.show?.filter((name) => findModel(name).id === model),
      published: given.published.filter((entry) => findModel(entry.model).id === model),
    });
    for (const name of ["reliability", "hazard", "mean-residual-life"]) {
      assert.ok(legendOf(page, name).includes(fitOf(dataset, model).label), name);
    }
  });
}
