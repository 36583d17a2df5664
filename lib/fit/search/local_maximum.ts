import { isAtBound } from "../../math/box_step.ts";
import { invert, multiply } from "../../math/linear.ts";
import { newton } from "../../math/newton.ts";
import { isSpike, MAX_SHARPNESS } from "../likelihood.ts";
import type { Objective } from "../objective.ts";

/** Where a local search ended. `rising`: the likelihood was still growing, as the model grew sharper. */
export interface LocalMaximum {
  readonly kind: "regular" | "limit" | "spike" | "rising";
  readonly u: Float64Array;
  readonly logLikelihood: number;
  /** Of u, at a regular maximum. */
  readonly covariance: Float64Array | null;
  /** The search box stopped it before it levelled off. */
  readonly cut?: boolean;
  /** A limit because it puts its events where nothing was observed. */
  readonly unwatched?: boolean;
}

/** A coordinate with more variance than this lies on a ridge that is flat for all practical purposes. */
const MAX_VARIANCE = 1e5;

/** On a slope that only levels off at infinity, the Newton step never falls below about 1. */
const MAX_STEP = 1e-2;

/** A spike gains 1 or more for each unit of ln shape; a likelihood that levels off gains far less. */
const STEEP = 0.5;

/** Where the curvature is over this, rounding alone leaves a slope, so STEEP grows in proportion. */
const STIFF = 1e4;

/** A search whose last steps still gained this much log-likelihood has not levelled off. */
const MAX_RECENT_GAIN = 0.05;

/** Whether Newton's step has vanished, with no coordinate's variance above `maxVariance`. */
export function isStationary(covariance: Float64Array, gradient: Float64Array, maxVariance: number): boolean {
  return multiply(covariance, gradient)
    .every((step, i) => Math.abs(step) < MAX_STEP && covariance[i * gradient.length + i] < maxVariance);
}

function newtonMaximum(objective: Objective, u: Float64Array): LocalMaximum {
  const { value, gradient, hessian, recentDecrease } = newton(objective, u, 60);
  const { likelihood, coordinates } = objective;
  const n = u.length;
  objective.valueAt(u);
  const { overflowPenalty = 0 } = likelihood;
  const pinned = [...u.keys()].filter((i) => isAtBound(objective, u, gradient, i));
  const covariance = pinned.length === 0 && overflowPenalty === 0 ? invert(hessian, n)?.inverse : undefined;
  const common = { u, logLikelihood: overflowPenalty - value, covariance: null };
  if (covariance && value < Infinity && isStationary(covariance, gradient, MAX_VARIANCE)) {
    const sharp = (likelihood.sharpnessAt?.(u).hazard ?? 0) > MAX_SHARPNESS;
    return sharp ? { ...common, kind: "spike" } : { ...common, kind: "regular", covariance };
  }
  if (isSpike(likelihood, u)) return { ...common, kind: "spike" };
  const steep = [...u.keys()].filter((i) => Math.abs(gradient[i]) > STEEP * Math.max(1, hessian[i * n + i] / STIFF));
  const settled = value < Infinity && recentDecrease < MAX_RECENT_GAIN &&
    steep.every((i) => pinned.includes(i) && !coordinates.canSpike?.[i]);
  return { ...common, kind: settled ? "limit" : "rising", cut: steep.length > 0 };
}

export function isSound({ kind }: LocalMaximum): boolean {
  return kind === "regular" || kind === "limit";
}

/** Maximises from `start` by Newton's method, and classifies the point where that ends. */
export function localMaximum(objective: Objective, start: Float64Array): LocalMaximum {
  const maximum = newtonMaximum(objective, start.slice());
  const ordered = objective.coordinates.inOrder?.(maximum.u) ?? maximum.u;
  const found = ordered === maximum.u ? maximum : newtonMaximum(objective, ordered);
  return isSound(found) && objective.likelihood.isUnwatched?.(found.u)
    ? { ...found, kind: "limit", covariance: null, unwatched: true }
    : found;
}
