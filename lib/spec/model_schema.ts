import * as z from "zod";

const positive = z.number().positive();
const numbers = z.record(z.string(), z.number());

/** Takes exactly one of its keys. */
export const priorSchema = z.strictObject({
  between: z.tuple([z.number(), z.number()]).optional()
    .describe("A central 95% range: lognormal for a positive parameter, normal for any other."),
  normal: z.strictObject({ mean: z.number(), sd: positive }).optional(),
  gamma: z.strictObject({ shape: positive, rate: positive }).optional(),
  inverseGamma: z.strictObject({ shape: positive, scale: positive }).optional(),
});

export const modelEntrySchema = z.union([
  z.string().min(1),
  z.strictObject({
    model: z.string().min(1),
    id: z.string().min(1).optional().describe("The name of this fit in the report."),
    fixed: numbers.optional().describe("Parameters held at known values."),
    actsOn: z.record(z.string(), z.string()).optional()
      .describe("For a stress, the parameter that its relation acts on instead of time."),
    priors: z.record(z.string(), priorSchema).optional().describe("Priors for `intervals: bayes`."),
  }),
]);

const symbolSchema = z.strictObject({
  is: z.string().min(1).optional().describe("In this catalogue's names: p, 1/p, p/q, p^-q, a stress, or omega."),
  value: z.number(),
  standardError: z.number().optional(),
  interval: z.tuple([z.number(), z.number()]).optional().describe("A 95% interval."),
});

/** The figures that a source may print beside its parameters. */
export const statisticsSchema = z.strictObject({
  logLikelihood: z.number(),
  aic: z.number(),
  bic: z.number(),
  mttf: z.number(),
  ks: z.number(),
  ksP: z.number(),
  andersonDarling: z.number(),
  andersonDarlingP: z.number(),
  cramerVonMises: z.number(),
  cramerVonMisesP: z.number(),
  burnInTime: z.number(),
  meanResidualLife: z.number(),
  barlowProschanP: z.number(),
});

export const claimFigureSchema = z.enum(["reliability", "mean-residual-life"]);

export const publishedSchema = z.strictObject({
  source: z.string().min(1),
  model: z.string().min(1),
  symbols: z.record(z.string(), symbolSchema).optional().describe("The parameters as printed, by the source's names."),
  parameters: numbers.optional().describe("In this catalogue's names, at the first use condition."),
  coefficients: numbers.optional(),
  printed: statisticsSchema.partial().default({}),
  claim: z.string().min(1).optional().describe("What the source claims for this model. The report opens with it."),
  bathtub: z.boolean().optional().describe("Whether the claim includes a bathtub-shaped failure rate."),
  figure: claimFigureSchema.optional().describe("The curve drawn beside the claim. By default, reliability."),
  note: z.string().optional(),
});

export type SymbolSpec = z.infer<typeof symbolSchema>;
export type PriorSpec = z.infer<typeof priorSchema>;
export type ModelEntry = z.infer<typeof modelEntrySchema>;
export type PublishedSpec = z.infer<typeof publishedSchema>;
