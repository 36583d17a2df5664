import { LOG_PRECISION, logExpm1Ratio, logExpm1RatioSlope } from "../../math/logs.ts";
import { type Kernel, type KernelPoint, remap } from "../kernel.ts";
import { atEdge, type Model, within } from "../model.ts";
import { type Parameter, pureNumber } from "../parameter.ts";
import { wrap } from "./wrap.ts";

/**
 * F = (e^(λG) - 1) / (e^λ - 1). With E(y) = (e^y - 1) / y this is G E(λG) / E(λ), which is smooth through λ = 0;
 * survival is the same in 1 - G and -λ, and the hazard is the base's over E(λ (1 - G)).
 */
class AlphaPowerKernel implements Kernel {
  #lambda = 0.5;
  /** dλ/dθ. */
  #chain = 0.5;
  #logNorm = 0.5;
  #dLogNorm = 0.5;

  constructor(readonly inner: Kernel, readonly from: number, readonly own: number, readonly logLambda: boolean) {}

  set(theta: Float64Array): void {
    this.inner.set(theta);
    this.#lambda = this.logLambda ? Math.exp(theta[this.own]) : theta[this.own];
    this.#chain = this.logLambda ? this.#lambda : 1;
    this.#logNorm = logExpm1Ratio(this.#lambda);
    this.#dLogNorm = logExpm1RatioSlope(this.#lambda);
  }

  at(point: KernelPoint): void {
    this.inner.at(point);
    const lambda = this.#lambda;
    const { z } = point;
    if (z < -45 || z > 45) {
      if (z < 0) point.z -= this.#logNorm;
      point.dz[this.own] = z < 0 ? -this.#dLogNorm * this.#chain : 0;
      point.ds[this.own] = 0;
      return;
    }
    const hazard = Math.exp(z);
    const cdf = -Math.expm1(-hazard);
    const survival = Math.exp(-hazard);
    const logExcess = logExpm1Ratio(lambda * survival);
    const dLogExcess = logExpm1RatioSlope(lambda * survival);
    let cumulative = hazard - lambda * cdf - logExcess + this.#logNorm;
    let next: number;
    let byLambda: number;
    if (cumulative > 0.5) {
      next = Math.log(cumulative);
      byLambda = (this.#dLogNorm - cdf - survival * dLogExcess) / cumulative;
    } else {
      const logFailed = Math.log(cdf) + logExpm1Ratio(lambda * cdf) - this.#logNorm;
      const failed = Math.exp(logFailed);
      cumulative = -Math.log1p(-failed);
      const tiny = logFailed < -LOG_PRECISION;
      next = tiny ? logFailed : Math.log(cumulative);
      byLambda = (cdf * logExpm1RatioSlope(lambda * cdf) - this.#dLogNorm) *
        (tiny ? 1 : failed / (1 - failed) / cumulative);
    }
    const logSlope = z - logExcess - next;
    remap(point, this.from, this.own, next, logSlope, dLogExcess * lambda * survival * hazard - Math.expm1(logSlope));
    point.dz[this.own] = byLambda * this.#chain;
    point.ds[this.own] = -(dLogExcess * survival + byLambda) * this.#chain;
  }
}

/** The alpha-power transform: `F = (alpha^G - 1) / (alpha - 1)`. */
export function alphaPower(base: Model): Model {
  const alpha: Parameter = { ...pureNumber("alpha", [-12, 8]), range: () => [-50, 50] };
  const model = wrap("alpha-power", base, [alpha], (inner, from, own) => new AlphaPowerKernel(inner, from, own, false));
  return { ...model, nests: [within(base, { alpha: 1 })] };
}

/** The last of a zero-truncated Poisson number of lives: the alpha-power transform with `alpha = e^lambda`. */
export function poisson(base: Model): Model {
  const lambda: Parameter = { ...pureNumber("lambda", [-1, 3.9]), range: () => [-30, Math.log(50)], zeroAllowed: true };
  const model = wrap("poisson", base, [lambda], (inner, from, own) => new AlphaPowerKernel(inner, from, own, true));
  return { ...model, nests: [atEdge(base, { lambda: -30 })] };
}
