import { linearAxis } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { dots, guide, line } from "../../../render/chart/layers.ts";
import { zip } from "../../../render/chart/trace.ts";
import { INK } from "../../../render/palette.ts";
import type { ConditionView } from "../view.ts";

export function totalTimeOnTestFigure({ condition }: ConditionView): Figure | null {
  const ttt = condition.evidence?.ttt;
  if (!ttt) return null;
  const points = zip(ttt.fraction, ttt.value);
  const style = { colour: INK, label: "Data" };
  return {
    name: "total-time-on-test",
    title: "Total time on test",
    caption:
      "The trend of the failure rate, with no model. Above the diagonal it rises; below, it falls; first below " +
      `and then above is a bathtub. ${ttt.reading}`,
    x: linearAxis("Share of the failures", [0, 1], { percent: true }),
    y: linearAxis("Share of the total time on test", [0, 1], { percent: true }),
    layers: [
      line([[0, 0], ...points], { ...style, width: 1.3 }),
      points.length <= 80 && dots(points, { ...style, width: 2.2 }),
      guide([0, 0], [1, 1], "Constant failure rate"),
    ],
  };
}
