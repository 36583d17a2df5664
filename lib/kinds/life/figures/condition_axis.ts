import type { SurvivalEstimate } from "../../../results/evidence.ts";
import { type Axis, evenTickText, linearAxis, positiveExtent } from "../../../render/chart/axis.ts";
import { ageAxis, ageLabel } from "../../../render/chart/time_axis.ts";
import type { ConditionView } from "../view.ts";

/** The span of the data; without data at this condition, until the first model has 99% failed. */
export function conditionAgeAxis({ condition, drawn, index, unit }: ConditionView): Axis {
  const estimate = condition.evidence?.survival;
  if (estimate) return ageAxis(unit, estimate.time, estimate.end);
  const hazards = drawn[0]?.fit.conditions[index].curves.cumulativeHazard ?? [];
  const end = condition.grid.find((_, i) => (hazards[i] ?? 0) > Math.log(100)) ?? positiveExtent(condition.grid)[1];
  return ageAxis(unit, [], end);
}

/** Linear, with a tick at each time that has a count of units at risk. */
export function atRiskAxis(unit: string | null, { atRisk, end }: SurvivalEstimate): Axis {
  const axis = linearAxis(ageLabel(unit), [0, end * 1.04]);
  const times = (atRisk?.time ?? []).filter((time) => time <= axis.domain[1]);
  return { ...axis, ticks: times.map((value) => ({ value, text: evenTickText(value, axis.domain[1]) })) };
}
