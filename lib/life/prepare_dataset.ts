import { checkDataset } from "./check_dataset.ts";
import { type LoadedData, readObservations, type Source } from "./read/read_observations.ts";
import { readProfileTable } from "./read/profile_table.ts";
import type { Model } from "../distributions/model.ts";
import { InputError } from "../input_error.ts";
import { profilesOf } from "../spec/profiles_of.ts";
import type { DatasetSpec, Settings } from "./spec/dataset.ts";

export interface LoadedDataset {
  /** With its profile tables written out as steps or points. */
  readonly dataset: DatasetSpec;
  readonly loaded: LoadedData;
}

function withTablesRead(given: DatasetSpec, sources: ReadonlyMap<string, Source>): DatasetSpec {
  const { stresses, use } = given;
  const dataset = { ...given, ...structuredClone({ stresses, use }) };
  for (const [key, profile] of profilesOf(dataset)) {
    if (!profile.table) continue;
    try {
      const levelUnit = stresses?.[key[0] === "stresses" ? key[1] : key[3]]?.unit;
      const { unit, decimal } = given;
      const points = readProfileTable(sources.get(profile.table.file)!, { unit, decimal, levelUnit });
      if (profile.table.between === "linear") profile.points = points;
      else profile.steps = points.map(({ time, level }) => ({ from: time, level }));
      delete profile.table;
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message, [...key, "table", "file"]) : error;
    }
  }
  return dataset;
}

/** Reads a dataset's rows and profile tables. */
async function prepareDataset(given: DatasetSpec, sources: ReadonlyMap<string, Source>): Promise<LoadedDataset> {
  const dataset = withTablesRead(given, sources);
  const source = dataset.file === undefined ? null : sources.get(dataset.file)!;
  return { dataset, loaded: await readObservations(source, dataset) };
}

/** As `prepareDataset`, and finds what is wrong with the dataset without fitting it. */
export async function checkedDataset(
  given: DatasetSpec,
  sources: ReadonlyMap<string, Source>,
  settings: Settings,
  models: readonly Model[] = [],
): Promise<LoadedDataset> {
  const prepared = await prepareDataset(given, sources);
  checkDataset(prepared.dataset, prepared.loaded.observations, settings, models);
  return prepared;
}
