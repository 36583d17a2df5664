import type { Observations } from "../../nonparametric/observations.ts";
import { type Random, randomNormal, seededRandom } from "../../math/random.ts";
import type { History } from "../../stress/design.ts";
import { type LogTimes, NO_TIMES, type Sample, type Stratum } from "../fit/sample.ts";

/** Units that were watched from ln time `entry` until they failed, or were suspended, at ln time `x`. */
export interface ObservationWindow {
  readonly entry: number;
  readonly x: number;
  readonly failed: boolean;
  readonly count: number;
}

/** The units of one stratum. Unlike a sample, it keeps each entry with its exit. */
export interface WindowStratum {
  readonly history: History;
  readonly windows: readonly ObservationWindow[];
}

/** Beyond these, a test of fit would only find faults too small to matter, and slowly. */
export const MAX_FAILURES = 500;
const MAX_SUSPENSION_ROWS = 500;

const byTime = (a: ObservationWindow, b: ObservationWindow): number =>
  a.x - b.x || a.entry - b.entry || Number(b.failed) - Number(a.failed);

/** In order, with ties merged, so that neither the order of rows nor their grouping shows. */
function merged(windows: ObservationWindow[]): ObservationWindow[] {
  const distinct: ObservationWindow[] = [];
  for (const window of windows.sort(byTime)) {
    const last = distinct.at(-1);
    if (last && byTime(last, window) === 0) {
      distinct[distinct.length - 1] = { ...last, count: last.count + window.count };
    } else distinct.push(window);
  }
  return distinct;
}

/** Neighbouring suspensions are pooled at the times of evenly spaced ones among them. */
function pooled(windows: readonly ObservationWindow[], most: number): readonly ObservationWindow[] {
  const suspended = windows.filter(({ failed }) => !failed);
  const run = Math.ceil(suspended.length / most);
  if (run <= 1) return windows;
  const middle = (i: number): ObservationWindow => suspended[Math.min(i - i % run + (run >> 1), suspended.length - 1)];
  return merged([
    ...windows.filter(({ failed }) => failed),
    ...suspended.map(({ count }, i) => ({ ...middle(i), count })),
  ]);
}

/** How many of `count` units are kept, each with the chance `share`. */
export function kept(count: number, share: number, random: Random): number {
  if (count * share * (1 - share) > 25) {
    return Math.max(Math.round(count * share + randomNormal(random) * Math.sqrt(count * share * (1 - share))), 0);
  }
  if (count === 1) return Number(random() < share);
  const skip = (): number => Math.ceil(Math.log(random()) / Math.log1p(-share));
  let total = 0;
  for (let unit = skip(); unit <= count; unit += skip()) total++;
  return total;
}

/**
 * Exact failures and suspensions as observation windows, each unit kept with the chance `share`. Truncated data need `rows`, by
 * stratum, since a sample does not say which entry goes with which exit.
 */
export function windowStrataOf(sample: Sample, rows: readonly Observations[] | null, share: number): WindowStratum[] {
  const random = seededRandom("thinning");
  const most = Math.max(MAX_SUSPENSION_ROWS / sample.length, 20);
  return sample.map(({ history, failures, suspensions }, group) => {
    const windows: ObservationWindow[] = [];
    const add = (entry: number, x: number, failed: boolean, units: number): void => {
      const count = share < 1 ? kept(units, share, random) : units;
      if (count > 0) windows.push({ entry, x, failed, count });
    };
    if (rows) {
      const { lower, upper, count, entry } = rows[group];
      const all = Array.from(lower, (time, i) => (
        { entry: Math.log(entry![i]), x: Math.log(time), failed: upper[i] < Infinity, count: count[i] }
      ));
      for (const window of merged(all)) add(window.entry, window.x, window.failed, window.count);
    } else {
      for (const points of [failures, suspensions]) {
        for (let i = 0; i < points.x.length; i++) add(-Infinity, points.x[i], points === failures, points.weight[i]);
      }
    }
    return { history, windows: pooled(merged(windows), most) };
  }).filter(({ windows }) => windows.length > 0);
}

export function stratumOfWindows({ history, windows }: WindowStratum): Stratum {
  const points = (wanted: (window: ObservationWindow) => boolean, key: "x" | "entry"): LogTimes => {
    const chosen = windows.filter(wanted);
    const x = new Float64Array(chosen.length);
    const weight = new Float64Array(chosen.length);
    chosen.forEach((window, i) => {
      x[i] = window[key];
      weight[i] = window.count;
    });
    return chosen.length > 0 ? { x, weight } : NO_TIMES;
  };
  return {
    history,
    failures: points(({ failed }) => failed, "x"),
    suspensions: points(({ failed }) => !failed, "x"),
    entries: points(({ entry }) => entry > -Infinity, "entry"),
    intervals: NO_TIMES,
  };
}
