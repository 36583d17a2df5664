import type { Modes } from "../../../life/results/comparisons.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { line } from "../../../render/chart/layers.ts";
import { zip } from "../../../render/chart/trace.ts";
import { DASHES, INK, MAX_PARTS, partStyle } from "../../../render/palette.ts";
import type { ConditionView } from "../view.ts";
import { survivalAxis } from "./estimate_layers.ts";
import { sampledAlong } from "../../../render/chart/time_axis.ts";
import { conditionAgeAxis } from "./condition_axis.ts";

export function designedOutFigure(view: ConditionView, { modes, system, designedOut }: Modes): Figure | null {
  if (!system || designedOut.length === 0 || modes.length > MAX_PARTS) return null;
  const { grid } = view.condition;
  const x = conditionAgeAxis(view);
  return {
    name: "modes-designed-out",
    title: "Reliability with one mode designed out",
    caption: "The higher a curve lies above today's, the more it is worth removing that mode. This assumes that the " +
      "modes act independently.",
    x,
    y: survivalAxis(sampledAlong(x, grid, system.survival)),
    layers: [
      line(zip(grid, system.survival), { colour: INK, width: 2.2, label: "Today, with all modes" }),
      ...designedOut.map(({ mode, survival }, i) =>
        line(zip(grid, survival), {
          ...partStyle(Math.max(0, modes.findIndex(({ name }) => name === mode))),
          dash: DASHES[i % DASHES.length],
          width: 2,
          label: `Without ${mode}`,
        })
      ),
    ],
  };
}
