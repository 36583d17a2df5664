import { normalQuantile } from "../../../math/normal.ts";
import type { SurvivalEstimate } from "../../../results/evidence.ts";
import { extent, logAxis, positiveExtent, probabilityAxis } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { dots } from "../../../render/chart/layers.ts";
import { type PlotFrame, zip } from "../../../render/chart/trace.ts";
import { INK } from "../../../render/palette.ts";
import type { ConditionView } from "../view.ts";
import {
  accelerationNote,
  atCondition,
  dataLabel,
  failedOf,
  judgedModels,
  mapped,
  modelBand,
  modelLines,
} from "./model_layers.ts";
import { ageLabel } from "../../../render/chart/time_axis.ts";

export type Paper = "Weibull" | "Lognormal";

/** On each scale, that distribution is a straight line against the logarithm of time. */
const SCALES: Readonly<Record<Paper, (p: number) => number>> = {
  Weibull: (p) => Math.log(-Math.log1p(-p)),
  Lognormal: (p) => p <= 0 ? -Infinity : p >= 1 ? Infinity : Number.isNaN(p) ? NaN : normalQuantile(p),
};

/** Axes that hold all the plotting positions, with room around them, but end with the curves at `last`. */
export function paperFrame(
  paper: Paper,
  unit: string | null,
  estimates: readonly SurvivalEstimate[],
  last = Infinity,
): PlotFrame {
  const [low, high] = extent(estimates.flatMap(({ positions }) => positions.probability), [0.01, 0.9]);
  const times = positiveExtent(estimates.flatMap(({ positions }) => positions.time));
  const [from, to] = logAxis("", times, 0.1).domain;
  return {
    x: logAxis(`${ageLabel(unit)}, log scale`, [from, Math.min(to, last)], 0),
    y: probabilityAxis("Units failed", [low / 2.2, Math.min(2.2 * high, 1 - (1 - high) / 4)], SCALES[paper]),
  };
}

export function probabilityFigure(view: ConditionView, paper: Paper): Figure | null {
  const estimate = view.condition.evidence?.survival;
  if (!estimate?.positions.time.length) return null;
  const { time, probability } = estimate.positions;
  return {
    ...atCondition(view, `${paper}-plot`, `${paper} probability plot`),
    caption:
      (paper === "Weibull"
        ? "Points on a straight line mean that a Weibull fits. A bend or a knee suggests another model, or more than " +
          "one cause of failure. This plot shows the earliest failures best."
        : "The same points on a scale where a lognormal is a straight line. Compare it with the Weibull plot: the " +
          "straighter one suits the data better.") + accelerationNote(view),
    ...paperFrame(paper, view.unit, [estimate], view.condition.grid.at(-1)),
    layers: [
      ...modelLines(judgedModels(view), ({ cumulativeHazard }) => mapped(cumulativeHazard, failedOf)),
      dots(zip(time, probability), { colour: INK, width: 2.6, label: dataLabel(view, "failures") }),
      modelBand(view, "cumulativeHazard", failedOf),
    ],
  };
}
