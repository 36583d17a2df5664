import * as z from "zod";
import { modelEntrySchema } from "./model_schema.ts";

const MAX_RESAMPLES = 100_000;

export const documentSchema = z.strictObject({
  part: z.string(),
  revision: z.string(),
  author: z.string(),
  date: z.string(),
  signOff: z.array(z.strictObject({ role: z.string(), name: z.string().optional(), date: z.string().optional() })),
}).partial();

/** The keys of a spec but for its two lists of entries. */
export const specEnvelope = z.strictObject({
  title: z.string().optional(),
  notes: z.string().optional().describe("Markdown."),
  document: documentSchema.optional(),
  models: z.array(modelEntrySchema).min(1).optional()
    .describe("Model ids, or the groups default, standard, bathtub and all."),
  confidence: z.number().min(0.5).lt(1).default(0.95).describe("The two-sided level of the intervals."),
  intervals: z.enum(["corrected-profile", "profile", "wald", "bootstrap", "bayes"]).default("corrected-profile"),
  resamples: z.int().min(0).max(MAX_RESAMPLES).default(200).describe("For every bootstrap; 0 turns them off."),
  seed: z.int().default(1),
});

/** The keys that every dataset and analysis has. */
export const entrySpec = z.strictObject({
  id: z.string().min(1),
  title: z.string().optional(),
  notes: z.string().optional().describe("Markdown."),
});

export type SpecEnvelope = z.infer<typeof specEnvelope>;

/** The keys of a spec that bear on the numbers of every entry. */
export type Settings = Pick<SpecEnvelope, "models" | "confidence" | "intervals" | "resamples" | "seed">;

export function settingsOf({ models, confidence, intervals, resamples, seed }: SpecEnvelope): Settings {
  return { models, confidence, intervals, resamples, seed };
}
