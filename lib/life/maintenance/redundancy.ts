import { Distribution } from "../../distributions/distribution.ts";
import type { Kernel } from "../../distributions/kernel.ts";
import { checkArgument } from "../../distributions/properties/arguments.ts";
import { orderStatisticKernel } from "../../distributions/properties/order_statistic.ts";
import { binomialCdf } from "../../math/binomial.ts";
import { findRoot } from "../../math/roots.ts";

/** The kernel of a system that works while k of its n units do. It has the `size` parameters of the unit's kernel. */
export function kOutOfNKernel(inner: Kernel, size: number, k: number, n: number): Kernel {
  checkArgument(
    Number.isInteger(k) && k > 0 && k <= n,
    "build a k-out-of-n system",
    "k",
    k,
    `a whole number from 1 to ${n}`,
  );
  return orderStatisticKernel(inner, size, n - k + 1, n);
}

/** The life of a system that works while k of its n independent units do: k = n is in series, and k = 1 in parallel. */
export function kOutOfN(life: Distribution, k: number, n: number): Distribution {
  return new Distribution(kOutOfNKernel(life.kernel, life.theta.length, k, n), life.theta);
}

/** The share of units that has failed when this share of k-out-of-n systems has. */
export function unitShareAt(share: number, k: number, n: number): number {
  return Math.exp(findRoot((x) => 1 - binomialCdf(n - k, n, Math.exp(x)) - share, -100, 0));
}
