import * as z from "zod";
import { resultsSchema } from "../../kinds/schemas.ts";
import { specJsonSchema } from "../../kinds/spec_json_schema.ts";

export const JSON_SCHEMAS = {
  spec: specJsonSchema,
  // As input, an object allows further keys, so that today's schema accepts the results of later versions.
  results: (): object => z.toJSONSchema(resultsSchema.meta({ title: "Bathtub results" }), { io: "input" }),
} as const;
