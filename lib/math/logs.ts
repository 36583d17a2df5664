/** Beside 1, e^-36 is lost to rounding. Beyond it, in either direction, the formulas here take their limits. */
export const LOG_PRECISION = 36;

/** ln(e^a + e^b). */
export function logAdd(a: number, b: number): number {
  const top = a > b ? a : b;
  return Number.isFinite(top) ? top + Math.log1p(Math.exp(-Math.abs(a - b))) : top;
}

/** ln(1 + e^x). */
export function softplus(x: number): number {
  return x > LOG_PRECISION ? x : Math.log1p(Math.exp(x));
}

/** 1 / (1 + e^-x). */
export function logistic(x: number): number {
  return 1 / (1 + Math.exp(-x));
}

/** ln(1 - e^-y) for y >= 0, split at ln 2 as in Mächler (2012). */
export function log1mExp(y: number): number {
  return y > Math.LN2 ? Math.log1p(-Math.exp(-y)) : Math.log(-Math.expm1(-y));
}

/** ln F from z = ln H. */
export function logCdfOf(z: number): number {
  return z < -LOG_PRECISION ? z : log1mExp(Math.exp(z));
}

/** ln H from both tails, using whichever is the smaller and so the more exact. */
export function logCumulativeHazardOf(logCdf: number, logSurvival: number): number {
  if (logCdf < -LOG_PRECISION) return logCdf;
  return Math.log(logCdf < logSurvival ? -Math.log1p(-Math.exp(logCdf)) : -logSurvival);
}

/** ln((e^y - 1) / y), which is 0 at y = 0. */
export function logExpm1Ratio(y: number): number {
  if (y > LOG_PRECISION) return y - Math.log(y);
  return Math.abs(y) < 1e-4 ? y / 2 + y * y / 24 : Math.log(Math.expm1(y) / y);
}

/** The derivative of `logExpm1Ratio`. */
export function logExpm1RatioSlope(y: number): number {
  return Math.abs(y) < 1e-2 ? 0.5 + y / 12 - y * y * y / 720 : -1 / Math.expm1(-y) - 1 / y;
}
