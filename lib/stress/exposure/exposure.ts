import { findRoot } from "../../math/roots.ts";
import { AgeSum } from "./age_sum.ts";
import { type Cycles, RESOLVED_PERIODS } from "../profiles/cycles.ts";
import type { Loading } from "../history.ts";
import { type Panel, Path } from "./path.ts";
import { PeriodicSegment, type SegmentSequence } from "./segments.ts";
import { timelineOf } from "../profiles/timeline.ts";

/** Cumulative exposure under one history. Results are left in fields, so that evaluation allocates nothing. */
export interface Exposure {
  /** Copies the coefficients, one for each term. They start at 0. */
  set(coefficients: Float64Array): void;
  /** Fills all four results for time `t`. At a step, the rate is that of the step that ends there. */
  at(t: number): void;
  /** ln of the integral of the acceleration factor over [0, t]. */
  logAge: number;
  /** ln of the acceleration factor at t, or of its mean over a cycle once t is beyond 1,000 periods. */
  logRate: number;
  /** Gradients by coefficient; 0 where the value is -Infinity because nothing ages. */
  readonly dLogAge: Float64Array;
  readonly dLogRate: Float64Array;
  /** Set only when the history repeats from time 0. */
  readonly period: number | undefined;
  /** Puts the long-run rate in `logRate` and `dLogRate`: the mean over a cycle, or the rate at which stress settles. */
  meanRate(): void;
}

class ConstantExposure implements Exposure {
  logAge: number = -Infinity;
  logRate: number;
  readonly dLogAge: Float64Array;
  readonly dLogRate: Float64Array;
  readonly period: undefined = undefined;

  constructor(covariates: Float64Array, private readonly offset: number) {
    this.dLogAge = this.dLogRate = covariates;
    this.logRate = offset;
  }

  set(coefficients: Float64Array): void {
    this.logRate = this.offset;
    for (let i = 0; i < this.dLogRate.length; i++) this.logRate += coefficients[i] * this.dLogRate[i];
  }

  at(t: number): void {
    this.logAge = Math.log(t) + this.logRate;
  }

  meanRate(): void {}
}

/** A time on a step, times this, falls on the piece before the step despite rounding. */
const JUST_BEFORE = 1 - 4 * Number.EPSILON;

class VaryingExposure implements Exposure {
  logAge: number = -Infinity;
  logRate: number = -Infinity;
  readonly dLogAge: Float64Array;
  readonly dLogRate: Float64Array;
  readonly period: number | undefined;
  private readonly sum: AgeSum;
  private readonly path: Path;
  private readonly cycles: Cycles | null;
  private readonly shortCycle: readonly Panel[];
  private readonly timeline: SegmentSequence;
  private readonly longCycle: PeriodicSegment | undefined;

  constructor(loading: Loading) {
    const coefficients = new Float64Array(loading.coding.factors.length);
    this.dLogAge = coefficients.slice();
    this.dLogRate = coefficients.slice();
    this.sum = new AgeSum(coefficients);
    this.path = new Path(loading);
    const cycles = this.cycles = loading.cycles;
    this.period = cycles?.whole;
    this.shortCycle = cycles ? this.path.panels("fast", 0, 0, cycles.short) : [];
    this.timeline = timelineOf(this.path, cycles, coefficients);
    if (cycles?.whole && cycles.whole > cycles.short) {
      this.longCycle = new PeriodicSegment(this.timeline, cycles.whole, Infinity, coefficients);
    }
    this.set(coefficients);
  }

  set(coefficients: Float64Array): void {
    const own = this.sum.coefficients;
    for (let i = 0; i < own.length; i++) own[i] = coefficients[i];
    (this.longCycle ?? this.timeline).refresh();
  }

  at(t: number): void {
    const time = Math.min(t, Number.MAX_VALUE);
    this.sum.clear();
    (this.longCycle ?? this.timeline).addPart(this.sum, time);
    this.logAge = this.sum.read(this.dLogAge);
    this.rateAt(time);
  }

  meanRate(): void {
    this.rateAt(Number.MAX_VALUE);
  }

  private rateAt(t: number): void {
    const { sum, path, cycles, longCycle, shortCycle } = this;
    const before = t * JUST_BEFORE;
    sum.clear();
    if (!cycles || before <= RESOLVED_PERIODS * cycles.short) path.addPoint(sum, 0, t, before, t, before);
    else if (longCycle && before > RESOLVED_PERIODS * this.period!) longCycle.addMean(sum, 1);
    else {
      const part = this.timeline.partAt(longCycle ? before % this.period! : before);
      if (part instanceof PeriodicSegment) part.addMean(sum, 1);
      else {
        const logTimes = -Math.log(cycles.short);
        for (let i = 0; i < shortCycle.length; i++) path.addPanel(sum, logTimes, shortCycle[i], Infinity, before, 0, 0);
      }
    }
    this.logRate = sum.read(this.dLogRate);
  }
}

export function exposureOf(history: Loading): Exposure {
  const { constant } = history;
  return constant ? new ConstantExposure(constant.covariates, constant.offset) : new VaryingExposure(history);
}

const LOG_TIME_LIMIT = Math.log(1e300);

/** The time at which the age is exp(logAge), or Infinity if it never is. It overwrites the exposure's results. */
export function timeAtAge(exposure: Exposure, logAge: number): number {
  if (exposure instanceof ConstantExposure) return Math.exp(logAge - exposure.logRate);
  if (logAge === -Infinity) return 0;
  const excess = (logTime: number): number => {
    exposure.at(Math.exp(logTime));
    // Before ageing starts the logarithm is -Infinity, which a root finder cannot interpolate.
    return Math.max(exposure.logAge - logAge, -2 * LOG_TIME_LIMIT);
  };
  if (excess(LOG_TIME_LIMIT) < 0) return Infinity;
  if (excess(-LOG_TIME_LIMIT) >= 0) return 0;
  return Math.exp(findRoot(excess, -LOG_TIME_LIMIT, LOG_TIME_LIMIT, 1e-14));
}
