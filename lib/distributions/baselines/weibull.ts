import type { Kernel, KernelPoint } from "../kernel.ts";
import { family, type Model, within } from "../model.ts";
import { type Parameter, plainScale, scaleByLogHazard, shapeParameter } from "../parameter.ts";

/** H = (t / scale)^shape. */
class WeibullKernel implements Kernel {
  #logScale = 0.5;
  #logShape = 0.5;
  #shape = 0.5;

  constructor(readonly offset: number, readonly knownShape: number | null) {}

  set(theta: Float64Array): void {
    this.#logScale = theta[this.offset];
    this.#logShape = this.knownShape === null ? theta[this.offset + 1] : Math.log(this.knownShape);
    this.#shape = this.knownShape ?? Math.exp(this.#logShape);
  }

  at(point: KernelPoint): void {
    const i = this.offset;
    point.z = this.#shape * (point.x - this.#logScale);
    point.s = this.#logShape;
    point.sx = 0;
    point.dz[i] = -this.#shape;
    point.ds[i] = 0;
    if (this.knownShape !== null) return;
    point.dz[i + 1] = point.z;
    point.ds[i + 1] = 1;
  }
}

const scale: Parameter = { ...plainScale("scale"), starts: () => [-3, 1] };

export const exponential: Model = family("exponential", [scale], (i) => new WeibullKernel(i, 1), {
  label: "Exponential",
  aliases: ["E"],
  formula: String.raw`H(t) = t / \text{scale}`,
  locationScale: true,
});

export const rayleigh: Model = family("rayleigh", [scale], (i) => new WeibullKernel(i, 2), {
  label: "Rayleigh",
  aliases: ["R"],
  formula: String.raw`H(t) = (t / \text{scale})^2`,
  locationScale: true,
});

const parameters: readonly Parameter[] = [scaleByLogHazard("scale"), shapeParameter("shape")];

export const weibull: Model = family("weibull", parameters, (i) => new WeibullKernel(i, null), {
  label: "Weibull",
  aliases: ["W", "WD", "IPLW"],
  formula: String.raw`H(t) = (t / \text{scale})^\text{shape}`,
  locationScale: true,
  nests: [within(exponential, { shape: 1 }), within(rayleigh, { shape: 2 })],
});
