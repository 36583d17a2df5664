import { digamma, logBeta } from "../../math/gamma.ts";
import { BetaFraction } from "../../math/incomplete_beta.ts";
import { LOG_PRECISION } from "../../math/logs.ts";
import { type Kernel, type KernelPoint, remap } from "../kernel.ts";
import { type Model, within } from "../model.ts";
import { pureNumber } from "../parameter.ts";
import { wrap } from "./wrap.ts";

/** F = I_G(a, b). It is also the life of a k-out-of-n system, with a = n - k + 1 and b = k. */
export class BetaKernel implements Kernel {
  readonly #fraction = new BetaFraction();
  #a = 0.5;
  #b = 0.5;
  #logBeta = 0.5;
  #dLogBetaA = 0.5;
  #dLogBetaB = 0.5;

  constructor(readonly inner: Kernel, readonly from: number, readonly own: number) {}

  set(theta: Float64Array): void {
    this.inner.set(theta);
    const a = this.#a = Math.exp(theta[this.own]);
    const b = this.#b = Math.exp(theta[this.own + 1]);
    const both = digamma(a + b);
    this.#logBeta = logBeta(a, b);
    this.#dLogBetaA = digamma(a) - both;
    this.#dLogBetaB = digamma(b) - both;
  }

  at(point: KernelPoint): void {
    this.inner.at(point);
    const a = this.#a;
    const b = this.#b;
    const i = this.own;
    const fraction = this.#fraction;
    const { z, dz, ds } = point;
    if (z > 45 || z === -Infinity) {
      point.z += Math.log(b);
      dz[i] = ds[i] = ds[i + 1] = 0;
      dz[i + 1] = 1;
      return;
    }
    const hazard = Math.exp(z);
    const cdf = -Math.expm1(-hazard);
    const survival = hazard < 0.5 ? 1 - cdf : Math.exp(-hazard);
    const logCdf = z < -LOG_PRECISION ? z : hazard < 0.5 ? Math.log(cdf) : Math.log1p(-survival);
    const ratio = z < -LOG_PRECISION ? 1 : hazard / cdf;
    const logPrefactor = a * logCdf - b * hazard - this.#logBeta;
    const prefactorA = logCdf - this.#dLogBetaA;
    const prefactorB = -hazard - this.#dLogBetaB;
    // The new hazard is the base's times hazardFactor / G, where hazardFactor = e^logPrefactor / the new survival.
    let next: number;
    let hazardFactor: number;
    let slope: number;
    let nextA: number;
    let nextB: number;
    let factorA: number;
    let factorB: number;
    if (cdf < (a + 1) / (a + b + 2)) {
      fraction.at(cdf, a, b);
      const logFailed = logPrefactor - Math.log(a * fraction.value);
      const failed = Math.exp(logFailed);
      const cumulative = -Math.log1p(-failed);
      const tiny = logFailed < -LOG_PRECISION;
      const chain = tiny ? 1 : failed / (1 - failed) / cumulative;
      next = tiny ? logFailed : Math.log(cumulative);
      slope = ratio * a * fraction.value * chain;
      hazardFactor = a * fraction.value * chain * cumulative;
      nextA = (prefactorA - 1 / a - fraction.dLogA) * chain;
      nextB = (prefactorB - fraction.dLogB) * chain;
      factorA = prefactorA + cumulative * nextA;
      factorB = prefactorB + cumulative * nextB;
    } else {
      fraction.at(survival, b, a);
      hazardFactor = b * fraction.value;
      const cumulative = Math.log(hazardFactor) - logPrefactor;
      next = Math.log(cumulative);
      slope = ratio * hazardFactor / cumulative;
      factorA = fraction.dLogB;
      factorB = 1 / b + fraction.dLogA;
      nextA = (factorA - prefactorA) / cumulative;
      nextB = (factorB - prefactorB) / cumulative;
    }
    const dLogSlope = 1 - slope + ratio * ((a - 1) * survival + (hazardFactor - b * cdf));
    remap(point, this.from, i, next, Math.log(slope), dLogSlope, slope);
    dz[i] = a * nextA;
    dz[i + 1] = b * nextB;
    ds[i] = a * (factorA - nextA);
    ds[i + 1] = b * (factorB - nextB);
  }
}

/** The beta-generated family: `F = I_G(a, b)`. */
export function beta(base: Model): Model {
  const added = [pureNumber("a", [-5, 3]), pureNumber("b", [-5, 1])];
  const model = wrap("beta", base, added, (inner, from, own) => new BetaKernel(inner, from, own));
  return { ...model, nests: [within(base, { a: 1, b: 1 })] };
}
