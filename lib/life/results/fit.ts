import * as z from "zod";
import { burnInOptimumSchema } from "./decisions.ts";
import { derivedSchema } from "../../results/derived.ts";
import { maybe, posteriorSchema, quantitySchema, series, testSchema } from "../../results/quantity.ts";

const quantities = z.record(z.string(), quantitySchema);

export const statusSchema = z.enum(["regular", "limit", "degenerate", "failed"]);
const hazardShapeSchema = z.enum(["increasing", "decreasing", "constant", "bathtub", "unimodal", "other"]);

const band = z.object({ lower: series, upper: series });

/** On the grid of the dataset's condition of the same name. */
const curvesSchema = z.object({
  cumulativeHazard: series.describe("H. Reliability is exp(-H), and the density is hazard × exp(-H)."),
  hazard: series,
  meanResidualLife: series,
  bands: z.object({ cumulativeHazard: band, hazard: band }).nullable().describe(
    "The range of each curve over the parameters' Wald region, or its posterior limits at each age.",
  ),
});

export const conditionResultSchema = z.object({
  name: z.string(),
  mttf: quantitySchema,
  bLife: quantities.describe("By percentage failed."),
  reliability: z.array(z.object({ time: z.number(), value: quantitySchema })),
  hazardShape: hazardShapeSchema.describe("Of the fitted curve. What the data show is in the condition's findings."),
  changePoints: z.array(z.object({ time: z.number(), hazard: z.number(), kind: z.enum(["minimum", "maximum"]) })),
  usefulLife: z.object({ from: z.number(), to: maybe }).nullable()
    .describe("Where the data show a bathtub, the span over which the hazard is at most twice its minimum."),
  properties: quantities.describe("standardDeviation, skewness, kurtosis, mode and entropy, without intervals."),
  derived: z.array(derivedSchema).optional().describe("What the spec's `properties` asks for."),
  burnIn: z.object({
    time: quantitySchema,
    meanResidualLife: quantitySchema,
    optima: z.array(burnInOptimumSchema).describe("The maximum of mean residual life first."),
  }),
  curves: curvesSchema,
});

const edfStatistic = z.object({ statistic: z.number(), p: maybe });

const goodnessOfFitSchema = z.object({
  kolmogorovSmirnov: edfStatistic.nullable(),
  andersonDarling: edfStatistic.nullable(),
  cramerVonMises: edfStatistic.nullable(),
  grouped: testSchema.optional().describe(
    "For inspection data and tied times: failures counted against those expected.",
  ),
  resamples: z.number().describe("The refits behind the p-values."),
  reason: z.string().optional(),
  pp: z.object({ empirical: z.array(z.number()), fitted: z.array(z.number()) }).nullable(),
});

const matrix = z.array(z.array(maybe));

/** An element is null if it is beyond the range of a double. */
const matricesSchema = z.object({
  names: z.array(z.string()).describe("Of the rows and columns. What is fixed is left out."),
  matrix: matrix.describe("The covariances, on the scale on which the parameters are reported."),
  correlation: matrix,
  information: matrix.nullable().describe("Observed: minus the Hessian of the log-likelihood. Null for a posterior."),
});

const covarianceSchema = matricesSchema.extend({
  basis: z.enum(["information", "posterior"]),
  powerLaw: matricesSchema.nullable().describe(
    "The same, with omega and gamma for the law's parameter and coefficient.",
  ),
});

export const fitResultSchema = z.object({
  model: z.string().describe("Unique in the dataset."),
  family: z.string().describe("The catalogue id, which differs from `model` for a renamed or constrained fit."),
  label: z.string(),
  formula: z.string().nullable().describe("TeX."),
  status: statusSchema,
  reason: z.string().nullable().describe("The edge of a limit, or why there is no estimate."),
  warnings: z.array(z.string()),
  parameterCount: z.number(),
  logLikelihood: maybe,
  aic: maybe,
  aicc: maybe,
  bic: maybe,
  rank: maybe,
  deltaAicc: maybe,
  weight: maybe.describe("Akaike weight."),
  plausible: z.boolean(),
  listed: z.boolean().optional().describe(
    "False for a model that is only shown: it has no rank, and no claim rests on it.",
  ),
  parameters: quantities,
  coefficients: quantities,
  powerLaw: z.object({ parameter: z.string(), omega: quantitySchema, gamma: quantitySchema }).nullable()
    .describe("Under one inverse-power stress: parameter = 1 / (omega × v^gamma)."),
  covariance: covarianceSchema.nullable().optional().describe(
    "Of the parameters, then the coefficients. Null at a limit.",
  ),
  goodnessOfFit: goodnessOfFitSchema.nullable(),
  posterior: posteriorSchema.nullable(),
  conditions: z.array(conditionResultSchema).describe("Empty without an estimate."),
});

export type FitStatus = z.infer<typeof statusSchema>;
export type HazardShape = z.infer<typeof hazardShapeSchema>;
export type Curves = z.infer<typeof curvesSchema>;
export type ConditionResult = z.infer<typeof conditionResultSchema>;
export type GoodnessOfFit = z.infer<typeof goodnessOfFitSchema>;
export type Matrices = z.infer<typeof matricesSchema>;
export type FitResult = z.infer<typeof fitResultSchema>;

/** The p-value by which a model is rejected: that of the grouped test where the data need one, else Anderson-Darling's. */
export function goodnessP(goodnessOfFit: GoodnessOfFit | null | undefined): number | null {
  return (goodnessOfFit?.grouped ?? goodnessOfFit?.andersonDarling)?.p ?? null;
}
