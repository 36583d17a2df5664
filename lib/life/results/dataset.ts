import * as z from "zod";
import { groupsSchema, modesSchema, nestedTestSchema, reproductionSchema } from "./comparisons.ts";
import {
  burnInAdviceSchema,
  maintenanceResultSchema,
  requirementResultSchema,
  systemResultSchema,
} from "./decisions.ts";
import { entryResults } from "../../results/envelope.ts";
import { dataSummarySchema, evidenceSchema } from "../../results/evidence.ts";
import { findingsSchema } from "./findings.ts";
import { fitResultSchema } from "./fit.ts";
import { maybe, quantitySchema, series } from "../../results/quantity.ts";
import { readingSchema } from "../../results/reading.ts";
import { levelsResultSchema, stressResultsSchema } from "../../results/stress.ts";
import { reservationsSchema } from "../../results/verdict.ts";

const headlineSchema = z.object({
  key: z.string().describe('"mttf", or "b" and the percentage.'),
  label: z.string(),
  averaged: maybe.describe("Of the Akaike-weighted mixture of the plausible models."),
  lowest: maybe.describe("Over the plausible models."),
  highest: maybe.describe("Null if one of them makes it infinite."),
  disagree: z.boolean(),
}).extend(quantitySchema.partial().shape)
  .describe("The estimate is the recommended model's, and the interval spans those of all the plausible ones.");

const useConditionSchema = z.object({
  name: z.string(),
  levels: levelsResultSchema,
  grid: z.array(z.number()).describe("The times of every curve: positive, dense on a linear and on a log axis."),
  evidence: evidenceSchema.nullable().describe("Under stress, of the data carried here by the recommended model."),
  findings: findingsSchema.optional(),
  headlines: z.array(headlineSchema),
  reliability: z.array(z.object({ time: z.number(), value: quantitySchema })).optional()
    .describe("At each mission time, as the headlines are."),
  averaged: z.object({ cumulativeHazard: series, hazard: series }).nullable(),
});

export const datasetResultsSchema = entryResults.extend({
  source: z.string().nullable(),
  unit: z.string().nullable(),
  reading: readingSchema.nullable(),
  data: dataSummarySchema,
  recommended: z.string().nullable(),
  recommendation: z.string().describe("Why that model, or why none."),
  caveats: z.array(z.string()),
  cautions: reservationsSchema.describe("The caveats and the warnings about the file, each with its code."),
  fits: z.array(fitResultSchema).describe("Best first; those without an estimate last."),
  shown: z.array(z.string()).optional().describe("The fits that figures overlay, beside the recommended one."),
  shownBy: z.enum(["show", "published"]).optional().describe("The key of the spec that chose them."),
  conditions: z.array(useConditionSchema).describe("In the order of each fit's conditions."),
  fixedShapeBounds: z.array(z.object({ shape: z.number(), scale: quantitySchema, b10: quantitySchema }))
    .describe("With too little data for a shape: one-sided lower bounds for a Weibull of assumed shape."),
  requirements: z.array(requirementResultSchema),
  burnIn: z.array(burnInAdviceSchema),
  maintenance: z.array(maintenanceResultSchema),
  redundancy: z.array(systemResultSchema),
  nestedTests: z.array(nestedTestSchema),
  stress: stressResultsSchema.nullable(),
  modes: modesSchema.nullable(),
  groups: groupsSchema.nullable(),
  reproductions: z.array(reproductionSchema),
});

export type LifeHeadline = z.infer<typeof headlineSchema>;
export type UseCondition = z.infer<typeof useConditionSchema>;
export type DatasetResults = z.infer<typeof datasetResultsSchema>;
