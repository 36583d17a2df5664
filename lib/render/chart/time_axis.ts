import { labelWithUnit, perUnit } from "../../results/format.ts";
import { type Axis, type AxisValues, finite, linearAxis, logAxis } from "./axis.ts";

export function ageLabel(unit: string | null): string {
  return labelWithUnit("Age", unit);
}

/** Logarithmic when half of the failures would otherwise crowd at the left: the more decades they span, the sooner. */
export function ageAxis(unit: string | null, failures: readonly number[], end: number): Axis {
  const sorted = failures.filter((time) => time > 0).sort((a, b) => a - b);
  const crowded = sorted.length >= 3 && sorted[sorted.length >> 1] <= end / (sorted[0] <= end / 100 ? 10 : 40);
  if (!crowded) return linearAxis(ageLabel(unit), [0, end * 1.04]);
  return logAxis(`${ageLabel(unit)}, log scale`, [sorted[0] / 2, end * 1.04], 0);
}

/** The values of a curve at 50 even steps along the axis, so that a dense stretch of its grid has no extra weight. */
export function sampledAlong(axis: Axis, times: readonly number[], values: AxisValues): number[] {
  const positions = times.map(axis.position);
  const at = (step: number): number | null | undefined => values[positions.findIndex((p) => p >= (step + 0.5) / 50)];
  return finite(Array.from({ length: 50 }, (_, step) => at(step))).sort((a, b) => a - b);
}

/** The top of an axis for a curve that may run to infinity at either end: its peak, unless that dwarfs the rest. */
export function ceilingOf(sorted: readonly number[]): number {
  return sorted.length ? Math.min(sorted[sorted.length - 1], 2.5 * sorted[Math.floor(0.85 * sorted.length)]) : 0;
}

/** Rates are shown per 1,000 or per million units of time where that avoids leading zeros. */
export function rateFactor(rate: number): number {
  return rate > 1e-300 && rate < 0.1 ? 1000 ** Math.ceil(Math.log10(0.1 / rate) / 3) : 1;
}

export function rateAxis(label: string, unit: string | null, top: number): Axis {
  const factor = rateFactor(top);
  return linearAxis(`${label} (${perUnit(unit, factor)})`, [0, top], { nice: true, factor });
}
