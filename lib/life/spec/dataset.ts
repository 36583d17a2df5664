import * as z from "zod";
import { burnInSchema, maintenanceSchema, requirementSchema, systemSchema } from "./decisions.ts";
import { entrySpec } from "../../spec/envelope.ts";
import { inputShape } from "./input.ts";
import { modelEntrySchema, priorSchema, publishedSchema } from "../../spec/model_schema.ts";
import { propertiesSchema } from "../../spec/properties_schema.ts";
import { stressShape } from "../../spec/stress_schema.ts";

const models = z.array(modelEntrySchema).min(1);

export const datasetSchema = entrySpec.extend({
  source: z.string().optional().describe("The credit for the data."),
  caveats: z.array(z.string()).optional().describe("Warnings of your own, shown in the summary."),
  unit: z.string().optional().describe("The unit of the times, such as hours or cycles."),
  ...inputShape,
  stoppedOn: z.enum(["time", "failure"]).optional()
    .describe("What ended the test: the clock (the default), or a number of failures that was set beforehand."),
  models: models.optional(),
  show: z.array(z.string().min(1)).optional()
    .describe("The models that figures overlay, beside the recommended one. By default, those in `published`."),
  modeModels: models.optional().describe("The candidates for each failure mode. By default, weibull."),
  priors: z.record(z.string(), priorSchema).optional()
    .describe("Priors for `intervals: bayes`, by stress or by parameter name."),
  ...stressShape,
  bLives: z.array(z.number().gt(0).lt(100)).optional().describe("Percentages to report beside 1, 10 and 50."),
  missions: z.array(z.number().positive()).optional().describe("Times at which to report reliability."),
  properties: propertiesSchema.optional(),
  burnIn: burnInSchema.optional(),
  requirements: z.array(requirementSchema).optional(),
  maintenance: maintenanceSchema.optional(),
  redundancy: z.array(systemSchema).optional().describe("k-out-of-n systems of the fitted unit."),
  published: z.array(publishedSchema).optional().describe("Published estimates to set beside ours."),
});

export type DatasetSpec = z.infer<typeof datasetSchema>;
export type { Settings } from "../../spec/envelope.ts";
