import * as z from "zod";
import { burnInSchema, maintenanceSchema, requirementSchema, systemSchema } from "./decision_schema.ts";
import { inputShape } from "./input_schema.ts";
import { modelEntrySchema, priorSchema, publishedSchema } from "./model_schema.ts";
import { stressSchema, useSchema } from "./stress_schema.ts";

const MAX_RESAMPLES = 100_000;

const models = z.array(modelEntrySchema).min(1);

export const datasetSchema = z.strictObject({
  id: z.string().min(1),
  title: z.string().optional(),
  notes: z.string().optional().describe("Markdown."),
  source: z.string().optional().describe("The credit for the data."),
  caveats: z.array(z.string()).optional().describe("Warnings of your own, shown in the summary."),
  unit: z.string().optional().describe("The unit of the times, such as hours or cycles."),
  ...inputShape,
  stoppedOn: z.enum(["time", "failure"]).optional()
    .describe("What ended the test: the clock (the default), or a number of failures that was set beforehand."),
  models: models.optional(),
  modeModels: models.optional().describe("The candidates for each failure mode. By default, weibull."),
  priors: z.record(z.string(), priorSchema).optional()
    .describe("Priors for `intervals: bayes`, by stress or by parameter name."),
  stresses: z.record(z.string(), stressSchema).optional().describe("Keyed by column."),
  interactions: z.array(z.tuple([z.string(), z.string()])).optional().describe("Pairs of stresses that interact."),
  use: z.array(useSchema).min(1).optional(),
  bLives: z.array(z.number().gt(0).lt(100)).optional().describe("Percentages to report beside 1, 10 and 50."),
  missions: z.array(z.number().positive()).optional().describe("Times at which to report reliability."),
  burnIn: burnInSchema.optional(),
  requirements: z.array(requirementSchema).optional(),
  maintenance: maintenanceSchema.optional(),
  redundancy: z.array(systemSchema).optional().describe("k-out-of-n systems of the fitted unit."),
  published: z.array(publishedSchema).optional().describe("Published estimates to set beside ours."),
});

export const documentSchema = z.strictObject({
  part: z.string(),
  revision: z.string(),
  author: z.string(),
  date: z.string(),
  signOff: z.array(z.strictObject({ role: z.string(), name: z.string().optional(), date: z.string().optional() })),
}).partial();

export const specSchema = z.strictObject({
  title: z.string().optional(),
  notes: z.string().optional().describe("Markdown."),
  document: documentSchema.optional(),
  models: models.optional().describe("Model ids, or the groups default, standard, bathtub and all."),
  confidence: z.number().min(0.5).lt(1).default(0.95).describe("The two-sided level of the intervals."),
  intervals: z.enum(["corrected-profile", "profile", "wald", "bootstrap", "bayes"]).default("corrected-profile"),
  resamples: z.int().min(0).max(MAX_RESAMPLES).default(200).describe("For every bootstrap; 0 turns them off."),
  seed: z.int().default(1),
  datasets: z.array(datasetSchema).min(1),
});

export type Spec = z.infer<typeof specSchema>;
export type DatasetSpec = z.infer<typeof datasetSchema>;

/** The keys of a spec that bear on the numbers of every dataset. */
export type Settings = Pick<Spec, "models" | "confidence" | "intervals" | "resamples" | "seed">;
