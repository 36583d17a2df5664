import { dirname, isAbsolute, join } from "node:path";
import { type Inputs, loadInputs } from "../../engine/inputs.ts";
import { entriesOf } from "../../kinds/entries.ts";
import type { Spec } from "../../kinds/schemas.ts";
import { settingsOf } from "../../spec/envelope.ts";
import { MAX_SPEC_BYTES } from "../../spec/limits.ts";
import { parseLocatedSpec } from "../../library/parse_spec.ts";
import { MAX_FILE_BYTES } from "../../table/limits.ts";
import { readInput, statOf } from "../files.ts";

export interface LoadedSpec {
  readonly spec: Spec;
  readonly inputs: Inputs;
}

function pathOf(file: string, specPath: string): string {
  const from = (name: string): string => isAbsolute(name) ? name : join(dirname(specPath), name);
  // A spec written on Windows must also build in CI.
  return file.includes("\\") && !statOf(from(file)) ? from(file.replaceAll("\\", "/")) : from(file);
}

/** Reads a spec and every file that it names. `onRead` hears of each path before it is read. */
export function loadSpec(path: string, onRead: (path: string) => void = () => {}): LoadedSpec {
  onRead(path);
  const { spec, placeOf } = parseLocatedSpec(readInput(path, MAX_SPEC_BYTES), path);
  const given = { entries: entriesOf(spec), settings: settingsOf(spec), models: [], placeOf };
  const inputs = loadInputs(given, (file, key) => {
    const name = pathOf(file, path);
    onRead(name);
    return { name, bytes: readInput(name, MAX_FILE_BYTES, key) };
  });
  return { spec, inputs };
}
