import type { Distribution } from "../distribution.ts";
import { adaptiveGrid, extremumNear, LOG_DENSITY, turningPoints } from "./grid.ts";

/** Each local maximum of the density, in order of time. */
function peaksOf(life: Distribution): { time: number; logDensity: number }[] {
  const grid = adaptiveGrid(life, -700, Math.log(50)).filter((point) => Number.isFinite(LOG_DENSITY.value(point)));
  const { first, turns } = turningPoints(grid.map(LOG_DENSITY.value), 1e-9);
  const peaks = turns.filter((_, n) => (n % 2 === 0) === (first > 0)).map((i) => {
    const point = extremumNear(life, LOG_DENSITY, grid, i, 1);
    return { time: Math.exp(point.x), logDensity: LOG_DENSITY.value(point) };
  });
  if (first > 0 && peaks.length > 0) return peaks;
  const logDensity = grid.length === 0 || life.logHazard(0) === Infinity ? Infinity : LOG_DENSITY.value(grid[0]);
  return [{ time: life.quantile(0), logDensity }, ...peaks];
}

/** The time at which the density is greatest. It is 0 where the density is infinite at 0, as in most bathtubs. */
export function mode(life: Distribution): number {
  return peaksOf(life).reduce((best, peak) => peak.logDensity > best.logDensity ? peak : best).time;
}

/** The time of every local maximum of the density, such as the wear-out peak of a bathtub. */
export function localModes(life: Distribution): number[] {
  return peaksOf(life).map(({ time }) => time);
}
