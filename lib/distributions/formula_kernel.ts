import { differencesAt, differentiate } from "../math/differences.ts";
import { logExpm1Ratio, logExpm1RatioSlope, softplus } from "../math/logs.ts";
import { type Kernel, KernelPoint } from "./kernel.ts";
import type { ParameterValues } from "./model.ts";
import { fromTheta, type Parameter } from "./parameter.ts";

/** A function of time and of the named parameters. */
export type Formula<Names extends string = string> = (t: number, values: Readonly<Record<Names, number>>) => number;

/** The formula is asked only for |ln t| and |ln H| below this, where doubles keep all their digits. */
const MAX_LOG = 690;

/** ln of the slope on Weibull paper where H is level to the last digit. */
const LOG_ZERO_SLOPE = -700;

/** Below this ln H, about one in a million, rounding can pass for a smooth curve, so the lower edge decides. */
const DOUBTFUL_LOG_H = -14;

/** The last point on the way from `inside` to `outside` at which a condition holds. */
function boundary(inside: number, outside: number, holds: (x: number) => boolean): number {
  if (holds(outside)) return outside;
  for (let i = 0; i < 36; i++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/**
 * A kernel from a plain formula for H, by numerical differences. A point is sound if the formula neither overflows nor
 * loses its digits there. Beyond the last sound points H is extrapolated: downwards as a Weibull, and upwards with
 * t h(t) a power of t, which covers Weibull and Pareto tails.
 */
export class FormulaKernel implements Kernel {
  readonly #values: Record<string, number> = {};
  readonly #theta: Float64Array;
  /** The last sound points below and above, found when first needed. */
  #edges: [KernelPoint, KernelPoint] | null = null;
  /** The step that `#difference` settled on. */
  #step = 0.5;

  constructor(readonly formula: Formula, readonly parameters: readonly Parameter[], readonly offset: number) {
    this.#theta = new Float64Array(parameters.length);
  }

  set(theta: Float64Array): void {
    this.#theta.set(theta.subarray(this.offset, this.offset + this.parameters.length));
    this.parameters.forEach((_, i) => this.#move(i, 0));
    this.#edges = null;
  }

  at(point: KernelPoint): void {
    if (!this.#difference(point) || point.z < DOUBTFUL_LOG_H) {
      const [low, high] = this.#edges ??= this.#findEdges();
      if (point.x < low.x) return this.#continue(point, low);
      if (point.x > high.x) return this.#continue(point, high);
    }
    this.#fillGradients(point);
  }

  #move(i: number, by: number): void {
    const { name, domain } = this.parameters[i];
    this.#values[name] = fromTheta(domain, this.#theta[i] + by);
  }

  #z(x: number): number {
    return Math.log(this.formula(Math.exp(x), this.#values as ParameterValues));
  }

  /** Fills z, s and sx, and tells whether they are sound. */
  #difference(point: KernelPoint): boolean {
    const { x } = point;
    const z = point.z = Math.abs(x) <= MAX_LOG ? this.#z(x) : NaN;
    point.s = point.sx = NaN;
    if (!(Math.abs(z) <= MAX_LOG)) return false;
    const { slope, curvature, error, step } = differentiate((by) => this.#z(x + by), z);
    if (error === Infinity) return false;
    const noise = 1e-15 * (1 + Math.abs(z)) / step;
    const level = Math.abs(slope) <= noise;
    this.#step = step;
    point.s = level ? LOG_ZERO_SLOPE : Math.log(slope);
    point.sx = level ? 0 : curvature / slope;
    // Rounding makes e^y - 1 constant in steps where y is tiny, so trust a zero slope only at a moderate H.
    return level ? z > -20 && z < 3 : error <= 1e-8 * Math.abs(slope) + noise && step > 1e-9;
  }

  #fillGradients(point: KernelPoint): void {
    const { x, z, s } = point;
    const step = this.#step;
    const slope = Math.exp(s);
    for (let i = 0; i < this.parameters.length; i++) {
      const zAt = (by: number): number => (this.#move(i, by), this.#z(x));
      const slopeHere = (): number => differencesAt((dx) => this.#z(x + dx), z, step).slope;
      const slopeAt = (by: number): number => (this.#move(i, by), slopeHere());
      const first = differentiate(zAt, z);
      const h = first.step;
      const mixed = (8 * (slopeAt(h) - slopeAt(-h)) - (slopeAt(2 * h) - slopeAt(-2 * h))) / (12 * h);
      this.#move(i, 0);
      point.dz[this.offset + i] = first.slope;
      point.ds[this.offset + i] = s === LOG_ZERO_SLOPE ? 0 : mixed / slope;
    }
  }

  #findEdges(): [KernelPoint, KernelPoint] {
    const [low, high] = [0, 1].map(() => new KernelPoint(this.offset + this.parameters.length));
    const soundAt = (point: KernelPoint, x: number): boolean => (point.x = x, this.#difference(point));
    const holds = (point: KernelPoint) => (x: number): boolean =>
      [0.0031, 0.0013, 0].every((by) => soundAt(point, x + by));
    // The centre is where H is 1 / e, or that share of its limit if that is below 1.
    const top = this.#z(MAX_LOG);
    const middle = (top < 0 ? top : 0) - 1;
    const centre = boundary(MAX_LOG, -MAX_LOG, (x) => this.#z(x) > middle || Number.isNaN(this.#z(x)) && x > -100);
    // Seek the lower edge outwards from the centre, since a point far beyond it can pass as sound by chance.
    let inside = centre;
    let outside = centre;
    while (outside > -MAX_LOG && holds(low)(outside)) {
      inside = outside;
      outside = Math.max(inside - Math.min(Math.max(2, -low.z / 4) * Math.exp(-low.s), 2 + centre - inside), -MAX_LOG);
    }
    soundAt(low, boundary(inside, outside, holds(low)));
    const last = boundary(centre, MAX_LOG, holds(high));
    // Next to an overflow the step is too short to give the curvature, so take the upper edge a little inside.
    if (!soundAt(high, last - (last - centre) / 20)) soundAt(high, last);
    this.#fillGradients(low);
    this.#fillGradients(high);
    return [low, high];
  }

  #continue(point: KernelPoint, edge: KernelPoint): void {
    const gap = point.x - edge.x;
    const slope = Math.exp(edge.s);
    const growth = slope + edge.sx;
    const power = gap < 0 ? slope : Math.abs(growth) < 1e-7 ? 0 : growth;
    const y = power * gap;
    // Above the edge, H = H(edge) (1 + slope × gap × (e^y - 1) / y).
    const rise = gap < 0 ? y : softplus(edge.s + Math.log(gap) + logExpm1Ratio(y));
    const dRise = gap < 0 ? y : -Math.expm1(-rise) * (1 + y * logExpm1RatioSlope(y));
    point.z = edge.z + rise;
    point.s = y > 50 && rise > 50 ? Math.log(power) : edge.s + (y - rise);
    point.sx = power - Math.exp(point.s);
    for (let i = this.offset; i < this.offset + this.parameters.length; i++) {
      point.dz[i] = edge.dz[i] + dRise * edge.ds[i];
      point.ds[i] = (1 + (y - dRise)) * edge.ds[i];
    }
  }
}
