import { MAX_LOG_SIZE, OVERFLOW_STIFFNESS } from "../likelihood.ts";
import type { PenalisedObjective } from "./penalised_objective.ts";

/**
 * As a wall of hazard sharpens, a life settles on the age of the wall, and has less than this left to move on the link
 * scale. A target that would move further, such as the wall's own shape, runs off with it.
 */
const MAX_WALL_SHIFT = 0.5;

/**
 * How much further out a point of the profile would lie if no search box held it; 0 inside the box. A ridge levels off
 * no more slowly than 1 / u, so the log-likelihood left to gain is at most its slope at the edge times the distance
 * come. That does not hold for a wall, just beyond which the data are impossible. `slope` is that of the profile.
 */
export function shiftBeyondBox(penalised: PenalisedObjective, u: Float64Array, slope: number): number {
  const { objective, normal } = penalised;
  const { coordinates } = objective;
  const gradient = new Float64Array(u.length);
  objective.evaluate(u, gradient);
  const followsWall = Array.from(u, (_, j) => coordinates.followsWall?.(u, j));
  const gain = { ridge: 0, wall: 0 };
  gain[followsWall.includes(true) ? "wall" : "ridge"] =
    Math.sqrt(2 * OVERFLOW_STIFFNESS * (objective.likelihood.overflowPenalty ?? 0)) *
    MAX_LOG_SIZE;
  penalised.linkAt(u);
  u.forEach((at, j) => {
    const outwards = at <= coordinates.lower[j] ? -1 : at >= coordinates.upper[j] ? 1 : 0;
    if (outwards === 0) return;
    const wall = outwards > 0 ? coordinates.canSpike?.[j] : followsWall[j];
    gain[wall ? "wall" : "ridge"] += Math.max(outwards * (slope * normal[j] - gradient[j]), 0) * Math.abs(at);
  });
  const total = gain.ridge + (gain.wall > MAX_WALL_SHIFT * slope ? gain.wall : 0);
  return total === 0 ? 0 : total / slope;
}
