import * as z from "zod";
import { specSchema } from "./schemas.ts";
import { profileSchema } from "../spec/stress_schema.ts";

/** The JSON Schema of a spec as it is written, for editors. */
export function specJsonSchema(): Record<string, unknown> {
  const schema = specSchema.extend({ $schema: z.string().optional() }).meta({
    title: "Bathtub spec",
    anyOf: [{ required: ["datasets"] }, { required: ["analyses"] }],
  });
  return z.toJSONSchema(schema, {
    io: "input",
    override({ zodSchema, jsonSchema }): void {
      // The reader takes a number as a constant profile.
      if (zodSchema === profileSchema) Object.assign(jsonSchema, { type: ["object", "number"] });
    },
  });
}
