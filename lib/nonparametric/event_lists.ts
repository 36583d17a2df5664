import type { Observations } from "./observations.ts";
import { allOnes, sortedWithCounts, type ValueCounts } from "../math/sorted.ts";

/** Shared between callers: do not write to the arrays. */
export interface EventLists {
  readonly failures: ValueCounts;
  readonly suspensions: ValueCounts;
  readonly entries: ValueCounts;
}

const cache = new WeakMap<Observations, EventLists>();

/** Exact failures, suspensions and positive entry times. A row that failed within an interval gives only its entry. */
export function eventLists(data: Observations): EventLists {
  const cached = cache.get(data);
  if (cached) return cached;
  const { lower, upper, count, entry = new Float64Array(0) } = data;
  // The three lists share one buffer, since allocating takes longer than sorting.
  const values = new Float64Array(lower.length);
  const counts = allOnes(count) ? null : new Float64Array(lower.length);
  const tally = (times: Float64Array, wanted: (row: number) => boolean): ValueCounts => {
    let size = 0;
    for (let row = 0; row < times.length; row++) {
      values[size] = times[row];
      if (counts) counts[size] = count[row];
      size += +wanted(row);
    }
    return sortedWithCounts(values.subarray(0, size), (counts ?? count).subarray(0, size));
  };
  const lists = {
    failures: tally(lower, (row) => upper[row] === lower[row]),
    suspensions: tally(lower, (row) => upper[row] === Infinity),
    entries: tally(entry, (row) => entry[row] > 0),
  };
  cache.set(data, lists);
  return lists;
}

/** Whether any failure is known only to lie in an interval. */
export function hasIntervals({ lower, upper }: Observations): boolean {
  for (let row = 0; row < lower.length; row++) if (lower[row] < upper[row] && upper[row] < Infinity) return true;
  return false;
}

/** The age at which the first unit came under watch. */
export function earliestEntry({ entry }: Observations): number {
  return entry ? entry.reduce((a, b) => Math.min(a, b)) : 0;
}
