import type { Figure } from "../../../render/chart/draw.ts";
import { band, guide, line } from "../../../render/chart/layers.ts";
import { type Point, zip } from "../../../render/chart/trace.ts";
import { GREY, INK } from "../../../render/palette.ts";
import type { ConditionView } from "../view.ts";
import { survivalAxis } from "./estimate_layers.ts";
import { atCondition, mapped, reliabilityOf } from "./model_layers.ts";
import { ageAxis, sampledAlong } from "../../../render/chart/time_axis.ts";
import { conditionAgeAxis } from "./condition_axis.ts";
import { type AxisValues, extent } from "../../../render/chart/axis.ts";

/** Runs on past the data, where models that agree on the data part ways. */
export function modelAverageFigure(view: ConditionView): Figure | null {
  const { condition: { averaged, grid, evidence }, drawn: [first], estimated, index } = view;
  const curves = estimated.filter(({ plausible }) => plausible).map((fit) => fit.conditions[index].curves);
  if (!averaged || curves.length < 2) return null;
  const along = (hazards: AxisValues): Point[] => zip(grid, mapped(hazards, reliabilityOf));
  const ranges = grid.map((_, i) => extent(curves.map(({ cumulativeHazard }) => cumulativeHazard[i]), [NaN, NaN]));
  const end = Math.min(2 * conditionAgeAxis(view).domain[1], grid[grid.length - 1] / 1.04);
  const x = ageAxis(view.unit, evidence?.survival.time ?? [], end);
  const last = evidence?.survival.end;
  return {
    ...atCondition(view, "model-average", "Range of the plausible models"),
    caption: `The shaded area spans the ${curves.length} models that fit about equally well; their average weighs ` +
      "each by its support. Where the area is wide, the answer depends on the model rather than on the data.",
    x,
    y: survivalAxis(sampledAlong(x, grid, ranges.map(([, most]) => reliabilityOf(most)))),
    layers: [
      line(along(first.fit.conditions[index].curves.cumulativeHazard), first),
      line(along(averaged.cumulativeHazard), { colour: INK, label: "Weighted average" }),
      band(along(ranges.map(([, most]) => most)), along(ranges.map(([least]) => least)), {
        colour: GREY,
        label: "Range",
      }),
      !!last && guide([last, 0], [last, 1], "End of the data"),
    ],
  };
}
