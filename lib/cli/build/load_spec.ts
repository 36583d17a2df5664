import { dirname, isAbsolute, join } from "node:path";
import { MAX_FILE_BYTES } from "../../table/limits.ts";
import type { Source } from "../../table/options.ts";
import { InputError } from "../../input_error.ts";
import { filesOf, keyInSpec } from "../../spec/dataset_context.ts";
import { MAX_SPEC_BYTES } from "../../spec/limits.ts";
import { type LocatedSpec, parseLocatedSpec } from "../../spec/parse_spec.ts";
import { readInput, statOf } from "../files.ts";

export interface LoadedSpec extends LocatedSpec {
  /** The content of each data file and profile table, by the name that the spec gives it. */
  readonly sources: ReadonlyMap<string, Source>;
}

function pathOf(file: string, specPath: string): string {
  const from = (name: string): string => isAbsolute(name) ? name : join(dirname(specPath), name);
  // A spec written on Windows must also build in CI.
  return file.includes("\\") && !statOf(from(file)) ? from(file.replaceAll("\\", "/")) : from(file);
}

/** Puts the spec's file and line before a dataset's `InputError`. Any other error is returned as it is. */
export function locate(error: unknown, { spec, placeOf }: LocatedSpec, index: number): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(`${placeOf(keyInSpec(spec, index, error.key))}: ${error.message}`);
}

/** Throws one `InputError` that lists them all, unless one of the errors is a fault, which then comes first. */
export function throwAll(errors: readonly unknown[]): void {
  if (errors.length === 0) return;
  if (!errors.every((error) => error instanceof InputError)) {
    throw errors.find((error) => !(error instanceof InputError));
  }
  throw new InputError([...new Set(errors.map(({ message }) => message))].join("\n"));
}

/** Reads a spec and every file that it names. `onRead` hears of each path before it is read. */
export function loadSpec(path: string, onRead: (path: string) => void = () => {}): LoadedSpec {
  onRead(path);
  const located = parseLocatedSpec(readInput(path, MAX_SPEC_BYTES), path);
  const sources = new Map<string, Source>(), errors: unknown[] = [];
  for (const [index, dataset] of located.spec.datasets.entries()) {
    for (const [key, file] of filesOf(dataset)) {
      const name = pathOf(file, path);
      onRead(name);
      try {
        if (!sources.has(file)) sources.set(file, { name, bytes: readInput(name, MAX_FILE_BYTES, key) });
      } catch (error) {
        errors.push(locate(error, located, index));
      }
    }
  }
  throwAll(errors);
  return { ...located, sources };
}
