import type { KeyPath } from "../../input_error.ts";
import { goalRules } from "../../spec/goal_schema.ts";
import type { RequirementSpec } from "./decisions.ts";
import { nameOf } from "../../spec/problem.ts";
import { profilesOf } from "../../spec/profiles_of.ts";
import { exactlyOne, modelRules, priorRules, type Problems, repeatedNames } from "../../spec/rules.ts";
import type { DatasetSpec } from "./dataset.ts";

function* requirementRules(requirement: RequirementSpec, key: KeyPath): Problems {
  yield* goalRules(requirement, key);
  if (requirement.pooled && requirement.group !== undefined) {
    yield { key: [...key, "pooled"], message: `${nameOf(key)} has "group" and "pooled". Keep one of them.` };
  }
}

/** The rules that tie one key of a dataset to another. Those that need the catalogue or the data are the analysis's. */
export function* datasetRules(dataset: DatasetSpec, key: KeyPath): Problems {
  yield* exactlyOne(dataset, ["file", "data"], key);
  yield* modelRules(dataset.models, [...key, "models"]);
  yield* modelRules(dataset.modeModels, [...key, "modeModels"]);
  yield* priorRules(dataset.priors, key);
  yield* repeatedNames(dataset.use?.map(({ name }) => name) ?? [], [...key, "use"], "name");
  for (const [name, stress] of Object.entries(dataset.stresses ?? {})) {
    if (stress.profile) yield* exactlyOne(stress, ["profile", "profiles"], [...key, "stresses", name]);
  }
  for (const [path, profile] of profilesOf(dataset)) {
    yield* exactlyOne(profile, ["steps", "points", "ramp", "table", "fourier"], [...key, ...path]);
  }
  for (const [index, requirement] of (dataset.requirements ?? []).entries()) {
    yield* requirementRules(requirement, [...key, "requirements", index]);
  }
  for (const [index, { k, n }] of (dataset.redundancy ?? []).entries()) {
    const message = `a system of ${n} units cannot have ${k} working. "k" must be at most "n".`;
    if (k > n) yield { key: [...key, "redundancy", index, "k"], message };
  }
  const { burnIn } = dataset;
  if (burnIn?.criterion && burnIn.criterion !== "meanResidualLife") {
    const needed = burnIn.criterion === "hazard" ? "hazardBelow" : burnIn.criterion;
    const message = `the criterion "${burnIn.criterion}" needs "${needed}" beside it.`;
    if (burnIn[needed] === undefined) yield { key: [...key, "burnIn", "criterion"], message };
  }
}
