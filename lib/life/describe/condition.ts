import { burnInOptimum } from "../burn_in/optimum.ts";
import { drifts, NO_OPTIMUM } from "../burn_in/question.ts";
import type { Distribution } from "../../distributions/distribution.ts";
import { shannonEntropy } from "../../distributions/properties/entropy.ts";
import { hazardShape } from "../../distributions/properties/hazard_shape.ts";
import { mode } from "../../distributions/properties/mode.ts";
import { spreadAndShape } from "../../distributions/properties/moments.ts";
import { withoutInterval } from "../../fit/intervals/inference.ts";
import type { LifeInference } from "../fit/inference.ts";
import type { Target } from "../../fit/intervals/target.ts";
import { meanLifeTarget, reliabilityTarget } from "../fit/targets.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import type { Criterion } from "../results/decisions.ts";
import type { ConditionResult } from "../results/fit.ts";
import type { Quantity } from "../../results/quantity.ts";
import type { BurnInSpec } from "../spec/decisions.ts";
import type { Condition, RequestedOutputs } from "../requested_outputs.ts";
import { bLifeOf } from "./b_life.ts";
import { curvesOf } from "./curves.ts";
import { bLivesOf, type Quantities } from "./lives.ts";
import { notFiniteText } from "../words/quantities.ts";

function propertiesOf(life: Distribution): Quantities {
  const properties = Object.entries({ ...spreadAndShape(life), mode: mode(life), entropy: shannonEntropy(life) });
  return Object.fromEntries(
    properties.map(([name, value]) => [name, withoutInterval(value, notFiniteText(value), value === Infinity)]),
  );
}

function burnInOf(
  life: Distribution | null,
  burnIn: Partial<BurnInSpec>,
  lifeAfter: (time: number) => Quantity,
): ConditionResult["burnIn"] {
  const asked = { meanResidualLife: true, mission: burnIn.mission, hazard: burnIn.hazardBelow, cost: burnIn.cost };
  const optima = (Object.keys(asked) as Criterion[]).filter((criterion) => asked[criterion])
    .map((criterion) => life ? burnInOptimum(life, criterion, burnIn) : { criterion, ...NO_OPTIMUM });
  const [{ time, reason }] = optima;
  return {
    time: withoutInterval(time, reason),
    meanResidualLife: time === null ? withoutInterval(null, reason) : lifeAfter(time),
    optima,
  };
}

/** What one fit says of one use condition. */
export function describeCondition(
  inference: LifeInference,
  requested: RequestedOutputs,
  { name, history, grid, periods, question }: Condition,
  banded: boolean,
): ConditionResult {
  const { candidate } = inference.fitted;
  const { confidence } = requested;
  const exact = lifeUnder(candidate, inference.phi, history).kernel;
  const [life, { kernel }] = [0, 1].map(() => lifeUnder(candidate, inference.phi, history, periods));
  const quantity = (target: Target): Quantity => inference.quantity(target, confidence);
  const mttf = quantity(meanLifeTarget(kernel));
  const { shape, changePoints, usefulLife } = hazardShape(life);
  const bLife = banded
    ? Object.fromEntries(
      requested.percentages.map((
        percent,
      ) => [percent, bLifeOf(inference, lifeUnder(candidate, inference.phi, history), percent / 100, confidence)]),
    )
    : bLivesOf(exact, requested.percentages, quantity);
  const quick = inference.method?.endsWith("profile") ? "wald" : inference.method;
  const mission = question.criterion === "mission" ? question.spec.mission : requested.burnIn?.mission;
  const [averaged, other] = [0, 1].map(() => lifeUnder(candidate, inference.phi, history, 0));
  const lifeAfter = (time: number): Quantity =>
    time ? inference.quantity(meanLifeTarget(other.kernel, time), confidence, quick) : mttf;
  return {
    name,
    mttf,
    bLife,
    reliability: requested.missions.map((time) => ({ time, value: quantity(reliabilityTarget(exact, time)) })),
    hazardShape: shape,
    changePoints,
    usefulLife,
    properties: propertiesOf(life),
    burnIn: burnInOf(
      drifts(history) ? null : averaged,
      { ...requested.burnIn, mission, cost: question.spec.cost },
      lifeAfter,
    ),
    curves: curvesOf(
      inference,
      (phi) => lifeUnder(candidate, phi, history, periods),
      grid,
      banded ? confidence : undefined,
    ),
  };
}
