import type { EventLists } from "./event_lists.ts";
import type { ValueCounts } from "../math/sorted.ts";

// Sums run from the oldest age down, so that the few units of the tail are not lost in the rounding of a huge total.

/** Units at risk at each of the ascending times: those with entry < time ≤ exit. */
export function atRiskAt(lists: EventLists, times: Float64Array): Float64Array {
  const atRisk = new Float64Array(times.length);
  for (const [{ value, count }, sign] of signed(lists)) {
    for (let k = times.length - 1, i = value.length - 1, later = 0; k >= 0; k--) {
      while (i >= 0 && value[i] >= times[k]) later += count[i--];
      atRisk[k] += sign * later;
    }
  }
  return atRisk;
}

/**
 * Time on test, summed over units, between each of the ascending times and the one before it (or zero). One more
 * element holds the time on test after the last of them.
 */
export function exposureUpTo(lists: EventLists, times: Float64Array): Float64Array {
  const { failures, suspensions, entries } = lists;
  const exposure = new Float64Array(times.length + 1);
  let f = failures.value.length - 1;
  let s = suspensions.value.length - 1;
  let e = entries.value.length - 1;
  // The number at risk is a whole number, so one sweep over all three lists leaves exactly 0 where none is watched.
  for (let k = times.length, age = Math.max(lastExit(lists), times.at(-1) ?? 0), atRisk = 0; age > 0;) {
    if (f >= 0 && failures.value[f] === age) atRisk += failures.count[f--];
    if (s >= 0 && suspensions.value[s] === age) atRisk += suspensions.count[s--];
    if (e >= 0 && entries.value[e] === age) atRisk -= entries.count[e--];
    while (k > 0 && times[k - 1] >= age) k--;
    const next = Math.max(
      f >= 0 ? failures.value[f] : 0,
      s >= 0 ? suspensions.value[s] : 0,
      e >= 0 ? entries.value[e] : 0,
      k > 0 ? times[k - 1] : 0,
    );
    exposure[k] += Math.max(0, atRisk) * (age - next);
    age = next;
  }
  return exposure;
}

/** The greatest age of a failure or suspension. */
export function lastExit({ failures, suspensions }: EventLists): number {
  return Math.max(failures.value.at(-1) ?? 0, suspensions.value.at(-1) ?? 0);
}

function signed({ failures, suspensions, entries }: EventLists): [ValueCounts, number][] {
  const all: [ValueCounts, number][] = [[failures, 1], [suspensions, 1], [entries, -1]];
  return all.filter(([{ value }]) => value.length > 0);
}
