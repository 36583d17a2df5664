import { extent, linearAxis } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { line } from "../../../render/chart/layers.ts";
import { steps } from "../../../render/chart/trace.ts";
import { INK } from "../../../render/palette.ts";
import type { ConditionView } from "../view.ts";
import { accelerationNote, atCondition, dataLabel, judgedModels, modelBand, modelLines } from "./model_layers.ts";
import { conditionAgeAxis } from "./condition_axis.ts";

export function cumulativeHazardFigure(view: ConditionView): Figure | null {
  const { evidence } = view.condition;
  const observed = evidence?.cumulativeHazard;
  if (!observed?.time.length) return null;
  const corners = steps([0, 0], observed.time, observed.value, evidence?.survival.end ?? 0);
  return {
    ...atCondition(view, "cumulative-hazard", "Cumulative hazard"),
    caption: "The slope is the failure rate, with no smoothing. A straight line means a constant rate; a bend " +
      "upwards means wear-out. The last steps rest on few units." + accelerationNote(view),
    x: conditionAgeAxis(view),
    y: linearAxis("Cumulative hazard", [0, 1.2 * extent(observed.value)[1]], { nice: true }),
    layers: [
      ...modelLines(judgedModels(view), ({ cumulativeHazard }) => cumulativeHazard),
      line(corners, { colour: INK, width: 1.3, label: dataLabel(view, "Nelson–Aalen") }),
      modelBand(view, "cumulativeHazard"),
    ],
  };
}
