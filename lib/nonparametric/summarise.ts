import type { Observations } from "./observations.ts";
import type { DataSummary } from "../results/evidence.ts";

/**
 * Counts of units by kind of observation. A failure within an interval dates from the inspection that found it, and
 * adds its time up to the middle of the interval to `totalTime`, which is the time under watch (from entry).
 */
export function summariseData({ lower, upper, count, entry }: Observations): DataSummary {
  let exact = 0;
  let leftCensored = 0;
  let intervalCensored = 0;
  let suspensions = 0;
  let truncated = 0;
  let first = Infinity;
  let last = 0;
  let longestTime = 0;
  let totalTime = 0;
  for (let row = 0; row < lower.length; row++) {
    const from = lower[row];
    const units = count[row];
    const start = entry ? entry[row] : 0;
    let to = upper[row];
    if (to === Infinity) {
      suspensions += units;
      to = from;
    } else {
      if (from === to) exact += units;
      else if (from === 0) leftCensored += units;
      else intervalCensored += units;
      if (to < first) first = to;
      if (to > last) last = to;
    }
    if (start > 0) truncated += units;
    if (to > longestTime) longestTime = to;
    totalTime += units * (from - start + (to - from) / 2);
  }
  const failures = exact + leftCensored + intervalCensored;
  return {
    rows: lower.length,
    units: failures + suspensions,
    failures,
    exact,
    leftCensored,
    intervalCensored,
    suspensions,
    truncated,
    firstFailure: failures > 0 ? first : null,
    lastFailure: failures > 0 ? last : null,
    longestTime,
    totalTime,
  };
}
