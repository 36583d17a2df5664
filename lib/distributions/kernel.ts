/**
 * A distribution at one time. The pair (z, s) keeps both tails exact: ln F is z where F is tiny, ln S is -e^z, and
 * ln(t h) is z + s, so no formula subtracts two huge numbers.
 */
export class KernelPoint {
  /** The input, ln t. */
  x = 0.5;
  /** ln H, the logarithm of the cumulative hazard. */
  z = 0.5;
  /** ln(dz/dx), the logarithm of the slope on Weibull paper. */
  s = 0.5;
  /** ds/dx. */
  sx = 0.5;
  /** Derivatives of z and s by each unconstrained parameter. */
  readonly dz: Float64Array;
  readonly ds: Float64Array;

  constructor(size: number) {
    this.dz = new Float64Array(size);
    this.ds = new Float64Array(size);
  }
}

/** The arithmetic of a model. It reads its own run of `theta`, writes the same run of `dz` and `ds`, and allocates nothing. */
export interface Kernel {
  set(theta: Float64Array): void;
  /** Fills the point from its `x`, which it leaves as it was. */
  at(point: KernelPoint): void;
}

/** Powers of time are clamped at e^600, where survival is long since zero, so that nothing overflows. */
export const MAX_EXPONENT = 600;

/**
 * Applies z -> `z` to a point, given that map's log slope and the derivative of that log slope. A caller that already
 * has the map's slope, or the point's own, saves their exponentials by passing them.
 */
export function remap(
  point: KernelPoint,
  from: number,
  to: number,
  z: number,
  logSlope: number,
  dLogSlope: number,
  slope: number = Math.exp(logSlope),
  ownSlope: number = Math.exp(point.s),
): void {
  const { dz, ds } = point;
  for (let i = from; i < to; i++) {
    ds[i] += dLogSlope * dz[i];
    dz[i] *= slope;
  }
  if (dLogSlope !== 0) point.sx += dLogSlope * ownSlope;
  point.s += logSlope;
  point.z = z;
}
