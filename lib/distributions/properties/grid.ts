import { findRoot, goldenSectionMaximum } from "../../math/roots.ts";
import { type Distribution, MAX_LOG_TIME } from "../distribution.ts";
import { finalLogCumulativeHazard } from "./tails.ts";

/** A kernel's point without its gradients. */
export interface GridPoint {
  readonly x: number;
  readonly z: number;
  readonly s: number;
  readonly sx: number;
}

/** ln H where one unit in a million has failed, and where one in a million is left. */
export const FIRST_MILLIONTH: number = Math.log(1e-6);
export const LAST_MILLIONTH: number = Math.log(-FIRST_MILLIONTH);

/** Only a stress profile of many steps needs more. */
const MAX_GRID_POINTS = 600;

function gridPointAt(life: Distribution, x: number): GridPoint {
  const { z, s, sx } = life.at(x);
  return { x, z, s, sx };
}

/** Whether two points are far apart in probability, or interpolating from their slopes misses the rise between them. */
function needsRefining(a: GridPoint, b: GridPoint): boolean {
  const width = b.x - a.x;
  const rise = b.z - a.z;
  const turn = b.s - a.s;
  const bend = width * (a.sx - b.sx);
  if (!(width > 1e-11 * Math.max(1, Math.abs(a.x)))) return false;
  if (rise > 0.4 * Math.max(1, -b.z)) return true;
  const slack = 0.2 * (1 + Math.abs(turn));
  if (Math.abs(bend) > slack || Math.abs(turn - width * (a.sx + b.sx) / 2) > slack / 10) return true;
  const simpson = width * (Math.exp(a.s) + 4 * Math.exp((a.s + b.s) / 2 + bend / 8) + Math.exp(b.s)) / 6;
  return Math.abs(simpson - rise) > 1e-3 * rise + 1e-10;
}

/**
 * Points from ln H = `low` to `high`, close enough that the hazard is smooth between neighbours. Where only a
 * share of the units can fail, the range is taken within that share.
 */
export function adaptiveGrid(life: Distribution, low: number, high: number): GridPoint[] {
  const final = finalLogCumulativeHazard(life);
  const [from, to] = [low + Math.min(final, 0), Math.min(high, final - 1e-9)]
    .map((z) => Math.max(-MAX_LOG_TIME, Math.min(life.logTimeAt(z), MAX_LOG_TIME)));
  let first = gridPointAt(life, from);
  // Rounding may leave the first point on a threshold, where nothing has failed yet.
  for (let nudge = 1e-15; first.z === -Infinity && nudge < 1; nudge *= 4) {
    first = gridPointAt(life, from + nudge * Math.max(1, Math.abs(from)));
  }
  let grid = [first, gridPointAt(life, Math.max(to, first.x))];
  let open = [true];
  while (open.includes(true) && grid.length < MAX_GRID_POINTS) {
    const finer = [first];
    const stillOpen: boolean[] = [];
    for (let i = 1; i < grid.length; i++) {
      if (open[i - 1] && needsRefining(grid[i - 1], grid[i])) {
        finer.push(gridPointAt(life, (grid[i - 1].x + grid[i].x) / 2));
        stillOpen.push(true, true);
      } else stillOpen.push(false);
      finer.push(grid[i]);
    }
    grid = finer;
    open = stillOpen;
  }
  return grid;
}

/**
 * Cuts in ln t between which the density is smooth, from ln H = `low` on. Just after a threshold ln t has too few
 * digits to follow the density, so `start` is the first grid point beyond that.
 */
export function densityCuts(life: Distribution, low: number): { start: GridPoint; cuts: number[] } {
  const all = adaptiveGrid(life, low, Math.log(40));
  const grid = all.slice(all.findIndex(({ x, sx }) => -sx * Math.max(1, Math.abs(x)) < 1e5));
  return { start: grid[0], cuts: grid.filter((_, i) => i % 4 === 0 || i === grid.length - 1).map(({ x }) => x) };
}

/** A function of ln t, and its derivative. */
export interface LogTimeFunction {
  value(point: GridPoint): number;
  slope(point: GridPoint): number;
}

export const LOG_HAZARD: LogTimeFunction = {
  value: ({ x, z, s }) => z + s - x,
  slope: ({ s, sx }) => Math.expm1(s) + sx,
};

export const LOG_DENSITY: LogTimeFunction = {
  value: (point) => LOG_HAZARD.value(point) - Math.exp(point.z),
  slope: (point) => LOG_HAZARD.slope(point) - Math.exp(point.z + point.s),
};

/** The maximum (`sign` 1) or minimum (-1) of a curve beside the i-th grid point, which must not be the first or last. */
export function extremumNear(
  life: Distribution,
  curve: LogTimeFunction,
  grid: readonly GridPoint[],
  i: number,
  sign: number,
): GridPoint {
  const height = (x: number): number => sign * curve.value(life.at(x));
  const rough = goldenSectionMaximum(height, grid[i - 1].x, grid[i].x, grid[i + 1].x);
  const top = height(rough);
  // The root of the slope gives twice the digits of a search on values. Reject it if it is lower, as at a jump.
  const halfWidth = 1e-3 * (grid[i + 1].x - grid[i - 1].x);
  const exact = findRoot((x) => curve.slope(life.at(x)), rough - halfWidth, rough + halfWidth);
  return gridPointAt(life, !Number.isNaN(exact) && height(exact) > top - 1e-10 ? exact : rough);
}

/**
 * The indices at which `values` turns, by more than `tolerance` both before and after, and the direction in which it
 * first moves: 1, -1, or 0 if it never does.
 */
export function turningPoints(values: readonly number[], tolerance: number): { first: number; turns: number[] } {
  const turns: number[] = [];
  let first = 0;
  let direction = 0;
  let lowest = 0;
  let highest = 0;
  values.forEach((value, i) => {
    if (value < values[lowest]) lowest = i;
    if (value > values[highest]) highest = i;
    const rose = direction <= 0 && value > values[lowest] + tolerance;
    if (!rose && !(direction >= 0 && value < values[highest] - tolerance)) return;
    if (direction !== 0) turns.push(rose ? lowest : highest);
    direction = rose ? 1 : -1;
    first ||= direction;
    lowest = highest = i;
  });
  return { first, turns };
}
