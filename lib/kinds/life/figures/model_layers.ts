import type { Curves } from "../../../life/results/fit.ts";
import type { AxisValues } from "../../../render/chart/axis.ts";
import { band, type Layer, line } from "../../../render/chart/layers.ts";
import { zip } from "../../../render/chart/trace.ts";
import { plainPercent } from "../../../results/format.ts";
import { type ConditionView, isConverted, levelsText } from "../view.ts";

type Transform = (value: number) => number;

export const reliabilityOf: Transform = (cumulativeHazard) => Math.exp(-cumulativeHazard);
export const failedOf: Transform = (cumulativeHazard) => -Math.expm1(-cumulativeHazard);

export function mapped(values: AxisValues, transform: Transform): AxisValues {
  return values.map((value) => typeof value === "number" ? transform(value) : null);
}

export function densityOf({ hazard, cumulativeHazard }: Curves): AxisValues {
  return hazard.map((rate, i) => {
    const cumulative = cumulativeHazard[i];
    return rate === null || cumulative === null ? null : rate * reliabilityOf(cumulative);
  });
}

/** One line for each of the few best models. */
export function modelLines({ drawn, index, condition }: ConditionView, pick: (curves: Curves) => AxisValues): Layer[] {
  return drawn.map((model) => line(zip(condition.grid, pick(model.fit.conditions[index].curves)), model));
}

/** For a figure that sets models against the data. Under stress the data were converted by the first model's
 * acceleration, so the others, which have their own, would seem to miss them. */
export function judgedModels(view: ConditionView): ConditionView {
  return isConverted(view) ? { ...view, drawn: view.drawn.slice(0, 1) } : view;
}

/** The band of the first model alone: more would hide the curves. */
export function modelBand(
  { drawn: [first], index, condition, settings }: ConditionView,
  curve: "cumulativeHazard" | "hazard",
  transform: Transform = (value) => value,
): Layer | null {
  const bands = first?.fit.conditions[index].curves.bands;
  if (!bands) return null;
  const { grid } = condition;
  const [lower, upper] = [bands[curve].lower, bands[curve].upper].map((edge) => zip(grid, mapped(edge, transform)));
  const label = `Approximate ${plainPercent(settings.confidence)} band`;
  return band(lower, upper, { colour: first.colour, label });
}

/** The name and title of a figure that is drawn once for each use condition. */
export function atCondition(view: ConditionView, name: string, title: string): { name: string; title: string } {
  const { dataset, condition } = view;
  const levels = Object.values(condition.levels);
  const isShort = dataset.conditions.length === 1 && levels.every((level) => typeof level === "number");
  const where = isShort ? levels.length > 0 && ` at ${levelsText(dataset, condition.levels)}` : ` (${condition.name})`;
  return {
    name: view.dataset.conditions.length > 1 ? `${name}-${view.condition.name}` : name,
    title: title + (where || ""),
  };
}

export function dataLabel(view: ConditionView, method: string): string {
  return `${isConverted(view) ? "Data carried to use" : "Data"} (${method})`;
}
