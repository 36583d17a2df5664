import type { Range } from "../math/box_step.ts";

/** Well-scaled coordinates u in which to search, and their map to the parameters φ that targets read. */
export interface Coordinates {
  /** The search box. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Where starting values are drawn from. */
  readonly starts: readonly Range[];
  /** φ at u. The next call may overwrite it. */
  transform(u: Float64Array): Float64Array;
  /** Turns a gradient by φ, which it may spoil, into the gradient by u at the point last transformed. */
  chainRule(byPhi: Float64Array, byU: Float64Array): void;
  /** A coordinate's term of ln |det dφ/du| at the point last transformed. */
  logSlope(j: number): number;
  /** Where parts of the model can swap: the same model with its parts in order, or u itself if they are. */
  inOrder?(u: Float64Array): Float64Array;
  /** The coordinates whose rise can make a spike or a wall. */
  readonly canSpike?: readonly boolean[];
  /** Whether a coordinate is scaled by one that has made a wall at u. */
  followsWall?(u: Float64Array, j: number): boolean;
}

/** All that the search and the intervals know of a model and its data. */
export interface Likelihood {
  readonly coordinates: Coordinates;
  /** -Infinity where it is not defined. `gradient` receives the derivatives by u. */
  logLikelihood(u: Float64Array, gradient: Float64Array): number;
  /** It has one maximum at most: two starts suffice, and a level stretch is no estimate. */
  readonly unimodal?: boolean;
  /** What was taken from the last value to keep φ from overflow: OVERFLOW_STIFFNESS × excess² / 2. */
  readonly overflowPenalty?: number;
  /** For a likelihood that grows without bound as the model concentrates on single observations. */
  sharpnessAt?(u: Float64Array): Sharpness;
  /** Whether the model at u puts its events where nothing was observed. A maximum there is only a limit. */
  isUnwatched?(u: Float64Array): boolean;
}

/** The logarithm of a parameter is penalised beyond this, so that the parameter can still be written as a double. */
export const MAX_LOG_SIZE = 620;
export const OVERFLOW_STIFFNESS = 0.1;

/** The greatest ratio of a fit's hazard, and of its density, at an event to its mean between the nearest events. */
export interface Sharpness {
  hazard: number;
  density: number;
}

/** Sound fits have a ratio of hazards from 1 to 3. */
export const MAX_SHARPNESS = 10;

/** A wall at the last event has a sharp hazard, but its ratio of densities stays below this. */
const MAX_WALL_DENSITY = 5;

/** Whether the model at u piles probability on single events. */
export function isSpike(likelihood: Likelihood, u: Float64Array): boolean {
  const sharpness = likelihood.sharpnessAt?.(u);
  return sharpness !== undefined && sharpness.hazard > MAX_SHARPNESS && sharpness.density > MAX_WALL_DENSITY;
}

/** For parameters that are well scaled as they stand, such as logarithms: φ is u. */
export function plainCoordinates(parameters: readonly { box: Range; starts: Range }[]): Coordinates {
  return {
    lower: Float64Array.from(parameters, ({ box }) => box[0]),
    upper: Float64Array.from(parameters, ({ box }) => box[1]),
    starts: parameters.map(({ starts }) => starts),
    transform: (u) => u,
    chainRule: (byPhi, byU) => byU.set(byPhi),
    logSlope: () => 0,
  };
}
