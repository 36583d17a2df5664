import { seededRandom } from "../../math/random.ts";
import {
  failuresIn,
  type LogIntervals,
  type LogTimes,
  reweighted,
  type Sample,
  sizeOf,
  totalWeight,
} from "./sample.ts";

/** The first and last few times stay as they are, because walls and spikes rest on them. */
const KEPT_AT_ENDS = 4;

/** Appends the two-point Gauss rule of a run of points: it has their total weight, mean, variance and skewness. */
function appendRule({ x, weight }: LogTimes, from: number, to: number, nodes: number[], weights: number[]): void {
  let total = 0;
  let first = 0;
  let second = 0;
  let third = 0;
  const origin = x[(from + to) >> 1];
  for (let i = from; i < to; i++) {
    const w = weight[i];
    const d = x[i] - origin;
    total += w;
    first += w * d;
    second += w * d * d;
    third += w * d * d * d;
  }
  const mean = first / total;
  const variance = second / total - mean * mean;
  if (!(variance > 1e-24)) {
    nodes.push(origin + mean);
    weights.push(total);
    return;
  }
  const lean = (third / total - 3 * mean * variance - mean ** 3) / (2 * variance);
  const half = Math.sqrt(lean * lean + variance);
  nodes.push(origin + mean + lean - half, origin + mean + lean + half);
  weights.push(total * (half + lean) / (2 * half), total * (half - lean) / (2 * half));
}

/** Bins are limited both in their share of the points and in width, and shrink towards the ends. */
function reducePoints(points: LogTimes, budget: number): LogTimes {
  const { x } = points;
  const n = x.length;
  if (n <= Math.max(budget, 8 * KEPT_AT_ENDS)) return points;
  const bins = Math.max(budget / 4, 3);
  const widest = (x[n - 1] - x[0]) / bins;
  const most = Math.ceil(n / bins);
  const nodes: number[] = [];
  const weights: number[] = [];
  for (let from = 0, to = 0; from < n; from = to) {
    const room = Math.min(most, 2 * (from - KEPT_AT_ENDS), Math.floor((n - from - KEPT_AT_ENDS) * 0.7));
    to = from + 1;
    while (to < from + room && x[to] - x[from] < widest) to++;
    appendRule(points, from, to, nodes, weights);
  }
  return { x: Float64Array.from(nodes), weight: Float64Array.from(weights) };
}

/** Intervals that end at about the same time and have about the same width merge into their mean. */
function reduceIntervals(spans: LogIntervals, budget: number): LogIntervals {
  const { from, x, weight } = spans;
  const n = x.length;
  if (n <= Math.max(budget, 8 * KEPT_AT_ENDS)) return spans;
  const across = Math.max(budget / 16, 4);
  const cell = (x[n - 1] - x[0]) / across || 1;
  const cells = new Map<string, [total: number, end: number, logWidth: number]>();
  for (let i = 0; i < n; i++) {
    const logWidth = Math.log(x[i] - from[i]);
    const place = Math.floor((x[i] - x[0]) / cell + i / n * across);
    const key = `${place} ${Math.round(logWidth * Math.log10(across))}`;
    const sums = cells.get(key) ?? [0, 0, 0];
    cells.set(key, [sums[0] + weight[i], sums[1] + weight[i] * x[i], sums[2] + weight[i] * logWidth]);
  }
  const merged = [...cells.values()].sort((a, b) => a[1] / a[0] - b[1] / b[0]);
  return {
    from: Float64Array.from(merged, ([total, end, logWidth]) => end / total - Math.exp(logWidth / total)),
    x: Float64Array.from(merged, ([total, end]) => end / total),
    weight: Float64Array.from(merged, ([total]) => total),
  };
}

/** About `most` strata that stand for all of them, drawn at random in proportion to their units. A heavy one is certain. */
function drawn(strata: Sample, most: number): Sample {
  if (strata.length <= most) return strata;
  const units = strata.map((stratum) => failuresIn([stratum]) + totalWeight(stratum.suspensions));
  const random = seededRandom("strata");
  const typical = Float64Array.from(units).sort()[strata.length >> 1];
  const sizes = units.map((n) => n / typical);
  const cap = strata.length / most;
  const rate = most / sizes.reduce((sum, size) => sum + Math.min(size, cap), 0);
  let progress = 0;
  let mark = random();
  let passed = 0;
  return strata.flatMap((stratum, i) => {
    const chance = rate * sizes[i];
    if (chance >= 1) return stratum;
    // One draw in each stretch of the list keeps the choice even, and blind to any pattern in the design.
    let hits = 0;
    for (progress += chance; mark < progress; mark = ++passed + random()) hits++;
    return hits > 0 ? reweighted(stratum, (weight) => weight * hits / chance) : [];
  });
}

/** A sample of roughly `budget` points, in at most about twice `most` strata, whose likelihood is close to the original's; that itself if it is small. */
export function reduceSample(sample: Sample, budget: number, most: number): Sample {
  if (sizeOf(sample) <= 1.5 * budget) return sample;
  const failed = sample.map((stratum) => failuresIn([stratum]) > 0);
  const strata = [true, false].flatMap((kind) => drawn(sample.filter((_, i) => failed[i] === kind), most));
  const each = budget / 2 / strata.length;
  return strata.map(({ history, failures, suspensions, entries, intervals }) => ({
    history,
    failures: reducePoints(failures, each),
    suspensions: reducePoints(suspensions, each),
    entries: reducePoints(entries, each),
    intervals: reduceIntervals(intervals, each),
  }));
}
