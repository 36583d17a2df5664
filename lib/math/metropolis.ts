import { cholesky } from "./linear.ts";
import { type Random, randomNormal } from "./random.ts";

/** The share of accepted moves at which a random walk mixes about best. */
const TARGET_ACCEPTANCE = 0.28;

export function covarianceOf(points: readonly Float64Array[]): Float64Array {
  const n = points[0].length;
  const covariance = new Float64Array(n * n);
  const mean = points[0].map((_, i) => points.reduce((sum, point) => sum + point[i], 0) / points.length);
  for (const point of points) {
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) covariance[i * n + j] += (point[i] - mean[i]) * (point[j] - mean[j]);
    }
  }
  return covariance.map((sum) => sum / (points.length - 1));
}

/** One random-walk Metropolis chain. Its proposal is tuned during warm-up and then left alone. */
export class MetropolisChain {
  readonly #position: Float64Array;
  readonly #trial: Float64Array;
  readonly #noise: Float64Array;
  #factor: Float64Array;
  #logStepSize: number;
  #logDensity: number;

  /** The chain starts at a draw around `centre` that is wider than `covariance`, so that chains can disagree. */
  constructor(
    readonly logDensity: (u: Float64Array) => number,
    centre: Float64Array,
    covariance: Float64Array,
    readonly random: Random,
  ) {
    const n = centre.length;
    [this.#position, this.#trial, this.#noise] = [centre.slice(), centre.slice(), centre.slice()];
    this.#factor = Float64Array.from({ length: n * n }, (_, i) => i % (n + 1) === 0 ? 0.1 : 0);
    this.#setProposal(covariance);
    this.#logStepSize = Math.log(2.38 / Math.sqrt(n));
    this.#logDensity = logDensity(centre);
    for (let stepSize = 1.5; stepSize > 0.01; stepSize /= 1.5) {
      const found = this.#propose(stepSize);
      if (!(found > this.#logDensity - 50)) continue;
      this.#position.set(this.#trial);
      this.#logDensity = found;
      break;
    }
  }

  #setProposal(covariance: Float64Array): void {
    const factor = covariance.slice();
    if (cholesky(factor, this.#position.length)) this.#factor = factor;
  }

  #propose(stepSize: number): number {
    const n = this.#position.length;
    const noise = this.#noise;
    for (let i = 0; i < n; i++) {
      noise[i] = randomNormal(this.random);
      let move = 0;
      for (let j = 0; j <= i; j++) move += this.#factor[i * n + j] * noise[j];
      this.#trial[i] = this.#position[i] + stepSize * move;
    }
    return this.logDensity(this.#trial);
  }

  #step(): boolean {
    const found = this.#propose(Math.exp(this.#logStepSize));
    if (!(Math.log(this.random()) < found - this.#logDensity)) return false;
    this.#position.set(this.#trial);
    this.#logDensity = found;
    return true;
  }

  /** Learns the step size and covariance of the proposal over windows that double in length. */
  warmUp(firstWindow: number, windows: number): void {
    for (let window = 0; window < windows; window++) {
      const visited = Array.from({ length: firstWindow * 2 ** window }, (_, i) => {
        this.#logStepSize += (Number(this.#step()) - TARGET_ACCEPTANCE) / Math.sqrt(i + 10);
        return this.#position.slice();
      });
      if (window < windows - 1) this.#setProposal(covarianceOf(visited.slice(visited.length >> 2)));
    }
  }

  /** `count` draws, `thinning` steps apart. */
  draw(count: number, thinning: number): Float64Array[] {
    return Array.from({ length: count }, () => {
      for (let i = 0; i < thinning; i++) this.#step();
      return this.#position.slice();
    });
  }
}
