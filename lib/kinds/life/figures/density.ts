import { extent, linearAxis } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { band } from "../../../render/chart/layers.ts";
import { type Point, zip } from "../../../render/chart/trace.ts";
import { GREY } from "../../../render/palette.ts";
import type { ConditionView } from "../view.ts";
import { atCondition, dataLabel, densityOf, modelLines, shownValues } from "./model_layers.ts";
import { ageLabel, rateAxis, sampledAlong } from "../../../render/chart/time_axis.ts";
import { conditionAgeAxis } from "./condition_axis.ts";

export function densityFigure(view: ConditionView): Figure | null {
  const { condition, drawn, index } = view;
  const histogram = condition.evidence?.histogram;
  if (drawn.length === 0) return null;
  const { edges, density } = histogram ?? { edges: [], density: [] };
  // Always linear, so that areas mean what they seem to.
  const x = linearAxis(ageLabel(view.unit), [
    0,
    Math.min(conditionAgeAxis(view).domain[1], 1.5 * (edges.at(-1) ?? Infinity)),
  ]);
  const leading = sampledAlong(x, condition.grid, densityOf(drawn[0].fit.conditions[index].curves));
  const peak = Math.max(leading.at(-1) ?? 0, ...shownValues(view, x, densityOf).flat());
  const tallest = extent(density, [peak, peak])[1];
  const outline = density.flatMap((height, i): Point[] => [[edges[i], height], [edges[i + 1], height]]);
  const base = zip(outline.map(([time]) => time), outline.map(() => 0));
  return {
    ...atCondition(view, "density", "When failures happen"),
    caption: "The probability density: the area under a curve between two ages is the share of all units that fail " +
      `between them.${histogram ? " A good model follows the bars." : ""}`,
    x,
    y: rateAxis("Share failing", view.unit, 1.15 * Math.max(tallest, Math.min(peak, 2 * tallest))),
    layers: [
      ...modelLines(view, densityOf),
      band(base, outline, { colour: GREY, label: dataLabel(view, "histogram") }),
    ],
  };
}
