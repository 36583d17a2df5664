import * as z from "zod";
import { goalSchema } from "../../spec/goal_schema.ts";

const positive = z.number().positive();
const cost = z.number().nonnegative();
const share = z.number().gt(0).lt(1);

export const burnInSchema = z.strictObject({
  mission: positive.optional().describe("Find the burn-in that gives the greatest reliability over this time."),
  hazardBelow: positive.optional().describe("Find the shortest burn-in that brings the hazard below this rate."),
  cost: z.strictObject({
    setup: cost.default(0),
    perTime: cost.default(0),
    shopFailure: cost.default(0),
    fieldFailure: cost,
    warranty: positive,
  }).optional().describe("Find the burn-in with the least cost per shipped unit."),
  criterion: z.enum(["meanResidualLife", "mission", "hazard", "cost"]).optional()
    .describe("The criterion of the verdict. By default the first given of cost, hazardBelow and mission."),
  maxDuration: positive.optional().describe("The longest burn-in allowed, as age at the use condition."),
  maxFallout: share.optional().describe("The largest share of units that burn-in may consume."),
  minGain: z.number().nonnegative().default(0.05).describe("The smallest relative gain that is worth a burn-in."),
  stress: z.record(z.string(), z.number()).optional().describe("Stress levels in the burn-in chamber."),
});

export const requirementSchema = goalSchema.extend({
  confidence: z.number().min(0.5).lt(1).default(0.9).describe("The level of the one-sided bound."),
  use: z.string().optional().describe("The name of a use condition. By default, each of them."),
  group: z.string().optional().describe('The group that must meet it, or "each" for a verdict on every group.'),
  pooled: z.boolean().optional().describe("Judge all units together, even if their groups differ."),
});

export const maintenanceSchema = z.strictObject({
  replacement: z.strictObject({ plannedCost: positive, failureCost: positive }).optional()
    .describe("Find the replacement age with the least cost per unit time."),
  warranty: z.strictObject({ returnRate: share }).optional()
    .describe("Find the longest warranty that keeps returns below this share."),
  forecast: z.strictObject({ horizon: positive }).optional()
    .describe("Predict the failures among the surviving units over this further time."),
});

export const systemSchema = z.strictObject({
  name: z.string().min(1).optional(),
  k: z.int().min(1).describe("The units that must work."),
  n: z.int().min(1).max(10_000).describe("The units in the system."),
});

export type BurnInSpec = z.infer<typeof burnInSchema>;
export type RequirementSpec = z.infer<typeof requirementSchema>;
export type MaintenanceSpec = z.infer<typeof maintenanceSchema>;
export type SystemSpec = z.infer<typeof systemSchema>;
