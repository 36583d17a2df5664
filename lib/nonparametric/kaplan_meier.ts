import type { Observations } from "./observations.ts";
import { InputError } from "../input_error.ts";
import { type EventLists, eventLists, hasIntervals } from "./event_lists.ts";
import { type Limits, logLogLimits } from "./log_log_limits.ts";
import { atRiskAt } from "./risk_set.ts";

/** One element per distinct failure time. */
export interface KaplanMeier extends Limits {
  time: number[];
  atRisk: number[];
  failures: number[];
  /** Just after the failures at that time. */
  survival: number[];
  /** Greenwood's; null, like the log-log limits, once survival is 0. */
  standardError: (number | null)[];
}

export interface ProductLimit {
  readonly time: Float64Array;
  readonly atRisk: Float64Array;
  readonly failures: Float64Array;
  readonly survival: Float64Array;
  /** Of ln S, by Greenwood: Σ d / (n (n − d)). */
  readonly variance: Float64Array;
}

/**
 * The Kaplan-Meier estimate, S(t) = Π (1 − d/n), at every failure time. A unit is at risk after its entry and up to
 * and including its exit, so one suspended at a failure time counts as having outlived that failure.
 */
export function kaplanMeier(data: Observations, confidence: number = 0.95): KaplanMeier {
  if (hasIntervals(data)) {
    throw new InputError(
      "Kaplan-Meier needs exact failure times, and some here are known only to an interval. Use survivalEstimate.",
    );
  }
  const table = productLimit(eventLists(data));
  const survival = Array.from(table.survival);
  const variance = Array.from(table.variance);
  return {
    time: Array.from(table.time),
    atRisk: Array.from(table.atRisk),
    failures: Array.from(table.failures),
    survival,
    standardError: survival.map((s, i) => s > 0 ? s * Math.sqrt(variance[i]) : null),
    ...logLogLimits(survival, variance, confidence),
  };
}

export function productLimit(lists: EventLists): ProductLimit {
  const { value: time, count: failures } = lists.failures;
  const atRisk = atRiskAt(lists, time);
  const survival = new Float64Array(time.length);
  const variance = new Float64Array(time.length);
  for (let i = 0, product = 1, sum = 0; i < time.length; i++) {
    // Totals above 2^53 are rounded, and subtracting the entries could then leave fewer at risk than fail.
    const d = failures[i];
    const n = atRisk[i] = Math.max(atRisk[i], d);
    survival[i] = product *= (n - d) / n;
    variance[i] = sum += d / (n * (n - d));
  }
  return { time, atRisk, failures, survival, variance };
}
