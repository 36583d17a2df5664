import { logAxis, positiveExtent, rowAxis } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { dots, guide, line } from "../../../render/chart/layers.ts";
import { labelWithUnit, plainPercent } from "../../../results/format.ts";
import { GREY } from "../../../render/palette.ts";
import { isOutclassed } from "./model_colours.ts";
import type { ConditionView } from "../view.ts";
import { atCondition } from "./model_layers.ts";

const MAX_ROWS = 12;

export function lifeByModelFigure(view: ConditionView): Figure | null {
  const { drawn, estimated, index, life, settings, unit } = view;
  const rows = estimated.flatMap((fit) => {
    const model = drawn.find((candidate) =>
      candidate.fit === fit && (candidate.shown || !isOutclassed(fit, drawn[0].fit))
    );
    const b10 = fit.conditions[index].bLife["10"];
    return b10?.estimate && (fit.plausible || model) ? [{ label: fit.label, b10, colour: model?.colour ?? GREY }] : [];
  }).slice(0, MAX_ROWS);
  const reference = life?.bLife["10"]?.estimate;
  if (rows.length < 2 || !reference) return null;
  const [least, most] = positiveExtent(rows.map(({ b10 }) => b10.estimate));
  const [low, high] = positiveExtent(rows.flatMap(({ b10 }) => [b10.lower, b10.estimate, b10.upper]));
  return {
    ...atCondition(view, "b10-by-model", "B10 life by model"),
    caption: `The age by which 10% fail under each of these models, with its ${plainPercent(settings.confidence)} ` +
      "interval where there is one. If the dots lie close together, the choice of model matters little.",
    x: logAxis(labelWithUnit("B10 life", unit), [Math.max(low, least / 100), Math.min(high, most * 100)]),
    y: rowAxis(rows.map(({ label }) => label)),
    layers: [
      ...rows.flatMap(({ b10: { estimate, lower, upper, open }, colour }, row) => [
        dots([[estimate ?? NaN, row]], { colour, width: 4.5 }),
        line([[lower ?? (open ? 0 : NaN), row], [upper ?? (open ? Infinity : NaN), row]], { colour, width: 2 }),
      ]),
      guide([reference, -1], [reference, rows.length], "Recommended model"),
    ],
  };
}
