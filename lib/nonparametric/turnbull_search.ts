import type { CellLikelihood } from "./turnbull_cells.ts";

/** The relative size of the gradient at which the search stops. */
const TOLERANCE = 1e-9;

/** Rows and cells visited, over all evaluations, before the search gives up: about two seconds. */
const MAX_WORK = 6e7;
const MAX_ROUNDS = 20_000;

/** The derivatives at one value of the hazards. */
interface Iterate {
  readonly hazard: Float64Array;
  readonly gradient: Float64Array;
  /** By cell: Σ curvature × hazard over the rows that cover it. */
  readonly spread: Float64Array;
  /** The diagonal of the information, for the cumulative hazard after each cell. */
  readonly diagonal: Float64Array;
}

/**
 * The hazards that maximise the likelihood. Rounds alternate a step like EM's, which is quick for exact failures and
 * narrow intervals, with one of the iterative convex minorant, which is quick for wide ones and empties cells exactly.
 * `error` is the greatest relative violation of the conditions for a maximum, which is the global one by concavity.
 */
export function maximiseHazards(likelihood: CellLikelihood): { hazard: Float64Array; error: number } {
  const { survivors, first, last, count } = likelihood;
  const start = new Float64Array(survivors.length);
  count.forEach((units, i) => start[last[i]] += units);
  let point = evaluate(likelihood, start.map((units, j) => Math.log1p(units / survivors[j])))!;
  let evaluations = MAX_WORK / (first.length + 4 * survivors.length);

  /** The longest of the halved steps that does not pass far beyond the maximum along its line. */
  const advance = (target: Float64Array): void => {
    const { hazard } = point;
    const direction = target.map((value, j) => value - hazard[j]);
    const slope = ({ gradient }: Iterate): number => direction.reduce((sum, d, j) => sum + d * gradient[j], 0);
    const initial = slope(point);
    for (let step = 1; initial > 0 && step > 1e-6; step /= 2) {
      evaluations--;
      const next = evaluate(likelihood, hazard.map((value, j) => Math.max(0, value + step * direction[j])));
      if (next && slope(next) >= -initial / 2) return void (point = next);
    }
  };
  for (let round = 0; round < MAX_ROUNDS && evaluations > 0 && optimalityError(point, survivors) > TOLERANCE; round++) {
    const before = point;
    advance(convexMinorantStep(point));
    advance(proportionalStep(point));
    if (point === before) break;
  }
  return { hazard: point.hazard, error: optimalityError(point, survivors) };
}

/** Null where some row would be impossible. */
function evaluate({ survivors, first, last, count }: CellLikelihood, hazard: Float64Array): Iterate | null {
  const cells = hazard.length;
  const before = new Float64Array(cells + 1);
  for (let j = 0; j < cells; j++) before[j + 1] = before[j] + hazard[j];
  const gradient = new Float64Array(cells);
  const spread = new Float64Array(cells);
  const diagonal = new Float64Array(cells);
  for (let i = 0; i < first.length; i++) {
    const a = first[i];
    const b = last[i];
    const gained = a === b ? hazard[a] : before[b + 1] - before[a];
    if (!(gained > 0)) return null;
    const odds = 1 / Math.expm1(gained);
    const slope = count[i] * odds;
    const curvature = slope * (1 + odds);
    gradient[b] += slope;
    spread[b] += curvature * gained;
    diagonal[b] += curvature;
    if (a === 0) continue;
    gradient[a - 1] -= slope;
    spread[a - 1] -= curvature * gained;
    diagonal[a - 1] += curvature;
  }
  for (let j = cells - 1, slope = 0, sum = 0; j >= 0; j--) {
    slope += gradient[j];
    gradient[j] = slope - survivors[j];
    spread[j] = sum += spread[j];
  }
  return { hazard, gradient, spread, diagonal };
}

function optimalityError({ hazard, gradient }: Iterate, survivors: Float64Array): number {
  return gradient.reduce((worst, g, j) => Math.max(worst, (hazard[j] > 0 ? Math.abs(g) : g) / survivors[j]), 0);
}

/** Newton's step for each cell, when every row's curvature is shared among its cells in proportion to their hazards. */
function proportionalStep({ hazard, gradient, spread }: Iterate): Float64Array {
  return hazard.map((value, j) =>
    value * (spread[j] > 0 ? Math.min(10, Math.max(0.1, 1 + gradient[j] / spread[j])) : 1)
  );
}

/** A diagonal Newton step in the cumulative hazard, made non-decreasing by pooling adjacent violators. */
function convexMinorantStep({ hazard, gradient, diagonal }: Iterate): Float64Array {
  const cells = hazard.length;
  const starts = new Int32Array(cells);
  const weights = new Float64Array(cells);
  const sums = new Float64Array(cells);
  let top = -1;
  for (let j = 0, cumulative = 0; j < cells; j++) {
    cumulative += hazard[j];
    starts[++top] = j;
    weights[top] = Math.max(diagonal[j], 1e-9);
    sums[top] = weights[top] * cumulative + gradient[j] - (j + 1 < cells ? gradient[j + 1] : 0);
    for (; top > 0 && sums[top] / weights[top] <= sums[top - 1] / weights[top - 1]; top--) {
      weights[top - 1] += weights[top];
      sums[top - 1] += sums[top];
    }
  }
  const target = new Float64Array(cells);
  for (let pool = 0, previous = 0; pool <= top; pool++) {
    const level = Math.max(0, sums[pool] / weights[pool]);
    target[starts[pool]] = level - previous;
    previous = level;
  }
  return target;
}
