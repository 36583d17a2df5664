import { Distribution } from "../../distributions/distribution.ts";
import type { Kernel } from "../../distributions/kernel.ts";
import { logMeanResidualLife } from "../../distributions/mean_life.ts";
import { fromTheta } from "../../distributions/parameter.ts";
import { tailIndex } from "../../distributions/properties/tails.ts";
import type { History } from "../../stress/design.ts";
import type { Candidate } from "../../life/fit/candidate.ts";
import { StressShift } from "../../life/fit/stress_shift.ts";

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

export function parameterTarget(candidate: Candidate, index: number, history: History): Target {
  const stressShift = new StressShift(candidate, history);
  return {
    link(phi, gradient): number {
      gradient?.fill(0).fill(1, index, index + 1);
      return phi[index] + stressShift.shift(phi, index, gradient);
    },
    back: (theta) => fromTheta(candidate.model.parameters[index].domain, theta),
    absence: "It is beyond the range of numbers.",
  };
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

/** A target read from the life distribution that a kernel gives at φ. */
export function lifeTarget(
  kernel: Kernel,
  link: (life: Distribution, gradient?: Float64Array) => number,
  back: Target["back"] = Math.exp,
  absence?: string,
): Target {
  let life: Distribution | undefined;
  return {
    link(phi, gradient): number {
      life ??= new Distribution(kernel, phi.slice());
      life.theta.set(phi);
      kernel.set(life.theta);
      return link(life, gradient);
    },
    back,
    absence,
  };
}

/** The time by which a share has failed. */
export function quantileTarget(kernel: Kernel, share: number): Target {
  const level = Math.log(-Math.log1p(-share));
  let guess = 0;
  const link = (life: Distribution, gradient?: Float64Array): number => {
    const x = life.logTimeAt(level, guess);
    if (!Number.isFinite(x)) return x;
    const { s, dz } = life.at(guess = x);
    gradient?.forEach((_, i) => gradient[i] = -dz[i] * Math.exp(-s));
    return x;
  };
  const absence = "Infinite: this model says that so many units never fail.";
  return { ...lifeTarget(kernel, link, Math.exp, absence), absentIsInfinite: true };
}

/** Of the quadrature's own estimate of its error, which is some thousand times the true one. */
export const MEAN_TOLERANCE = 1e-6;

/** Mean residual life at an age; at 0, the MTTF. */
export function meanLifeTarget(kernel: Kernel, age: number = 0): Target {
  const link = (life: Distribution, gradient?: Float64Array): number =>
    logMeanResidualLife(life, age, gradient, MEAN_TOLERANCE);
  const absence = "Infinite: under this model some units last too long for a mean to exist.";
  const tail = lifeTarget(kernel, tailIndex);
  return {
    ...lifeTarget(kernel, link, Math.exp, absence),
    absentIsInfinite: true,
    diverges: (phi) => tail.link(phi) < 1.002,
  };
}

export function reliabilityTarget(kernel: Kernel, time: number): Target {
  return lifeTarget(kernel, (life, gradient) => {
    const { z, dz } = life.at(Math.log(time));
    gradient?.set(dz);
    return z;
  }, (z) => Math.exp(-Math.exp(z)));
}

export function hazardTarget(kernel: Kernel, time: number): Target {
  return lifeTarget(
    kernel,
    (life, gradient) => {
      const { x, z, s, dz, ds } = life.at(Math.log(time));
      gradient?.forEach((_, i) => gradient[i] = dz[i] + ds[i]);
      return z + s - x;
    },
    Math.exp,
    "Too large to write.",
  );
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
