import type { BurnInAdvice } from "../../../life/results/decisions.ts";
import { extent, linearAxis } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { dots, guide, line } from "../../../render/chart/layers.ts";
import { zip } from "../../../render/chart/trace.ts";
import { labelWithUnit, plainPercent } from "../../../results/format.ts";
import { INK } from "../../../render/palette.ts";
import type { ConditionView } from "../view.ts";
import { CRITERIA } from "../labels.ts";
import { atCondition, modelLayer } from "./model_layers.ts";

export function burnInTradeOffFigure(view: ConditionView, advice: BurnInAdvice): Figure | null {
  const curves = view.drawn.flatMap((model) =>
    advice.tradeOff.filter((curve) => curve.model === model.fit.model).map((curve) => ({ ...curve, model }))
  );
  if (curves.length === 0) return null;
  const [first] = curves;
  const end = extent(first.time)[1];
  const gain = CRITERIA[advice.criterion].gain;
  const [least, most] = extent([0, advice.minGain, ...first.gain, ...first.fallout]);
  const asked = curves.filter(({ model }) => model.shown).flatMap((curve) => curve.gain);
  const highest = Math.max(
    extent([most, ...asked])[1],
    Math.min(2 * most, extent(curves.flatMap((curve) => curve.gain))[1]),
  );
  const top = highest <= 1 ? Math.min(1, 1.1 * highest) : 1.1 * highest;
  return {
    ...atCondition(view, "burn-in", "What burn-in gains and costs"),
    caption: `Coloured curves show the ${gain.toLowerCase()} of the units that pass; the plain line shows the share ` +
      "of units lost. Burn-in pays only where the curves clear the dashed level, at a loss that you can afford.",
    x: linearAxis(labelWithUnit("Length of burn-in", view.unit), [0, end]),
    y: linearAxis(`${gain}, and units lost`, [Math.max(least, -top), top], { nice: true, percent: true }),
    layers: [
      ...curves.map(({ time, gain, model }) => modelLayer(model, line(zip(time, gain), model))),
      !!advice.time &&
      dots(zip([advice.time], [advice.gain.estimate]), {
        colour: first.model.colour,
        width: 5,
        label: advice.limitedBy === null ? "Best length" : "Length weighed",
      }),
      line(zip(first.time, first.fallout), { colour: INK, width: 1.3, label: "Units lost" }),
      guide([0, advice.minGain], [end, advice.minGain], `Worthwhile gain (${plainPercent(advice.minGain)})`),
    ],
  };
}
