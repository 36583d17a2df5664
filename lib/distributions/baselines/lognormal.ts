import { normalLogDensity, normalMillsRatio } from "../../math/normal.ts";
import type { Kernel, KernelPoint } from "../kernel.ts";
import { family, type Model } from "../model.ts";
import { type Parameter, scaleByLogHazard } from "../parameter.ts";
import { StandardForm } from "./standard_form.ts";

/** ln t is normal, with median `scale`. */
class LognormalKernel implements Kernel {
  readonly #form = new StandardForm();

  constructor(readonly offset: number) {}

  set(theta: Float64Array): void {
    this.#form.setScale(theta[this.offset], theta[this.offset + 1]);
  }

  at(point: KernelPoint): void {
    const form = this.#form;
    const w = form.w = form.standardise(point.x);
    form.score = -w;
    form.fromTail(normalLogDensity(w), normalMillsRatio(Math.abs(w)), w < 0);
    form.fill(point, this.offset);
  }
}

export const sigmaParameter: Parameter = {
  name: "sigma",
  domain: "positive",
  dimension: 0,
  range: ({ spread }) => [Math.log(1e-4 * spread), Math.log(1000)],
  starts: ({ spread }) => [Math.log(spread) - 2, 1.5],
};

const parameters: readonly Parameter[] = [scaleByLogHazard("scale", -1, [-2, 3]), sigmaParameter];

export const lognormal: Model = family("lognormal", parameters, (i) => new LognormalKernel(i), {
  label: "Lognormal",
  aliases: ["log-normal"],
  formula: String.raw`F(t) = \Phi\left(\frac{\ln(t / \text{scale})}{\text{sigma}}\right)`,
  locationScale: true,
});
