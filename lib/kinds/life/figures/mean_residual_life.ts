import { extent, linearAxis } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { dots, guide } from "../../../render/chart/layers.ts";
import { type Point, zip } from "../../../render/chart/trace.ts";
import { labelWithUnit, listed, significant, withUnit } from "../../../results/format.ts";
import { INK } from "../../../render/palette.ts";
import type { ConditionView } from "../view.ts";
import { atCondition, dataLabel, modelLines } from "./model_layers.ts";
import { sampledAlong } from "../../../render/chart/time_axis.ts";
import { conditionAgeAxis } from "./condition_axis.ts";

function peakOf({ life }: ConditionView): Point | null {
  const time = life?.burnIn.time.estimate;
  const value = life?.burnIn.meanResidualLife.estimate;
  return time && value ? [time, value] : null;
}

export function meanResidualLifeFigure(view: ConditionView): Figure | null {
  const { condition, drawn, index, unit } = view;
  const observed = condition.evidence?.meanResidualLife;
  const x = conditionAgeAxis(view);
  const peak = peakOf(view);
  const curves = drawn.map(({ fit }) => sampledAlong(x, condition.grid, fit.conditions[index].curves.meanResidualLife));
  const fitted = curves[0] ?? [];
  if (fitted.length === 0) return null;
  const own = extent([...fitted, ...observed?.value ?? []])[1];
  const capped = view.life?.burnIn.optima[0]?.kind === "capped";
  const top = Math.max(own, ...curves.flat().filter((life) => life < 2 * own));
  const y = linearAxis(labelWithUnit("Mean remaining life", unit), [0, 1.15 * top], { nice: true });
  const above = drawn.filter((_, i) => curves[i].length > 0 && curves[i][0] > y.domain[1]).map(({ fit }) => fit.label);
  return {
    ...atCondition(view, "mean-residual-life", "Mean remaining life"),
    caption: "How much longer, on average, a unit lasts once it has reached each age. Burn-in lengthens life only " +
      "while this curve rises, and gains most at its peak." +
      (above.length ? ` Above the top of the plot: ${listed(above)}.` : ""),
    x,
    y,
    layers: [
      ...modelLines(view, ({ meanResidualLife }) => meanResidualLife),
      observed &&
      dots(zip(observed.time, observed.value), { colour: INK, width: 2, label: dataLabel(view, "observed") }),
      peak &&
      dots([peak], {
        colour: drawn[0].colour,
        width: 5,
        label: `${capped ? "Best within the cap" : "Peak"}, at ${withUnit(significant(peak[0]), unit)}`,
      }),
      peak && guide([peak[0], 0], peak),
    ],
  };
}
