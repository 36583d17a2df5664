import { LN_SQRT_2PI } from "./gamma.ts";

const STEP = 1 / 16;
const TABLE_END = 12;

/** Laplace's continued fraction for Mills' ratio, which needs more terms the nearer w is to 0. */
function millsByFraction(w: number, terms: number): number {
  let tail = w;
  for (let n = terms; n > 0; n--) tail = w + n / tail;
  return 1 / tail;
}

/** Taylor steps of Mills' ratio, which satisfies R' = w R - 1, from its value `ratio` at `from`. */
function millsByTaylor(from: number, ratio: number, h: number, terms: number): number {
  let previous = ratio;
  let term = (from * ratio - 1) * h;
  let sum = ratio + term;
  const slope = from * h;
  const square = h * h;
  for (let n = 2; n <= terms; n++) {
    const next = (slope * term + square * previous) * (1 / n);
    previous = term;
    term = next;
    sum += next;
  }
  return sum;
}

/** Filled from the top down, the direction in which the recurrence damps its errors. */
const TABLE: Float64Array = ((): Float64Array => {
  const table = new Float64Array(TABLE_END / STEP + 1);
  table[table.length - 1] = millsByFraction(TABLE_END, 40);
  for (let i = table.length - 1; i > 0; i--) table[i - 1] = millsByTaylor(i * STEP, table[i], -STEP, 24);
  return table;
})();

/** The upper tail of the standard normal over its density, for w >= 0. */
export function normalMillsRatio(w: number): number {
  if (!(w < TABLE_END)) return millsByFraction(w, 14);
  const i = Math.round(w / STEP);
  return millsByTaylor(i * STEP, TABLE[i], w - i * STEP, 8);
}

export function normalLogDensity(w: number): number {
  return -0.5 * w * w - LN_SQRT_2PI;
}

export function normalCdf(w: number): number {
  const tail = Math.exp(normalLogDensity(w)) * normalMillsRatio(Math.abs(w));
  return w < 0 ? tail : 1 - tail;
}

/** Newton's method on the logarithm of the nearer tail, which is concave, so it cannot overshoot for long. */
export function normalQuantile(p: number): number {
  if (!(p > 0 && p < 1)) return p === 0 ? -Infinity : p === 1 ? Infinity : NaN;
  const logTail = Math.log(Math.min(p, 1 - p));
  let w = Math.sqrt(-2 * (logTail + Math.LN2));
  for (let i = 0; i < 50 && w > 0; i++) {
    const ratio = normalMillsRatio(w);
    const step = (normalLogDensity(w) + Math.log(ratio) - logTail) * ratio;
    w = Math.max(0, w + step);
    if (Math.abs(step) < 1e-9) break;
  }
  return p < 0.5 ? -w : w;
}
