import type { NodeSink } from "./age_sum.ts";
import { fillCovariates, type Loading } from "../history.ts";
import { FLAT, FROM_ZERO, type PanelRule, SMOOTH, TO_ZERO } from "./panel_rules.ts";
import { absolute, covariateOf } from "../relations/relations.ts";
import { breaksOf, levelAt, type Waveform } from "../profiles/waveform.ts";

/** An interval of time that one rule of quadrature can take. `start` counts from the start of what was divided. */
export interface Panel {
  readonly start: number;
  readonly length: number;
  readonly rule: PanelRule;
}

/** Which stresses a division of time has to follow. */
export type Follow = "slow" | "fast" | "all";

const MAX_HALVINGS = 48;

/** Limits the panels spent on a covariate that changes by far more than `maxChanges` allows. */
const MAX_CHANGE_HALVINGS = 7;

/** A panel spans at most a quarter of a harmonic's cycle, with a margin for rounding. */
const MAX_CYCLE_SHARE = 0.26;

/** A logarithm or a reciprocal is smooth enough for one panel while the level changes by this ratio at most. */
const LEAST_LEVEL_RATIO = 0.5;

/** A level below this share of the panel's highest is a zero, which takes a graded rule. */
const ZERO_RATIO = 1e-9;

/**
 * The covariates of a history along time. Fast cycles are read at `phase`, the time within their period, which
 * keeps its digits after any number of periods. The other stresses are read at `time`.
 */
export class Path {
  private readonly levels: Float64Array;
  private readonly covariates: Float64Array;
  private readonly fast: readonly boolean[];

  constructor(private readonly loading: Loading) {
    this.levels = new Float64Array(loading.values.length);
    this.covariates = new Float64Array(loading.coding.factors.length);
    this.fast = loading.cycles?.fast ?? loading.values.map(() => false);
  }

  /** Adds the acceleration factor at one moment. `near` and `nearPhase` lie on the wanted side of any step. */
  addPoint(
    sink: NodeSink,
    logWeight: number,
    time: number,
    near: number,
    phase: number,
    nearPhase: number,
  ): void {
    const { values, coding } = this.loading;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (typeof value === "number") this.levels[i] = value;
      else this.levels[i] = this.fast[i] ? levelAt(value, phase, nearPhase) : levelAt(value, time, near);
    }
    const offset = fillCovariates(coding, this.levels, this.covariates);
    if (offset > -Infinity) sink.addNode(logWeight + offset, this.covariates, 0);
  }

  /** Adds exp(logTimes) × the age gained in a panel, up to `until`. A `pace` of 0 holds the slow stresses at `time`. */
  addPanel(
    sink: NodeSink,
    logTimes: number,
    panel: Panel,
    until: number,
    time: number,
    phase: number,
    pace: number,
  ): void {
    const { start, rule: { node, logWeight } } = panel;
    const length = Math.min(panel.length, until - start);
    if (!(length > 0)) return;
    const middle = start + panel.length / 2;
    const logLength = logTimes + Math.log(length);
    for (let j = 0; j < node.length; j++) {
      const u = start + node[j] * length;
      this.addPoint(sink, logLength + logWeight[j], time + pace * u, time + pace * middle, phase + u, phase + middle);
    }
  }

  /** Divides the `length` after `time` and `phase` into panels. The last may be infinite if no stress changes in it. */
  panels(follow: Follow, time: number, phase: number, length: number): Panel[] {
    const followed: Followed[] = this.loading.values.flatMap((waveform, index) => {
      if (typeof waveform === "number" || follow === (this.fast[index] ? "slow" : "fast")) return [];
      return [{ waveform, index, origin: this.fast[index] ? phase : time }];
    });
    const breaks = followed.flatMap(({ waveform, origin }) => breaksOf(waveform, origin, length));
    const edges = [...new Set([0, ...breaks, length])].sort((a, b) => a - b);
    const panels: Panel[] = [];
    const divide = (start: number, end: number, halvings: number): void => {
      const rule = end === Infinity ? FLAT : this.ruleFor(followed, start, end, halvings);
      if (rule || halvings === MAX_HALVINGS) panels.push({ start, length: end - start, rule: rule ?? SMOOTH });
      else {
        divide(start, (start + end) / 2, halvings + 1);
        divide((start + end) / 2, end, halvings + 1);
      }
    };
    for (let i = 1; i < edges.length; i++) divide(edges[i - 1], edges[i], 0);
    return panels;
  }

  /** The rule for an interval on which every stress is monotone, or null if it must be halved. */
  private ruleFor(followed: readonly Followed[], start: number, end: number, halvings: number): PanelRule | null {
    const { stresses, maxChanges } = this.loading.coding;
    let rule = FLAT;
    for (const { waveform, index, origin } of followed) {
      const stress = stresses[index];
      const near = origin + (start + end) / 2;
      const first = levelAt(waveform, origin + start, near);
      const last = levelAt(waveform, origin + end, near);
      const harmonics = waveform.kind === "fourier" ? waveform.harmonics : [];
      if (harmonics.some(({ order }) => (end - start) * order > MAX_CYCLE_SHARE * waveform.period!)) return null;
      if (first === last) continue;
      if (rule === FLAT) rule = SMOOTH;
      const ratio = absolute(stress, Math.min(first, last)) / absolute(stress, Math.max(first, last));
      if (stress.relation === "inverse-power" && ratio < ZERO_RATIO) {
        const graded = first < last ? FROM_ZERO : TO_ZERO;
        if (rule !== SMOOTH && rule !== graded) return null;
        rule = graded;
        continue;
      }
      if (stress.relation !== "exponential" && ratio < LEAST_LEVEL_RATIO) return null;
      const change = Math.abs(covariateOf(stress, last) - covariateOf(stress, first));
      if (change > maxChanges[index] && halvings < MAX_CHANGE_HALVINGS) return null;
    }
    return rule;
  }
}

interface Followed {
  readonly waveform: Waveform;
  readonly index: number;
  readonly origin: number;
}
