import type * as z from "zod";
import type { Model } from "../distributions/model.ts";
import { loadInputs } from "../engine/inputs.ts";
import { runEntries } from "../engine/run_entries.ts";
import { InputError, type KeyPath } from "../input_error.ts";
import { checkSpec } from "../kinds/check_spec.ts";
import { assembleResults, entriesOf } from "../kinds/entries.ts";
import type { Results, specSchema } from "../kinds/schemas.ts";
import { settingsOf } from "../spec/envelope.ts";

/** A spec as it is written, with the same keys as in YAML. */
export type SpecInput = z.input<typeof specSchema>;

export interface AnalyseOptions {
  /** The content of each file that the spec names, by that name. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Models of your own, which the spec may then list by id. */
  readonly models?: readonly Model[];
}

const placeOf = (key: KeyPath): string => key.join(".");

/** Checks a spec, reads its data and fits them. It touches no disk, and gives the document that `results.json` holds. */
export async function analyse(input: SpecInput, { files = {}, models = [] }: AnalyseOptions = {}): Promise<Results> {
  const spec = checkSpec(input);
  if (Array.isArray(spec)) {
    const lines = spec.map(({ key, message }) => key.length > 0 ? `${placeOf(key)}: ${message}` : message);
    throw new InputError(lines.join("\n"), spec[0].key);
  }
  const inputs = loadInputs({ entries: entriesOf(spec), settings: settingsOf(spec), models, placeOf }, (name) => {
    if (!Object.hasOwn(files, name)) throw new InputError(`"${name}" is not among the files given to analyse.`);
    const content = files[name];
    return { name, bytes: typeof content === "string" ? new TextEncoder().encode(content) : content };
  });
  return assembleResults(spec, await runEntries(inputs));
}
