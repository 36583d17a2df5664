import { join } from "node:path";
import { InputError } from "../../input_error.ts";
import { type Results, resultsSchema } from "../../kinds/schemas.ts";
import { decodeUtf8 } from "../bytes.ts";
import { missing, readInput, statOf } from "../files.ts";
import { MANIFEST } from "../output/paths.ts";
import type { SpecFile } from "./find_specs.ts";
import { upgradeResults } from "../../kinds/upgrade_results.ts";

const MAX_RESULTS_BYTES = 500_000_000;

export interface Baseline {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** A report's earlier results by its name, or nothing if the report is new. */
export type Baselines = (name: string) => Baseline | undefined;

/** `given` is an earlier site or, for one spec alone, its report's folder or results.json. */
export function baselinesAt(given: string | undefined, specs: readonly SpecFile[]): Baselines {
  if (given === undefined) return () => undefined;
  if (!statOf(given)) throw missing(given);
  const read = (path: string): Baseline | undefined =>
    statOf(path) && { path, bytes: readInput(path, MAX_RESULTS_BYTES) };
  const single = [given, join(given, "results.json")].find((path) => statOf(path)?.isDirectory === false);
  if (single && specs.length === 1) return () => read(single);
  if (single) throw new InputError(`${single} is one report's results, but there are more specs. Name the whole site.`);
  const pathOf = (name: string): string => join(given, name, "results.json");
  if (statOf(join(given, MANIFEST)) || specs.some(({ name }) => statOf(pathOf(name)))) {
    return (name) => read(pathOf(name));
  }
  throw new InputError(`${given} is no baseline: it has no NAME/results.json for any of these specs.`);
}

/** `role` is what the file was given as, for the message that says it is not. */
export function parseResults({ path, bytes }: Baseline, role: "baseline" | "report"): Results {
  let value: unknown;
  try {
    value = JSON.parse(decodeUtf8(bytes));
  } catch {
    throw new InputError(`${path} is no ${role}: it is not JSON.`);
  }
  const { data, error } = resultsSchema.safeParse(value);
  if (data) return upgradeResults(data);
  const where = error.issues[0].path.join(".") || "its content";
  throw new InputError(`${path} is no ${role}: ${where} is not as Bathtub's results have it.`);
}
