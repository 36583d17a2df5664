import type { ProfileCurve } from "../../results/stress.ts";
import type { History, StressDesign } from "../design.ts";
import { cornersOf, extentOf, levelAt, type Waveform } from "./waveform.ts";

interface TimedLevel {
  readonly time: number;
  readonly level: number;
}

const MAX_POINTS = 1200;

/** Each profile once: a test's up to the end of the test, a use condition's until it settles, a cycle twice. */
export function profileCurves(design: StressDesign, endOfTest: number): ProfileCurve[] {
  const drawn = new Set<Waveform>();
  const curves = (history: History, role: ProfileCurve["role"], condition?: string): ProfileCurve[] =>
    history.values.flatMap((value, i) => {
      if (typeof value === "number" || drawn.has(value)) return [];
      drawn.add(value);
      const stress = design.coding.stresses[i].key;
      const periodic = value.period !== undefined;
      const points = polyline(value, periodic ? 2 * value.period! : role === "test" ? endOfTest : extentOf(value));
      const name = condition ?? String(history.levels[stress]);
      return [{ stress, name, role, periodic, time: points.map((p) => p.time), level: points.map((p) => p.level) }];
    });
  return [
    ...design.groups.flatMap((history) => curves(history, "test")),
    ...design.use.flatMap(({ name, history }) => curves(history, "use", name)),
  ];
}

function polyline(waveform: Waveform, end: number): TimedLevel[] {
  const points = cornersOf(waveform, end);
  if (waveform.kind === "fourier") {
    const samples = 400;
    for (let i = 0.5; i < samples; i++) {
      const time = end * i / samples;
      points.push({ time, level: levelAt(waveform, time, time) });
    }
    points.sort((a, b) => a.time - b.time);
  }
  if (points.length <= MAX_POINTS) return points;

  // A long table keeps the extremes of each run of rows, so that no peak is lost.
  const run = Math.ceil(2 * points.length / MAX_POINTS);
  const kept = new Set([points[0], points[points.length - 1]]);
  for (let i = 0; i < points.length; i += run) {
    const byLevel = points.slice(i, i + run).sort((a, b) => a.level - b.level);
    kept.add(byLevel[0]).add(byLevel[byLevel.length - 1]);
  }
  return points.filter((point) => kept.has(point));
}
