import { Distribution } from "../../distributions/distribution.ts";
import type { Kernel, KernelPoint } from "../../distributions/kernel.ts";
import type { History } from "../../stress/design.ts";
import type { Exposure } from "../../stress/exposure/exposure.ts";
import { smoothedExposure } from "../../stress/exposure/smoothed_exposure.ts";
import type { Candidate } from "./candidate.ts";

/** Beyond this ln t a time is no longer a double, and age is continued along its slope. */
const LAST_LOG_TIME = 690;

/** A predicted life follows a repeating profile for this many periods, and its mean rate of ageing from then on. */
const FOLLOWED_PERIODS = 100;

/** Copies the coefficients that rescale time out of φ; those that act on a parameter count as 0. */
export function timeCoefficients({ model, actions }: Candidate, phi: Float64Array, into: Float64Array): Float64Array {
  for (let j = 0; j < into.length; j++) into[j] = phi[model.parameters.length + j];
  for (let a = 0; a < actions.length; a++) into[actions[a].term] = 0;
  return into;
}

/** A model under one history of stress: the model itself, read at the age that cumulative exposure gives. */
class StressedKernel implements Kernel {
  readonly #exposure: Exposure;
  readonly #theta: Float64Array;
  readonly #coefficients: Float64Array;
  readonly #dMeanRate: Float64Array;
  /** From this ln t on, age is time multiplied by one rate. */
  readonly #steadyFrom: number;
  #meanRate = 0.5;

  constructor(readonly candidate: Candidate, readonly inner: Kernel, readonly history: History, periods: number) {
    this.#exposure = smoothedExposure(history, periods);
    this.#theta = new Float64Array(candidate.model.parameters.length);
    this.#coefficients = new Float64Array(candidate.terms.length);
    this.#dMeanRate = new Float64Array(candidate.terms.length);
    const { period } = this.#exposure;
    this.#steadyFrom = history.constant ? -Infinity : period ? Math.log(period * periods) : Infinity;
  }

  set(phi: Float64Array): void {
    const theta = this.#theta;
    const exposure = this.#exposure;
    const { actions } = this.candidate;
    for (let i = 0; i < theta.length; i++) theta[i] = phi[i];
    for (let a = 0; a < actions.length; a++) {
      const { term, parameter, sign } = actions[a];
      theta[parameter] += sign * phi[theta.length + term] * this.history.constant!.covariates[term];
    }
    this.inner.set(theta);
    exposure.set(timeCoefficients(this.candidate, phi, this.#coefficients));
    if (this.#steadyFrom === Infinity) return;
    exposure.meanRate();
    this.#meanRate = exposure.logRate;
    for (let j = 0; j < this.#dMeanRate.length; j++) this.#dMeanRate[j] = exposure.dLogRate[j];
  }

  at(point: KernelPoint): void {
    const { x, dz, ds } = point;
    const exposure = this.#exposure;
    const size = this.#theta.length;
    const { actions } = this.candidate;
    let dAge = this.#dMeanRate;
    let dRate = dAge;
    let logStretch = 0;
    if (x >= this.#steadyFrom) point.x = x + this.#meanRate;
    else {
      const held = Math.min(Math.max(x, -LAST_LOG_TIME), LAST_LOG_TIME);
      exposure.at(Math.exp(held));
      logStretch = held + exposure.logRate - exposure.logAge;
      point.x = exposure.logAge + (x === held || !(logStretch < Infinity) ? 0 : (x - held) * Math.exp(logStretch));
      dAge = exposure.dLogAge;
      dRate = exposure.dLogRate;
    }
    if (point.x === -Infinity) {
      point.x = x;
      point.z = -Infinity;
      point.s = point.sx = 0;
      dz.fill(0);
      ds.fill(0);
      return;
    }
    this.inner.at(point);
    point.x = x;
    const slope = Math.exp(point.s);
    for (let j = 0; j < dAge.length; j++) {
      dz[size + j] = slope * dAge[j];
      ds[size + j] = point.sx * dAge[j] + (dRate[j] - dAge[j]);
    }
    for (let a = 0; a < actions.length; a++) {
      const { term, parameter, sign } = actions[a];
      dz[size + term] = sign * dAge[term] * dz[parameter];
      ds[size + term] = sign * dAge[term] * ds[parameter];
    }
    if (logStretch === 0) return;
    point.s += logStretch;
    point.sx = 1 + (point.sx - 1) * Math.exp(logStretch);
  }
}

/** A kernel over all of φ. Kernels that share `inner` must each be set just before use. */
export function kernelUnder(
  candidate: Candidate,
  history: History,
  periods: number = Infinity,
  inner: Kernel = candidate.model.kernel(0),
): Kernel {
  return candidate.terms.length === 0 ? inner : new StressedKernel(candidate, inner, history, periods);
}

/** The life distribution under a history. With `periods` at 0, a repeating profile is averaged throughout. */
export function lifeUnder(
  candidate: Candidate,
  phi: Float64Array,
  history: History,
  periods: number = FOLLOWED_PERIODS,
): Distribution {
  return new Distribution(kernelUnder(candidate, history, periods), phi.slice());
}

/** Gives a life other parameters, which is quicker than making another. */
export function moveTo(life: Distribution, phi: Float64Array): void {
  life.theta.set(phi);
  life.kernel.set(life.theta);
}
