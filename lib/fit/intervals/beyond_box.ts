import { MAX_LOG_SIZE, RESTRAINT_STIFFNESS } from "../../life/fit/objective.ts";
import type { PenalisedObjective } from "./penalised_objective.ts";

/**
 * The log-likelihood that a point of the profile would still gain if no search box held it; 0 inside the box. A ridge
 * levels off no more slowly than 1 / u, so what is left is at most its slope at the edge times the distance come.
 * `slope` is that of the profile, by the target.
 */
export function gainBeyondBox(penalised: PenalisedObjective, u: Float64Array, slope: number): number {
  const { objective, normal } = penalised;
  const { lower, upper } = objective.coordinates;
  const gradient = new Float64Array(u.length);
  objective.evaluate(u, gradient);
  const againstOverflow = Math.sqrt(2 * RESTRAINT_STIFFNESS * objective.overflowPenalty) * MAX_LOG_SIZE;
  penalised.position(u);
  return u.reduce((sum, at, j) => {
    const outwards = at <= lower[j] ? -1 : at >= upper[j] ? 1 : 0;
    return outwards === 0 ? sum : sum + Math.max(outwards * (slope * normal[j] - gradient[j]), 0) * Math.abs(at);
  }, againstOverflow);
}
