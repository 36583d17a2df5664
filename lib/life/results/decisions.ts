import * as z from "zod";
import { metricSchema, reservationsSchema, verdictSchema } from "../../results/verdict.ts";
import { maybe, methodSchema, quantitySchema, series } from "../../results/quantity.ts";

export const criterionSchema = z.enum(["meanResidualLife", "mission", "hazard", "cost"]);

/** The best burn-in under one criterion, within the spec's caps. Times are ages at the use condition. */
export const burnInOptimumSchema = z.object({
  criterion: criterionSchema,
  kind: z.enum(["none", "interior", "capped", "unbounded", "unreachable", "undefined"])
    .describe("none: burn-in does not help. unbounded: longer is always better. unreachable: the target is never met."),
  time: maybe,
  value: maybe.describe("Mean residual life, mission reliability, hazard or cost per shipped unit."),
  without: maybe.describe("The same with no burn-in."),
  gain: maybe.describe("The relative rise in life, or the relative fall in mission failures, hazard or cost."),
  fallout: maybe,
  reason: z.string().optional(),
});

const burnInReasonSchema = z.enum([
  "pays",
  "no-gain",
  "target-met-from-new",
  "no-model",
  "poor-fit",
  "modes-under-stress",
  "stress-drifts",
  "mean-infinite",
  "not-watched-from-new",
  "target-not-reached",
  "gain-not-ruled-out",
  "gain-too-small",
  "models-disagree",
  "no-interval",
  "gain-may-be-chance",
]);

const burnInLimitSchema = z.enum(["spec", "default"]);

const limitedBy = burnInLimitSchema.nullable().optional()
  .describe("Null for a best length. spec: the user's cap. default: a modest length, since the data show no best one.");

const ownBurnIns = z.array(
  z.object({ model: z.string(), time: maybe, limitedBy, gain: quantitySchema, fallout: maybe }),
);

export const burnInAdviceSchema = z.object({
  condition: z.string(),
  verdict: z.enum(["recommended", "not-worthwhile", "cannot-tell"]),
  reason: burnInReasonSchema.optional().describe("The code from which the verdict and the sentence are made."),
  sentence: z.string(),
  criterion: criterionSchema,
  minGain: z.number(),
  time: maybe.describe("The burn-in that the verdict weighs; 0 when the recommended model gains nothing."),
  chamberTime: maybe.describe("The same ageing at the spec's burn-in stress."),
  limitedBy,
  gain: quantitySchema.describe("The recommended model's estimate, in an interval that spans the plausible models."),
  boundModel: z.string().nullable().optional().describe("The model that sets the lower limit of the gain."),
  fallout: maybe,
  models: ownBurnIns.describe("Each plausible model's own burn-in."),
  shown: ownBurnIns.optional().describe("The same for the other shown models, on which the verdict does not rest."),
  tradeOff: z.array(z.object({ model: z.string(), time: z.array(z.number()), gain: series, fallout: series })),
  reservations: reservationsSchema,
});

export const requirementResultSchema = z.object({
  name: z.string().describe('Such as "B10 life of at least 12,000 hours".'),
  condition: z.string(),
  metric: metricSchema,
  at: maybe.describe("The percentage of a B-life, or the age of a reliability or hazard."),
  target: z.number(),
  side: z.enum(["lower", "upper"]),
  confidence: z.number(),
  group: z.string().nullable().optional().describe("The group that it is asked of; null for all units together."),
  model: z.string().nullable().describe("The model that sets the bound; null where the data or the failure modes do."),
  estimate: maybe.describe("Of the recommended model, unless the bound is that of the data or the failure modes."),
  bound: maybe.describe("The least favourable one."),
  basis: z.enum(["model", "estimate", "modes", "nonparametric", "nonparametric-estimate"]).nullable().optional()
    .describe("What sets the bound. estimate: a model that gives no interval. modes: the failure modes in series."),
  boundGroup: z.string().optional().describe("Where groups differ and each must meet it: the one that decides."),
  method: methodSchema.nullable(),
  verdict: verdictSchema,
  sentence: z.string(),
  reservations: reservationsSchema,
  dissent: z.array(z.string()).describe("Plausible models under which the verdict would differ."),
});

export const maintenanceResultSchema = z.object({
  condition: z.string(),
  replacement: z.object({
    age: maybe,
    costRate: maybe,
    runToFailureCostRate: maybe,
    verdict: z.enum(["replace", "run-to-failure", "cannot-tell"]).optional(),
    saving: quantitySchema.optional().describe("The share of the cost that it saves, across the plausible models."),
    sentence: z.string(),
  }).nullable(),
  warranty: z.object({ returnRate: z.number(), length: quantitySchema, sentence: z.string() }).nullable(),
  forecast: z.object({ horizon: z.number(), survivors: z.number(), failures: quantitySchema, sentence: z.string() })
    .nullable(),
  reservations: reservationsSchema,
});

export const systemResultSchema = z.object({
  name: z.string(),
  condition: z.string(),
  k: z.number(),
  n: z.number(),
  mttf: quantitySchema,
  bLife: z.record(z.string(), quantitySchema),
});

export type Criterion = z.infer<typeof criterionSchema>;
export type BurnInOptimum = z.infer<typeof burnInOptimumSchema>;
export type BurnInReason = z.infer<typeof burnInReasonSchema>;
export type BurnInLimit = z.infer<typeof burnInLimitSchema>;
export type BurnInAdvice = z.infer<typeof burnInAdviceSchema>;
export type RequirementResult = z.infer<typeof requirementResultSchema>;
export type MaintenanceResult = z.infer<typeof maintenanceResultSchema>;
