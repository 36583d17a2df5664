import { StressShift } from "../fit/stress_shift.ts";
import type { WindowStratum } from "../goodness/windows.ts";
import type { LifeInference } from "../fit/inference.ts";
import type { Target } from "../../fit/intervals/target.ts";
import { quantileTarget } from "../fit/targets.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import { rounded } from "../../math/plain_number.ts";
import type { Quantity } from "../../results/quantity.ts";
import type { StressResults } from "../../results/stress.ts";
import { type History, historyAt, type StressDesign } from "../../stress/design.ts";
import { covariateOf, levelOf } from "../../stress/relations/relations.ts";
import { timeConverter } from "./convert.ts";
import { evenlySpaced, seriesOf } from "../../results/series.ts";
import { inferenceFor, type InferenceInput, type Models } from "../fit/tasks.ts";
import { ABSENT } from "../words/quantities.ts";

export type Layout = Pick<StressDesign, "coding" | "timeUnit" | "use" | "tested">;

const PERCENTILES: readonly number[] = [10, 50, 90];
const LEVELS_DRAWN = 32;
export const POINTS_DRAWN = 400;

/** How many times sooner half of the units fail under a history than in use. Where time is rescaled, so does any share. */
function accelerationTarget({ fitted: { candidate, prepared }, phi }: LifeInference, history: History): Target {
  const { parameters } = candidate.model;
  const scale = parameters.findIndex(({ dimension }) => dimension !== 0);
  const steady = candidate.actions.length === 0 && history.constant && prepared.reference.constant;
  const [used, tested] = [prepared.reference, history].map((each): Target["link"] => {
    if (!steady) return quantileTarget(lifeUnder(candidate, phi, each).kernel, 0.5).link;
    const stressShift = new StressShift(candidate, each);
    const { dimension } = parameters[scale];
    return (at, gradient) => stressShift.shift(at, scale, gradient?.fill(0), 1 / dimension) / dimension;
  });
  return {
    link(at, gradient): number {
      const other = gradient?.slice();
      const link = used(at, gradient) - tested(at, other);
      gradient?.forEach((slope, i) => gradient[i] = slope - other![i]);
      return link;
    },
    back: Math.exp,
    absence: ABSENT.noMedian,
  };
}

function plotAgainst(
  index: number,
  inference: LifeInference,
  layout: Layout,
  strata: readonly WindowStratum[],
  confidence: number,
): StressResults["lifeStress"] {
  const { stresses } = layout.coding;
  const stress = stresses[index];
  const { phi, fitted: { candidate } } = inference;
  const levelIn = ({ values }: History, i: number): number | undefined =>
    typeof values[i] === "number" ? values[i] : undefined;
  const heldAt = Object.fromEntries(
    stresses.flatMap(({ key }, i) =>
      i === index ? [] : [[key, levelIn(layout.use[0].history, i) ?? (layout.tested[i][0] + layout.tested[i][1]) / 2]]
    ),
  );
  const at = (level: number): History => historyAt(layout, { ...heldAt, [stress.key]: level });
  const use = layout.use.flatMap(({ name, history }) => {
    const level = levelIn(history, index);
    return level === undefined ? [] : { name, level };
  });
  const [low, high] = layout.tested[index];
  const floor = stress.relation === "inverse-power" ? high / 20 : -Infinity;
  const ends = [Math.max(low, Math.min(floor, high)), high, ...use.map(({ level }) => level)]
    .map((level) => covariateOf(stress, level)).filter(Number.isFinite);
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  if (!(to > from)) return [];
  const level = Array.from(
    { length: LEVELS_DRAWN + 1 },
    (_, i) => levelOf(stress, from + (to - from) * i / LEVELS_DRAWN),
  );
  const lines = PERCENTILES.map((percent) => {
    const lives = level.map((each) =>
      inference.quantity(quantileTarget(lifeUnder(candidate, phi, at(each)).kernel, percent / 100), confidence, "wald")
    );
    const [life, lower, upper] = (["estimate", "lower", "upper"] as const).map((key) =>
      seriesOf(lives.map((q) => q[key] ?? NaN))
    );
    return { percent, life, lower, upper };
  });
  const points = strata.filter(({ history }) => history.constant).flatMap(({ history, windows }) => {
    const own = levelIn(history, index)!;
    const convert = timeConverter(candidate, phi, history, at(own));
    return windows.map(({ x, failed }) => ({ level: own, time: rounded(convert(Math.exp(x))), failed }));
  }).filter(({ time }) => time > 0 && time < Infinity);
  const axis = stress.relation === "inverse-power" ? "log" : "linear";
  return [{
    stress: stress.key,
    axis,
    heldAt,
    level: level.map(rounded),
    lines,
    points: evenlySpaced(points, POINTS_DRAWN),
    use,
  }];
}

/** The acceleration factor of each of `levels`, and life against each stress. */
export function describeStress(
  input: InferenceInput & {
    readonly layout: Layout;
    readonly levels: readonly History[];
    readonly strata: readonly WindowStratum[];
  },
  models: Models,
): { factors: Quantity[]; lifeStress: StressResults["lifeStress"] } {
  const inference = inferenceFor(input, models);
  const { layout, levels, strata, settings: { confidence } } = input;
  return {
    factors: levels.map((history) => inference.quantity(accelerationTarget(inference, history), confidence)),
    lifeStress: layout.coding.stresses.flatMap((_, i) => plotAgainst(i, inference, layout, strata, confidence)),
  };
}
