import { isAtBound } from "../../math/box_step.ts";
import { invert, multiply } from "../../math/linear.ts";
import { newton } from "../../math/newton.ts";
import type { Objective } from "../../life/fit/objective.ts";
import { isSpike, MAX_SHARPNESS, sharpnessAt } from "../../life/fit/sharpness.ts";
import { isUnwatched } from "../../life/fit/unwatched.ts";

/** Where a climb of the likelihood ended. `rising`: it was still going up, by growing ever sharper. */
export interface LocalMaximum {
  readonly kind: "regular" | "limit" | "spike" | "rising";
  readonly u: Float64Array;
  readonly logLikelihood: number;
  /** Of u, at a regular peak. */
  readonly covariance: Float64Array | null;
  /** The search box stopped it before it levelled off. */
  readonly cut?: boolean;
  /** A limit because it piles its failures at ages that nobody saw. */
  readonly unwatched?: boolean;
}

/** A coordinate with more variance than this lies on a ridge that is flat for all practical purposes. */
const MAX_VARIANCE = 1e5;

/** On a slope that only levels off at infinity, the Newton step never falls below about 1. */
const MAX_STEP = 1e-2;

/** A spike gains 1 or more for each unit of ln shape; a likelihood that levels off gains far less. */
const STEEP = 0.5;

function newtonMaximum(objective: Objective, u: Float64Array): LocalMaximum {
  const { value, gradient, hessian, recentDecrease } = newton(objective, u, 60);
  const n = u.length;
  objective.valueAt(u);
  const { overflowPenalty } = objective;
  const sharpness = sharpnessAt(objective, u);
  const sharp = sharpness.hazard > MAX_SHARPNESS;
  const pinned = [...u.keys()].filter((i) => isAtBound(objective, u, gradient, i));
  const covariance = pinned.length === 0 && overflowPenalty === 0 ? invert(hessian, n)?.inverse : undefined;
  const interior = covariance !== undefined && value < Infinity &&
    multiply(covariance, gradient).every((step, i) =>
      Math.abs(step) < MAX_STEP && covariance[i * n + i] < MAX_VARIANCE
    );
  const common = { u, logLikelihood: overflowPenalty - value, covariance: null };
  if (interior) return sharp ? { ...common, kind: "spike" } : { ...common, kind: "regular", covariance };
  if (isSpike(sharpness)) return { ...common, kind: "spike" };
  const steep = [...u.keys()].filter((i) => Math.abs(gradient[i]) > STEEP * Math.max(1, hessian[i * n + i] / 1e4));
  const { coordinates, candidate: { model } } = objective;
  const settled = value < Infinity && recentDecrease < 0.05 &&
    steep.every((i) => pinned.includes(i) && !model.parameters[coordinates.slots[i]]?.canSpike);
  return { ...common, kind: settled ? "limit" : "rising", cut: steep.length > 0 };
}

export function isSound({ kind }: LocalMaximum): boolean {
  return kind === "regular" || kind === "limit";
}

/** Climbs from `start` until the likelihood stops rising, and says what it found there. */
export function localMaximum(objective: Objective, start: Float64Array): LocalMaximum {
  const maximum = newtonMaximum(objective, start.slice());
  const ordered = objective.coordinates.inOrder(maximum.u);
  const found = ordered === maximum.u ? maximum : newtonMaximum(objective, ordered);
  return isSound(found) && isUnwatched(objective, found.u)
    ? { ...found, kind: "limit", covariance: null, unwatched: true }
    : found;
}
