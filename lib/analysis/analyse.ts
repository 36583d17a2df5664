import type * as z from "zod";
import type { Source } from "../life/read/read_observations.ts";
import type { Model } from "../distributions/model.ts";
import { InputError, type KeyPath } from "../input_error.ts";
import type { DatasetResults, Results } from "../results/results.ts";
import { checkSpec } from "../spec/check_spec.ts";
import { filesOf, keyInSpec, settingsOf } from "../spec/dataset_context.ts";
import type { DatasetSpec, specSchema } from "../spec/schema.ts";
import { analyseDataset } from "./analyse_dataset.ts";
import { assembleResults } from "./assemble_results.ts";
import { prepareDataset } from "./prepare_dataset.ts";

/** A spec as it is written, with the same keys as in YAML. */
export type SpecInput = z.input<typeof specSchema>;

export interface AnalyseOptions {
  /** The content of each file that the spec names, by that name. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Models of your own, which the spec may then list by id. */
  readonly models?: readonly Model[];
}

function sourcesOf(dataset: DatasetSpec, files: NonNullable<AnalyseOptions["files"]>): Map<string, Source> {
  return new Map(
    filesOf(dataset).map(([, name]) => {
      if (!Object.hasOwn(files, name)) throw new InputError(`"${name}" is not among the files given to analyse.`);
      const content = files[name];
      return [name, { name, bytes: typeof content === "string" ? new TextEncoder().encode(content) : content }];
    }),
  );
}

const placed = (key: KeyPath, message: string): string => key.length > 0 ? `${key.join(".")}: ${message}` : message;

/** Checks a spec, reads its data and fits them. It touches no disk, and gives the document that `results.json` holds. */
export async function analyse(input: SpecInput, { files = {}, models }: AnalyseOptions = {}): Promise<Results> {
  const spec = checkSpec(input);
  if (Array.isArray(spec)) {
    throw new InputError(spec.map(({ key, message }) => placed(key, message)).join("\n"), spec[0].key);
  }
  const datasets: DatasetResults[] = [];
  for (const [index, given] of spec.datasets.entries()) {
    try {
      const { dataset, loaded } = await prepareDataset(given, sourcesOf(given, files));
      datasets.push(await analyseDataset(dataset, loaded, settingsOf(spec), { models }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const key = keyInSpec(spec, index, error.key);
      throw new InputError(placed(key, error.message), key);
    }
  }
  return assembleResults(spec, datasets);
}
