import type { Observations } from "./observations.ts";
import type { SurvivalEstimate } from "../results/evidence.ts";
import { type EventLists, eventLists, hasIntervals } from "./event_lists.ts";
import { type ProductLimit, productLimit } from "./kaplan_meier.ts";
import { logLogLimits } from "./log_log_limits.ts";
import { atRiskAt, lastExit } from "./risk_set.ts";
import { countAtMost } from "../math/sorted.ts";
import { summariseData } from "./summarise.ts";
import { pick, thin } from "./thin.ts";
import { turnbull } from "./turnbull.ts";

/** Every step of an estimate. */
interface Steps {
  readonly from?: ArrayLike<number>;
  readonly time: ArrayLike<number>;
  readonly survival: ArrayLike<number>;
}

/** Kaplan-Meier, or Turnbull if any failure is known only to an interval; thinned for drawing. */
export function survivalEstimate(data: Observations, confidence: number = 0.95): SurvivalEstimate {
  const lists = eventLists(data);
  if (!hasIntervals(data)) return fromProductLimit(productLimit(lists), lists, confidence);
  const steps = turnbull(data);
  const { kept, from } = steps;
  return {
    method: "turnbull",
    // A drawn step stands for all those since the one drawn before it.
    from: kept.map((_, k) => from[k > 0 ? kept[k - 1] + 1 : 0]),
    ...thinnedSteps(steps, kept, steps.variance, lists, confidence),
    end: summariseData(data).longestTime,
    atRisk: null,
  };
}

export function fromProductLimit(table: ProductLimit, lists: EventLists, confidence: number): SurvivalEstimate {
  const kept = thin(table.time, table.survival);
  const end = lastExit(lists);
  const time = roundTimes(end);
  // Just above zero, so that the units which enter later are left out.
  const count = atRiskAt(lists, Float64Array.from(time, (t) => t || Number.MIN_VALUE));
  return {
    method: "kaplan-meier",
    ...thinnedSteps(table, kept, pick(table.variance, kept), lists, confidence),
    end,
    atRisk: { time, count: Array.from(count) },
  };
}

function thinnedSteps(
  steps: Steps,
  kept: number[],
  variance: number[],
  { suspensions }: EventLists,
  confidence: number,
): Omit<SurvivalEstimate, "method" | "end" | "atRisk"> {
  const survival = pick(steps.survival, kept);
  const time = pick(suspensions.value, thin(suspensions.value, suspensions.value));
  return {
    time: pick(steps.time, kept),
    survival,
    ...logLogLimits(survival, variance, confidence),
    suspensions: { time, survival: time.map((t) => steps.survival[countAtMost(steps.time, t) - 1] ?? 1) },
    positions: plottingPositions(steps, kept),
  };
}

/**
 * As in Meeker and Escobar: the middle of the step at an exact failure, which is (i − ½)/n for a complete sample, and
 * the top of the step at the end of an interval, where the estimate is known.
 */
function plottingPositions({ from, time, survival }: Steps, kept: number[]): SurvivalEstimate["positions"] {
  const probability = (i: number): number =>
    1 - (from && from[i] < time[i] ? survival[i] : ((survival[i - 1] ?? 1) + survival[i]) / 2);
  const inside = kept.filter((i) => probability(i) > 0 && probability(i) < 1);
  return { time: pick(time, inside), probability: inside.map(probability) };
}

/** Three to seven multiples of 1, 2 or 5 times a power of ten, from zero to at most `end`. */
function roundTimes(end: number): number[] {
  const exponent = Math.floor(Math.log10(end / 7));
  const multiple = (k: number): number => Number(`${k}e${exponent}`);
  const step = [1, 2, 5, 10].find((k) => multiple(7 * k) > end) ?? 20;
  return Array.from({ length: 7 }, (_, k) => multiple(k * step)).filter((time) => time <= end);
}
