import * as z from "zod";
import { maybe, series, testSchema } from "./quantity.ts";

const numbers = z.array(z.number());

/** A step estimate of reliability, thinned to a few hundred steps. */
export const survivalEstimateSchema = z.object({
  method: z.enum(["kaplan-meier", "turnbull"]),
  time: numbers.describe("Where the curve steps down."),
  from: numbers.optional().describe("Turnbull only: step i falls somewhere between from[i] and time[i]."),
  survival: numbers.describe("After each step."),
  lower: series.describe("Pointwise log-log limits."),
  upper: series,
  end: z.number().describe("The greatest age observed."),
  suspensions: z.object({ time: numbers, survival: numbers }),
  atRisk: z.object({ time: numbers, count: numbers }).nullable().describe("At a few round times, from 0."),
  positions: z.object({ time: numbers, probability: numbers }).describe("Plotting positions, strictly in (0, 1)."),
}).meta({ id: "survivalEstimate" });

const curve = z.object({ time: numbers, value: numbers });

/** What the data show without a model. */
export const evidenceSchema = z.object({
  survival: survivalEstimateSchema,
  cumulativeHazard: curve.nullable().describe("Nelson-Aalen steps."),
  hazard: curve.extend({ bandwidth: z.number() }).nullable().describe("Kernel-smoothed."),
  meanResidualLife: curve.nullable(),
  histogram: z.object({ edges: numbers, density: numbers }).nullable(),
  ttt: z.object({
    fraction: numbers,
    value: numbers,
    shape: z.enum(["increasing", "decreasing", "constant", "bathtub", "unimodal", "other"]),
    reading: z.string(),
    barlowProschan: testSchema,
  }).nullable().describe("The scaled total time on test."),
  reasons: z.record(z.string(), z.string()).describe("For each key that is null, why."),
});

export const dataSummarySchema = z.object({
  rows: z.number(),
  units: z.number(),
  failures: z.number().describe("Exact, left- and interval-censored together."),
  exact: z.number(),
  leftCensored: z.number(),
  intervalCensored: z.number(),
  suspensions: z.number(),
  truncated: z.number(),
  firstFailure: maybe,
  lastFailure: maybe,
  longestTime: z.number(),
  totalTime: z.number(),
});

export type SurvivalEstimate = z.infer<typeof survivalEstimateSchema>;
export type NonparametricResults = z.infer<typeof evidenceSchema>;
export type DataSummary = z.infer<typeof dataSummarySchema>;
