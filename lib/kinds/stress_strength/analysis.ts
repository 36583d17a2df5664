import type { Model } from "../../distributions/model.ts";
import type { EntryContext, PreparedEntry } from "../../engine/entry.ts";
import { callThrough, type Runner } from "../../engine/task.ts";
import { InputError } from "../../input_error.ts";
import { withNested } from "../../life/dataset_fitter.ts";
import { finiteOrNull, rounded } from "../../math/plain_number.ts";
import { twoSidedLevel, verdictFromBounds } from "../../requirements/rule.ts";
import { spanningInterval } from "../../requirements/span.ts";
import type { Quantity } from "../../results/quantity.ts";
import { seriesOf } from "../../results/series.ts";
import type { Reservation } from "../../results/verdict.ts";
import { probabilityOfLink } from "./interference.ts";
import { raisedByData } from "./observed.ts";
import {
  type InterferenceGoal,
  type InterferenceRequirement,
  type InterferenceResults,
  type InterferenceSpec,
  ROLES,
  type SideResult,
} from "./schemas.ts";
import { fittedSide, type InterferenceSide, statedSide } from "./sides.ts";
import { type InterferenceTasks, type PairLinks, runTask, variableOf } from "./tasks.ts";
import { densityOf, percentileOf, type Variable } from "./variable.ts";
import { NO_FIT, pairName, requirementName, requirementSentence, tailReservation } from "./words.ts";

const PAIR_MS = 30;

/** The densities are given between these percentiles of either side, at this many steps of each. */
const DRAWN = { share: 0.001, steps: 120 };

/** Its limits heed the data. `byModels` are those of the models alone. */
type Pair = PairLinks & { readonly model: string; readonly byModels: PairLinks["limits"] };

/** The data must raise a bound by more than this, on the link scale, for the sentence to speak of it. */
const NOTABLE_RISE = 0.01;

function valuesOf(variables: readonly Variable[]): number[] {
  const ranges = variables.map((variable) =>
    [DRAWN.share, 1 - DRAWN.share].map((share) => percentileOf(variable, share))
  )
    .filter((ends) => ends.every(Number.isFinite));
  const whole = [Math.min(...ranges.flat()), Math.max(...ranges.flat())];
  const values = (ranges.length > 0 ? [...ranges, whole] : []).flatMap(([from, to]) =>
    Array.from({ length: DRAWN.steps + 1 }, (_, i) => rounded(from + (to - from) * i / DRAWN.steps))
  );
  return [...new Set(values)].sort((a, b) => a - b);
}

function sideResult(side: InterferenceSide, variable: Variable | undefined, values: readonly number[]): SideResult {
  const { dataset, units, model, parameters, shift, models } = side;
  const percentile = (
    percent: number,
  ): [number, number | null] => [percent, variable ? finiteOrNull(percentileOf(variable, percent / 100)) : null];
  return {
    dataset,
    units,
    model,
    label: models.at(0)?.label ?? null,
    plausible: models.map(({ label }) => label),
    parameters,
    shift,
    percentiles: Object.fromEntries([1, 50, 99].map(percentile)),
    density: seriesOf(values.map((value) => variable ? densityOf(variable, value) : NaN)),
  };
}

/** The recommended pair's estimate, in the interval that holds every pair's at the first level. */
function probabilityOf(pairs: readonly Pair[], fitted: boolean): Quantity {
  if (pairs.length === 0) return { estimate: null, lower: null, upper: null, reason: NO_FIT };
  return spanningInterval(pairs.map(({ model, estimate, limits: [{ lower, upper }], method }) => {
    const limits = fitted && method
      ? { lower: probabilityOfLink(lower), upper: probabilityOfLink(upper), method }
      : { lower: null, upper: null };
    return { model, quantity: { estimate: probabilityOfLink(estimate), ...limits } };
  }));
}

function complementOf({ estimate, lower, upper, method, reason }: Quantity): Quantity {
  const [value, least, most] = [estimate, upper, lower].map((share) => share === null ? null : 1 - share);
  return { estimate: value, lower: least, upper: most, ...method && { method }, ...reason && { reason } };
}

