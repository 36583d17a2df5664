import { cholesky } from "./linear.ts";
import { covarianceOf } from "./metropolis.ts";
import { type Random, randomGamma, randomNormal } from "./random.ts";

/** Tails this heavy keep a chain from sticking where the mixture falls short of its target. */
const DEGREES_OF_FREEDOM = 5;

/** A fit of more points than this is slower, and proposes no better. */
const MAX_POINTS = 2000;

export interface Component {
  readonly weight: number;
  readonly centre: Float64Array;
  /** The scale matrix. */
  readonly scatter: Float64Array;
}

/** A mixture of multivariate t distributions. A few components, end to end, follow a curved ridge. */
export class StudentMixture {
  /** Those that were given with a weight and a positive-definite scatter. */
  readonly components: Component[] = [];
  readonly #factors: Float64Array[] = [];
  readonly #logHeights: number[] = [];
  readonly #weights: number[];
  readonly #work: Float64Array;

  constructor(components: readonly Component[]) {
    const n = components[0].centre.length;
    this.#work = new Float64Array(n);
    for (const component of components) {
      const factor = component.scatter.slice();
      if (!(component.weight > 0 && cholesky(factor, n))) continue;
      let logHeight = Math.log(component.weight);
      for (let i = 0; i < n; i++) logHeight -= Math.log(factor[i * n + i]);
      this.components.push(component);
      this.#factors.push(factor);
      this.#logHeights.push(logHeight);
    }
    const total = this.components.reduce((sum, { weight }) => sum + weight, 0);
    this.#weights = this.components.map(({ weight }) => weight / total);
  }

  /** The squared Mahalanobis distance from component `k`. */
  distance(k: number, point: Float64Array): number {
    const { centre } = this.components[k];
    const factor = this.#factors[k];
    const work = this.#work;
    const n = work.length;
    let sum = 0;
    for (let i = 0; i < n; i++) {
      let rest = point[i] - centre[i];
      for (let j = 0; j < i; j++) rest -= factor[i * n + j] * work[j];
      work[i] = rest / factor[i * n + i];
      sum += work[i] * work[i];
    }
    return sum;
  }

  /** Up to a constant. `shares` receives each component's share of the density. */
  logDensity(point: Float64Array, shares: Float64Array): number {
    const count = this.components.length;
    const power = (DEGREES_OF_FREEDOM + point.length) / 2;
    let highest = -Infinity;
    for (let k = 0; k < count; k++) {
      shares[k] = this.#logHeights[k] - power * Math.log(1 + this.distance(k, point) / DEGREES_OF_FREEDOM);
      if (shares[k] > highest) highest = shares[k];
    }
    let sum = 0;
    for (let k = 0; k < count; k++) sum += shares[k] = Math.exp(shares[k] - highest);
    for (let k = 0; k < count; k++) shares[k] /= sum;
    return highest + Math.log(sum);
  }

  /** Fills `into` with a normal draw around `from`, whose covariance is `size`² times the scatter of component `k`. */
  step(k: number, from: Float64Array, size: number, random: Random, into: Float64Array): void {
    const factor = this.#factors[k];
    const noise = this.#work;
    const n = noise.length;
    for (let i = 0; i < n; i++) {
      noise[i] = randomNormal(random);
      let move = 0;
      for (let j = 0; j <= i; j++) move += factor[i * n + j] * noise[j];
      into[i] = from[i] + size * move;
    }
  }

  draw(random: Random, into: Float64Array): void {
    const k = pick(this.#weights, random);
    const size = Math.sqrt(DEGREES_OF_FREEDOM / 2 / randomGamma(random, DEGREES_OF_FREEDOM / 2));
    this.step(k, this.components[k].centre, size, random, into);
  }
}

/** An index drawn with these chances. */
export function pick(chances: ArrayLike<number>, random: Random): number {
  let rest = random();
  let k = 0;
  while (k < chances.length - 1 && (rest -= chances[k]) > 0) k++;
  return k;
}

/** One step of expectation-maximisation. Each component keeps n + 1 points' worth of itself, so that none collapses. */
function improved(mixture: StudentMixture, points: readonly Float64Array[]): Component[] {
  const n = points[0].length;
  const kept = n + 1;
  const shares = new Float64Array(mixture.components.length);
  const sums = mixture.components.map(({ scatter }) => (
    { count: 0, mass: kept, first: new Float64Array(n), second: scatter.map((value) => kept * value) }
  ));
  for (const point of points) {
    mixture.logDensity(point, shares);
    for (let k = 0; k < sums.length; k++) {
      if (!(shares[k] > 1e-3)) continue;
      const { centre } = mixture.components[k];
      const { first, second } = sums[k];
      const mass = shares[k] * (DEGREES_OF_FREEDOM + n) / (DEGREES_OF_FREEDOM + mixture.distance(k, point));
      sums[k].count += shares[k];
      sums[k].mass += mass;
      for (let i = 0; i < n; i++) {
        const moment = mass * (point[i] - centre[i]);
        first[i] += moment;
        for (let j = 0; j < n; j++) second[i * n + j] += moment * (point[j] - centre[j]);
      }
    }
  }
  return sums.map(({ count, mass, first, second }, k) => ({
    weight: (count + kept) / (points.length + kept * sums.length),
    centre: mixture.components[k].centre.map((value, i) => value + first[i] / mass),
    scatter: second.map((value, i) => (value - first[Math.floor(i / n)] * first[i % n] / mass) / (count + kept)),
  }));
}

/** Up to `count` components fitted to the points, with weights that sum to 1. None if the points have no spread. */
export function fitComponents(
  all: readonly Float64Array[],
  count: number,
  iterations: number,
  random: Random,
): Component[] {
  const stride = Math.ceil(all.length / MAX_POINTS);
  const points = all.filter((_, i) => i % stride === 0);
  const scatter = covarianceOf(points).map((value) => value / count);
  let mixture = new StudentMixture(Array.from(
    { length: count },
    () => ({ weight: 1 / count, centre: points[Math.floor(random() * points.length)], scatter }),
  ));
  for (let i = 0; i < iterations && mixture.components.length > 0; i++) {
    mixture = new StudentMixture(improved(mixture, points));
  }
  return mixture.components;
}
