import type { Kernel, KernelPoint } from "../kernel.ts";
import { atEdge, type Model } from "../model.ts";
import type { Parameter } from "../parameter.ts";
import { wrap } from "./wrap.ts";

/** The base distribution in t - threshold. */
class ShiftedKernel implements Kernel {
  #logThreshold = 0.5;

  constructor(readonly inner: Kernel, readonly from: number, readonly own: number) {}

  set(theta: Float64Array): void {
    this.inner.set(theta);
    this.#logThreshold = theta[this.own];
  }

  at(point: KernelPoint): void {
    const { x, dz, ds } = point;
    if (x <= this.#logThreshold) {
      point.z = -Infinity;
      point.s = point.sx = 0;
      dz.fill(0, this.from, this.own + 1);
      ds.fill(0, this.from, this.own + 1);
      return;
    }
    // threshold / (t - threshold)
    const ratio = 1 / Math.expm1(x - this.#logThreshold);
    const logStretch = Math.log1p(ratio);
    point.x = x - logStretch;
    this.inner.at(point);
    point.x = x;
    dz[this.own] = -Math.exp(point.s) * ratio;
    ds[this.own] = (1 - point.sx) * ratio;
    point.s += logStretch;
    point.sx = point.sx * (1 + ratio) - ratio;
  }
}

const threshold: Parameter = {
  name: "threshold",
  domain: "positive",
  dimension: 1,
  zeroAllowed: true,
  canSpike: true,
  range: ({ first, last }) => [first - last - 30, 0],
  starts: ({ first, last, spread }) => [first - last - 2 * spread, first - last],
};

/** No unit fails before a `threshold`. */
export function shifted(base: Model): Model {
  const model = wrap("shifted", base, [threshold], (inner, from, own) => new ShiftedKernel(inner, from, own));
  return { ...model, nests: [atEdge(base, { threshold: -Infinity })] };
}
