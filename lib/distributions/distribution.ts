import { InputError } from "../input_error.ts";
import { suggest } from "../text/suggest.ts";
import { type Kernel, KernelPoint } from "./kernel.ts";
import type { Model, ParameterValues } from "./model.ts";
import { domainFault, toTheta } from "./parameter.ts";

/** How far in ln t a quantile is sought. With a tiny `power`, many units fail at times too small for a double. */
export const MAX_LOG_TIME = 1e9;

/** One life distribution: a kernel with its parameters set. Times are in the unit of the parameters. */
export class Distribution {
  readonly #point: KernelPoint;

  /** The kernel must be this distribution's own, since it holds the parameters. */
  constructor(readonly kernel: Kernel, readonly theta: Float64Array) {
    this.#point = new KernelPoint(theta.length);
    kernel.set(theta);
  }

  /** The kernel at x = ln t. The next call overwrites the point. */
  at(x: number): KernelPoint {
    this.#point.x = x;
    this.kernel.at(this.#point);
    return this.#point;
  }

  cumulativeHazard(t: number): number {
    return t <= 0 ? 0 : Math.exp(this.at(Math.min(Math.log(t), MAX_LOG_TIME)).z);
  }

  logSurvival(t: number): number {
    return -this.cumulativeHazard(t);
  }

  survival(t: number): number {
    return Math.exp(-this.cumulativeHazard(t));
  }

  cdf(t: number): number {
    return -Math.expm1(-this.cumulativeHazard(t));
  }

  /** At t = 0 it is the limit from above. */
  logHazard(t: number): number {
    if (t < 0) return -Infinity;
    if (t === 0) {
      const near = this.#logHazardAt(-1e4);
      const nearer = this.#logHazardAt(-2e4);
      return Math.abs(nearer - near) < 1e-8 ? this.#logHazardAt(-700) : nearer > near ? Infinity : -Infinity;
    }
    return this.#logHazardAt(Math.log(t));
  }

  #logHazardAt(x: number): number {
    const { z, s } = this.at(x);
    return z + s - x;
  }

  hazard(t: number): number {
    return Math.exp(this.logHazard(t));
  }

  logDensity(t: number): number {
    const gained = this.cumulativeHazard(t);
    return gained === Infinity ? -Infinity : this.logHazard(t) - gained;
  }

  density(t: number): number {
    return Math.exp(this.logDensity(t));
  }

  /** The time by which a share p has failed; Infinity if that many never do. */
  quantile(p: number): number {
    if (!(p >= 0 && p <= 1)) throw new RangeError(`Cannot take a quantile: ${p} is not between 0 and 1.`);
    if (p === 0) return this.#threshold();
    return p === 1 ? Infinity : Math.exp(this.logTimeAt(Math.log(-Math.log1p(-p))));
  }

  /** The time before which no unit fails. */
  #threshold(): number {
    return this.at(-745).z === -Infinity ? Math.exp(this.logTimeAt(-Number.MAX_VALUE)) : 0;
  }

  /** ln of the time at which ln H reaches `target`: Newton's method inside a bracket that it widens as it needs. */
  logTimeAt(target: number, guess: number = 0): number {
    let low = -Infinity;
    let high = Infinity;
    let x = Number.isFinite(guess) ? guess : 0;
    let maxStep = 4;
    let last = Infinity;
    for (let i = 0; i < 300; i++) {
      const { z, s } = this.at(x);
      if (z < target) low = x;
      else high = x;
      const step = (target - z) * Math.exp(-s);
      if (Math.abs(target - z) < 1e-10 && Math.abs(step) < 1e-10) return x + step;
      if (high - low <= 2e-16 * Math.abs(x)) break;
      let next = x + step;
      if (high - low < Infinity) {
        if (!(next > low && next < high && Math.abs(step) < last / 2)) next = low / 2 + high / 2;
      } else {
        if (Math.abs(x) > MAX_LOG_TIME) return x * Infinity;
        if (!(Math.abs(step) <= maxStep) || i > 8) next = x + (z < target ? 1 : -1) * (maxStep *= 2);
      }
      last = Math.abs(next - x);
      if (last === 0) break;
      x = next;
    }
    return x;
  }
}

/** Checks that each value belongs to a parameter of the model and lies in its domain. */
export function checkValues(model: Model, values: ParameterValues, key?: readonly (string | number)[]): void {
  const names = model.parameters.map(({ name }) => name);
  for (const [name, value] of Object.entries(values)) {
    const parameter = model.parameters[names.indexOf(name)];
    const place = key && [...key, name];
    if (!parameter) {
      const hint = suggest(name, names) || ` Its parameters are ${names.join(", ")}.`;
      throw new InputError(`${model.id} has no parameter "${name}".${hint}`, place);
    }
    const fault = domainFault(parameter, value);
    if (fault) throw new InputError(`${name} of ${model.id} is ${value}, but must be ${fault}.`, place);
  }
}

/** θ from a value for every parameter. */
export function thetaOf(model: Model, values: ParameterValues, key?: readonly (string | number)[]): Float64Array {
  checkValues(model, values, key);
  const missing = model.parameters.filter(({ name }) => !Object.hasOwn(values, name)).map(({ name }) => name);
  if (missing.length > 0) throw new InputError(`${model.id} also needs a value for ${missing.join(", ")}.`, key);
  return Float64Array.from(model.parameters, ({ name, domain }) => toTheta(domain, values[name]));
}

export function distributionOf(model: Model, values: ParameterValues): Distribution {
  return new Distribution(model.kernel(0), thetaOf(model, values));
}
