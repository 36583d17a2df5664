import type * as z from "zod";
import { conform, type Conforming, isMapping } from "./conform.ts";
import { datasetRules, modelRules, repeatedNames } from "./cross_rules.ts";
import { describeIssue } from "./describe_issue.ts";
import { quote } from "../text/quote.ts";
import type { Problem } from "./problem.ts";
import { datasetSchema, documentSchema, type Spec, specSchema } from "./schema.ts";

const HOMES = new Map<string, z.ZodObject>([
  ["at the top of the spec", specSchema],
  ["in a dataset", datasetSchema],
  ['under "document"', documentSchema],
]);

/** A spec from plain values or, if there is anything wrong with them, every problem found. */
export function checkSpec(value: unknown, spelling: Conforming["spelling"] = () => undefined): Spec | Problem[] {
  if (!isMapping(value)) {
    return [{ key: [], message: `a spec is a set of keys that includes "datasets", but this is ${quote(value)}.` }];
  }
  const { $schema: _forEditors, ...keys } = value;
  const unknownKeys: Problem[] = [];
  const mended = conform(specSchema, keys, [], { spelling, homes: HOMES, problems: unknownKeys });
  const parsed = specSchema.safeParse(mended);
  const { datasets = [], models } = mended as { datasets?: unknown[]; models?: unknown };
  const problems = [
    ...unknownKeys,
    ...parsed.error?.issues.flatMap((issue) => describeIssue(issue, mended)) ?? [],
    ...modelRules(specSchema.shape.models.safeParse(models).data, ["models"]),
    ...repeatedNames(datasets.map((entry) => isMapping(entry) ? entry.id : undefined), ["datasets"], "id"),
    // A fault in one dataset must not hide those of the next.
    ...datasets.flatMap((entry, index) => {
      const dataset = parsed.data?.datasets[index] ?? datasetSchema.safeParse(entry).data;
      return dataset ? [...datasetRules(dataset, ["datasets", index])] : [];
    }),
  ];
  return parsed.success && problems.length === 0 ? parsed.data : problems;
}
