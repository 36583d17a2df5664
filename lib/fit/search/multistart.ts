import { quasiNewton } from "../../math/quasi_newton.ts";
import { type Random, randomNormal, seededRandom } from "../../math/random.ts";
import type { Objective } from "../../life/fit/objective.ts";
import { isSpike, sharpnessAt } from "../../life/fit/sharpness.ts";

/** Where one cheap climb ended. */
export interface RoughMaximum {
  readonly u: Float64Array;
  readonly logLikelihood: number;
  readonly spike: boolean;
}

/** Random starts by the number of free parameters of the distribution. */
const STARTS: readonly number[] = [1, 2, 6, 24, 56, 90, 120];

/** Each start is the likeliest of this many draws, which spares the climbs from absurd places. */
const DRAWS = 3;

/** A climb that grows this sharp never returns to a sound fit. */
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

/** Draws starts. Where units ran far beyond the last failure, rates that suit the failures would have killed them all. */
function starter(objective: Objective, random: Random): () => Float64Array {
  const { coordinates, likelihood, candidate: { model } } = objective;
  const longest = Math.max(...likelihood.sample.map(({ suspensions }) => suspensions.x.at(-1) ?? -Infinity));
  const overhang = Math.max(longest - coordinates.origin.dataScale.last - 1, 0);
  const lowered = coordinates.slots.map((slot) =>
    model.parameters[slot]?.dimension === -1 && model.parameters[slot].canSpike
  );
  return () =>
    inBox(
      objective,
      Float64Array.from(coordinates.starts, ([low, high], j) => {
        const from = lowered[j] ? low - 2 * overhang : low;
        return from + (high - from) * random();
      }),
    );
}

/** A climb this close to where another ended, in log-likelihood and in every coordinate, is bound for the same place. */
const JOINED = { height: 0.03, distance: 0.1 };

/**
 * Moves `u` up the likelihood until a step promises less than `tolerance`. Null if the likelihood is not defined there,
 * or if the climb joins one of those `known`.
 */
export function roughMaximum(
  objective: Objective,
  u: Float64Array,
  tolerance: number,
  known: readonly Pick<RoughMaximum, "u" | "logLikelihood">[] = [],
): RoughMaximum | null {
  let joined = false;
  const abandon = (value: number, steps: number): boolean => {
    for (let i = 0; i < known.length && !joined; i++) {
      const below = known[i].logLikelihood + value;
      joined = below > 0 && below < JOINED.height && known[i].u.every((at, j) => Math.abs(at - u[j]) < JOINED.distance);
    }
    return joined || steps % 16 === 0 && sharpnessAt(objective, u).density > HOPELESS_DENSITY;
  };
  const value = quasiNewton(objective, u, { tolerance, iterations: 40 + 25 * u.length, abandon });
  return value < Infinity && !joined ? { u, logLikelihood: -value, spike: isSpike(sharpnessAt(objective, u)) } : null;
}

/**
 * Climbs from many starts, best first. `seeds` are the φ of nested fits, with NaN where they leave a parameter open.
 * The draws are the same on every run and for every seed of the spec: an estimate is not a matter of luck.
 */
export function multistart(objective: Objective, seeds: readonly (readonly number[])[]): RoughMaximum[] {
  const { coordinates, candidate: { model } } = objective;
  const random = seededRandom("search");
  const free = coordinates.slots.filter((slot) => slot < model.parameters.length).length;
  const starts = model.locationScale ? 2 : STARTS[Math.min(free, STARTS.length - 1)];
  const found: RoughMaximum[] = [];
  const randomStart = starter(objective, random);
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

  for (const phi of seeds) {
    const open = phi.some(Number.isNaN);
    const home = coordinates.inverse(phi);
    for (let i = 0; i < (open ? starts / 6 : 0); i++) {
      maximiseFrom(likeliest(objective, () => coordinates.inverse(phi, {}, randomStart())));
    }
    maximiseFrom(home);
  }
  for (let i = 0; i < starts; i++) maximiseFrom(likeliest(objective, () => randomStart()));
  // Summits come in ranges, so look around the highest sound ones.
  for (let i = 0; i < (free > 2 ? starts / 4 : 0); i++) {
    const sound = distinct(best().filter(({ spike }) => !spike)).slice(0, 3);
    if (sound.length > 0) maximiseFrom(likeliest(objective, () => near(sound[i % sound.length].u, 0.15)));
  }
  return distinct(best());
}

/** Drops the footholds, in a sorted list, that are as high as the one before. */
function distinct(sorted: readonly RoughMaximum[]): RoughMaximum[] {
  let last = Infinity;
  return sorted.filter(({ logLikelihood }) => last - logLikelihood > 1e-3 && (last = logLikelihood) < Infinity);
}
