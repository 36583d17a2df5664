import * as z from "zod";
import { entryResults } from "../../results/envelope.ts";
import { maybe, quantitySchema, series } from "../../results/quantity.ts";
import { reservationSchema, verdictSchema } from "../../results/verdict.ts";
import { entrySpec } from "../../spec/envelope.ts";

const MAX_STRENGTHS = 10_000;

const kind = z.literal("stress-strength");
const parameters = z.record(z.string(), z.number());
const share = z.number().gt(0).lt(1);

/** Takes `model` with its `parameters`, or `dataset`. */
const sideSchema = z.strictObject({
  model: z.string().min(1).optional(),
  parameters: parameters.optional().describe("A value for each of the model's parameters."),
  shift: z.number().optional().describe("Added to every value of a stated model."),
  dataset: z.string().min(1).optional().describe("The id of a dataset whose values are fitted."),
  use: z.string().optional().describe("The name of that dataset's use condition. By default, its first."),
});

/** Takes `atMost` for the failure probability, or `atLeast` for the reliability. */
const goalSchema = z.strictObject({
  name: z.string().min(1).optional(),
  failureProbability: z.literal(true).optional(),
  reliability: z.literal(true).optional(),
  atMost: share.optional(),
  atLeast: share.optional(),
  confidence: z.number().min(0.5).lt(1).default(0.9).describe("The level of the one-sided bound."),
});

export const specSchema = entrySpec.extend({
  kind,
  unit: z.string().optional().describe("Of both the stress and the strength, such as MPa."),
  stress: sideSchema,
  strength: sideSchema,
  k: z.int().min(1).optional().describe("The strengths that must withstand the stress. By default, all."),
  n: z.int().min(1).max(MAX_STRENGTHS).default(1).describe("The strengths that meet one and the same stress."),
  requirements: z.array(goalSchema).optional(),
});

const sideResultSchema = z.object({
  dataset: z.string().nullable(),
  units: maybe.describe("In the dataset."),
  model: z.string().nullable().describe("The stated or recommended one; null if none could be fitted."),
  label: z.string().nullable(),
  plausible: z.array(z.string()).describe("The labels of the models that the bounds allow for."),
  parameters,
  shift: z.number(),
  percentiles: z.record(z.string(), maybe).describe("The values below which 1%, 50% and 99% lie."),
  density: series.describe("At each of `values`."),
});

const requirementSchema = z.object({
  name: z.string(),
  metric: z.enum(["failureProbability", "reliability"]),
  target: z.number(),
  confidence: maybe.describe("Null where both sides are stated, and the bound is the value itself."),
  estimate: maybe,
  bound: maybe.describe("The least favourable one."),
  model: z.string().nullable().describe("The pair of models that sets the bound."),
  verdict: verdictSchema,
  sentence: z.string(),
  reservations: z.array(reservationSchema),
});

export const resultsSchema = entryResults.extend({
  kind,
  unit: z.string().nullable(),
  k: z.number(),
  n: z.number(),
  stress: sideResultSchema,
  strength: sideResultSchema,
  values: z.array(z.number()).describe("Where the densities are given."),
  failureProbability: quantitySchema.describe("That fewer than k of the n strengths withstand the stress."),
  reliability: quantitySchema,
  requirements: z.array(requirementSchema),
  cautions: z.array(reservationSchema),
});

export type SideSpec = z.infer<typeof sideSchema>;
export type InterferenceGoal = z.infer<typeof goalSchema>;
export type InterferenceSpec = z.infer<typeof specSchema>;
export type SideResult = z.infer<typeof sideResultSchema>;
export type InterferenceRequirement = z.infer<typeof requirementSchema>;
export type InterferenceResults = z.infer<typeof resultsSchema>;

export const ROLES = ["stress", "strength"] as const;

export type SideRole = typeof ROLES[number];
