import type * as z from "zod";
import type { KeyPath } from "../input_error.ts";
import { conform, type Conforming, isMapping } from "../spec/conform.ts";
import { describeIssue } from "../spec/describe_issue.ts";
import { documentSchema } from "../spec/envelope.ts";
import type { Problem } from "../spec/problem.ts";
import { modelRules, repeatedNames } from "../spec/rules.ts";
import { quote } from "../text/quote.ts";
import type { Kind } from "./kind.ts";
import { life } from "./registry.ts";
import { ANALYSIS_KINDS, type Spec, specSchema } from "./schemas.ts";

const HOMES = new Map<string, z.ZodObject>([
  ["at the top of the spec", specSchema],
  ["in a dataset", life.specSchema],
  ['under "document"', documentSchema],
  ...ANALYSIS_KINDS.map(({ specSchema, name }) => [`in an item of "analyses", such as a ${name}`, specSchema] as const),
]);

function valuesOf(items: readonly unknown[], name: string): unknown[] {
  return items.map((item) => isMapping(item) ? item[name] : undefined);
}

function* idRules(datasets: readonly unknown[], analyses: readonly unknown[]): Generator<Problem> {
  const datasetIds = valuesOf(datasets, "id");
  const analysisIds = valuesOf(analyses, "id");
  yield* repeatedNames(datasetIds, ["datasets"], "id");
  yield* repeatedNames(analysisIds, ["analyses"], "id");
  for (const [index, id] of analysisIds.entries()) {
    const message = `a dataset and an analysis have the id ${quote(id)}. Give each its own.`;
    if (id !== undefined && datasetIds.includes(id)) yield { key: ["analyses", index, "id"], message };
  }
}

/** Each entry is parsed on its own, so that a fault in one does not hide those of the next. */
function entryRules(kind: Kind | undefined, item: unknown, key: KeyPath): Problem[] {
  const entry = kind?.specSchema.safeParse(item).data;
  return [...entry && kind?.rules?.(entry, key) || []];
}

/** A spec from plain values or, if there is anything wrong with them, every problem found. */
export function checkSpec(value: unknown, spelling: Conforming["spelling"] = () => undefined): Spec | Problem[] {
  if (!isMapping(value)) {
    const message = `a spec is a set of keys that includes "datasets" or "analyses", but this is ${quote(value)}.`;
    return [{ key: [], message }];
  }
  const { $schema: _forEditors, ...keys } = value;
  const unknownKeys: Problem[] = [];
  const mended = conform(specSchema, keys, [], { spelling, homes: HOMES, problems: unknownKeys });
  const parsed = specSchema.safeParse(mended);
  const { datasets = [], analyses = [], models } = mended as Partial<Record<string, unknown[]>>;
  const kinds = valuesOf(analyses, "kind").map((given) => ANALYSIS_KINDS.find(({ name }) => name === given));
  const problems = [
    ...unknownKeys,
    ...parsed.error?.issues.flatMap((issue) => describeIssue(issue, mended)) ?? [],
    ...modelRules(specSchema.shape.models.safeParse(models).data, ["models"]),
    ...idRules(datasets, analyses),
    ...datasets.flatMap((item, index) => entryRules(life, item, ["datasets", index])),
    ...analyses.flatMap((item, index) => entryRules(kinds[index], item, ["analyses", index])),
  ];
  if (datasets.length + analyses.length === 0) {
    problems.push({ key: ["datasets"], message: 'the spec needs at least one item in "datasets" or "analyses".' });
  }
  return parsed.success && problems.length === 0 ? parsed.data : problems;
}
