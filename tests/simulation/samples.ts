import type { Row } from "../../lib/life/from_rows.ts";
import { normalQuantile } from "../../lib/math/normal.ts";
import type { Random } from "../../lib/math/random.ts";
import { findRoot } from "../../lib/math/roots.ts";

/** A true distribution, by its quantiles in closed form or by a root: none of it comes from the catalogue. */
export interface Truth {
  readonly name: string;
  readonly model: string;
  readonly quantile: (share: number) => number;
}

const gained = (share: number): number => -Math.log1p(-share);

function additiveWeibull(name: string, scale1: number, shape1: number, scale2: number, shape2: number): Truth {
  const excess = (x: number, share: number): number =>
    (Math.exp(x) / scale1) ** shape1 + (Math.exp(x) / scale2) ** shape2 - gained(share);
  return {
    name,
    model: "additive-weibull",
    quantile: (share) => Math.exp(findRoot((x) => excess(x, share), -200, 20)),
  };
}

export function weibull(shape: number, scale: number = 1000): Pick<Truth, "name" | "quantile"> {
  return { name: `Weibull, shape ${shape}`, quantile: (share) => scale * gained(share) ** (1 / shape) };
}

export const EXPONENTIAL: Truth = { name: "Exponential", model: "exponential", quantile: (p) => 1000 * gained(p) };
export const WEIBULL: Truth = { name: "Weibull", model: "weibull", quantile: (p) => 1000 * gained(p) ** (1 / 1.5) };
export const LOGNORMAL: Truth = {
  name: "Lognormal",
  model: "lognormal",
  quantile: (p) => 1000 * Math.exp(0.8 * normalQuantile(p)),
};

/** A fifth of the units fail in the first 6% of the wear-out life, and burn-in lengthens mean life by about 12%. */
export const BATHTUB: Truth = additiveWeibull("Additive Weibull", 2500, 0.4, 1000, 5);

export type Censoring =
  | "complete"
  | "stopped at the median"
  | "staggered, half censored"
  | "staggered, a tenth censored";

export function sampleFrom({ quantile }: Truth, units: number, censoring: Censoring, random: Random): Row[] {
  const lives = Array.from({ length: units }, () => quantile(random())).sort((a, b) => a - b);
  const stop = {
    "complete": () => Infinity,
    "stopped at the median": () => quantile(0.5),
    "staggered, half censored": () => quantile(random()),
    "staggered, a tenth censored": () => quantile(random() ** (1 / 9)),
  }[censoring];
  return lives.map((life) => {
    const end = stop();
    return { time: Math.min(life, end), status: life <= end ? "F" : "S" };
  });
}
