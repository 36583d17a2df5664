import { type Observations, selectRows } from "../../nonparametric/observations.ts";
import { eventLists } from "../../nonparametric/event_lists.ts";
import type { ValueCounts } from "../../math/sorted.ts";
import type { History, StressDesign } from "../../stress/design.ts";

/** Logarithms of times, ascending, each standing for `weight` units. */
export interface LogTimes {
  readonly x: Float64Array;
  readonly weight: Float64Array;
}

/** Failures between two logarithms of time; `from` is -Infinity for those before the first inspection. */
export interface LogIntervals extends LogTimes {
  readonly from: Float64Array;
}

/** The units that shared one history of stress. */
export interface Stratum {
  readonly history: History;
  readonly failures: LogTimes;
  readonly suspensions: LogTimes;
  readonly entries: LogTimes;
  readonly intervals: LogIntervals;
}

/** Observations in the form that the likelihood reads, with ties merged. The order of rows leaves no trace. */
export type Sample = readonly Stratum[];

export const NO_TIMES: LogIntervals = { x: new Float64Array(), weight: new Float64Array(), from: new Float64Array() };

/** Large columns live in shared memory, so that handing them to a worker copies nothing. */
function column(length: number): Float64Array {
  return length > 50_000 ? new Float64Array(new SharedArrayBuffer(8 * length)) : new Float64Array(length);
}

function pointsOf({ value, count }: ValueCounts): LogTimes {
  if (value.length === 0) return NO_TIMES;
  const x = column(value.length);
  for (let i = 0; i < x.length; i++) x[i] = Math.log(value[i]);
  return { x, weight: count };
}

function intervalsOf({ lower, upper, count }: Observations): LogIntervals {
  const rows: number[] = [];
  for (let row = 0; row < lower.length; row++) if (lower[row] < upper[row] && upper[row] < Infinity) rows.push(row);
  if (rows.length === 0) return NO_TIMES;
  rows.sort((a, b) => upper[a] - upper[b] || lower[a] - lower[b]);
  const from = column(rows.length);
  const x = column(rows.length);
  const weight = column(rows.length);
  let size = 0;
  rows.forEach((row, i) => {
    if (i === 0 || upper[row] !== upper[rows[i - 1]] || lower[row] !== lower[rows[i - 1]]) size++;
    from[size - 1] = Math.log(lower[row]);
    x[size - 1] = Math.log(upper[row]);
    weight[size - 1] += count[row];
  });
  return { from: from.subarray(0, size), x: x.subarray(0, size), weight: weight.subarray(0, size) };
}

/** The rows of each test group. */
export function rowsByGroup(data: Observations, design: Pick<StressDesign, "groups" | "groupOf">): Observations[] {
  if (!design.groupOf) return [data];
  const rows = design.groups.map((): number[] => []);
  design.groupOf.forEach((group, row) => rows[group].push(row));
  const { lower, upper, count, entry } = data;
  return rows.map((chosen) => selectRows({ lower, upper, count, entry }, chosen));
}

export function stratumOf(data: Observations, history: History): Stratum {
  const { failures, suspensions, entries } = eventLists(data);
  return {
    history,
    failures: pointsOf(failures),
    suspensions: pointsOf(suspensions),
    entries: pointsOf(entries),
    intervals: intervalsOf(data),
  };
}

export function sampleOf(data: Observations, design: Pick<StressDesign, "groups" | "groupOf">): Sample {
  return rowsByGroup(data, design).flatMap((rows, group) =>
    rows.lower.length ? stratumOf(rows, design.groups[group]) : []
  );
}

/** The evaluations of a kernel that one likelihood takes. */
export function sizeOf(sample: Sample): number {
  return sample.reduce(
    (size, { failures, suspensions, entries, intervals }) =>
      size + failures.x.length + suspensions.x.length + entries.x.length + 2 * intervals.x.length,
    0,
  );
}

export function totalWeight({ weight }: LogTimes): number {
  let total = 0;
  for (let i = 0; i < weight.length; i++) total += weight[i];
  return total;
}

export function failuresIn(sample: Sample): number {
  return sample.reduce((sum, { failures, intervals }) => sum + totalWeight(failures) + totalWeight(intervals), 0);
}

/** The same times with each weight changed. */
export function reweighted(stratum: Stratum, change: (weight: number) => number): Stratum {
  const changed = <T extends LogTimes>(points: T): T => ({ ...points, weight: points.weight.map(change) });
  return {
    history: stratum.history,
    failures: changed(stratum.failures),
    suspensions: changed(stratum.suspensions),
    entries: changed(stratum.entries),
    intervals: changed(stratum.intervals),
  };
}
