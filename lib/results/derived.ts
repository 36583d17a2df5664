import * as z from "zod";
import { PROPERTY_NAMES } from "../spec/properties_schema.ts";
import { maybe, series } from "./quantity.ts";

const pointSchema = z.object({
  at: z.number().describe("An age, a share, an argument or an order, as the property takes."),
  value: maybe,
  missing: z.enum(["infinite", "minus-infinite", "undefined", "not-computable"]).optional()
    .describe("Why the value is null. not-computable: it exists, but is beyond the range of a double."),
});

/** One derived property of one distribution. */
export const derivedSchema = z.object({
  property: z.enum(PROPERTY_NAMES),
  order: z.number().optional().describe("Of a moment that depends on age."),
  span: z.number().optional().describe("Of residual or reversed survival."),
  part: z.enum(["real", "imaginary"]).optional().describe("Of the characteristic function."),
  points: z.array(pointSchema),
  curve: z.object({ at: z.array(z.number()), value: series }).optional(),
}).meta({ id: "derived" });

export type Derived = z.infer<typeof derivedSchema>;
export type DerivedPoint = z.infer<typeof pointSchema>;
