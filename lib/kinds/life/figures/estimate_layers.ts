import type { SurvivalEstimate } from "../../../results/evidence.ts";
import { type Axis, type AxisValues, extent, linearAxis } from "../../../render/chart/axis.ts";
import { band, type Layer, line, strokes } from "../../../render/chart/layers.ts";
import type { Style } from "../../../render/chart/legend.ts";
import { type Point, steps, zip } from "../../../render/chart/trace.ts";
import { GREY, INK } from "../../../render/palette.ts";

export const ESTIMATORS: Readonly<Record<SurvivalEstimate["method"], string>> = {
  "kaplan-meier": "Kaplan–Meier",
  "turnbull": "Turnbull",
};

/** Turnbull's estimate does not say where in its interval a step falls, so that step is drawn as a slope. */
export function estimateCorners({ time, from, end }: SurvivalEstimate, values: AxisValues): Point[] {
  const corners = steps([0, 1], time, values, Math.max(end, time.at(-1) ?? 0));
  return corners.map((corner, i) => from && i % 2 === 1 && i >> 1 < from.length ? [from[i >> 1], corner[1]] : corner);
}

export function estimateLine(estimate: SurvivalEstimate, style: Style): Layer {
  return line(estimateCorners(estimate, estimate.survival), { width: 1.3, ...style });
}

export function estimateBand(estimate: SurvivalEstimate, label: string): Layer | null {
  if (estimate.lower.every((limit) => limit === null)) return null;
  const [lower, upper] = [estimate.lower, estimate.upper].map((limits) => estimateCorners(estimate, limits));
  return band(lower, upper, { colour: GREY, label });
}

export function suspensionMarks({ suspensions }: SurvivalEstimate, style: Style = { colour: INK }): Layer {
  return strokes(zip(suspensions.time, suspensions.survival), style);
}

/** From 0, unless so few units failed that the curves would hug the top. */
export function survivalAxis(shown: AxisValues): Axis {
  const [lowest] = extent(shown, [0, 1]);
  const floor = lowest > 0.4 && lowest < 1 ? 1 - 1.1 * (1 - lowest) : 0;
  return linearAxis("Units still working", [floor, 1], { nice: true, percent: true });
}
