import { InputError, type KeyPath } from "../input_error.ts";
import type { Problem } from "../spec/problem.ts";
import type { Source } from "../table/options.ts";
import { sha256 } from "../text/sha256.ts";
import { type EntryContext, filesOf, needsOf, type SpecEntry } from "./entry.ts";
import { inOrderOfNeed } from "./order.ts";

/** A spec's entries, with all that they are computed from. */
export interface Inputs extends EntryContext {
  readonly entries: readonly SpecEntry[];
  /** The same, each after those that it needs. */
  readonly ordered: readonly SpecEntry[];
  /** Where a key of the spec is, as a message gives it: a file and line, or the key itself. */
  placeOf(key: KeyPath): string;
}

function throwProblems(problems: readonly Problem[], placeOf: Inputs["placeOf"]): void {
  const lines = new Set(problems.map(({ key, message }) => `${placeOf(key)}: ${message}`));
  if (lines.size > 0) throw new InputError([...lines].join("\n"), problems[0].key);
}

/** Throws one `InputError` that lists the entries' errors with their places, unless one is a fault, which comes first. */
export function throwErrors(errors: readonly (readonly [SpecEntry, unknown])[], placeOf: Inputs["placeOf"]): void {
  const problems = errors.map(([entry, error]) => {
    if (!(error instanceof InputError)) throw error;
    return { key: entry.keyInSpec(error.key), message: error.message };
  });
  throwProblems(problems, placeOf);
}

/** Orders the entries, and gets each file that they name from `read`, once. */
export function loadInputs(
  given: Omit<Inputs, "ordered" | "sources">,
  read: (file: string, key: KeyPath) => Source,
): Inputs {
  const { ordered, problems } = inOrderOfNeed(given.entries);
  throwProblems(problems, given.placeOf);
  const sources = new Map<string, Source>();
  const errors: [SpecEntry, unknown][] = [];
  for (const entry of given.entries) {
    for (const [key, file] of filesOf(entry)) {
      try {
        if (!sources.has(file)) sources.set(file, read(file, key));
      } catch (error) {
        errors.push([entry, error]);
      }
    }
  }
  throwErrors(errors, given.placeOf);
  return { ...given, ordered, sources };
}

/** By id, a hash of all that an entry's results depend on: the settings, its keys, its files and the entries it needs. */
export async function cacheKeys({ ordered, settings, sources }: Inputs): Promise<Map<string, string>> {
  const hashes = new Map<string, string>();
  for (const [file, { bytes }] of sources) hashes.set(file, await sha256(bytes));
  const keys = new Map<string, string>();
  for (const entry of ordered) {
    const files = filesOf(entry).map(([, file]) => hashes.get(file));
    const needs = needsOf(entry).map(({ id }) => keys.get(id));
    keys.set(entry.id, await sha256(JSON.stringify([entry.kind.name, settings, entry.spec, files, needs])));
  }
  return keys;
}
