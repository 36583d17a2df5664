import { diagnose } from "../../math/chain_diagnostics.ts";
import { invert } from "../../math/linear.ts";
import { covarianceOf, MetropolisChain } from "../../math/metropolis.ts";
import { finiteOrNull } from "../../math/plain_number.ts";
import { seededRandom } from "../../math/random.ts";
import { quantileOfSorted } from "../../math/sample_quantile.ts";
import type { Posterior } from "../../results/quantity.ts";
import { curvatureAt } from "../objective.ts";
import { type FittedLikelihood, objectiveOf } from "./fitted_likelihood.ts";
import type { Target } from "./target.ts";

const CHAINS = 4;
const DRAWS_PER_CHAIN = 1000;

/** The thresholds of Vehtari and others (2021). */
const MAX_R_HAT = 1.01;
const MIN_EFFECTIVE_SIZE = 400;

/** Chains that have not converged run again, this many times longer. */
const LENGTHS: readonly number[] = [1, 4];

/** The prior of one free parameter. */
export interface Prior {
  readonly name: string;
  readonly text: string;
  /** By the spec. Any other is a weak default. */
  readonly stated: boolean;
  /** The parameter as the user sees it. */
  readonly target: Target;
  /** Its term of the log density in u, once the likelihood's coordinates have been transformed there. */
  logDensity(u: Float64Array): number;
}

export interface PosteriorSample {
  readonly summary: Posterior;
  /** Of φ. */
  readonly draws: readonly Float64Array[];
  /** The median and covariance of u. */
  readonly centre: Float64Array;
  readonly covariance: Float64Array;
}

const median = (values: readonly number[]): number => quantileOfSorted(Float64Array.from(values).sort(), 0.5);

/** `priors` has one for each coordinate. */
export function samplePosterior(fitted: FittedLikelihood, priors: readonly Prior[], seed: number): PosteriorSample {
  const objective = objectiveOf(fitted);
  const { coordinates } = objective;
  const { u: start } = fitted.fit;
  const n = start.length;
  const gradient = new Float64Array(n);
  const logDensity = (u: Float64Array): number => {
    for (let j = 0; j < n; j++) if (u[j] < coordinates.lower[j] || u[j] > coordinates.upper[j]) return -Infinity;
    if (coordinates.inOrder && coordinates.inOrder(u) !== u) return -Infinity;
    let sum = -objective.evaluate(u, gradient);
    for (let j = 0; j < n; j++) sum += priors[j].logDensity(u);
    return sum;
  };
  const stiffened = curvatureAt(objective, start).map((value, i) => i % (n + 1) === 0 ? value + 0.1 : value);
  const chains = Array.from(
    { length: CHAINS },
    (_, i) => new MetropolisChain(logDensity, start, invert(stiffened, n)!.inverse, seededRandom(seed, "chain", i)),
  );
  let found: PosteriorSample | undefined;
  for (const length of LENGTHS) {
    const runs = chains.map((chain) => {
      chain.warmUp(60 * n * length, 4);
      return chain.draw(DRAWS_PER_CHAIN, (2 + 2 * n) * length);
    });
    const points = runs.flat();
    const phis = runs.map((run) => run.map((u) => coordinates.transform(u).slice()));
    const parameters = priors.map(({ name, text, stated, target }) => {
      const links = phis.map((run) => run.map((phi) => target.link(phi)));
      const { rHat, effectiveSampleSize } = diagnose(links);
      const middle = finiteOrNull(target.back(median(links.flat())));
      return {
        name,
        prior: text,
        stated,
        median: middle,
        rHat: finiteOrNull(rHat),
        effectiveSampleSize: finiteOrNull(effectiveSampleSize),
      };
    });
    const converged = parameters.every(({ rHat, effectiveSampleSize }) =>
      (rHat ?? Infinity) < MAX_R_HAT && (effectiveSampleSize ?? 0) > MIN_EFFECTIVE_SIZE
    );
    found = {
      summary: { converged, chains: CHAINS, draws: points.length, parameters },
      draws: phis.flat(),
      centre: start.map((_, j) => median(points.map((u) => u[j]))),
      covariance: covarianceOf(points),
    };
    if (converged) break;
  }
  return found!;
}
