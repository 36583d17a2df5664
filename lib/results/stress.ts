import * as z from "zod";
import { survivalEstimateSchema } from "./evidence.ts";
import { maybe, quantitySchema, series, testSchema } from "./quantity.ts";

const numbers = z.array(z.number());

/** A level by stress: a number, or the description of a profile. */
export const levelsResultSchema = z.record(z.string(), z.union([z.number(), z.string()]));

const profileCurveSchema = z.object({
  stress: z.string(),
  name: z.string().describe("The test group or use condition that follows it."),
  role: z.enum(["test", "use"]),
  periodic: z.boolean().describe("If so, the curve spans two periods."),
  time: numbers.describe("A step appears as two points at one time."),
  level: numbers,
});

const extrapolationSchema = z.object({
  condition: z.string(),
  stress: z.string(),
  tested: z.tuple([z.number(), z.number()]),
  used: z.tuple([z.number(), z.number()]),
  spans: maybe.describe("Distance outside the tested range, in widths of that range; null with one tested level."),
});

/** An accelerated test under the recommended model, or else the best ranked one. */
export const stressResultsSchema = z.object({
  model: z.string().nullable(),
  terms: z.array(z.object({
    key: z.string().describe("The key in a fit's coefficients."),
    relation: z.string().describe('A relation, or "interaction".'),
    unit: z.string().nullable().describe("Of the stress."),
    meaning: z.string().describe('Such as "activation energy (eV)" or "exponent".'),
  })),
  levels: z.array(z.object({
    label: z.string(),
    levels: levelsResultSchema,
    units: z.number(),
    failures: z.number(),
    accelerationFactor: quantitySchema.describe("Relative to the first use condition."),
    survival: survivalEstimateSchema,
    fitted: z.object({ time: numbers, survival: series }).nullable(),
  })).describe("Empty when there are too many distinct levels to list."),
  checks: z.array(testSchema),
  extrapolation: z.array(extrapolationSchema),
  lifeStress: z.array(z.object({
    stress: z.string(),
    axis: z.enum(["log", "linear"]),
    heldAt: levelsResultSchema.describe("The other stresses."),
    level: numbers,
    lines: z.array(z.object({ percent: z.number(), life: series, lower: series, upper: series })),
    points: z.array(z.object({ level: z.number(), time: z.number(), failed: z.boolean() }))
      .describe("The data, carried to the levels in heldAt."),
    use: z.array(z.object({ name: z.string(), level: z.number() })),
  })),
  residuals: z.array(z.object({ level: z.string(), value: z.number(), failed: z.boolean() }))
    .describe("Logarithms of Cox-Snell residuals: about 90% of failures lie between -3 and 1.1 if the model holds."),
  profiles: z.array(profileCurveSchema),
});

export type StressResults = z.infer<typeof stressResultsSchema>;
export type ProfileCurve = z.infer<typeof profileCurveSchema>;
export type Extrapolation = z.infer<typeof extrapolationSchema>;
