import type { StressResults } from "../../../results/stress.ts";
import { extent, linearAxis, logAxis, positiveExtent } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { annotation, band, dots, guide, line } from "../../../render/chart/layers.ts";
import { type Point, zip } from "../../../render/chart/trace.ts";
import { labelWithUnit, plain, plainPercent } from "../../../results/format.ts";
import { DASHES, GREY, INK } from "../../../render/palette.ts";
import { levelsText, stressLabel, type View } from "../view.ts";

export function lifeStressFigure(view: View, plot: StressResults["lifeStress"][number]): Figure {
  const { dataset, drawn, settings } = view;
  const { stress, level, lines, points, use } = plot;
  const colour = drawn.find(({ fit }) => fit.model === dataset.stress?.model)?.colour ?? GREY;
  const label = stressLabel(dataset, stress);
  const held = levelsText(dataset, plot.heldAt);
  const [low, high] = extent([...level, ...points.map((point) => point.level), ...use.map((at) => at.level)]);
  const pad = 0.03 * (high - low);
  const main = lines.find(({ percent }) => percent === 10) ?? lines[0];
  const lives = positiveExtent([...lines.flatMap(({ life }) => life), ...points.map(({ time }) => time)]);
  const y = logAxis(`${labelWithUnit("Life", view.unit)}, log scale`, lives, 0.08);
  const data = (failed: boolean): Point[] => points.filter((p) => p.failed === failed).map((p) => [p.level, p.time]);
  const others = lines.filter((other) => other !== main);
  return {
    name: `life-against-${stress}`,
    title: `Life against ${stress}${held && `, at ${held}`}`,
    caption: "The lines carry the test results to the use condition. The further they run beyond the tested levels, " +
      "the more the answer rests on the assumed relation." +
      (points.length ? " At each level, about a tenth of all units should fail below the 10% line." : "") +
      (points.length && held ? ` The points are the test results converted to ${held}.` : ""),
    x: plot.axis === "log" ? logAxis(`${label}, log scale`, [low, high]) : linearAxis(label, [low - pad, high + pad]),
    y,
    layers: [
      use.length === 1 && annotation([use[0].level, y.domain[0]], "Use"),
      ...lines.map((curve) =>
        line(zip(level, curve.life), {
          colour,
          label: `${plain(curve.percent)}% failed`,
          ...curve === main ? { width: 2.5 } : { dash: DASHES[others.indexOf(curve) % DASHES.length] },
        })
      ),
      ...lines.map((curve) =>
        curve === main &&
        band(zip(level, curve.lower), zip(level, curve.upper), {
          colour,
          label: `Approximate ${plainPercent(settings.confidence)} band of ${plain(curve.percent)}% failed`,
        })
      ),
      dots(data(true), { colour: INK, width: 2.6, label: "Failed" }),
      dots(data(false), { colour: INK, symbol: "triangle", hollow: true, label: "Still working" }),
      ...use.map((at) => guide([at.level, y.domain[0]], [at.level, y.domain[1]], "Use condition")),
    ],
  };
}
