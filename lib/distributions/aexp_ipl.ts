import { aexp } from "./composites.ts";
import { type Kernel, KernelPoint } from "./kernel.ts";
import { family, type Model } from "./model.ts";
import { boxed } from "./parameter.ts";

/** For each of AEXP's rate, odds, power and alpha, the parameter here that gives its value. */
const SOURCES = [0, 1, 1, 2];

/** AEXP with `power` equal to `odds`. */
class TiedAexpKernel implements Kernel {
  readonly #inner = aexp.kernel(0);
  readonly #theta = new Float64Array(SOURCES.length);
  readonly #point = new KernelPoint(SOURCES.length);

  constructor(readonly offset: number) {}

  set(theta: Float64Array): void {
    for (let i = 0; i < SOURCES.length; i++) this.#theta[i] = theta[this.offset + SOURCES[i]];
    this.#inner.set(this.#theta);
  }

  at(point: KernelPoint): void {
    const inner = this.#point;
    inner.x = point.x;
    this.#inner.at(inner);
    point.z = inner.z;
    point.s = inner.s;
    point.sx = inner.sx;
    for (const source of SOURCES) point.dz[this.offset + source] = point.ds[this.offset + source] = 0;
    for (let i = 0; i < SOURCES.length; i++) {
      point.dz[this.offset + SOURCES[i]] += inner.dz[i];
      point.ds[this.offset + SOURCES[i]] += inner.ds[i];
    }
  }
}

const [rate, , , alpha] = aexp.parameters;

/** Equation 23 of the AEXP paper: one law, 1 / (σ v^γ), gives both the odds and the power. Time is not rescaled. */
export const aexpIpl: Model = family(
  "aexp-ipl",
  [{ ...rate, starts: () => [-2, 3] }, boxed("odds", "positive", 0, [-20, 20], [-2, 3]), alpha],
  (offset) => new TiedAexpKernel(offset),
  {
    label: "AEXP-IPL",
    formula: String
      .raw`F(t) = \frac{\alpha^G - 1}{\alpha - 1}, \quad G = \left(1 - \frac{1 + \text{odds}}{1 + \text{odds} \cdot e^{\text{rate} \cdot t}}\right)^\text{odds}`,
    stressActsOn: "odds",
  },
);
