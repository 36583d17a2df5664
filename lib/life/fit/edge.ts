import { Distribution } from "../../distributions/distribution.ts";
import type { Nesting } from "../../distributions/model.ts";
import type { Estimate } from "../../fit/fit.ts";
import type { Objective } from "../../fit/objective.ts";
import type { LocalMaximum } from "../../fit/search/local_maximum.ts";
import type { Edge, Runaway } from "../words/fit.ts";
import type { LifeLikelihood } from "./life_likelihood.ts";

/** A nested model that fits exactly as well. */
interface EquivalentFit {
  readonly nesting: Nesting;
  readonly label: string;
  readonly fit: Estimate;
}

/** A coordinate has run off if a step of this length outwards costs no more log-likelihood than this. */
const LEVEL = { step: 3, cost: 1e-3 };

/** A cumulative hazard that no unit survives. */
const FATAL_HAZARD = 50;

/** The parameters that have run to an end of their range. */
function runaways(objective: Objective<LifeLikelihood>, { u, logLikelihood }: LocalMaximum): Runaway[] {
  const { coordinates, lower, upper, likelihood: { candidate: { model } } } = objective;
  return coordinates.slots.flatMap((slot, j) => {
    if (slot >= model.parameters.length) return [];
    const costs = (step: number): boolean =>
      objective.valueAt(u.map((value, i) => i === j ? value + step : value)) + logLikelihood > LEVEL.cost;
    const middle = (coordinates.starts[j][0] + coordinates.starts[j][1]) / 2;
    const outward = u[j] > middle ? 1 : -1;
    if (u[j] > lower[j] && u[j] < upper[j] && costs(outward * LEVEL.step)) return [];
    const before = coordinates.transform(u)[slot];
    const after = coordinates.transform(u.map((value, i) => i === j ? value + outward : value))[slot];
    const { name, domain } = model.parameters[slot];
    return [{ name, domain, rises: after > before }];
  });
}

/** Whether units that reach the last failure are all gone a moment later. */
function endsInWall({ candidate, coordinates }: LifeLikelihood, { u }: LocalMaximum): boolean {
  const life = new Distribution(candidate.model.kernel(0), coordinates.transform(u));
  const { last, spread } = coordinates.origin.dataScale;
  return Math.exp(life.at(last + spread / 10).z) > FATAL_HAZARD;
}

/** The edge of the family at which a limit lies. */
export function edgeOf(objective: Objective<LifeLikelihood>, maximum: LocalMaximum, equivalent?: EquivalentFit): Edge {
  const { likelihood } = objective;
  // A nested model is judged as it was on its own: a constant rate is sound, however few units reach their entry.
  if (equivalent ? equivalent.fit.edge === "unwatched" : likelihood.isUnwatched(maximum.u)) {
    return { code: "unwatched" };
  }
  if (equivalent) {
    const { nesting, label, fit } = equivalent;
    return { code: nesting.kind === "interior" ? "special-case" : "nested", label, atLimit: fit.status === "limit" };
  }
  const code = endsInWall(likelihood, maximum) ? "wall" : maximum.cut ? "box" : "level";
  return { code, runaways: runaways(objective, maximum) };
}
