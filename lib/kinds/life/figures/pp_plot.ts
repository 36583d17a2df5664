import { extent, linearAxis } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { dots, guide, line } from "../../../render/chart/layers.ts";
import { zip } from "../../../render/chart/trace.ts";
import type { View } from "../view.ts";
import { modelLayer } from "./model_layers.ts";

export function ppFigure({ drawn }: View): Figure | null {
  const series = drawn.flatMap((model) => {
    const pp = model.fit.goodnessOfFit?.pp;
    return pp?.fitted.length ? [{ model, points: zip(pp.empirical, pp.fitted) }] : [];
  });
  if (series.length === 0) return null;
  const top = Math.min(1, 1.05 * extent(series.flatMap(({ points }) => points.flat()))[1]);
  const scale = { nice: true, percent: true };
  return {
    name: "pp-plot",
    title: "Fitted against observed (P–P plot)",
    caption:
      "At each failure, the share failed by the model against the share failed in the data. A good model stays " +
      "near the diagonal, with no long run on one side.",
    x: linearAxis("Failed, in the data", [0, top], scale),
    y: linearAxis("Failed, by the model", [0, top], scale),
    layers: [
      ...series.map(({ model, points }, i) =>
        modelLayer(model, i === 0 || points.length < 2 ? dots(points, { ...model, width: 3 }) : line(points, model))
      ),
      guide([0, 0], [1, 1], "Perfect fit"),
    ],
  };
}
