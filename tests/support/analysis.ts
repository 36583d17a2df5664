import assert from "node:assert/strict";
import { analyse } from "../../lib/library/analyse.ts";
import { resultsSchema } from "../../lib/kinds/schemas.ts";

export const read = (path) => Deno.readTextFileSync(new URL(`../../${path}`, import.meta.url));

/** The numbers in the first column of one of the example files. */
export const timesOf = (name) => read(`data/${name}.csv`).trim().split("\n").slice(1).map((line) => parseFloat(line));

/** Analyses one dataset, by default without resamples, and checks that the results survive being written as JSON. */
export async function analyseOne(dataset, settings = {}, models = undefined) {
  const files = dataset.file ? { [dataset.file]: read(dataset.file) } : {};
  const results = await analyse({ resamples: 0, ...settings, datasets: [{ id: "test", ...dataset }] }, {
    files,
    models,
  });
  const text = JSON.stringify(results, (key, value) => {
    assert.ok(typeof value !== "number" || Number.isFinite(value), `${key} is ${value}`);
    return value;
  });
  return resultsSchema.parse(JSON.parse(text)).datasets[0];
}

export const fitOf = (dataset, model) => dataset.fits.find((fit) => fit.model === model);

/** The fit of one model. */
export async function fitOne(model, dataset, settings = {}) {
  return (await analyseOne({ ...dataset, models: [model] }, settings)).fits[0];
}

export const IMOTOR = {
  file: "data/imotor.csv",
  stresses: { temp_c: { relation: "arrhenius", unit: "C" } },
  use: [{ name: "nominal", levels: { temp_c: 130 } }],
};

export const SMEC = {
  file: "data/smec.csv",
  stresses: { voltage: { relation: "inverse-power", unit: "V" } },
  use: [{ name: "rated", levels: { voltage: 50 } }],
};
