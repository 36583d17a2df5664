import { extent, linearAxis, logAxis, positiveExtent } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { dots, guide, type Layer } from "../../../render/chart/layers.ts";
import { zip } from "../../../render/chart/trace.ts";
import { labelWithUnit, listed, significant, withUnit } from "../../../results/format.ts";
import { INK } from "../../../render/palette.ts";
import { type ConditionView, type DrawnFit, shownModels } from "../view.ts";
import { atCondition, dataLabel, modelLines, shownValues } from "./model_layers.ts";
import { sampledAlong } from "../../../render/chart/time_axis.ts";
import { conditionAgeAxis } from "./condition_axis.ts";

/** A shown model this many times above the leading one would flatten it on a linear axis. */
const FAR_ABOVE = 5;

/** More would crowd the legend. The burn-in table has them all. */
const MOST_PEAKS = 3;

/** Marks the age at which a model's curve is highest, if that is not at the start. */
function peakLayers({ index, unit, drawn }: ConditionView, model: DrawnFit, foot: number): Layer[] {
  const { time: { estimate: time }, meanResidualLife: { estimate: value }, optima } =
    model.fit.conditions[index].burnIn;
  if (!time || !value) return [];
  const what = optima[0]?.kind === "capped" ? "Best within the cap" : "Peak";
  const whose = drawn.slice(1).some(({ shown }) => shown) ? ` of ${model.fit.label}` : "";
  const label = `${what}${whose}, at ${withUnit(significant(time), unit)}`;
  return [dots([[time, value]], { colour: model.colour, width: 5, label }), guide([time, foot], [time, value])]
    .map((layer) => ({ ...layer, panel: model.panel }));
}

export function meanResidualLifeFigure(view: ConditionView): Figure | null {
  const { condition, drawn, index, unit } = view;
  const observed = condition.evidence?.meanResidualLife;
  const x = conditionAgeAxis(view);
  const curves = drawn.map(({ fit }) => sampledAlong(x, condition.grid, fit.conditions[index].curves.meanResidualLife));
  const fitted = curves[0] ?? [];
  if (fitted.length === 0) return null;
  const own = extent([...fitted, ...observed?.value ?? []])[1];
  const asked = shownValues(view, x, ({ meanResidualLife }) => meanResidualLife).flat();
  const top = extent([own, ...curves.flat().filter((life) => life < 2 * own), ...asked])[1];
  const label = labelWithUnit("Mean remaining life", unit);
  const y = top > FAR_ABOVE * own
    ? logAxis(`${label}, log scale`, [Math.max(positiveExtent([...fitted, ...asked])[0], own / 100), top], 0.08)
    : linearAxis(label, [0, 1.15 * top], { nice: true });
  const above = drawn.filter(({ shown }, i) => !shown && curves[i][0] > y.domain[1]).map(({ fit }) => fit.label);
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
      ...shownModels(view).filter(({ fit, shown }) => shown || fit === view.recommended).slice(0, MOST_PEAKS).flatMap((
        model,
      ) => peakLayers(view, model, y.domain[0])),
    ],
  };
}
