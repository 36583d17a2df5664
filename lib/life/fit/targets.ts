import { Distribution } from "../../distributions/distribution.ts";
import type { Kernel } from "../../distributions/kernel.ts";
import { logMeanResidualLife } from "../../distributions/mean_life.ts";
import { fromTheta } from "../../distributions/parameter.ts";
import { tailIndex } from "../../distributions/properties/tails.ts";
import type { Target } from "../../fit/intervals/target.ts";
import type { History } from "../../stress/design.ts";
import { NOT_FINITE } from "../words/fit.ts";
import type { Candidate } from "./candidate.ts";
import { StressShift } from "./stress_shift.ts";

export function parameterTarget(candidate: Candidate, index: number, history: History): Target {
  const stressShift = new StressShift(candidate, history);
  return {
    link(phi, gradient): number {
      gradient?.fill(0).fill(1, index, index + 1);
      return phi[index] + stressShift.shift(phi, index, gradient);
    },
    back: (theta) => fromTheta(candidate.model.parameters[index].domain, theta),
    absence: NOT_FINITE.parameter,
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
  return { ...lifeTarget(kernel, link, Math.exp, NOT_FINITE.quantile), absentIsInfinite: true };
}

/** Of the quadrature's own estimate of its error, which is some thousand times the true one. */
export const MEAN_TOLERANCE = 1e-6;

/** A mean is infinite at a tail index of 1. Below this it is some hundreds of times the median, and counts as such. */
const MIN_TAIL_INDEX = 1.002;

/** Mean residual life at an age; at 0, the MTTF. */
export function meanLifeTarget(kernel: Kernel, age: number = 0): Target {
  const link = (life: Distribution, gradient?: Float64Array): number =>
    logMeanResidualLife(life, age, gradient, MEAN_TOLERANCE);
  const tail = lifeTarget(kernel, tailIndex);
  const diverges = (phi: Float64Array): boolean => tail.link(phi) < MIN_TAIL_INDEX;
  return { ...lifeTarget(kernel, link, Math.exp, NOT_FINITE.mean), absentIsInfinite: true, diverges };
}

export function reliabilityTarget(kernel: Kernel, time: number): Target {
  return lifeTarget(kernel, (life, gradient) => {
    const { z, dz } = life.at(Math.log(time));
    gradient?.set(dz);
    return z;
  }, (z) => Math.exp(-Math.exp(z)));
}

export function hazardTarget(kernel: Kernel, time: number): Target {
  const link = (life: Distribution, gradient?: Float64Array): number => {
    const { x, z, s, dz, ds } = life.at(Math.log(time));
    gradient?.forEach((_, i) => gradient[i] = dz[i] + ds[i]);
    return z + s - x;
  };
  return lifeTarget(kernel, link, Math.exp, NOT_FINITE.hazard);
}
