import * as z from "zod";

export const maybe = z.number().nullable();

/** Values along a grid; null where one is infinite or undefined. */
export const series = z.array(maybe);

export const methodSchema = z.enum(["corrected-profile", "profile", "wald", "bootstrap", "bayes", "fixed", "exact"]);

export const quantitySchema = z.object({
  estimate: maybe,
  lower: maybe,
  upper: maybe,
  method: methodSchema.optional().describe("How the interval was made."),
  standardError: z.number().optional(),
  open: z.enum(["lower", "upper", "both"]).optional().describe("The side on which the data set no limit."),
  infinite: z.literal(true).optional().describe("The estimate is null because it is infinite."),
  reason: z.string().optional().describe("Why the estimate or a limit is null."),
  lowerModel: z.string().optional().describe("In an interval that spans several models, the one that sets this end."),
  upperModel: z.string().optional(),
}).meta({ id: "quantity" });

export const testSchema = z.object({
  name: z.string(),
  statistic: maybe,
  degreesOfFreedom: maybe,
  p: maybe,
  conclusion: z.string().describe("One plain sentence; also the reason when the test does not apply."),
}).meta({ id: "test" });

const leftToPriorSchema = z.enum(["neither", "lower", "upper", "both"]);

export const posteriorSchema = z.object({
  converged: z.boolean(),
  chains: z.number(),
  draws: z.number(),
  parameters: z.array(z.object({
    name: z.string(),
    prior: z.string(),
    stated: z.boolean().optional().describe("Whether the spec states the prior."),
    median: maybe,
    rHat: maybe,
    effectiveSampleSize: maybe,
    leftToPrior: leftToPriorSchema.optional()
      .describe("Which of its 95% limits the prior sets, and not the data. Given if the chains converged."),
  })),
});

export type Posterior = z.infer<typeof posteriorSchema>;
export type LeftToPrior = z.infer<typeof leftToPriorSchema>;
export type Method = z.infer<typeof methodSchema>;
export type Quantity = z.infer<typeof quantitySchema>;
export type Test = z.infer<typeof testSchema>;
