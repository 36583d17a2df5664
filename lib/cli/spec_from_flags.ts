import { basename, extname } from "node:path";
import { InputError, type KeyPath } from "../input_error.ts";
import { checkSpec } from "../kinds/check_spec.ts";
import type { Spec } from "../kinds/schemas.ts";
import type { Arguments } from "./arguments.ts";
import { DATASET_FLAGS, FIT_FLAGS, type Flag } from "./flags.ts";

const SETTINGS = ["confidence", "intervals", "resamples", "seed"];

function camelCase(flag: string): string {
  return flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The flag that stands for a key of the spec or of its dataset. */
function flagOf(key: KeyPath = []): string | undefined {
  const name = key[0] === "datasets" ? key[2] : key[0];
  if (key.includes("fixed")) return "--fixed";
  const flag = name === "stresses" ? "stress" : Object.keys(FIT_FLAGS).find((flag) => camelCase(flag) === name);
  return flag && `--${flag}`;
}

/** An error about a key of the spec, with the flag that sets that key. */
export function withFlagNamed(error: unknown): unknown {
  const flag = error instanceof InputError && flagOf(error.key);
  return flag && !error.message.includes(flag) ? new InputError(`${error.message} (See ${flag}.)`) : error;
}

function record(given: Arguments, flag: string): Record<string, string> | undefined {
  const pairs = given.pairs(flag);
  return pairs && Object.fromEntries(pairs);
}

/** The keys of a dataset that the flags give, with their values as typed. */
function datasetKeys(given: Arguments): Record<string, unknown> {
  const { stress: _stress, use: _use, ...plain } = DATASET_FLAGS;
  const keys = Object.fromEntries(
    Object.entries<Flag>(plain).map(([flag, { repeats }]): [string, unknown] => [
      camelCase(flag),
      flag === "columns" ? record(given, flag) : repeats ? given.list(flag) : given.text(flag),
    ]),
  );
  // A header such as "Age, in hours" is one item.
  keys.ignoreColumns = given.list("ignore-columns", /,(?! )/);
  for (const key of ["sheet", "suspensionSheet"]) {
    if (/^\d{1,3}$/.test(String(keys[key]))) keys[key] = Number(keys[key]);
  }
  const stresses = given.pairs("stress")?.map(([column, value]) => {
    const [relation, unit] = value.split(":");
    return [column, { relation, unit }];
  });
  keys.stresses = stresses && Object.fromEntries(stresses);
  keys.use = given.has("use") ? [{ name: "use", levels: record(given, "use") }] : undefined;
  return keys;
}

/** The spec of one data file that the flags describe. */
export function specFromFlags(given: Arguments, file: string): Spec {
  const fixed = record(given, "fixed");
  const names = given.list("models");
  if (fixed && !names) throw new InputError("--fixed needs --models, as in --models weibull --fixed shape=3.");
  const spec = checkSpec({
    ...Object.fromEntries(SETTINGS.map((flag) => [flag, given.text(flag)])),
    models: names?.map((model) => fixed ? { model, fixed } : model),
    datasets: [{ id: basename(file, extname(file)) || "data", file, ...datasetKeys(given) }],
  });
  if (!Array.isArray(spec)) return spec;
  const lines = spec.map(({ key, message }) => flagOf(key) ? `${flagOf(key)}: ${message}` : message);
  throw new InputError([...new Set(lines)].join("\n"));
}
