import type { Random } from "./random.ts";
import { pick, type StudentMixture } from "./student_mixture.ts";

export type LogDensity = (u: Float64Array) => number;

/** The share of steps that propose a draw from the whole mixture. */
const JUMPS = 0.7;

/** A local step is between these multiples of its component's spread. The short ones get into narrow corners. */
const LOCAL_STEP = { longest: 1.5, shortest: 0.15 };

/**
 * A Metropolis-Hastings chain with two moves, each of which leaves the target as it is. An independent draw from the
 * mixture crosses between modes and along ridges. A random-walk step, shaped like a component near the chain, reaches
 * what the mixture covers badly.
 */
export class MixtureChain {
  #position: Float64Array;
  #trial: Float64Array;
  #shares: Float64Array;
  #trialShares: Float64Array;
  #logTarget = -Infinity;
  #logProposal = 0;

  constructor(readonly target: LogDensity, readonly mixture: StudentMixture, readonly random: Random) {
    const { components } = mixture;
    this.#position = components[0].centre.slice();
    this.#trial = components[0].centre.slice();
    this.#shares = new Float64Array(components.length);
    this.#trialShares = new Float64Array(components.length);
  }

  /** Of the target, where the chain stands. */
  get logDensity(): number {
    return this.#logTarget;
  }

  startAt(point: Float64Array, logDensity: number = this.target(point)): this {
    this.#position.set(point);
    this.#logTarget = logDensity;
    this.#logProposal = this.mixture.logDensity(point, this.#shares);
    return this;
  }

  #step(): void {
    const { mixture, random } = this;
    const trial = this.#trial;
    const shares = this.#trialShares;
    const local = random() < JUMPS ? null : pick(this.#shares, random);
    if (local === null) mixture.draw(random, trial);
    else {
      const size = LOCAL_STEP.longest * (LOCAL_STEP.shortest / LOCAL_STEP.longest) ** random();
      mixture.step(local, this.#position, size, random, trial);
    }
    const logTarget = this.target(trial);
    if (!(logTarget > -Infinity)) return;
    const logProposal = mixture.logDensity(trial, shares);
    const hastings = local === null ? this.#logProposal - logProposal : Math.log(shares[local] / this.#shares[local]);
    if (!(Math.log(random()) < logTarget - this.#logTarget + hastings)) return;
    this.#trial = this.#position;
    this.#trialShares = this.#shares;
    this.#position = trial;
    this.#shares = shares;
    this.#logTarget = logTarget;
    this.#logProposal = logProposal;
  }

  /** Where the chain stands after so many more steps. */
  advance(steps: number): Float64Array {
    for (let i = 0; i < steps; i++) this.#step();
    return this.#position.slice();
  }
}
