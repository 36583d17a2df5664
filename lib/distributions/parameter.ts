import type { Range } from "../math/box_step.ts";
import { logistic } from "../math/logs.ts";

/** Where a parameter lives. Kernels see it unconstrained, as θ: its logarithm, logit or itself. */
export type Domain = "positive" | "negative" | "fraction" | "real";

export type { Range };

/** What the data say about the scale of the search. */
export interface DataScale {
  /** ln of the last failure time. */
  readonly last: number;
  /** ln of the first failure time. */
  readonly first: number;
  /** The standard deviation of ln time to failure, kept between 0.001 and 1. */
  readonly spread: number;
}

/**
 * Searches a parameter by a coordinate u that the data determine well, such as ln H at the last failure. This removes
 * the curved ridge in the likelihood between, say, a Perks rate and odds of 1e-56.
 */
export interface SearchTransform {
  /** The parameters that θ also depends on, as offsets from its own position. One with a transform must come before it. */
  readonly on: readonly number[];
  /** θ, which must be affine in u. `slopes` receives its derivative by u, then by each of `on`. */
  thetaAt(u: number, theta: Float64Array, own: number, dataScale: DataScale, slopes: Float64Array): number;
}

export interface Parameter {
  readonly name: string;
  readonly domain: Domain;
  /** θ grows by `dimension × ln c` when every time is multiplied by c: 1 for a scale, -1 for a rate. */
  readonly dimension: number;
  /** Without one, u is θ less `dimension × dataScale.last`. */
  readonly transform?: SearchTransform;
  /** The search box for u. */
  readonly range: (dataScale: DataScale) => Range;
  /** Where starting values of u are drawn from. */
  readonly starts: (dataScale: DataScale) => Range;
  /** Raising it without end can put a spike of hazard on one failure. */
  readonly canSpike?: boolean;
  /** It may be fixed at 0. */
  readonly zeroAllowed?: boolean;
}

export function toTheta(domain: Domain, value: number): number {
  if (domain === "real") return value;
  if (domain === "fraction") return Math.log(value) - Math.log1p(-value);
  return Math.log(domain === "negative" ? -value : value);
}

export function fromTheta(domain: Domain, theta: number): number {
  if (domain === "real") return theta;
  if (domain === "fraction") return logistic(theta);
  return domain === "negative" ? -Math.exp(theta) : Math.exp(theta);
}

/** Why a value is not allowed, or null. */
export function domainFault({ domain, zeroAllowed }: Parameter, value: number): string | null {
  if (Number.isFinite(toTheta(domain, value)) || zeroAllowed && value === 0) return null;
  return { positive: "positive", negative: "negative", fraction: "between 0 and 1", real: "a finite number" }[domain];
}

/** A parameter whose search box and starting values do not depend on the data. */
export function boxed(name: string, domain: Domain, dimension: number, range: Range, starts: Range): Parameter {
  return { name, domain, dimension, range: () => range, starts: () => starts };
}

const LOG_1000 = Math.log(1000);

/** A pure number such as a power, searched from 0.001 to 1000. */
export function pureNumber(name: string, starts: Range): Parameter {
  return boxed(name, "positive", 0, [-LOG_1000, LOG_1000], starts);
}

/** A slope on probability paper. Tightly clustered data widen its box. */
export function shapeParameter(name: string, starts: Range = [-1.5, 4.5]): Parameter {
  return {
    name,
    domain: "positive",
    dimension: 0,
    canSpike: true,
    range: ({ spread }) => [-LOG_1000, Math.log(1e4 / spread)],
    starts: ({ spread }) => [starts[0], starts[1] - Math.log(spread)],
  };
}

/** A scale searched by its ratio to the last failure. */
export function plainScale(name: string): Parameter {
  return { name, domain: "positive", dimension: 1, range: () => [-300, 300], starts: (f) => [f.first - f.last, 0.5] };
}

/** A scale searched by u = shape × ln(last failure / scale); `sign` is -1 where the next parameter is 1 / shape. */
export function scaleByLogHazard(name: string, sign: 1 | -1 = 1, starts: Range = [-3, 4]): Parameter {
  const thetaAt: SearchTransform["thetaAt"] = (u, theta, own, dataScale, slopes) => {
    const width = Math.exp(-sign * theta[own + 1]);
    slopes[0] = -width;
    slopes[1] = sign * u * width;
    return dataScale.last - u * width;
  };
  return { ...plainScale(name), transform: { on: [1], thetaAt }, range: () => [-5000, 500], starts: () => starts };
}

/** A rate in an exponent. It stops at 600 / last failure, beyond which the factor of e^(rate t) underflows. */
export function growthRate(name: string, starts: Range): Parameter {
  return { ...boxed(name, "positive", -1, [-40, 6.4], starts), canSpike: true };
}

/** Searches a factor c by ln(c e^(rate t)) at the last failure; `rate` is that parameter's offset. */
export function termAtLastFailure(rate: number, dimension: number): SearchTransform {
  return {
    on: [rate],
    thetaAt: (u, theta, own, dataScale, slopes) => {
      slopes[0] = 1;
      slopes[1] = -Math.exp(theta[own + rate] + dataScale.last);
      return u + slopes[1] + dimension * dataScale.last;
    },
  };
}
