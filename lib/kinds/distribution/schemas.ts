import * as z from "zod";
import { metricSchema, reservationSchema, verdictSchema } from "../../results/verdict.ts";
import { goalSchema } from "../../spec/goal_schema.ts";
import { entryResults } from "../../results/envelope.ts";
import { conditionResultSchema } from "../../life/results/fit.ts";
import { maybe, series } from "../../results/quantity.ts";
import { propertiesSchema } from "../../spec/properties_schema.ts";
import { entrySpec } from "../../spec/envelope.ts";

/** Keeps a page small: every eight curves add four figures. */
const MAX_CURVES = 48;

const kind = z.literal("distribution");
const parameters = z.record(z.string(), z.number());

export const specSchema = entrySpec.extend({
  kind,
  unit: z.string().optional().describe("The unit of time in which the parameters are given."),
  curves: z.array(z.strictObject({
    model: z.string().min(1),
    parameters: parameters.describe("A value for each of the model's parameters."),
    name: z.string().min(1).optional().describe("By default, the model and its parameters."),
  })).min(1).max(MAX_CURVES),
  upTo: z.number().positive().optional().describe("The age at which the figures end, on a linear axis."),
  bLives: z.array(z.number().gt(0).lt(100)).optional().describe("Percentages to report beside 1, 10 and 50."),
  missions: z.array(z.number().positive()).optional().describe("Times at which to report reliability."),
  properties: propertiesSchema.optional(),
  requirements: z.array(goalSchema).optional().describe("Each is asked of every curve."),
});

const curveSchema = z.object({
  name: z.string().nullable().describe("As the spec gives it."),
  model: z.string(),
  label: z.string().describe("Of the model."),
  formula: z.string().nullable().describe("TeX."),
  parameters,
  ...conditionResultSchema.omit({ name: true, burnIn: true, curves: true }).shape,
  values: z.object({
    time: z.array(z.number()),
    density: series,
    reliability: series,
    hazard: series,
    meanResidualLife: series,
  }),
});

const requirementSchema = z.object({
  name: z.string(),
  curve: z.number().describe("Its index in `curves`."),
  metric: metricSchema,
  at: maybe.describe("The percentage of a B-life, or the age of a reliability or hazard."),
  target: z.number(),
  value: maybe.describe("Null if it is infinite or undefined."),
  verdict: verdictSchema,
  sentence: z.string(),
  reservations: z.array(reservationSchema),
});

export const resultsSchema = entryResults.extend({
  kind,
  unit: z.string().nullable(),
  ages: z.object({ from: z.number(), to: z.number(), scale: z.enum(["linear", "log"]) }).describe("Of the figures."),
  curves: z.array(curveSchema),
  requirements: z.array(requirementSchema),
});

export type DistributionSpec = z.infer<typeof specSchema>;
export type DistributionResults = z.infer<typeof resultsSchema>;
export type CurveResult = z.infer<typeof curveSchema>;
export type CurveRequirement = z.infer<typeof requirementSchema>;
