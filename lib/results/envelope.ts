import * as z from "zod";
import { documentSchema } from "../spec/envelope.ts";

/** The fields of `results.json` but for its two lists of entries. */
export const resultsEnvelope = z.object({
  format: z.literal(1),
  version: z.string().describe("Of Bathtub."),
  title: z.string().nullable(),
  notes: z.string().nullable().describe("Markdown."),
  document: documentSchema,
  settings: z.object({ confidence: z.number(), intervals: z.string(), resamples: z.number(), seed: z.number() }),
});

/** The fields that the results of every dataset and analysis have. */
export const entryResults = z.object({
  id: z.string(),
  title: z.string().nullable(),
  notes: z.string().nullable().describe("Markdown."),
});

export type ResultsEnvelope = z.infer<typeof resultsEnvelope>;
