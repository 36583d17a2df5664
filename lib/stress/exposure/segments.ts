import { AgeSum, type NodeSink, StoredNodes } from "./age_sum.ts";
import { emptyRule, FEWEST_SUMMED, fillGaussRule, FLAT, ORDER, type PanelRule, SMOOTH } from "./panel_rules.ts";
import type { Panel, Path } from "./path.ts";
import { lastAtOrBelow } from "../profiles/waveform.ts";

/** A part of a history over which age can be added up. */
export interface Segment {
  /** Brings cached sums up to date with the coefficients. */
  refresh(): void;
  /** Adds the age gained in the first `elapsed` of the segment. */
  addPart(sum: AgeSum, elapsed: number): void;
  addWhole(sum: AgeSum): void;
}

/** One panel, whose `start` counts from `time` and `phase`. */
export class PanelSegment implements Segment {
  private readonly nodes: StoredNodes;

  constructor(
    private readonly path: Path,
    private readonly panel: Panel,
    private readonly time: number,
    private readonly phase: number,
    terms: number,
  ) {
    this.nodes = new StoredNodes(terms);
    // A flat panel keeps its rate rather than its age, so that its length may be infinite.
    const middle = panel.start + (panel.length === Infinity ? 0 : panel.length / 2);
    if (panel.rule === FLAT) path.addPoint(this.nodes, 0, time + middle, time + middle, phase + middle, phase + middle);
    else path.addPanel(this.nodes, 0, panel, Infinity, time, phase, 1);
  }

  refresh(): void {}

  addPart(sum: AgeSum, elapsed: number): void {
    if (this.panel.rule === FLAT) this.nodes.addTo(sum, Math.log(elapsed));
    else this.path.addPanel(sum, 0, this.panel, this.panel.start + elapsed, this.time, this.phase, 1);
  }

  addWhole(sum: AgeSum): void {
    this.nodes.addTo(sum, this.panel.rule === FLAT ? Math.log(this.panel.length) : 0);
  }
}

/** Segments end to end, with the age at the start of each. */
export class SegmentSequence implements Segment {
  private readonly before: AgeSum[];

  constructor(private readonly starts: number[], private readonly parts: Segment[], coefficients: Float64Array) {
    this.before = parts.map(() => new AgeSum(coefficients));
  }

  refresh(): void {
    const { parts, before } = this;
    parts[0].refresh();
    for (let i = 1; i < parts.length; i++) {
      parts[i].refresh();
      before[i].clear();
      before[i].addSum(before[i - 1], 0);
      parts[i - 1].addWhole(before[i]);
    }
  }

  partAt(elapsed: number): Segment {
    return this.parts[lastAtOrBelow(this.starts, elapsed)];
  }

  addPart(sum: AgeSum, elapsed: number): void {
    const i = lastAtOrBelow(this.starts, elapsed);
    sum.addSum(this.before[i], 0);
    this.parts[i].addPart(sum, elapsed - this.starts[i]);
  }

  addWhole(sum: AgeSum): void {
    const last = this.parts.length - 1;
    sum.addSum(this.before[last], 0);
    this.parts[last].addWhole(sum);
  }
}

/** One cycle over and over, for `length`. */
export class PeriodicSegment implements Segment {
  private readonly once: AgeSum;

  constructor(
    private readonly cycle: Segment,
    private readonly period: number,
    private readonly length: number,
    coefficients: Float64Array,
  ) {
    this.once = new AgeSum(coefficients);
  }

  refresh(): void {
    this.cycle.refresh();
    this.once.clear();
    this.cycle.addWhole(this.once);
  }

  /** Adds the age that the cycle's mean rate gives in `duration`. */
  addMean(sum: AgeSum, duration: number): void {
    sum.addSum(this.once, Math.log(duration) - Math.log(this.period));
  }

  addPart(sum: AgeSum, elapsed: number): void {
    const rest = elapsed % this.period;
    this.addMean(sum, elapsed - rest);
    this.cycle.addPart(sum, rest);
  }

  addWhole(sum: AgeSum): void {
    this.addPart(sum, this.length);
  }
}

/**
 * Cycles on top of a slow, smooth change. The age gained in a cycle is then a smooth function of the cycle's number,
 * so a Gauss rule for sums adds up any number of cycles from twelve of them.
 */
export class DriftingSegment implements Segment {
  private readonly nodes: StoredNodes;
  private readonly cycle: Panel[];
  private readonly rule: PanelRule = emptyRule(ORDER);

  constructor(
    private readonly path: Path,
    private readonly time: number,
    private readonly period: number,
    length: number,
    terms: number,
  ) {
    // The slow stress moves even where the fast one is flat.
    this.cycle = path.panels("fast", time, time % period, period)
      .map((panel) => panel.rule === FLAT ? { ...panel, rule: SMOOTH } : panel);
    this.nodes = new StoredNodes(terms);
    this.addPart(this.nodes, length);
  }

  refresh(): void {}

  addPart(sink: NodeSink, elapsed: number): void {
    const { period, rule } = this;
    const rest = elapsed % period;
    const cycles = Math.round((elapsed - rest) / period);
    if (cycles < FEWEST_SUMMED) {
      for (let k = 0; k < cycles; k++) this.addCycle(sink, 0, k, period);
    } else {
      fillGaussRule(rule, cycles);
      for (let j = 0; j < ORDER; j++) {
        this.addCycle(sink, rule.logWeight[j] + Math.log(cycles), rule.node[j] * cycles - 0.5, period);
      }
    }
    this.addCycle(sink, 0, cycles, rest);
  }

  addWhole(sum: AgeSum): void {
    this.nodes.addTo(sum, 0);
  }

  private addCycle(sink: NodeSink, logTimes: number, number: number, until: number): void {
    const { path, cycle, time, period } = this;
    for (let i = 0; i < cycle.length; i++) {
      path.addPanel(sink, logTimes, cycle[i], until, time + number * period, time % period, 1);
    }
  }
}
