import { datasetResultsSchema } from "../../life/results/dataset.ts";
import { datasetRules } from "../../life/spec/rules.ts";
import { profilesOf } from "../../spec/profiles_of.ts";
import { datasetSchema } from "../../life/spec/dataset.ts";
import type { Kind } from "../kind.ts";
import { digest, words } from "./digest.ts";

/** Life data. Its entries are a spec's `datasets`, and name no `kind`. */
export const life: Kind<typeof datasetSchema, typeof datasetResultsSchema> = {
  name: "life",
  specSchema: datasetSchema,
  resultsSchema: datasetResultsSchema,
  rules: datasetRules,
  files: (dataset) => [
    ...dataset.file === undefined ? [] : [[["file"], dataset.file] as const],
    ...profilesOf(dataset).flatMap(([key, { table }]) =>
      table ? [[[...key, "table", "file"], table.file] as const] : []
    ),
  ],
  words,
  digest,
  loadAnalysis: () => import("./analysis.ts"),
  loadTasks: () => import("../../life/run_task.ts"),
  loadPresentation: () => import("./presentation.ts"),
};
