import { chiSquareTail } from "../../math/chi_square.ts";
import { dot, invert, multiply } from "../../math/linear.ts";
import { quasiNewton } from "../../math/quasi_newton.ts";
import type { LifeLikelihood } from "../fit/life_likelihood.ts";
import { type AgeCells, cellsByLevel } from "./cells.ts";
import { type Failed, onHazardScale, survivedBelow } from "./hazard_scale.ts";

export interface GroupedTest {
  readonly statistic: number;
  /** Not a whole number where the fit used more detail than the cells hold. */
  readonly degreesOfFreedom: number;
  readonly p: number;
}

/** A cell's hazard may be e to this power times the fit's, or as much less: as good as all failing, or none. */
const MAX_LOG_FACTOR = 25;

/** Added to each information, so that what the data do not bear on takes away no degree of freedom. */
const RIDGE = 1e-7;

/** With less than this left of the statistic's mean, the parameters have used up the cells. */
const MIN_MEAN = 0.5;

/** For an interval, the cumulative hazard that it spans in each cell. For an exact time, 1 in its cell. */
function sharesOf({ from, to, exact }: Failed, edges: readonly number[]): Float64Array {
  return Float64Array.from(
    edges.slice(1),
    (end, k) => exact ? Number(to > edges[k] && to <= end) : Math.max(Math.min(to, end) - Math.max(from, edges[k]), 0),
  );
}

/** Twice the log-likelihood gained by giving each cell a factor of its own on the hazard. */
function devianceOf(cells: AgeCells, shares: readonly Float64Array[]): number {
  const below = cells.edges.map((edge) => survivedBelow(cells, edge));
  const survived = Float64Array.from(below.slice(1), (sum, k) => Math.max(sum - below[k], 0));
  const evaluate = (logFactors: Float64Array, gradient: Float64Array): number => {
    const factors = logFactors.map(Math.exp);
    let value = dot(factors, survived);
    gradient.set(survived);
    cells.failed.forEach(({ count, exact }, i) => {
      const gain = dot(factors, shares[i]);
      // A failure that the fit all but rules out can round to no hazard, which no factor changes.
      if (gain === 0) return;
      value -= count * Math.log(exact ? gain : -Math.expm1(-gain));
      const slope = count / (exact ? gain : Math.expm1(gain));
      for (let k = 0; k < gradient.length; k++) gradient[k] -= slope * shares[i][k];
    });
    factors.forEach((factor, k) => gradient[k] *= factor);
    return value;
  };
  const start = new Float64Array(survived.length);
  const box = { lower: start.map(() => -MAX_LOG_FACTOR), upper: start.map(() => MAX_LOG_FACTOR), evaluate };
  const underFit = evaluate(start, start.slice());
  return 2 * (underFit - quasiNewton(box, start, { tolerance: 1e-9, iterations: 200 }));
}

/** Σ weight × left × rightᵀ over the failures: a block of the information matrix, as its rows. */
function information(
  failed: readonly Failed[],
  left: readonly Float64Array[],
  right: readonly Float64Array[],
  [rows, columns]: readonly [number, number],
): Float64Array[] {
  const sums = Array.from({ length: rows }, () => new Float64Array(columns));
  failed.forEach(({ from, to, count, exact }, i) => {
    const weight = exact ? count : count * Math.exp(from - to) / Math.expm1(from - to) ** 2;
    if (!(weight < Infinity)) return;
    for (let a = 0; a < rows; a++) {
      if (left[i][a] !== 0) { for (let b = 0; b < columns; b++) sums[a][b] += weight * left[i][a] * right[i][b]; }
    }
  });
  return sums;
}

function inverseOf(rows: readonly Float64Array[]): Float64Array | undefined {
  const flat = rows.flatMap((row, i) => [...row.with(i, row[i] * (1 + RIDGE) + RIDGE)]);
  return invert(Float64Array.from(flat), rows.length)?.inverse;
}

/**
 * A likelihood-ratio test of the fit at `u` against the same hazard with a free factor in each of some cells of age.
 * For units that share their inspections it is the G² test of the counts. Null if the failures fill too few cells.
 *
 * The parameters were estimated, so the statistic is a sum of chi-squares with weights 1 - λ, where λ is the share of
 * the information on a parameter that the cells hold (Chernoff and Lehmann, 1954). It is scaled to the chi-square of
 * the same mean and variance.
 */
export function groupedTest(likelihood: LifeLikelihood, u: Float64Array): GroupedTest | null {
  const n = u.length;
  const levels = cellsByLevel(onHazardScale(likelihood, u));
  const held = Array.from(u, () => new Float64Array(n));
  let deviance = 0;
  let cellCount = 0;
  for (const cells of levels.filter(({ edges }) => edges.length > 0)) {
    const { failed, edges } = cells;
    const size = edges.length - 1;
    const shares = failed.map((failure) => sharesOf(failure, edges));
    const inverse = inverseOf(information(failed, shares, shares, [size, size]));
    if (!inverse) return null;
    const cross = information(failed, failed.map(({ gradient }) => gradient), shares, [n, size]);
    cross.forEach((row, a) => cross.forEach((other, b) => held[a][b] += dot(multiply(inverse, row), other)));
    deviance += devianceOf(cells, shares);
    cellCount += size;
  }
  const failed = levels.flatMap((level) => level.failed);
  const gradients = failed.map(({ gradient }) => gradient);
  const covariance = inverseOf(information(failed, gradients, gradients, [n, n]));
  if (!covariance) return null;

  // The λ are the eigenvalues of this matrix, so its traces give their sum and their sum of squares.
  const ratio = held.map((row) => multiply(covariance, row));
  const sum = ratio.reduce((total, row, a) => total + row[a], 0);
  const squares = ratio.reduce((total, row, a) => total + dot(row, row.map((_, b) => ratio[b][a])), 0);
  const mean = cellCount - sum;
  if (!(mean >= MIN_MEAN && Number.isFinite(deviance))) return null;
  const scale = (cellCount - 2 * sum + squares) / mean;
  const statistic = deviance / scale;
  const degreesOfFreedom = Math.round(100 * mean / scale) / 100;
  return { statistic, degreesOfFreedom, p: chiSquareTail(statistic, degreesOfFreedom) };
}
