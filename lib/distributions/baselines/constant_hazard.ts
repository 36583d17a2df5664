import type { Kernel, KernelPoint } from "../kernel.ts";
import { family, type Model } from "../model.ts";
import { boxed } from "../parameter.ts";

/** H = rate × t. */
class ConstantHazardKernel implements Kernel {
  #logRate = 0.5;

  constructor(readonly offset: number) {}

  set(theta: Float64Array): void {
    this.#logRate = theta[this.offset];
  }

  at(point: KernelPoint): void {
    point.z = point.x + this.#logRate;
    point.s = point.sx = point.ds[this.offset] = 0;
    point.dz[this.offset] = 1;
  }
}

export const constantHazard: Model = family(
  "constant-hazard",
  [boxed("rate", "positive", -1, [-40, 40], [-2, 1.5])],
  (i) => new ConstantHazardKernel(i),
);
