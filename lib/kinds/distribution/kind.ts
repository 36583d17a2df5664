import { goalRules } from "../../spec/goal_schema.ts";
import { type Problems, repeatedNames } from "../../spec/rules.ts";
import type { Kind } from "../kind.ts";
import { digest } from "./digest.ts";
import { resultsSchema, specSchema } from "./schemas.ts";
import { words } from "./words.ts";

/** The curves and properties of stated models, with no data. */
export const distribution: Kind<typeof specSchema, typeof resultsSchema> = {
  name: "distribution",
  specSchema,
  resultsSchema,
  *rules({ curves, requirements = [] }, key): Problems {
    yield* repeatedNames(curves.map(({ name }) => name), [...key, "curves"], "name");
    for (const [index, goal] of requirements.entries()) yield* goalRules(goal, [...key, "requirements", index]);
  },
  words,
  digest,
  loadAnalysis: () => import("./analysis.ts"),
  loadTasks: () => import("./tasks.ts"),
  loadPresentation: () => import("./presentation.ts"),
};
