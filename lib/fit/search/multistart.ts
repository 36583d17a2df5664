import type { Range } from "../../math/box_step.ts";
import { quasiNewton } from "../../math/quasi_newton.ts";
import { randomNormal, seededRandom } from "../../math/random.ts";
import { isSpike } from "../likelihood.ts";
import type { Objective } from "../objective.ts";

/** Where one quasi-Newton search ended. */
export interface RoughMaximum {
  readonly u: Float64Array;
  readonly logLikelihood: number;
  readonly spike: boolean;
}

export interface StartOptions {
  /** Points to start from, such as nested fits. `complete` takes the coordinates left open from a random point. */
  readonly seeds?: readonly { readonly u: Float64Array; complete?(random: Float64Array): Float64Array }[];
  /** Where random starts are drawn, if not from the coordinates' own `starts`. */
  readonly ranges?: readonly Range[];
  /** How many of the coordinates can give rise to further maxima; by default all. */
  readonly dimension?: number;
}

/** The number of random starts, by that dimension. */
const STARTS: readonly number[] = [1, 2, 6, 24, 56, 90, 120];

/** Each start is the likeliest of this many draws, so that no search begins at an absurd point. */
const DRAWS = 3;

/** A search whose density grows this sharp never returns to a sound fit. */
const HOPELESS_DENSITY = 60;

function likeliest(objective: Objective, draw: () => Float64Array): Float64Array {
  let best = draw();
  let least = objective.valueAt(best);
  for (let i = 1; i < DRAWS || least === Infinity && i < 10 * DRAWS; i++) {
    const u = draw();
    const value = objective.valueAt(u);
    if (value < least) [best, least] = [u, value];
  }
  return best;
}

function inBox({ lower, upper }: Objective, u: Float64Array): Float64Array {
  return u.map((value, j) => Math.min(Math.max(value, lower[j]), upper[j]));
}

/** A search this close to the end of another, in log-likelihood and in every coordinate, would end there too. */
const JOINED = { height: 0.03, distance: 0.1 };

/**
 * Moves `u` up the likelihood until a step promises less than `tolerance`. Null if the likelihood is not defined there,
 * or if the search is heading for one of those `known`.
 */
export function roughMaximum(
  objective: Objective,
  u: Float64Array,
  tolerance: number,
  known: readonly Pick<RoughMaximum, "u" | "logLikelihood">[] = [],
): RoughMaximum | null {
  const { likelihood } = objective;
  let joined = false;
  const abandon = (value: number, steps: number): boolean => {
    for (let i = 0; i < known.length && !joined; i++) {
      const below = known[i].logLikelihood + value;
      joined = below > 0 && below < JOINED.height && known[i].u.every((at, j) => Math.abs(at - u[j]) < JOINED.distance);
    }
    return joined || steps % 16 === 0 && (likelihood.sharpnessAt?.(u).density ?? 0) > HOPELESS_DENSITY;
  };
  const value = quasiNewton(objective, u, { tolerance, iterations: 40 + 25 * u.length, abandon });
  return value < Infinity && !joined ? { u, logLikelihood: -value, spike: isSpike(likelihood, u) } : null;
}

/** Searches from many starts, best first. The draws ignore the spec's seed: an estimate is not a matter of luck. */
export function multistart(objective: Objective, options: StartOptions): RoughMaximum[] {
  const { coordinates, likelihood } = objective;
  const { seeds = [], ranges = coordinates.starts, dimension = ranges.length } = options;
  const random = seededRandom("search");
  const starts = likelihood.unimodal ? 2 : STARTS[Math.min(dimension, STARTS.length - 1)];
  const found: RoughMaximum[] = [];
  const randomStart = (): Float64Array =>
    inBox(objective, Float64Array.from(ranges, ([low, high]) => low + (high - low) * random()));
  const maximiseFrom = (u: Float64Array): void => {
    const end = roughMaximum(objective, u, 1e-5, found);
    if (end) found.push(end);
  };
  const near = (u: Float64Array, size: number): Float64Array =>
    inBox(
      objective,
      u.map((value, j) => value + size * (coordinates.starts[j][1] - coordinates.starts[j][0]) * randomNormal(random)),
    );
  const best = (): RoughMaximum[] => found.sort((a, b) => b.logLikelihood - a.logLikelihood);

  for (const { u, complete } of seeds) {
    for (let i = 0; complete && i < starts / 6; i++) maximiseFrom(likeliest(objective, () => complete(randomStart())));
    maximiseFrom(u.slice());
  }
  for (let i = 0; i < starts; i++) maximiseFrom(likeliest(objective, randomStart));
  // Local maxima tend to lie near one another, so start again around the highest sound ones.
  for (let i = 0; i < (dimension > 2 ? starts / 4 : 0); i++) {
    const sound = distinct(best().filter(({ spike }) => !spike)).slice(0, 3);
    if (sound.length > 0) maximiseFrom(likeliest(objective, () => near(sound[i % sound.length].u, 0.15)));
  }
  return distinct(best());
}

/** Drops each maximum of a sorted list whose likelihood equals that of the one before. */
function distinct(sorted: readonly RoughMaximum[]): RoughMaximum[] {
  let last = Infinity;
  return sorted.filter(({ logLikelihood }) => last - logLikelihood > 1e-3 && (last = logLikelihood) < Infinity);
}
