import { type LogDensity, MixtureChain } from "./mixture_chain.ts";
import { type Random, randomNormal } from "./random.ts";
import { type Component, fitComponents, StudentMixture } from "./student_mixture.ts";

/** Particles, and components of the mixture, for each dimension beyond the first. */
const PARTICLES = 400;
const COMPONENTS = 5;

/** Each rise in the power keeps this share of the particles' effective number. */
const KEPT = 0.5;

/** A target that needs more rises than this is left to the chains, and to their diagnostics. */
const MAX_STAGES = 60;

/** The steps of each particle after each rise. */
const MOVES = 4;

/** Of expectation-maximisation: a rough fit moves the particles well enough, and the chains get a close one. */
const ITERATIONS = { rough: 5, close: 20 };

/** The weight in a proposal of the modes known beforehand, all together. */
const KNOWN_WEIGHT = 0.04;

/** Draws of the base that are tried for each particle, since the target may rule out most of them. */
const MAX_TRIES = 20;

/** Independent normal distributions, wide enough to reach every mode. */
export interface Base {
  readonly mean: Float64Array;
  readonly deviation: Float64Array;
}

interface Particle {
  readonly point: Float64Array;
  /** ln(target / base). */
  readonly logRatio: number;
}

function logBase({ mean, deviation }: Base, point: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < point.length; j++) sum -= ((point[j] - mean[j]) / deviation[j]) ** 2 / 2;
  return sum;
}

function weightsOf(particles: readonly Particle[], rise: number): number[] {
  const highest = particles.reduce((most, { logRatio }) => Math.max(most, logRatio), -Infinity);
  return particles.map(({ logRatio }) => Math.exp(rise * (logRatio - highest)));
}

function nextRise(particles: readonly Particle[], most: number): number {
  let rise = most;
  for (; rise > Number.MIN_VALUE; rise /= rise > 1e-6 ? 1.3 : 10) {
    const weights = weightsOf(particles, rise);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    if (total * total >= KEPT * particles.length * weights.reduce((sum, weight) => sum + weight * weight, 0)) break;
  }
  return rise;
}

/** Systematic resampling. */
function resampled(particles: readonly Particle[], weights: readonly number[], random: Random): Particle[] {
  const spacing = weights.reduce((sum, weight) => sum + weight, 0) / particles.length;
  const chosen: Particle[] = [];
  let rest = random() * spacing;
  particles.forEach((particle, i) => {
    for (rest -= weights[i]; rest < 0; rest += spacing) chosen.push(particle);
  });
  return chosen;
}

/**
 * Finds where a density has its mass by sequential Monte Carlo: particles drawn from a wide base are reweighted and
 * moved while the power p in base^(1 - p) × target^p rises to 1. The result is a proposal for a MixtureChain.
 */
export class Tempering {
  /** Draws of the base at which the target is not 0. They lie far apart. */
  readonly starts: Float64Array[] = [];
  readonly #known: readonly Component[];
  readonly #components: number;
  #particles: Particle[] = [];

  /** `known` are modes, with their widths, that may be too narrow for the particles to find. There must be one. */
  constructor(
    readonly target: LogDensity,
    readonly base: Base,
    known: readonly Omit<Component, "weight">[],
    readonly random: Random,
  ) {
    const size = Math.max(base.mean.length - 1, 1 / 2);
    const count = PARTICLES * size;
    this.#components = Math.ceil(COMPONENTS * size);
    this.#known = known.map((mode) => ({ ...mode, weight: KNOWN_WEIGHT / known.length }));
    for (let tries = 0; tries < MAX_TRIES * count && this.starts.length < count; tries++) {
      const point = base.mean.map((mean, j) => mean + base.deviation[j] * randomNormal(random));
      const logRatio = target(point) - logBase(base, point);
      if (!(logRatio > -Infinity)) continue;
      this.starts.push(point);
      this.#particles.push({ point, logRatio });
    }
    for (let stage = 0, rest = 1; rest > 0 && stage < MAX_STAGES && this.#particles.length > 0; stage++) {
      const rise = nextRise(this.#particles, rest);
      this.#particles = resampled(this.#particles, weightsOf(this.#particles, rise), random);
      rest -= rise;
      this.#move(1 - rest, this.#fit([], ITERATIONS.rough));
    }
  }

  #fit(others: readonly Float64Array[], iterations: number): StudentMixture {
    const points = [...this.#particles.map(({ point }) => point), ...others];
    const fitted = points.length > 1 ? fitComponents(points, this.#components, iterations, this.random) : [];
    return new StudentMixture([...fitted, ...this.#known]);
  }

  #move(power: number, mixture: StudentMixture): void {
    const { base, target } = this;
    const tempered: LogDensity = (point) => power * target(point) + (1 - power) * logBase(base, point);
    const chain = new MixtureChain(tempered, mixture, this.random);
    this.#particles = this.#particles.map((particle) => {
      const point = chain.startAt(particle.point, logBase(base, particle.point) + power * particle.logRatio)
        .advance(MOVES);
      // At a tiny power the ratio is lost in the rounding of the tempered density.
      const logRatio = power < 1e-6
        ? target(point) - logBase(base, point)
        : (chain.logDensity - logBase(base, point)) / power;
      return { point, logRatio };
    });
  }

  /** A mixture fitted to the particles, and to any draws that chains have made since. */
  proposal(draws: readonly Float64Array[]): StudentMixture {
    this.#move(1, this.#fit(draws, ITERATIONS.rough));
    return this.#fit(draws, ITERATIONS.close);
  }
}
