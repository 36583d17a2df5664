import { type Kernel, type KernelPoint, remap } from "../kernel.ts";
import { type Model, within } from "../model.ts";
import { pureNumber } from "../parameter.ts";
import { wrap } from "./wrap.ts";

/** The map from ln(-ln S) to ln(-ln F), which is its own inverse and always falls. */
class Reflection {
  value = 0.5;
  /** Minus the derivative. */
  steepness = 0.5;
  /** The derivative of ln steepness. */
  dLogSteepness = 0.5;

  at(z: number): void {
    if (z < -40) {
      this.value = Math.log(-z);
      this.steepness = this.dLogSteepness = -1 / z;
      return;
    }
    const hazard = Math.exp(z);
    if (hazard > 40) {
      this.value = -hazard;
      this.steepness = hazard;
      this.dLogSteepness = 1;
      return;
    }
    const early = hazard < Math.LN2;
    const tail = early ? -Math.expm1(-hazard) : Math.exp(-hazard);
    const reversed = early ? -Math.log(tail) : -Math.log1p(-tail);
    const ratio = hazard * (early ? (1 - tail) / tail : tail / (1 - tail));
    this.value = Math.log(reversed);
    this.steepness = ratio / reversed;
    this.dLogSteepness = 1 - ratio - hazard + this.steepness;
  }
}

/** F = G^power, which only shifts ln(-ln F). */
class ExponentiatedKernel implements Kernel {
  readonly #forward = new Reflection();
  readonly #back = new Reflection();
  #logPower = 0.5;

  constructor(readonly inner: Kernel, readonly from: number, readonly own: number) {}

  set(theta: Float64Array): void {
    this.inner.set(theta);
    this.#logPower = theta[this.own];
  }

  at(point: KernelPoint): void {
    const forward = this.#forward;
    const back = this.#back;
    this.inner.at(point);
    if (point.z > 45 || point.z === -Infinity) {
      point.dz[this.own] = point.ds[this.own] = 0;
      return;
    }
    forward.at(point.z);
    back.at(forward.value + this.#logPower);
    const slope = forward.steepness * back.steepness;
    const dLogSlope = forward.dLogSteepness - back.dLogSteepness * forward.steepness;
    remap(point, this.from, this.own, back.value, Math.log(slope), dLogSlope, slope);
    point.dz[this.own] = -back.steepness;
    point.ds[this.own] = back.dLogSteepness;
  }
}

/** Raises the cdf to a power: `F = G^power`. */
export function exponentiated(base: Model, name: string = "power"): Model {
  const added = [pureNumber(name, [-4, 3])];
  const model = wrap("exponentiated", base, added, (inner, from, own) => new ExponentiatedKernel(inner, from, own));
  return { ...model, nests: [within(base, { [name]: 1 })] };
}
