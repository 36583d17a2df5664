import type { Cycles } from "./cycles.ts";
import { FLAT, FROM_ZERO, SMOOTH } from "../exposure/panel_rules.ts";
import type { Panel, Path } from "../exposure/path.ts";
import { DriftingSegment, PanelSegment, PeriodicSegment, type Segment, SegmentSequence } from "../exposure/segments.ts";

/** A history as a sequence of segments: for all time or, if short cycles lie within a long one, for one long period. */
export function timelineOf(path: Path, cycles: Cycles | null, coefficients: Float64Array): SegmentSequence {
  const terms = coefficients.length;
  const direct = (time: number, phase: number, length: number): SegmentSequence => {
    const panels = path.panels("all", time, phase, length);
    const parts = panels.map((panel) => new PanelSegment(path, panel, time, phase, terms));
    return new SegmentSequence(panels.map(({ start }) => start), parts, coefficients);
  };
  if (!cycles) return direct(0, 0, Infinity);

  const { short, whole } = cycles;
  const starts: number[] = [];
  const parts: Segment[] = [];
  const add = ({ start, length, rule }: Panel): void => {
    if (rule !== FLAT && rule !== SMOOTH && length > 2 * short) {
      // Cycles next to a zero of the slow stress differ too much for the Gauss rule, so halve towards the zero.
      const half = length / 2;
      add({ start, length: half, rule: rule === FROM_ZERO ? rule : SMOOTH });
      add({ start: start + half, length: half, rule: rule === FROM_ZERO ? SMOOTH : rule });
      return;
    }
    starts.push(start);
    if (rule === FLAT && length >= short) {
      parts.push(new PeriodicSegment(direct(start, start % short, short), short, length, coefficients));
    } else if (length > 2 * short) parts.push(new DriftingSegment(path, start, short, length, terms));
    else parts.push(direct(start, start % short, length));
  };
  path.panels("slow", 0, 0, whole !== undefined && whole > short ? whole : Infinity).forEach(add);
  return new SegmentSequence(starts, parts, coefficients);
}
