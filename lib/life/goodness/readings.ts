import { inCanonicalOrder, type Observations, selectRows } from "../../nonparametric/observations.ts";
import { type Random, seededRandom } from "../../math/random.ts";
import { countAtMost } from "../../math/sorted.ts";
import { type LogTimes, type Sample, sizeOf, type Stratum, stratumOf, totalWeight } from "../fit/sample.ts";
import { kept, MAX_FAILURES } from "./windows.ts";

/** Data with more distinct times than this are tested on a random part, which is ample and far quicker. */
const MAX_POINTS = 10_000;

/** Ties that add this much to the Anderson-Darling statistic, a third of its 5% point, make it reject true models. */
const MAX_TIE_EFFECT = 0.25;

/** With more levels than this, each has too few failures to show the times at which they were recorded. */
const MAX_LEVELS_ALONE = 10;

/** Where a time's bin ends, as a share of the way to the next time: found at a readout, rounded, or rounded down. */
const BIN_ENDS: readonly number[] = [0, 0.5, 1];

/** About what ties add to the Anderson-Darling statistic, times the number of failures. */
function tieEffect(failures: LogTimes): number {
  const total = totalWeight(failures);
  let before = 0;
  return failures.weight.reduce((sum, tied) => {
    const share = ((before += tied) - tied / 2) / total;
    return sum + tied * (tied * tied - 1) / (12 * total * share * (1 - share));
  }, 0);
}

/** Whether the exact times are so tied that the ties alone would count against any smooth model. */
export function isHeavilyTied(sample: Sample): boolean {
  const exact = sample.reduce((sum, { failures }) => sum + totalWeight(failures), 0);
  const effect = sample.reduce((sum, { failures }) => sum + tieEffect(failures), 0) / exact;
  return effect * Math.min(MAX_FAILURES / exact, 1) > MAX_TIE_EFFECT;
}

/** The rows of a stratum in which no unit entered late. */
function rowsOf({ failures, suspensions, intervals }: Stratum): Observations {
  return {
    lower: Float64Array.from([...failures.x, ...suspensions.x, ...intervals.from], Math.exp),
    upper: Float64Array.from([...failures.x, ...suspensions.x.map(() => Infinity), ...intervals.x], Math.exp),
    count: Float64Array.from([...failures.weight, ...suspensions.weight, ...intervals.weight]),
  };
}

function exactTimes(strata: readonly Observations[]): Float64Array {
  const times = strata.flatMap(({ lower, upper }) => [...lower.filter((time, row) => time === upper[row])]);
  return Float64Array.from(new Set(times)).sort();
}

/** Each exact time widened to its bin among `times`. The first bin starts at 0, and the last ends with the test. */
function binned(rows: Observations, times: Float64Array, binEnd: number): Observations {
  const testEnd = rows.lower.reduce((most, time, row) => rows.upper[row] === Infinity ? Math.max(most, time) : most, 0);
  const ends = times.map((time, i) =>
    time + binEnd * (i + 1 < times.length ? times[i + 1] - time : time - (times[i - 1] ?? 0))
  );
  const lower = rows.lower.slice();
  const upper = rows.upper.slice();
  rows.lower.forEach((time, row) => {
    if (time !== rows.upper[row]) return;
    const bin = countAtMost(times, time) - 1;
    lower[row] = Math.max(ends[bin - 1] ?? 0, rows.entry?.[row] ?? 0);
    upper[row] = testEnd >= time && testEnd > lower[row] ? Math.min(ends[bin], testEnd) : ends[bin];
  });
  return { ...rows, lower, upper };
}

/** The share of the units on which the grouped test is made. */
export function shareTested(sample: Sample): number {
  return Math.min(MAX_POINTS / sizeOf(sample), 1);
}

function thinned(rows: Observations, share: number, random: Random): Observations {
  const count = rows.count.map((units) => kept(units, share, random));
  return selectRows({ ...rows, count }, [...count.keys()].filter((row) => count[row] > 0));
}

/**
 * The data for the grouped test: as they are, or with `tied` times as intervals in each of the ways that they may have
 * come about. Truncated data need `rows`, by stratum, since a sample does not say which entry goes with which exit.
 */
export function readingsOf(sample: Sample, rows: readonly Observations[] | null, tied: boolean): Sample[] {
  const share = shareTested(sample);
  if (share === 1 && !tied) return [sample];
  const random = seededRandom("thinning");
  const strata = sample.map((stratum, i) => {
    const own = rows ? inCanonicalOrder(rows[i]) : rowsOf(stratum);
    return { history: stratum.history, own: share < 1 ? thinned(own, share, random) : own };
  }).filter(({ own }) => own.count.length > 0);
  if (!tied) return [strata.map(({ own, history }) => stratumOf(own, history))];
  const shared = strata.length > MAX_LEVELS_ALONE ? exactTimes(strata.map(({ own }) => own)) : null;
  return BIN_ENDS.map((binEnd) =>
    strata.map(({ own, history }) => stratumOf(binned(own, shared ?? exactTimes([own]), binEnd), history))
  );
}