/** `level` is the index of the requirement's own among each pair's limits. */
function judged(
  goal: InterferenceGoal,
  level: number,
  pairs: readonly Pair[],
  sides: readonly InterferenceSide[],
  cautions: readonly Reservation[],
): InterferenceRequirement {
  const metric = goal.atMost === undefined ? "reliability" : "failureProbability";
  const allowed = goal.atMost ?? 1 - goal.atLeast!;
  const sound = sides.every((side) => side.sound);
  const bounds = pairs.map(({ model, estimate, limits: { [level]: { upper } }, byModels }) => ({
    model,
    // A certain failure is its own bound.
    value: sound && (upper < Infinity || probabilityOfLink(estimate) === 1) ? probabilityOfLink(upper) : null,
    raised: upper > byModels[level].upper + NOTABLE_RISE,
  }));
  const { verdict, decisive } = verdictFromBounds("upper", allowed, bounds);
  const inTerms = (share: number | null | undefined): number | null =>
    typeof share !== "number" ? null : metric === "reliability" ? 1 - share : share;
  const units = sides.flatMap((side) => side.units ?? []);
  const result = {
    metric,
    target: goal.atMost ?? goal.atLeast!,
    confidence: units.length > 0 ? goal.confidence : null,
    estimate: inTerms(pairs.length > 0 ? probabilityOfLink(pairs[0].estimate) : null),
    bound: inTerms(decisive?.value),
    model: decisive?.model ?? null,
    verdict,
  } as const;
  return {
    name: requirementName(goal.name, result),
    ...result,
    sentence: requirementSentence(result, sound, pairs.length, decisive?.raised ?? false),
    reservations: [
      ...allowed * Math.min(...units) < 1 ? [tailReservation(Math.min(...units), allowed)] : [],
      ...cautions,
    ],
  };
}

async function analyse(
  spec: InterferenceSpec,
  sides: readonly InterferenceSide[],
  confidence: number,
  models: readonly Model[],
  run: Runner,
): Promise<InterferenceResults> {
  const { kind, id, title = null, notes = null, n, k = n, requirements = [] } = spec;
  const units = [...new Set([spec.unit, ...sides.map(({ unit }) => unit)].flatMap((unit) => unit ?? []))];
  if (units.length > 1) {
    throw new InputError(`the stress and the strength need one unit, but have "${units.join('" and "')}".`);
  }
  const call = callThrough<InterferenceTasks>(run);
  const levels = [confidence, ...requirements.map((goal) => twoSidedLevel(goal.confidence))];
  const [stresses, strengths] = sides.map((side) =>
    side.models.map((one) => ({ ...one, variable: variableOf(one.model, models) }))
  );
  const pairs = await Promise.all(stresses.flatMap((stress) =>
    strengths.map(async (strength) => {
      const input = { stress: stress.model, strength: strength.model, k, n, levels };
      const links = await call("interference", input, PAIR_MS, "setting stress against strength");
      const model = pairName(stress.label, strength.label);
      return { ...raisedByData(links, [stress, strength], k, n), model, byModels: links.limits };
    })
  ));
  const variables = [stresses, strengths].map((side) => side.at(0)?.variable);
  const values = valuesOf(variables.flatMap((variable) => variable ?? []));
  const failureProbability = probabilityOf(pairs, sides.some(({ dataset }) => dataset !== null));
  const cautions = sides.flatMap(({ reservations }) => reservations);
  return {
    kind,
    id,
    title,
    notes,
    unit: units.at(0) ?? null,
    k,
    n,
    stress: sideResult(sides[0], variables[0], values),
    strength: sideResult(sides[1], variables[1], values),
    values,
    failureProbability,
    reliability: complementOf(failureProbability),
    requirements: requirements.map((goal, i) => judged(goal, i + 1, pairs, sides, cautions)),
    cautions,
  };
}

export function prepare(spec: InterferenceSpec, given: EntryContext): PreparedEntry<InterferenceResults> {
  const context = { ...given, models: withNested(given.models) };
  const stated = ROLES.map((role) => spec[role].model === undefined ? null : statedSide(spec[role], role, context));
  return {
    describe: () => ROLES.map((role) => `${role} ${spec[role].model ?? `from ${spec[role].dataset}`}`).join(", "),
    warnings: [],
    async analyse(needed, inPool): Promise<InterferenceResults> {
      // A user's own models are code, which cannot travel to a worker.
      const run: Runner = context.models.length > 0 ? (task) => Promise.try(runTask, task, context.models) : inPool;
      const sides = await Promise.all(
        ROLES.map((role, i) =>
          stated[i] ?? fittedSide(spec[role], role, needed.get(spec[role].dataset!)!, context, run)
        ),
      );
      return analyse(spec, sides, context.settings.confidence, context.models, run);
    },
  };
}
