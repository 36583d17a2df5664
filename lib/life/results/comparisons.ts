import * as z from "zod";
import { survivalEstimateSchema } from "../../results/evidence.ts";
import { claimFigureSchema, statisticsSchema } from "../../spec/model_schema.ts";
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

const agreement = z.boolean().optional().describe("Whether it is the printed figure, allowing for rounding.");

export const reproductionSchema = z.object({
  source: z.string(),
  model: z.string(),
  name: z.string().optional().describe("The model as the spec names it."),
  label: z.string().optional(),
  parameters: z.array(z.object({
    name: z.string(),
    meaning: z.string().optional().describe("The symbol in this catalogue's names."),
    printed: z.number(),
    printedError: z.number().optional(),
    printedInterval: z.tuple([z.number(), z.number()]).optional(),
    best: maybe,
    bestQuantity: quantitySchema.optional().describe("`best` with its Wald error and 95% interval."),
    bestAgrees: agreement,
  })),
  rows: z.array(z.object({
    key: statisticsSchema.keyof().optional(),
    label: z.string(),
    printed: maybe,
    recomputed: maybe,
    best: maybe,
    recomputedAgrees: agreement,
    bestAgrees: agreement,
  })),
  unusable: z.enum(["out-of-range", "other-model"]).optional().describe("Why nothing is recomputed."),
  bestStatus: statusSchema,
  bestAic: maybe.optional(),
  sentence: z.string(),
  note: z.string().nullable(),
  claim: z.object({
    text: z.string(),
    bathtub: z.boolean(),
    figure: claimFigureSchema,
    ages: z.array(z.number()),
    recomputed: series.nullable(),
    best: series.nullable(),
  }).optional(),
});

export type Part = z.infer<typeof partSchema>;
export type Modes = z.infer<typeof modesSchema>;
export type Groups = z.infer<typeof groupsSchema>;
export type NestedTest = z.infer<typeof nestedTestSchema>;
export type Reproduction = z.infer<typeof reproductionSchema>;
