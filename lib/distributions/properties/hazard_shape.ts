import { findRoot } from "../../math/roots.ts";
import type { Distribution } from "../distribution.ts";
import {
  adaptiveGrid,
  extremumNear,
  FIRST_MILLIONTH,
  type GridPoint,
  LAST_MILLIONTH,
  LOG_HAZARD,
  turningPoints,
} from "./grid.ts";

export interface HazardProfile {
  readonly shape: "increasing" | "decreasing" | "constant" | "bathtub" | "unimodal" | "other";
  readonly changePoints: { time: number; hazard: number; kind: "minimum" | "maximum" }[];
  /** For a bathtub, the span over which the hazard is at most twice its minimum. `to` is null if it stays so. */
  readonly usefulLife: { from: number; to: number | null } | null;
}

/** A hazard whose logarithm varies by less than this is constant: the rest is rounding, or a fit at its edge. */
const CONSTANT_RANGE = 1e-6;

/** A turn counts if ln h moves by 1% on both sides or, in a nearly flat hazard, by 5% of its whole range. */
const LEAST_TURN = 0.01;
const LEAST_TURN_SHARE = 0.05;

/** A cyclic stress turns the hazard in every cycle. */
const MAX_CHANGE_POINTS = 20;

function usefulLifeAround(
  life: Distribution,
  grid: readonly GridPoint[],
  minimum: GridPoint,
): HazardProfile["usefulLife"] {
  const limit = LOG_HAZARD.value(minimum) + Math.LN2;
  const excess = (x: number): number => LOG_HAZARD.value(life.at(x)) - limit;
  const above = grid.filter((point) => LOG_HAZARD.value(point) > limit).map(({ x }) => x);
  const crossing = (x: number): number => Math.exp(findRoot(excess, x, minimum.x));
  const before = above.findLast((x) => x < minimum.x) ?? minimum.x - 700;
  const after = above.find((x) => x > minimum.x);
  const to = after === undefined ? Infinity : crossing(after);
  return { from: crossing(before) || 0, to: to < Infinity ? to : null };
}

/**
 * The shape of the hazard between the first and the last millionth of the failures, and its turning points (the first
 * twenty). A turn of less than 1% does not count.
 */
export function hazardShape(life: Distribution): HazardProfile {
  const grid = adaptiveGrid(life, FIRST_MILLIONTH, LAST_MILLIONTH).filter((point) =>
    Number.isFinite(LOG_HAZARD.value(point))
  );
  const values = grid.map(LOG_HAZARD.value);
  const range = Math.max(...values) - Math.min(...values);
  if (!(range > CONSTANT_RANGE)) {
    return { shape: grid.length > 1 ? "constant" : "other", changePoints: [], usefulLife: null };
  }
  const { first, turns } = turningPoints(values, Math.min(LEAST_TURN, range * LEAST_TURN_SHARE));
  const shapes: HazardProfile["shape"][] = first > 0 ? ["increasing", "unimodal"] : ["decreasing", "bathtub"];
  const shape = shapes[turns.length] ?? "other";
  const signOf = (order: number): number => order % 2 === 0 ? first : -first;
  const extrema = turns.slice(0, MAX_CHANGE_POINTS).map((i, n) => extremumNear(life, LOG_HAZARD, grid, i, signOf(n)));
  const changePoints = extrema.map((point, n) => ({
    time: Math.exp(point.x),
    hazard: Math.exp(LOG_HAZARD.value(point)),
    kind: signOf(n) > 0 ? "maximum" as const : "minimum" as const,
  })).filter(({ time, hazard }) => time < Infinity && hazard < Infinity);
  const located = shape === "bathtub" && changePoints.length > 0;
  return { shape, changePoints, usefulLife: located ? usefulLifeAround(life, grid, extrema[0]) : null };
}
