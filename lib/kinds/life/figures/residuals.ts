import type { StressResults } from "../../../results/stress.ts";
import { extent, linearAxis, rowAxis } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { band, dots } from "../../../render/chart/layers.ts";
import type { Point } from "../../../render/chart/trace.ts";
import { GREY, INK } from "../../../render/palette.ts";

const MAX_ROWS = 14;

/** The 5% and 95% points of the logarithm of a unit exponential. */
const [LOW, HIGH] = [0.95, 0.05].map((survival) => Math.log(-Math.log(survival)));

export function residualsFigure({ residuals, levels }: StressResults): Figure | null {
  if (residuals.length === 0) return null;
  const present = new Set(residuals.map(({ level }) => level));
  const ordered = [...new Set([...levels.map(({ label }) => label), ...present])].filter((name) => present.has(name));
  const rows = ordered.length > MAX_ROWS ? ["All levels"] : ordered;
  const points = (failed: boolean): Point[] =>
    residuals.filter((residual) => residual.failed === failed).map((
      { level, value },
    ) => [value, Math.max(0, rows.indexOf(level))]);
  const edge = (value: number): Point[] => [[value, -1], [value, rows.length]];
  const [least, most] = extent([LOW, HIGH, ...residuals.map(({ value }) => value)]);
  return {
    name: "residuals",
    title: "Residuals by test level",
    caption: "Each unit's life against what the model expects at its level. Rows should look alike: one that sits to " +
      "the left failed sooner than the relation predicts. Units still working would have landed further right, " +
      "so where few failed, all points lie to the left.",
    x: linearAxis("Log Cox–Snell residual", [least - 0.3, most + 0.3], { nice: true }),
    y: rowAxis(rows),
    height: Math.min(310, 130 + 60 * rows.length),
    layers: [
      dots(points(true), { colour: INK, label: "Failed" }),
      dots(points(false), { colour: INK, symbol: "triangle", hollow: true, label: "Still working" }),
      band(edge(LOW), edge(HIGH), { colour: GREY, label: "Where 90% of lives should end" }),
    ],
  };
}
