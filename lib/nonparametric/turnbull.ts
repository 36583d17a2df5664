import type { Observations } from "./observations.ts";
import { invert } from "../math/linear.ts";
import { runningTotal } from "../math/sorted.ts";
import { MAX_POINTS, pick, thin } from "./thin.ts";
import { type CellLikelihood, turnbullCells } from "./turnbull_cells.ts";
import { maximiseHazards } from "./turnbull_search.ts";

export interface Turnbull {
  /** Step i falls somewhere in (from[i], time[i]], or at time[i] if the two are equal. */
  readonly from: number[];
  readonly time: number[];
  readonly survival: number[];
  /** The steps to draw, and the variance of ln S after each of them. */
  readonly kept: number[];
  readonly variance: number[];
  readonly rounded: boolean;
  readonly converged: boolean;
}

/** A cell with fewer failures than this is one that the search had not quite emptied, and is no step. */
const LEAST_FAILURES = 1e-6;

/** A search that stops with a relative gradient below this is nearer its maximum than a figure can show. */
const CONVERGED_ERROR = 1e-4;

const cache = new WeakMap<Observations, Turnbull>();

/** The nonparametric maximum-likelihood estimate of survival under any censoring and left truncation. */
export function turnbull(data: Observations): Turnbull {
  const cached = cache.get(data);
  if (cached) return cached;
  const cells = turnbullCells(data);
  const { hazard, error } = maximiseHazards(cells);
  const cumulative = runningTotal(hazard);
  const steps = [...cells.to.keys()].filter((j) =>
    j === hazard.length || Math.expm1(hazard[j]) * cells.survivors[j] > LEAST_FAILURES
  );
  const time = pick(cells.to, steps);
  const survival = steps.map((j) => j < hazard.length ? Math.exp(-cumulative[j]) : 0);
  const kept = thin(time, survival, MAX_POINTS);
  const finite = variances(cells, cumulative, pick(steps, kept).filter((j) => j < hazard.length));
  const estimate = {
    from: pick(cells.from, steps),
    time,
    survival,
    kept,
    variance: kept.map((_, k) => finite[k] ?? Infinity),
    rounded: cells.rounded,
    converged: error < CONVERGED_ERROR,
  };
  cache.set(data, estimate);
  return estimate;
}

/**
 * Variances of the cumulative hazard after the given cells, from the observed information; empty if that is singular.
 * The hazards between two such cells move in proportion. With exact failures this is Greenwood's formula.
 */
function variances({ first, last, count }: CellLikelihood, cumulative: Float64Array, knots: number[]): number[] {
  const n = knots.length;
  const information = new Float64Array(n * n);
  // The cumulative hazard before cell j is share[j] of knot above[j], and the rest of the knot below.
  const above = new Int32Array(cumulative.length + 1);
  const share = new Float64Array(cumulative.length + 1);
  for (let j = 0, k = 0; j < cumulative.length && n > 0; j++) {
    if (j > knots[k] && k < n - 1) k++;
    const below = k > 0 ? cumulative[knots[k - 1]] : 0;
    above[j + 1] = k;
    share[j + 1] = Math.min(1, (cumulative[j] - below) / (cumulative[knots[k]] - below));
  }
  for (let i = 0; i < first.length; i++) {
    const a = first[i];
    const b = last[i] + 1;
    const odds = 1 / Math.expm1(cumulative[b - 1] - (a > 0 ? cumulative[a - 1] : 0));
    const places = [above[b], above[b] - 1, above[a], above[a] - 1];
    const slopes = [share[b], 1 - share[b], -share[a], share[a] - 1];
    const curvature = count[i] * odds * (1 + odds);
    for (let p = 0; p < 4; p++) {
      for (let q = 0; q < 4; q++) {
        if (places[p] >= 0 && places[q] >= 0) {
          information[places[p] * n + places[q]] += curvature * slopes[p] * slopes[q];
        }
      }
    }
  }
  // Steps that the data cannot tell apart make the matrix singular. A tiny ridge gives them wide limits instead.
  for (let k = 0; k < n; k++) information[k * n + k] *= 1 + 1e-12;
  const inverse = invert(information, n)?.inverse;
  return inverse ? knots.map((_, k) => inverse[k * n + k]) : [];
}
