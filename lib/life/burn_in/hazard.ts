import type { Distribution } from "../../distributions/distribution.ts";
import {
  adaptiveGrid,
  extremumNear,
  type GridPoint,
  LOG_HAZARD,
  turningPoints,
} from "../../distributions/properties/grid.ts";
import { findRoot } from "../../math/roots.ts";

export interface HazardCrossing {
  /** The hazard that burn-in is to remove: that of a new unit, or the top of an early hump. */
  readonly without: number;
  /** 0 if the target is met at once, and Infinity if never. */
  readonly age: number;
}

/** A grid with the turning points of the hazard set exactly, so that a target near one is judged rightly. */
function hazardGrid(life: Distribution): GridPoint[] {
  const grid = adaptiveGrid(life, -700, Math.log(700)).filter((point) => Number.isFinite(LOG_HAZARD.value(point)));
  const { first, turns } = turningPoints(grid.map(LOG_HAZARD.value), 1e-6);
  turns.slice(0, 20).forEach((i, n) => grid[i] = extremumNear(life, LOG_HAZARD, grid, i, n % 2 ? -first : first));
  return grid;
}

/**
 * The first age at which the hazard comes down to `target`. A hazard that starts below the target still needs burn-in
 * if it has a hump above it that peaks before half of the units have failed, as when a weak sub-population dies out.
 */
export function hazardCrossing(life: Distribution, target: number): HazardCrossing {
  const grid = hazardGrid(life);
  const logTarget = Math.log(target);
  const atBirth = life.hazard(0);
  const heights = grid.map(LOG_HAZARD.value);
  const startsAbove = atBirth > target * (1 + 1e-12);
  const rise = startsAbove ? 0 : heights.findIndex((height) => height > logTarget + 1e-12);
  if (rise < 0) return { without: atBirth, age: 0 };
  const fall = heights.findIndex((height, i) => i >= rise && height <= logTarget);
  let without = atBirth;
  if (!startsAbove) {
    const top = Math.max(...heights.slice(rise, fall < 0 ? undefined : fall));
    const highest = heights.indexOf(top, rise);
    if (Math.exp(grid[highest].z) > Math.LN2) return { without, age: 0 };
    without = Math.exp(top);
  }
  const excess = (x: number): number => LOG_HAZARD.value(life.at(x)) - logTarget;
  if (fall === 0) return { without, age: Math.exp(findRoot(excess, -745, grid[0].x)) || 0 };
  if (fall > 0) return { without, age: Math.exp(findRoot(excess, grid[fall - 1].x, grid[fall].x)) };
  // Where some units never fail, the hazard goes on falling beyond the grid.
  const last = grid.at(-1);
  const beyond = last && last.z < 6 ? Math.exp(findRoot(excess, last.x, 700)) : NaN;
  return { without, age: Number.isNaN(beyond) ? Infinity : beyond };
}
