import * as z from "zod";
import { survivalEstimateSchema } from "../../results/evidence.ts";
import { statusSchema } from "./fit.ts";
import { maybe, quantitySchema, series, testSchema } from "../../results/quantity.ts";

const quantities = z.record(z.string(), quantitySchema);

/** Lives at the first use condition; `survival` is on that condition's grid. */
const livesShape = { mttf: quantitySchema, bLife: quantities, survival: series };

/** One failure mode or one group of units. */
const partSchema = z.object({
  name: z.string(),
  units: z.number(),
  failures: z.number(),
  model: z.string().nullable(),
  status: statusSchema,
  reason: z.string().nullable(),
  logLikelihood: maybe,
  parameters: quantities,
  coefficients: quantities,
  ...livesShape,
  estimate: survivalEstimateSchema.nullable().describe("Null under stress."),
});

export const modesSchema = z.object({
  modes: z.array(partSchema),
  system: z.object(livesShape).nullable().describe("All modes competing."),
  designedOut: z.array(z.object({ mode: z.string(), ...livesShape })),
  reason: z.string().nullable().describe("What the system leaves out, or why there is none."),
});

export const groupsSchema = z.object({
  column: z.string(),
  groups: z.array(partSchema),
  tests: z.array(testSchema).describe("The first one decides."),
  differ: z.boolean().optional().describe("Whether the first test finds a difference, at the 5% level."),
});

export const nestedTestSchema = testSchema.extend({ inner: z.string(), outer: z.string(), boundary: z.boolean() });

export const reproductionSchema = z.object({
  source: z.string(),
  model: z.string(),
  parameters: z.array(z.object({ name: z.string(), printed: z.number(), best: maybe })),
  rows: z.array(z.object({ label: z.string(), printed: maybe, recomputed: maybe, best: maybe })),
  bestStatus: statusSchema,
  sentence: z.string(),
  note: z.string().nullable(),
});

export type Part = z.infer<typeof partSchema>;
export type Modes = z.infer<typeof modesSchema>;
export type Groups = z.infer<typeof groupsSchema>;
export type NestedTest = z.infer<typeof nestedTestSchema>;
export type Reproduction = z.infer<typeof reproductionSchema>;
