import type { Observations } from "./observations.ts";
import { countAtMost, runningTotal, sortedWithCounts, type ValueCounts } from "../math/sorted.ts";
import { MAX_POINTS, pick, thin } from "./thin.ts";

/** Above this many rows, the times are rounded to at most `MAX_POINTS` of them, which bounds the work. */
const MAX_UNROUNDED_ROWS = 5000;

/**
 * With θ the cumulative hazard gained in each cell, the log-likelihood is concave, truncation included:
 * −Σ survivors[j] θ[j] + Σ count[i] ln(1 − exp(−θ[first[i]] − … − θ[last[i]])).
 */
export interface CellLikelihood {
  /** By cell: the units watched through it and known to have outlived it. */
  readonly survivors: Float64Array;
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly count: Float64Array;
}

/** The only intervals of age (from, to] in which the estimate can fall; from = to at an exact failure. */
export interface TurnbullCells extends CellLikelihood {
  /** One longer than `survivors` if the estimate ends by falling to zero. */
  readonly from: number[];
  readonly to: number[];
  readonly rounded: boolean;
}

/** Rows as ranges of slots. Slot 2k is the kth distinct time, and slot 2k + 1 the gap after it. */
interface Slots {
  readonly watched: Int32Array;
  readonly opens: Int32Array;
  /** -1 for a suspension. */
  readonly closes: Int32Array;
}

/** Turnbull's innermost intervals, with Frydman's correction: under truncation, an entry also closes one. */
export function turnbullCells(data: Observations): TurnbullCells {
  const all = distinctTimes(data);
  const rounded = data.lower.length > MAX_UNROUNDED_ROWS && all.value.length > MAX_POINTS;
  const times = rounded ? Float64Array.from(pick(all.value, thin(all.value, runningTotal(all.count)))) : all.value;
  const slots = slotsOf(data, times, rounded);
  const size = 2 * times.length;
  const opened = new Uint8Array(size);
  const closed = new Uint8Array(size);
  const outliving = new Float64Array(size + 1);
  const failing = new Int32Array(size + 1);
  data.count.forEach((count, row) => {
    const watched = slots.watched[row];
    const opens = slots.opens[row];
    const closes = slots.closes[row];
    opened[opens] = closed[watched - 1] = 1;
    outliving[opens] += count;
    outliving[watched] -= count;
    if (closes < 0) return;
    closed[closes] = 1;
    failing[opens]++;
    failing[closes + 1]--;
  });
  for (let slot = size - 1; slot >= 0; slot--) outliving[slot] += outliving[slot + 1];

  const from: number[] = [];
  const to: number[] = [];
  const survivors: number[] = [];
  const cellsBefore = new Int32Array(size + 1).fill(-1, 1);
  for (let slot = 0, start = -1, covering = 0; slot < size; slot++) {
    covering += failing[slot];
    if (opened[slot]) start = slot;
    if (closed[slot] && start >= 0 && covering > 0) {
      from.push(times[start >> 1]);
      to.push(times[slot >> 1]);
      // No unit is known to outlive this cell: its hazard is infinite, so rows that reach it add no term for failing.
      if (!(outliving[slot + 1] > 0)) break;
      survivors.push(outliving[slot + 1]);
    }
    if (closed[slot]) start = -1;
    cellsBefore[slot + 1] = survivors.length;
  }
  const rows = mergedRows(slots, data.count, cellsBefore, survivors.length);
  return { from, to, rounded, survivors: Float64Array.from(survivors), ...rows };
}

/** Zero and every finite time in the data, with the number of rows that name it. */
function distinctTimes({ lower, upper, entry }: Observations): ValueCounts {
  const times = new Float64Array((entry ? 3 : 2) * lower.length + 1);
  let size = 1;
  for (let row = 0; row < lower.length; row++) {
    if (lower[row] > 0) times[size++] = lower[row];
    if (upper[row] > lower[row] && upper[row] < Infinity) times[size++] = upper[row];
    if (entry && entry[row] > 0) times[size++] = entry[row];
  }
  return sortedWithCounts(times.subarray(0, size), new Float64Array(size).fill(1));
}

function slotsOf({ lower, upper, entry }: Observations, times: Float64Array, rounded: boolean): Slots {
  const n = lower.length;
  const watched = new Int32Array(n);
  const opens = new Int32Array(n);
  const closes = new Int32Array(n);
  const nearest = (time: number): number => {
    const k = countAtMost(times, time) - 1;
    return times[k + 1] - time < (time - times[k]) * (1 - 1e-9) ? k + 1 : k;
  };
  for (let row = 0; row < n; row++) {
    let a = nearest(lower[row]);
    let b = upper[row] === Infinity ? -1 : nearest(upper[row]);
    if (rounded && a === b) {
      // Too short for the grid: the failure goes to the step of the grid that holds its middle.
      if ((lower[row] + upper[row]) / 2 > times[a]) b++;
      else a--;
    }
    opens[row] = a === b ? 2 * a : 2 * a + 1;
    closes[row] = b < 0 ? -1 : 2 * b;
    watched[row] = 2 * Math.min(a, entry ? nearest(entry[row]) : 0) + 1;
  }
  return { watched, opens, closes };
}

/** Failed rows as ranges of cells, equal ranges merged, in an order that does not depend on the order of rows. */
function mergedRows(
  { opens, closes }: Slots,
  counts: Float64Array,
  cellsBefore: Int32Array,
  cells: number,
): Omit<CellLikelihood, "survivors"> {
  const ranges = new Float64Array(counts.length);
  const weights = new Float64Array(counts.length);
  let size = 0;
  for (let row = 0; row < counts.length; row++) {
    if (closes[row] < 0 || cellsBefore[closes[row] + 1] < 0) continue;
    ranges[size] = cellsBefore[opens[row]] * cells + cellsBefore[closes[row] + 1] - 1;
    weights[size++] = counts[row];
  }
  const { value, count } = sortedWithCounts(ranges.subarray(0, size), weights.subarray(0, size));
  return {
    first: Int32Array.from(value, (range) => Math.floor(range / cells)),
    last: Int32Array.from(value, (range) => range % cells),
    count,
  };
}
