import { type Axis, logAxis, positiveExtent } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { line } from "../../../render/chart/layers.ts";
import { zip } from "../../../render/chart/trace.ts";
import { perUnit } from "../../../results/format.ts";
import { INK } from "../../../render/palette.ts";
import type { ConditionView } from "../view.ts";
import { atCondition, dataLabel, modelBand, modelLines, shownValues } from "./model_layers.ts";
import { ceilingOf, rateAxis, sampledAlong } from "../../../render/chart/time_axis.ts";
import { conditionAgeAxis } from "./condition_axis.ts";

/** A linear axis hides a curve that is lower than another by this factor. */
const FAR_APART = 15;

/**
 * Over many decades of age the rate spans decades too, as it does where shown models lie far apart. Otherwise the axis
 * leaves room for the data, the band and at least half of each shown model.
 */
function hazardAxis(view: ConditionView, x: Axis): Axis {
  const { condition: { grid, evidence }, drawn, index, unit } = view;
  const { hazard, bands } = drawn[0].fit.conditions[index].curves;
  const fitted = sampledAlong(x, grid, hazard);
  const top = ceilingOf(fitted);
  const middles = shownValues(view, x, (curves) => curves.hazard).map((values) => values[values.length >> 1]);
  const [least, most] = positiveExtent([...fitted, ...middles]);
  const apart = middles.some((middle) => middle > FAR_APART * top);
  if (apart || x.domain[0] > 0 && most > 30 * least) {
    return logAxis(`Failure rate (${perUnit(unit)}), log scale`, [Math.max(least, most / 1e6), most], 0.08);
  }
  const smoothed = evidence?.hazard ? ceilingOf(sampledAlong(x, evidence.hazard.time, evidence.hazard.value)) : 0;
  const upper = sampledAlong(x, grid, bands?.hazard.upper ?? []);
  const room = Math.min(3 * top, Math.max(smoothed, upper[upper.length >> 1] ?? 0));
  return rateAxis("Failure rate", unit, 1.2 * Math.max(top, room, ...middles));
}

export function hazardFigure(view: ConditionView): Figure | null {
  if (view.drawn.length === 0) return null;
  const x = conditionAgeAxis(view);
  const smoothed = view.condition.evidence?.hazard;
  // A log axis magnifies the first bandwidth, in which the smoother can show no detail.
  const observed = smoothed &&
    zip(smoothed.time, smoothed.value).filter(([time]) => x.domain[0] === 0 || time >= smoothed.bandwidth / 2);
  return {
    ...atCondition(view, "hazard", "Failure rate"),
    caption: "The rate at which working units fail (the hazard). Falling means early failures, flat means chance " +
      "failures, and rising means wear-out; a bathtub has all three. A curve may leave the top of the plot.",
    x,
    y: hazardAxis(view, x),
    layers: [
      ...modelLines(view, ({ hazard }) => hazard),
      observed && line(observed, { colour: INK, width: 1.2, label: dataLabel(view, "smoothed") }),
      modelBand(view, "hazard"),
    ],
  };
}
