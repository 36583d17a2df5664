import { BetaKernel } from "../combinators/beta.ts";
import { Distribution } from "../distribution.ts";
import { type Kernel, KernelPoint, remap } from "../kernel.ts";
import { checkArgument } from "./arguments.ts";

const UNCHANGED: Kernel = { set: (): void => {}, at: (): void => {} };

/** F = I_G(rank, n - rank + 1): the beta transform with both of its parameters held. */
class OrderStatisticKernel implements Kernel {
  readonly #beta = new BetaKernel(UNCHANGED, 0, 1);
  /** The transform at the inner ln H. With ln H as its first parameter, ds[0] is the derivative of the log slope. */
  readonly #outer = new KernelPoint(3);

  constructor(readonly inner: Kernel, readonly size: number, rank: number, n: number) {
    this.#beta.set(Float64Array.of(0, Math.log(rank), Math.log(n - rank + 1)));
  }

  set(theta: Float64Array): void {
    this.inner.set(theta);
  }

  at(point: KernelPoint): void {
    const outer = this.#outer;
    this.inner.at(point);
    outer.z = point.z;
    outer.s = outer.sx = outer.ds[0] = 0;
    outer.dz[0] = 1;
    this.#beta.at(outer);
    remap(point, 0, this.size, outer.z, outer.s, outer.ds[0]);
  }
}

/** The kernel of the `rank`-th failure among n units of `inner`, which has `size` parameters. */
export function orderStatisticKernel(inner: Kernel, size: number, rank: number, n: number): Kernel {
  checkArgument(Number.isInteger(n) && n > 0, "take an order statistic", "n", n, "a positive whole number");
  const valid = Number.isInteger(rank) && rank > 0 && rank <= n;
  checkArgument(valid, "take an order statistic", "the rank", rank, `a whole number from 1 to ${n}`);
  return new OrderStatisticKernel(inner, size, rank, n);
}

/** The time of the `rank`-th failure among n independent units. */
export function orderStatistic(life: Distribution, rank: number, n: number): Distribution {
  return new Distribution(orderStatisticKernel(life.kernel, life.theta.length, rank, n), life.theta);
}
