import * as z from "zod";
import { burnInAdviceSchema, requirementResultSchema } from "../results/decisions.ts";
import { quantitySchema } from "../results/quantity.ts";
import type { DatasetResults } from "../results/results.ts";
import type { Results } from "../kinds/schemas.ts";
import { changeSchema, changesSince } from "./changes.ts";
import { reportTitle } from "./title.ts";
import { cautionsOf, conditionText } from "./view.ts";

/** One dataset at one use condition. */
const lineSchema = z.object({
  dataset: z.string(),
  condition: z.string().describe("Empty for a plain life test."),
  unit: z.string().nullable(),
  units: z.number(),
  failures: z.number(),
  model: z.string().nullable(),
  b10: quantitySchema.nullable(),
  mttf: quantitySchema.nullable(),
  burnIn: burnInAdviceSchema.shape.verdict.nullable(),
  caveats: z.number(),
});

/** What the index, the Markdown summary and the JUnit file need to know of one report. */
export const siteEntrySchema = z.object({
  name: z.string().describe("The report's folder."),
  title: z.string(),
  part: z.string().nullable(),
  revision: z.string().nullable(),
  confidence: z.number(),
  lines: z.array(lineSchema),
  requirements: z.array(
    requirementResultSchema.pick({ name: true, verdict: true, sentence: true }).extend({ dataset: z.string() }),
  ),
  changes: z.array(changeSchema).nullable().describe("Null without a baseline."),
});

export type SiteEntry = z.infer<typeof siteEntrySchema>;
export type SiteLine = z.infer<typeof lineSchema>;

/** A spec that gave no report. */
export interface Broken {
  readonly name: string;
  readonly message: string;
}

function linesOf(dataset: DatasetResults): SiteLine[] {
  const fit = dataset.fits.find(({ model }) => model === dataset.recommended);
  return dataset.conditions.map((condition, i) => ({
    dataset: dataset.title || dataset.id,
    condition: conditionText(dataset, condition),
    unit: dataset.unit,
    units: dataset.data.units,
    failures: dataset.data.failures,
    model: fit?.label ?? null,
    b10: fit?.conditions[i]?.bLife["10"] ?? null,
    mttf: fit?.conditions[i]?.mttf ?? null,
    burnIn: dataset.burnIn.find((advice) => advice.condition === condition.name)?.verdict ?? null,
    caveats: cautionsOf(dataset).length,
  }));
}

export function siteEntry(name: string, results: Results, baseline?: Results): SiteEntry {
  return {
    name,
    title: reportTitle(results, name),
    part: results.document.part ?? null,
    revision: results.document.revision ?? null,
    confidence: results.settings.confidence,
    lines: results.datasets.flatMap(linesOf),
    requirements: results.datasets.flatMap(({ id, requirements, conditions }) =>
      requirements.map(({ name, condition, verdict, sentence }) => ({
        dataset: id,
        name: conditions.length > 1 ? `${name} (${condition})` : name,
        verdict,
        sentence,
      }))
    ),
    changes: baseline ? changesSince(baseline, results) : null,
  };
}

/** What tells a line from the others of its report. */
export function lineLabel({ lines }: SiteEntry, { dataset, condition }: SiteLine): string {
  return [lines.some((line) => line.dataset !== dataset) && dataset, condition].filter(Boolean).join(", ");
}

/** The level of the intervals, if all reports share one. */
export function sharedConfidence(entries: readonly SiteEntry[]): number | null {
  return entries.every(({ confidence }) => confidence === entries[0].confidence)
    ? entries[0]?.confidence ?? null
    : null;
}
