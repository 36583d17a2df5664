/** A function of the parameters for which an interval is wanted. */
export interface Target {
  /** Its value on a scale without bounds, such as the logarithm of a life. `gradient` receives the derivatives by φ. */
  link(phi: Float64Array, gradient?: Float64Array): number;
  /** From that scale to the user's. It may fall as the link rises. */
  back(link: number): number;
  /** What to say if the estimate is not a finite number. */
  readonly absence?: string;
  /** Whether such an estimate is truly infinite, and not undefined or an overflow. */
  readonly absentIsInfinite?: boolean;
  /** Whether, at φ, the link is so near a pole that a limit there is as good as infinite. */
  diverges?(phi: Float64Array): boolean;
}

/** A multiple of one element of φ. */
export function coefficientTarget(slot: number, factor: number = 1): Target {
  return {
    link(phi, gradient): number {
      gradient?.fill(0).fill(factor, slot, slot + 1);
      return factor * phi[slot];
    },
    back: (value) => value,
  };
}

/** A target whose gradient comes from central differences. */
export function differenced(link: (phi: Float64Array) => number, back: Target["back"], absence?: string): Target {
  const STEP = 1e-6;
  return {
    link(phi, gradient): number {
      const moved = (i: number, by: number): number => link(phi.map((value, j) => j === i ? value + by : value));
      gradient?.forEach((_, i) => gradient[i] = (moved(i, STEP) - moved(i, -STEP)) / (2 * STEP));
      return link(phi);
    },
    back,
    absence,
  };
}
