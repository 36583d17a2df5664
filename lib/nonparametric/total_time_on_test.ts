import { normalCdf } from "../math/normal.ts";
import { SIGNIFICANCE } from "../math/significance.ts";
import type { EventLists } from "./event_lists.ts";
import { exposureUpTo } from "./risk_set.ts";
import { runningTotal } from "../math/sorted.ts";
import { MAX_POINTS, pick, thin } from "./thin.ts";
import { type Shape, shapeOfTotalTime } from "./ttt_shape.ts";

/** A gap from the diagonal that shows in a figure, about 0.025. It is irrational so that round data never tie with it. */
const VISIBLE_GAP = Math.PI / 125;

/** The Barlow-Proschan test. The statistic is positive where the hazard rises. */
interface Trend {
  readonly statistic: number;
  readonly p: number;
}

export interface TotalTimeOnTest {
  readonly fraction: number[];
  readonly value: number[];
  readonly shape: Shape;
  /** The curve looks like a bathtub's, though the tests find no turn in the hazard. */
  readonly suggestsBathtub: boolean;
  readonly trend: Trend;
}

/**
 * The share of all time on test that had passed at each failure, against the share of failures. Suspended and
 * late-entering units add the time for which they were watched, so under any censoring the slope is inversely
 * proportional to the hazard. If time on test goes on after the last failure, the curve ends with a vertical rise.
 * `failed` is the running total of failures.
 */
export function totalTimeOnTest(lists: EventLists, failed: Float64Array): TotalTimeOnTest {
  const n = failed.length;
  const spacings = exposureUpTo(lists, lists.failures.value);
  const outlasted = spacings[n] > 0;
  const onTest = runningTotal(spacings, spacings);
  const trend = barlowProschan(lists, onTest, outlasted);
  const shape = shapeOfTotalTime(failed, onTest, trend.p < SIGNIFICANCE ? Math.sign(trend.statistic) : 0);
  const kept = thin(onTest.subarray(0, n), failed, MAX_POINTS - 2);
  const closing = outlasted ? [1] : [];
  const fraction = [0, ...pick(failed, kept).map((units) => units / failed[n - 1]), ...closing];
  const value = [0, ...pick(onTest, kept).map((total) => total / onTest[n]), ...closing];
  const suggestsBathtub = ["constant", "increasing", "decreasing"].includes(shape) && crossesUpwards(fraction, value);
  return { fraction, value, shape, suggestsBathtub, trend };
}

/** Aarset's reading by eye: the curve is visibly below the diagonal, then visibly above it, and stays there. */
function crossesUpwards(fraction: number[], value: number[]): boolean {
  const sides = value.map((v, i) => v - fraction[i]).filter((gap) => Math.abs(gap) > VISIBLE_GAP).map(Math.sign);
  return sides[0] < 0 && sides.indexOf(1) > sides.lastIndexOf(-1);
}

/**
 * Under a constant hazard the scaled totals at the failures are m ordered uniform values (leaving out a failure that
 * ends the test), so Z = (Σ U − m/2) / √(m/12) is close to normal. Tied failures are spread evenly over the finest gap
 * between failure times: left together, mere rounding of a large sample would read as wear-out.
 */
function barlowProschan({ failures }: EventLists, onTest: Float64Array, outlasted: boolean): Trend {
  const { value: time, count } = failures;
  const total = onTest[time.length];
  let resolution = Infinity;
  let sum = outlasted ? 0 : -0.5;
  let m = outlasted ? 0 : -1;
  for (let i = 1; i < time.length; i++) resolution = Math.min(resolution, time[i] - time[i - 1]);
  for (let i = 0; i < time.length; i++) {
    sum += count[i] * (onTest[i] / total - 0.5);
    m += count[i];
    if (count[i] === 1) continue;
    const gap = time[i] - (i > 0 ? time[i - 1] : 0);
    const spacing = onTest[i] - (i > 0 ? onTest[i - 1] : 0);
    sum -= (count[i] - 1) / 2 * Math.min(1, resolution / gap) * spacing / total;
  }
  const statistic = sum / Math.sqrt(m / 12);
  return { statistic, p: 2 * normalCdf(-Math.abs(statistic)) };
}
