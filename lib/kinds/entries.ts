import type { SpecEntry } from "../engine/entry.ts";
import type { KeyPath } from "../input_error.ts";
import { VERSION } from "../version.ts";
import type { Kind } from "./kind.ts";
import { life } from "./registry.ts";
import { kindNamed, type Results, type Spec } from "./schemas.ts";

type Item = Readonly<Record<string, unknown>> & { readonly id: string; readonly title?: string | null };

/** The items of both lists of a spec or of results, datasets first, each with its kind and its key. */
export function itemsOf(
  { datasets, analyses = [] }: { datasets: readonly Item[]; analyses?: readonly (Item & { kind: string })[] },
): { kind: Kind; item: Item; key: KeyPath }[] {
  return [
    ...datasets.map((item, i) => ({ kind: life, item, key: ["datasets", i] })),
    ...analyses.map((item, i) => ({ kind: kindNamed(item.kind), item, key: ["analyses", i] })),
  ];
}

export function entriesOf(spec: Spec): SpecEntry[] {
  return itemsOf(spec).map(({ kind, item, key: root }) => ({
    id: item.id,
    kind,
    spec: item,
    // An entry with no `models` of its own has the spec's.
    keyInSpec: (key = []) => key[0] === "models" && !item.models && spec.models ? key : [...root, ...key],
  }));
}

/** `entries` holds the results of each of `entriesOf(spec)`. */
export function assembleResults(spec: Spec, entries: readonly unknown[]): Results {
  const { confidence, intervals, resamples, seed } = spec;
  const analyses = entries.slice(spec.datasets.length) as NonNullable<Results["analyses"]>;
  return {
    format: 1,
    version: VERSION,
    title: spec.title ?? null,
    notes: spec.notes ?? null,
    document: spec.document ?? {},
    settings: { confidence, intervals, resamples, seed },
    datasets: entries.slice(0, spec.datasets.length) as Results["datasets"],
    ...analyses.length > 0 && { analyses },
  };
}
