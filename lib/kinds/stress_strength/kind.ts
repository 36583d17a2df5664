import type { KeyPath } from "../../input_error.ts";
import { exactlyOne, type Problems } from "../../spec/rules.ts";
import type { Kind } from "../kind.ts";
import { digest } from "./digest.ts";
import { type InterferenceGoal, resultsSchema, ROLES, type SideSpec, specSchema } from "./schemas.ts";
import { words } from "./words.ts";

function* sideRules(side: SideSpec, key: KeyPath): Problems {
  const unclear = [...exactlyOne(side, ["model", "dataset"], key)];
  if (unclear.length > 0) return yield* unclear;
  const [source, unwanted] = side.model ? ["model", ["use"] as const] : ["dataset", ["parameters", "shift"] as const];
  for (const name of unwanted) {
    if (side[name] !== undefined) yield { key: [...key, name], message: `"${name}" does not go with "${source}".` };
  }
  if (side.model && !side.parameters) yield { key, message: 'a stated model needs its "parameters".' };
}

function* goalRules(goal: InterferenceGoal, key: KeyPath): Problems {
  yield* exactlyOne(goal, ["atMost", "atLeast"], key);
  if (goal.failureProbability && goal.atLeast || goal.reliability && goal.atMost) {
    yield { key, message: 'a failure probability takes "atMost", and a reliability takes "atLeast".' };
  }
}

/** The chance that stress exceeds strength. */
export const stressStrength: Kind<typeof specSchema, typeof resultsSchema> = {
  name: "stress-strength",
  specSchema,
  resultsSchema,
  *rules(spec, key): Problems {
    const { stress, strength, k = 1, n, requirements = [] } = spec;
    for (const role of ROLES) yield* sideRules(spec[role], [...key, role]);
    if (stress.dataset !== undefined && stress.dataset === strength.dataset) {
      yield { key: [...key, "strength", "dataset"], message: "the stress and the strength need a dataset each." };
    }
    if (k > n) yield { key: [...key, "k"], message: `"k" is ${k}, but must be at most "n", which is ${n}.` };
    for (const [index, goal] of requirements.entries()) yield* goalRules(goal, [...key, "requirements", index]);
  },
  needs: (spec) =>
    ROLES.flatMap((role) => {
      const id = spec[role].dataset;
      return id === undefined ? [] : { key: [role, "dataset"], id, kinds: ["life"] };
    }),
  words,
  digest,
  loadAnalysis: () => import("./analysis.ts"),
  loadTasks: () => import("./tasks.ts"),
  loadPresentation: () => import("./presentation.ts"),
};
