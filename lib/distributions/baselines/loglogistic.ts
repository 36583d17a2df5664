import { LOG_PRECISION } from "../../math/logs.ts";
import { type Kernel, type KernelPoint, remap } from "../kernel.ts";
import { family, type Model } from "../model.ts";
import { weibull } from "./weibull.ts";

/** H = ln(1 + (t / scale)^shape): the Weibull's cumulative hazard becomes the odds of failure. */
class LoglogisticKernel implements Kernel {
  readonly #odds: Kernel;

  constructor(readonly offset: number) {
    this.#odds = weibull.kernel(offset);
  }

  set(theta: Float64Array): void {
    this.#odds.set(theta);
  }

  at(point: KernelPoint): void {
    this.#odds.at(point);
    if (point.z < -LOG_PRECISION) return;
    const { z, dz } = point;
    const shape = -dz[this.offset];
    const lesser = Math.exp(-Math.abs(z));
    const logSum = Math.log1p(lesser);
    const hazard = Math.max(z, 0) + logSum;
    const cdf = (z > 0 ? 1 : lesser) / (1 + lesser);
    const slope = cdf / hazard;
    const logHazard = Math.log(hazard);
    const logSlope = Math.min(z, 0) - logSum - logHazard;
    remap(point, this.offset, this.offset + 2, logHazard, logSlope, 1 - cdf - slope, slope, shape);
  }
}

export const loglogistic: Model = family("loglogistic", weibull.parameters, (i) => new LoglogisticKernel(i), {
  label: "Log-logistic",
  aliases: ["log-logistic"],
  formula: String.raw`S(t) = \frac{1}{1 + (t / \text{scale})^\text{shape}}`,
  locationScale: true,
});
