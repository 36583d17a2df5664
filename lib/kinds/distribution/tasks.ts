import { seriesOf } from "../../results/series.ts";
import { findModel } from "../../distributions/catalogue.ts";
import { distributionOf } from "../../distributions/distribution.ts";
import { mean, meanResidualLives } from "../../distributions/mean_life.ts";
import type { Model } from "../../distributions/model.ts";
import { shannonEntropy } from "../../distributions/properties/entropy.ts";
import { hazardShape } from "../../distributions/properties/hazard_shape.ts";
import { mode } from "../../distributions/properties/mode.ts";
import { spreadAndShape } from "../../distributions/properties/moments.ts";
import type { Task } from "../../engine/task.ts";
import type { Quantity } from "../../results/quantity.ts";
import { timesFor } from "./ages.ts";
import type { CurveResult, DistributionResults, DistributionSpec } from "./schemas.ts";
import { derive } from "../../life/derived/derive.ts";
import type { PropertyRequest } from "../../life/derived/request.ts";
import { notFiniteText } from "../../life/words/quantities.ts";

interface CurveInput {
  readonly stated: DistributionSpec["curves"][number];
  readonly ages: DistributionResults["ages"];
  readonly percentages: readonly number[];
  readonly missions: readonly number[];
  readonly request?: PropertyRequest;
}

function exactly(value: number | null): Quantity {
  if (Number.isFinite(value)) return { estimate: value, lower: null, upper: null };
  const infinite = value === Infinity;
  return { estimate: null, lower: null, upper: null, ...infinite && { infinite }, reason: notFiniteText(value) };
}

function describeCurve(
  { stated, ages, percentages, missions, request }: CurveInput,
  models: readonly Model[],
): CurveResult {
  const model = findModel(stated.model, models);
  const life = distributionOf(model, stated.parameters);
  const { shape, changePoints, usefulLife } = hazardShape(life);
  const properties = { ...spreadAndShape(life), mode: mode(life), entropy: shannonEntropy(life) };
  const time = timesFor(life, ages);
  return {
    name: stated.name ?? null,
    model: model.id,
    label: model.label,
    formula: model.formula ?? null,
    parameters: Object.fromEntries(model.parameters.map(({ name }) => [name, stated.parameters[name]])),
    mttf: exactly(mean(life)),
    bLife: Object.fromEntries(percentages.map((percent) => [percent, exactly(life.quantile(percent / 100))])),
    reliability: missions.map((mission) => ({ time: mission, value: exactly(life.survival(mission)) })),
    hazardShape: shape,
    changePoints,
    usefulLife,
    properties: Object.fromEntries(Object.entries(properties).map(([name, value]) => [name, exactly(value)])),
    ...request && { derived: derive(life, request, time) },
    values: {
      time,
      density: seriesOf(time.map((t) => life.density(t))),
      reliability: seriesOf(time.map((t) => life.survival(t))),
      hazard: seriesOf(time.map((t) => life.hazard(t))),
      meanResidualLife: seriesOf(meanResidualLives(life, time)),
    },
  };
}

const TASKS = { describeCurve };

export type DistributionTasks = typeof TASKS;

export function runTask({ name, input }: Task, models: readonly Model[] = []): unknown {
  return TASKS[name as keyof DistributionTasks](input as never, models);
}
