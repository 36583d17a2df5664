import { findRoot } from "../../math/roots.ts";
import type { PreparedData } from "./prepared_data.ts";
import type { Candidate } from "./candidate.ts";
import { Objective } from "../../fit/objective.ts";
import { LifeLikelihood } from "./life_likelihood.ts";

/**
 * After a test with no failures: the φ with the shortest life that would still give none with the chance
 * 1 - confidence. Null unless the scale is all that is unknown.
 */
export function boundWithoutFailures(
  candidate: Candidate,
  prepared: PreparedData,
  confidence: number,
): Float64Array | null {
  const objective = new Objective(new LifeLikelihood(candidate, prepared, prepared.sample));
  const { coordinates, lower, upper } = objective;
  if (coordinates.slots.length !== 1 || coordinates.nameOf(0) !== "scale") return null;
  const excess = (u: number): number => {
    const value = objective.valueAt(Float64Array.of(u));
    return value - (value < Infinity ? objective.likelihood.overflowPenalty : 0) + Math.log1p(-confidence);
  };
  const u = findRoot(excess, lower[0], upper[0]);
  return Number.isNaN(u) ? null : coordinates.transform(Float64Array.of(u)).slice();
}
