import type { Observations } from "../../life/observations.ts";
import { type Random, randomNormal, seededRandom } from "../../math/random.ts";
import type { History } from "../../stress/design.ts";
import { NO_POINTS, type Points, type Sample, type Stratum } from "../sample.ts";

/** Units that were watched from ln time `entry` until they failed, or were suspended, at ln time `x`. */
export interface Watch {
  readonly entry: number;
  readonly x: number;
  readonly failed: boolean;
  readonly count: number;
}

/** The units of one stratum. Unlike a sample, it keeps each entry with its exit. */
export interface Roster {
  readonly history: History;
  readonly watches: readonly Watch[];
}

/** Beyond these, a test of fit would only find faults too small to matter, and slowly. */
export const MAX_FAILURES = 500;
const MAX_SUSPENSION_ROWS = 500;

const byTime = (a: Watch, b: Watch): number => a.x - b.x || a.entry - b.entry || Number(b.failed) - Number(a.failed);

/** In order, with ties merged, so that neither the order of rows nor their grouping shows. */
function merged(watches: Watch[]): Watch[] {
  const distinct: Watch[] = [];
  for (const watch of watches.sort(byTime)) {
    const last = distinct.at(-1);
    if (last && byTime(last, watch) === 0) distinct[distinct.length - 1] = { ...last, count: last.count + watch.count };
    else distinct.push(watch);
  }
  return distinct;
}

/** Neighbouring suspensions are pooled at the times of evenly spaced ones among them. */
function pooled(watches: readonly Watch[], most: number): readonly Watch[] {
  const suspended = watches.filter(({ failed }) => !failed), run = Math.ceil(suspended.length / most);
  if (run <= 1) return watches;
  const middle = (i: number): Watch => suspended[Math.min(i - i % run + (run >> 1), suspended.length - 1)];
  return merged([
    ...watches.filter(({ failed }) => failed),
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
 * Exact failures and suspensions as rosters, each unit kept with the chance `share`. Truncated data need `rows`, by
 * stratum, since a sample does not say which entry goes with which exit.
 */
export function rostersOf(sample: Sample, rows: readonly Observations[] | null, share: number): Roster[] {
  const random = seededRandom("thinning"), most = Math.max(MAX_SUSPENSION_ROWS / sample.length, 20);
  return sample.map(({ history, failures, suspensions }, group) => {
    const watches: Watch[] = [];
    const add = (entry: number, x: number, failed: boolean, units: number): void => {
      const count = share < 1 ? kept(units, share, random) : units;
      if (count > 0) watches.push({ entry, x, failed, count });
    };
    if (rows) {
      const { lower, upper, count, entry } = rows[group];
      const all = Array.from(lower, (time, i) => (
        { entry: Math.log(entry![i]), x: Math.log(time), failed: upper[i] < Infinity, count: count[i] }
      ));
      for (const watch of merged(all)) add(watch.entry, watch.x, watch.failed, watch.count);
    } else {
      for (const points of [failures, suspensions]) {
        for (let i = 0; i < points.x.length; i++) add(-Infinity, points.x[i], points === failures, points.weight[i]);
      }
    }
    return { history, watches: pooled(merged(watches), most) };
  }).filter(({ watches }) => watches.length > 0);
}

export function stratumOfRoster({ history, watches }: Roster): Stratum {
  const points = (wanted: (watch: Watch) => boolean, key: "x" | "entry"): Points => {
    const chosen = watches.filter(wanted),
      x = new Float64Array(chosen.length),
      weight = new Float64Array(chosen.length);
    chosen.forEach((watch, i) => {
      x[i] = watch[key];
      weight[i] = watch.count;
    });
    return chosen.length > 0 ? { x, weight } : NO_POINTS;
  };
  return {
    history,
    failures: points(({ failed }) => failed, "x"),
    suspensions: points(({ failed }) => !failed, "x"),
    entries: points(({ entry }) => entry > -Infinity, "entry"),
    intervals: NO_POINTS,
  };
}
