import { Distribution } from "../../distributions/distribution.ts";
import { type Kernel, KernelPoint } from "../../distributions/kernel.ts";
import { log1mExp, logCdfOf } from "../../math/logs.ts";
import type { Candidate } from "./candidate.ts";
import type { LogIntervals, LogTimes, Sample } from "./sample.ts";
import { kernelUnder } from "./stressed_kernel.ts";

/** Past this cumulative hazard at entry, the difference H(t) - H(entry) is rounding. */
const MAX_ENTRY_HAZARD = 1e8;

function failureTerms(kernel: Kernel, point: KernelPoint, { x, weight }: LogTimes, gradient: Float64Array): number {
  const { dz, ds } = point;
  let sum = 0;
  for (let row = 0; row < x.length; row++) {
    point.x = x[row];
    kernel.at(point);
    const hazard = Math.exp(point.z);
    const w = weight[row];
    sum += w * (point.z + point.s - point.x - hazard);
    for (let i = 0; i < gradient.length; i++) gradient[i] += w * (dz[i] * (1 - hazard) + ds[i]);
  }
  return sum;
}

/** `sign` is -1 for suspensions, and 1 for entries, whose survival so far is taken as given. */
function survivalTerms(
  kernel: Kernel,
  point: KernelPoint,
  points: LogTimes,
  sign: number,
  gradient: Float64Array,
): number {
  const { dz } = point;
  const { x, weight } = points;
  let sum = 0;
  for (let row = 0; row < x.length; row++) {
    point.x = x[row];
    kernel.at(point);
    const hazard = Math.exp(point.z);
    const term = sign * weight[row] * hazard;
    if (sign > 0 && hazard > MAX_ENTRY_HAZARD) return -Infinity;
    sum += term;
    if (hazard > 0) { for (let i = 0; i < gradient.length; i++) gradient[i] += term * dz[i]; }
  }
  return sum;
}

/** ln(S(a) - S(b)) = -H(a) + ln(1 - e^-Δ), with Δ = H(b) - H(a) kept in logarithms. */
function intervalTerms(
  kernel: Kernel,
  start: KernelPoint,
  end: KernelPoint,
  intervals: LogIntervals,
  gradient: Float64Array,
): number {
  const { from, x, weight } = intervals;
  let sum = 0;
  for (let row = 0; row < x.length; row++) {
    start.x = from[row];
    if (start.x > -Infinity) kernel.at(start);
    else start.z = -Infinity;
    end.x = x[row];
    kernel.at(end);
    const logGain = end.z + log1mExp(end.z - start.z);
    const gain = Math.exp(logGain);
    const w = weight[row];
    const logChance = logCdfOf(logGain);
    const before = Math.exp(start.z);
    sum += w * (logChance - before);
    const byEnd = gain < 700 ? Math.exp(end.z - gain - logChance) : 0;
    const byStart = Math.exp(start.z - logChance);
    if (byEnd > 0) { for (let i = 0; i < gradient.length; i++) gradient[i] += w * byEnd * end.dz[i]; }
    if (byStart > 0) { for (let i = 0; i < gradient.length; i++) gradient[i] -= w * byStart * start.dz[i]; }
  }
  return sum;
}

/** The likelihood of lives, by φ: any model, any censoring and truncation, any stress. */
export class SampleLikelihood {
  /** One for each stratum. Set one before using it. */
  readonly kernels: readonly Kernel[];
  readonly #point: KernelPoint;
  readonly #other: KernelPoint;

  /** `sample` may be replaced by another with the same histories. */
  constructor(readonly candidate: Candidate, public sample: Sample) {
    const inner = candidate.model.kernel(0);
    const size = candidate.model.parameters.length + candidate.terms.length;
    this.kernels = sample.map(({ history }) => kernelUnder(candidate, history, Infinity, inner));
    this.#point = new KernelPoint(size);
    this.#other = new KernelPoint(size);
  }

  /** The life of one stratum at φ. It holds until another is asked for, or the likelihood is evaluated. */
  lifeOf(group: number, phi: Float64Array): Distribution {
    return new Distribution(this.kernels[group], phi);
  }

  /** The log-likelihood, or -Infinity where it is not defined. `gradient` receives its derivatives by φ. */
  evaluate(phi: Float64Array, gradient: Float64Array): number {
    const point = this.#point;
    let sum = 0;
    for (let i = 0; i < gradient.length; i++) gradient[i] = 0;
    for (let group = 0; group < this.sample.length; group++) {
      const kernel = this.kernels[group];
      const { failures, suspensions, entries, intervals } = this.sample[group];
      kernel.set(phi);
      sum += failureTerms(kernel, point, failures, gradient) + survivalTerms(kernel, point, suspensions, -1, gradient) +
        survivalTerms(kernel, point, entries, 1, gradient) +
        intervalTerms(kernel, point, this.#other, intervals, gradient);
    }
    return sum < Infinity ? sum : -Infinity;
  }
}
