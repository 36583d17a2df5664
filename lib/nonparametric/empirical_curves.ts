import type { ProductLimit } from "./kaplan_meier.ts";
import { countAtMost } from "../math/sorted.ts";
import { MAX_POINTS, pick, thin } from "./thin.ts";

export interface EmpiricalCurve {
  time: number[];
  value: number[];
}

/** The Nelson-Aalen cumulative hazard, Σ d/n, after each failure time. */
export function nelsonAalen({ time, failures, atRisk, survival }: ProductLimit): EmpiricalCurve {
  const kept = thin(time, survival[time.length - 2] === 0 ? time : survival);
  const value: number[] = [];
  for (let i = 0, sum = 0; i < time.length; i++) {
    sum += failures[i] / atRisk[i];
    if (i === kept[value.length]) value.push(sum);
  }
  return { time: pick(time, kept), value };
}

/**
 * The area under the Kaplan-Meier curve beyond t, over its height at t: at `start`, and just after each failure time
 * but the last. The curve must end at zero.
 */
export function empiricalMeanResidualLife(
  { time, failures, atRisk, survival }: ProductLimit,
  start: number,
): EmpiricalCurve {
  const last = time.length - 1;
  const remaining = new Float64Array(last + 1);
  for (let i = last; i > 0; i--) {
    remaining[i - 1] = time[i] - time[i - 1] + (1 - failures[i] / atRisk[i]) * remaining[i];
  }
  const kept = thin(time.subarray(0, last), survival.subarray(0, last), MAX_POINTS - 1);
  return {
    time: [start, ...pick(time, kept)],
    value: [time[0] - start + survival[0] * remaining[0], ...pick(remaining, kept)],
  };
}

/**
 * The fall of the Kaplan-Meier curve in equal bins (a, b] up to `end`, per unit of time. With suspensions the area is
 * thus the fraction failed, not 1. The number of bins follows Rice's rule, 2 ∛failures.
 */
export function histogram(
  { time, survival }: ProductLimit,
  failures: number,
  end: number,
): { edges: number[]; density: number[] } {
  const bins = Math.min(50, time.length, Math.ceil(2 * Math.cbrt(failures)));
  // Failures bunched far from zero get bins of their own, the first of them centred on the first failure. The
  // threshold is irrational so that round data never fall on it.
  const bunched = time[0] < end && time[0] > (Math.SQRT2 - 1) * end;
  const start = bunched ? time[0] - (end - time[0]) / (2 * bins - 1) : 0;
  const width = (end - start) / bins;
  const edges = Array.from({ length: bins + 1 }, (_, k) => k === bins ? end : start + k * width);
  // The margin keeps a failure that lies on an edge in the same bin in any unit.
  const heights = edges.map((edge, k) => k === 0 ? 1 : survival[countAtMost(time, edge + 1e-9 * width) - 1] ?? 1);
  return { edges, density: heights.slice(1).map((height, k) => (heights[k] - height) / width) };
}
