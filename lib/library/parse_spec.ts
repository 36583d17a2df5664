import type { KeyPath } from "../input_error.ts";
import { checkSpec } from "../kinds/check_spec.ts";
import { problemsError } from "../spec/problem.ts";
import { readYaml } from "../spec/read_yaml.ts";
import type { Spec } from "../kinds/schemas.ts";
import { specText } from "../spec/spec_text.ts";

export interface LocatedSpec {
  readonly spec: Spec;
  /** `file:line` of the value at a key from the spec's root. */
  placeOf(key: KeyPath): string;
}

/** As `parseSpec`, with the means to point into the file at a fault that shows only later. */
export function parseLocatedSpec(content: string | Uint8Array, fileName: string): LocatedSpec {
  const { value, find } = readYaml(specText(content, fileName), fileName);
  const spec = checkSpec(value, (key) => find(key).text);
  if (!Array.isArray(spec)) return { spec, placeOf: (key) => `${fileName}:${find(key).line}` };
  throw problemsError(fileName, spec.map(({ key, message }) => ({ line: find(key).line, message })));
}

/** Reads a spec in YAML or JSON and fills in its defaults. An `InputError` lists every problem, a line each. */
export function parseSpec(content: string | Uint8Array, fileName: string): Spec {
  return parseLocatedSpec(content, fileName).spec;
}
