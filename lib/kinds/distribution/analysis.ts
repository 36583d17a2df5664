import { findModel, MODEL_GROUPS } from "../../distributions/catalogue.ts";
import { Distribution, thetaOf } from "../../distributions/distribution.ts";
import { mean } from "../../distributions/mean_life.ts";
import type { Model } from "../../distributions/model.ts";
import type { EntryContext, PreparedEntry } from "../../engine/entry.ts";
import { callThrough } from "../../engine/task.ts";
import { InputError, type KeyPath } from "../../input_error.ts";
import { finiteOrNull } from "../../math/plain_number.ts";
import { type Goal, goalOf, sideOf } from "../../requirements/goal.ts";
import type { GoalSpec } from "../../spec/goal_schema.ts";
import { meets } from "../../requirements/rule.ts";
import { goalText } from "../../requirements/words.ts";
import { counted } from "../../results/format.ts";
import { propertyRequest } from "../../life/derived/request.ts";
import { ageAtShare, agesOf, canBeDrawn } from "./ages.ts";
import type { CurveRequirement, DistributionResults, DistributionSpec } from "./schemas.ts";
import type { DistributionTasks } from "./tasks.ts";
import { requirementSentence, STATED } from "./words.ts";
import { distinctAscending } from "../../math/sorted.ts";

const CURVE_MS = 20;

function lifeOf(stated: DistributionSpec["curves"][number], models: readonly Model[], key: KeyPath): Distribution {
  if (MODEL_GROUPS.has(stated.model) && !models.some(({ id }) => id === stated.model)) {
    throw new InputError(`"${stated.model}" is a group of models, but a curve takes one model.`, [...key, "model"]);
  }
  const model = findModel(stated.model, models, [...key, "model"]);
  const life = new Distribution(model.kernel(0), thetaOf(model, stated.parameters, [...key, "parameters"]));
  if (canBeDrawn(ageAtShare(life, 0.5))) return life;
  const message = `with these parameters, the lives of ${model.id} are too short or too long to compute.`;
  throw new InputError(message, [...key, "parameters"]);
}

function valueOf(life: Distribution, { metric, at }: Goal): number {
  if (metric === "bLife") return life.quantile(at! / 100);
  if (metric === "reliability") return life.survival(at!);
  return metric === "hazard" ? life.hazard(at!) : mean(life);
}

function judged(requirement: GoalSpec, life: Distribution, curve: number, unit: string | null): CurveRequirement {
  const goal = goalOf(requirement);
  const value = valueOf(life, goal);
  return {
    name: [requirement.name, goalText(goal, unit)].filter(Boolean).join(": "),
    curve,
    ...goal,
    value: finiteOrNull(value),
    verdict: Number.isNaN(value) ? "cannot-judge" : meets(sideOf(goal), value, goal.target) ? "met" : "not-met",
    sentence: requirementSentence(value, goal, unit),
    reservations: [STATED],
  };
}

export function prepare(spec: DistributionSpec, { models }: EntryContext): PreparedEntry<DistributionResults> {
  const { kind, id, title = null, notes = null, unit = null, curves, requirements = [], upTo } = spec;
  if (upTo !== undefined && !canBeDrawn(upTo)) throw new InputError(`no figure can end at ${upTo}.`, ["upTo"]);
  const lives = curves.map((stated, index) => lifeOf(stated, models, ["curves", index]));
  return {
    describe: () =>
      `${counted(curves.length, "curve")} of ${[...new Set(curves.map(({ model }) => model))].join(", ")}`,
    warnings: [],
    async analyse(_needed, run): Promise<DistributionResults> {
      const call = callThrough<DistributionTasks>(run);
      const ages = agesOf(lives, upTo);
      const percentages = distinctAscending([
        1,
        10,
        50,
        ...spec.bLives ?? [],
        ...requirements.map(({ bLife }) => bLife),
      ]);
      const missions = distinctAscending([
        ...spec.missions ?? [],
        ...requirements.map(({ reliabilityAt }) => reliabilityAt),
      ]);
      const request = spec.properties && propertyRequest(spec.properties, lives[0]);
      const cost = CURVE_MS * (1 + (request?.names.length ?? 0));
      const described = curves.map((stated) =>
        call("describeCurve", { stated, ages, percentages, missions, request }, cost, `describing ${stated.model}`)
      );
      return {
        kind,
        id,
        title,
        notes,
        unit,
        ages,
        curves: await Promise.all(described),
        requirements: requirements.flatMap((goal) => lives.map((life, curve) => judged(goal, life, curve, unit))),
      };
    },
  };
}
