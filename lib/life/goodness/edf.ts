/** Units on the scale of cumulative hazard, where a true model makes lives standard exponential. */
export interface Residuals {
  readonly value: number[];
  readonly failed: boolean[];
  readonly count: number[];
}

export type EdfStatistics = readonly [kolmogorovSmirnov: number, andersonDarling: number, cramerVonMises: number];

/** The Kaplan-Meier estimates just after one residual. */
export interface Step {
  readonly at: number;
  readonly failed: boolean;
  /** The share failed. */
  readonly height: number;
  /** The share that suspension alone would have left. */
  readonly watched: number;
}

export function residualSteps({ value, failed, count }: Residuals): Step[] {
  const order = [...value.keys()].sort((a, b) => value[a] - value[b] || Number(failed[b]) - Number(failed[a]));
  let left = count.reduce((sum, n) => sum + n, 0);
  let survival = 1;
  let watched = 1;
  return order.map((i) => {
    const kept = Math.max(1 - count[i] / left, 0);
    if (failed[i]) survival *= kept;
    else watched *= kept;
    left -= count[i];
    return { at: Math.max(value[i], 1e-300), failed: failed[i], height: 1 - survival, watched };
  });
}

/**
 * The distances between the residuals' cdf and 1 - e^-r. Each gap is weighted by the root of the share still watched, or else the
 * noise of the last few units would drown all the rest. Without censoring they are the classical statistics.
 */
export function edfStatistics(residuals: Residuals): EdfStatistics {
  const steps = residualSteps(residuals);
  const units = residuals.count.reduce((sum, n) => sum + n, 0);
  let greatest = 0;
  let weighted = 0;
  let squared = 0;
  for (let i = 0; i <= steps.length; i++) {
    const { at: from, height, watched } = steps[i - 1] ?? { at: 0, height: 0, watched: 1 };
    const to = steps[i]?.at ?? Infinity;
    if (!(to > from && watched > 0)) continue;
    const a = -Math.expm1(-from);
    const b = -Math.expm1(-to);
    const early = height > 0 ? height ** 2 * Math.log(b / a) : 0;
    const late = height < 1 ? (1 - height) ** 2 * (to - from) : 0;
    greatest = Math.max(greatest, Math.sqrt(watched) * Math.abs(height - a), Math.sqrt(watched) * Math.abs(height - b));
    squared += watched * ((b - height) ** 3 - (a - height) ** 3) / 3;
    weighted += watched * (early + late - (b - a));
  }
  return [greatest, units * weighted, units * squared];
}
