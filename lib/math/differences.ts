/** Central differences of a function at one point. */
export interface Differences {
  readonly slope: number;
  readonly curvature: number;
  /** An estimate of the slope's error; Infinity if the function is not finite nearby. */
  readonly error: number;
  readonly step: number;
}

/** Sixth-order differences of f about 0, where its value is `centre`. The error is the gap to those of fourth order. */
export function differencesAt(f: (offset: number) => number, centre: number, step: number): Differences {
  const a = f(step) - centre;
  const b = f(2 * step) - centre;
  const c = f(3 * step) - centre;
  const u = f(-step) - centre;
  const v = f(-2 * step) - centre;
  const w = f(-3 * step) - centre;
  const slope = (45 * (a - u) - 9 * (b - v) + (c - w)) / (60 * step);
  const curvature = (270 * (a + u) - 27 * (b + v) + 2 * (c + w)) / (180 * step * step);
  const error = Math.abs(slope - (8 * (a - u) - (b - v)) / (12 * step));
  return { slope, curvature, error: Number.isFinite(error) ? error : Infinity, step };
}

/** Differences with a step that shrinks until they converge, or until rounding in f starts to make them worse. */
export function differentiate(f: (offset: number) => number, centre: number, step: number = 1 / 128): Differences {
  let best = differencesAt(f, centre, step);
  for (let i = 0; i < 18; i++) {
    const wanted = 1e-9 * Math.abs(best.slope) + 1e-15 * (1 + Math.abs(centre)) / step;
    if (best.error < wanted) break;
    const finer = differencesAt(f, centre, step /= 4);
    // Quartering the step cuts truncation error 256-fold, so a small error that fails to halve is rounding.
    const rounding = finer.error > best.error / 2 && best.error * best.step < 1e-7;
    if (rounding || finer.slope === 0 && best.error < Infinity) break;
    best = finer;
  }
  return best;
}
