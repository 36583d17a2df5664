import * as z from "zod";

/** Each is the name of a function of the library. */
export const PROPERTY_NAMES = [
  "rawMoment",
  "centralMoment",
  "incompleteMoment",
  "conditionalMoment",
  "momentGeneratingFunction",
  "characteristicFunction",
  "residualSurvival",
  "meanResidualLife",
  "varianceResidualLife",
  "residualMoment",
  "reversedSurvival",
  "meanWaitingTime",
  "reversedMoment",
  "reversedHazard",
  "millsRatio",
  "failureOdds",
  "glaserEta",
  "renyiEntropy",
  "lorenzCurve",
  "bonferroniCurve",
] as const;

/** Each value is a column of a table, or a row for every model. */
const MAX_VALUES = 8;

const names = z.array(z.enum(["all", ...PROPERTY_NAMES])).min(1);
const positive = z.number().positive();

function values(item: z.ZodNumber, meaning: string): z.ZodOptional<z.ZodArray<z.ZodNumber>> {
  return z.array(item).min(1).max(MAX_VALUES).optional().describe(meaning);
}

export const propertiesSchema = z.union([
  names,
  z.strictObject({
    only: names.optional().describe("By default, all."),
    ages: values(positive, "By default, the quartiles of the first model, rounded."),
    orders: values(positive, "Of the moments. By default 1 to 4, and 1 and 2 for those that depend on age."),
    spans: values(positive, "Of residual and reversed survival. By default, about a tenth of the median life."),
    arguments: values(z.number(), "Of the generating and characteristic functions, per unit of time."),
    renyiOrders: values(positive, "By default 0.5, 1 and 2."),
    shares: values(positive.max(1), "Of the Lorenz and Bonferroni curves."),
  }),
]).describe("Derived properties to report: `all`, a list of names, or keys that also say where to take them.");

export type PropertyName = typeof PROPERTY_NAMES[number];
export type PropertiesSpec = z.infer<typeof propertiesSchema>;
