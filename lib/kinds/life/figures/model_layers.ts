import type { Curves } from "../../../life/results/fit.ts";
import type { Axis, AxisValues } from "../../../render/chart/axis.ts";
import { band, type Layer, line } from "../../../render/chart/layers.ts";
import { sampledAlong } from "../../../render/chart/time_axis.ts";
import { zip } from "../../../render/chart/trace.ts";
import { plainPercent } from "../../../results/format.ts";
import { type ConditionView, type DrawnFit, isConverted, levelsText, shownModels } from "../view.ts";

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

/** A model's layer, in that model's panel. */
export function modelLayer({ panel, shown }: DrawnFit, layer: Layer): Layer {
  return { ...layer, panel, expected: shown };
}

/** One line for each model that is drawn. */
export function modelLines({ drawn, index, condition }: ConditionView, pick: (curves: Curves) => AxisValues): Layer[] {
  return drawn.map((model) =>
    modelLayer(model, line(zip(condition.grid, pick(model.fit.conditions[index].curves)), model))
  );
}

/** The values along an axis of each shown model but the first, so that the other axis can make room for them. */
export function shownValues(view: ConditionView, x: Axis, pick: (curves: Curves) => AxisValues): number[][] {
  return shownModels(view).slice(1)
    .map(({ fit }) => sampledAlong(x, view.condition.grid, pick(fit.conditions[view.index].curves)))
    .filter((values) => values.length > 0);
}

/**
 * For a figure that sets models against the data. Under stress the data were carried by the first model's acceleration,
 * so the others, which have their own, would seem to miss them. They are left out unless the spec asks for them.
 */
export function judgedModels(view: ConditionView): ConditionView {
  return isConverted(view) ? { ...view, drawn: shownModels(view) } : view;
}

/** The end of the caption of such a figure. */
export function accelerationNote(view: ConditionView): string {
  return isConverted(view) && shownModels(view).length > 1
    ? ` The data were carried here by the acceleration of ${view.drawn[0].fit.label}. Each other model has its own, ` +
      "so it may miss them and still fit the test: compare models on the P–P plot."
    : "";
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
