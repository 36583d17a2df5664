import { dot, multiply, quadraticForm } from "../../math/linear.ts";
import { normalCdf, normalQuantile } from "../../math/normal.ts";
import { quantileOfSorted } from "../../math/sample_quantile.ts";
import type { Method, Quantity } from "../../results/quantity.ts";
import type { Settings } from "../../spec/envelope.ts";
import { Reparameterisation } from "../../life/fit/reparameterisation.ts";
import type { FittedModel } from "../../life/fit/fitted_model.ts";
import { bootstrapLimits } from "./bootstrap.ts";
import { chiSquareLimits, knownShapeOf } from "../../life/fit/known_shape.ts";
import type { PosteriorSample } from "./posterior.ts";
import { Profiler } from "./profile.ts";
import type { Target } from "./target.ts";

/** What resampling gave, for the methods that need it. */
export interface Draws {
  readonly bootstrap?: readonly Float64Array[];
  readonly posterior?: PosteriorSample;
}

/** Percentiles of fewer draws than this are too rough to print. */
export const MIN_DRAWS = 20;

const NO_INTERVAL = "No interval is computed for it.";
const AT_LIMIT = "The fit lies at an edge of its family, where the usual intervals do not hold.";

/** A number without an interval; null, with the reason, if it is not finite. */
export function withoutInterval(
  value: number | null,
  absence?: string,
  infinite: boolean = absence === undefined && value === Infinity,
): Quantity {
  if (Number.isFinite(value)) return { estimate: value, lower: null, upper: null, reason: NO_INTERVAL };
  const reason = absence ?? "It is infinite or undefined.";
  return { estimate: null, lower: null, upper: null, ...infinite && { infinite }, reason };
}

function methodFor(fitted: FittedModel, wanted: Settings["intervals"], draws: Draws): Method | null {
  const { fit } = fitted;
  if (draws.posterior?.summary.converged) return "bayes";
  if (!fit.covariance) return null;
  if (wanted === "bootstrap" && (draws.bootstrap?.length ?? 0) >= MIN_DRAWS) return "bootstrap";
  if (wanted === "wald" || wanted === "profile") return wanted;
  if (knownShapeOf(fitted) !== undefined) return "exact";
  return fitted.candidate.model.locationScale || fitted.prepared.endedOnTime ? "corrected-profile" : "profile";
}

/** Estimates and intervals for any function of one fit's parameters, by the spec's method where that applies. */
export class Inference {
  /** Null at a limit. */
  readonly method: Method | null;
  /** The maximum-likelihood estimate, or the posterior's median. */
  readonly phi: Float64Array;
  readonly #coordinates: Reparameterisation;
  readonly #centre: Float64Array;
  readonly #covariance: Float64Array | null;
  readonly #draws: readonly Float64Array[];
  #profiler: Profiler | undefined;

  constructor(readonly fitted: FittedModel, wanted: Settings["intervals"], draws: Draws = {}) {
    this.method = methodFor(fitted, wanted, draws);
    const posterior = this.method === "bayes" ? draws.posterior : undefined;
    this.#coordinates = new Reparameterisation(fitted.candidate, fitted.prepared);
    this.#centre = posterior?.centre ?? fitted.fit.u;
    this.phi = this.#coordinates.transform(this.#centre).slice();
    this.#covariance = posterior?.covariance ?? fitted.fit.covariance;
    this.#draws = posterior?.draws ?? draws.bootstrap ?? [];
  }

  /** The standard error, by the delta method, of what has this gradient by φ; NaN at a limit. It spoils the gradient. */
  errorOf(gradient: Float64Array): number {
    if (!this.#covariance) return NaN;
    const byU = new Float64Array(this.#coordinates.slots.length);
    this.#coordinates.chainRule(gradient, byU);
    return Math.sqrt(Math.max(quadraticForm(this.#covariance, byU), 0));
  }

  /** The two φ, `deviate` standard errors away, at which what has this gradient is least and greatest. It spoils the gradient. */
  extremes(gradient: Float64Array, deviate: number): Float64Array[] {
    const coordinates = this.#coordinates;
    const byU = new Float64Array(coordinates.slots.length);
    coordinates.chainRule(gradient, byU);
    const step = multiply(this.#covariance!, byU);
    const reach = deviate / Math.sqrt(dot(step, byU));
    const found = [-reach, reach].filter(Number.isFinite).map((by) =>
      coordinates.transform(
        this.#centre.map((u, j) => Math.min(Math.max(u + by * step[j], coordinates.lower[j]), coordinates.upper[j])),
      )
        .slice()
    );
    coordinates.transform(this.#centre);
    return found;
  }

  /** The lower limit, estimate and upper limit on the link scale. */
  #links(target: Target, method: Method, link: number, error: number, confidence: number): number[] {
    const z = normalQuantile((1 + confidence) / 2);
    const { fitted } = this;
    if (method === "exact") {
      const ends = chiSquareLimits(fitted, knownShapeOf(fitted)!, confidence).map((phi) => target.link(phi));
      return [Math.min(...ends), link, Math.max(...ends)];
    }
    if (method === "wald") return [link - z * error, link, link + z * error];
    if (method === "bootstrap" || method === "bayes") {
      const values = Float64Array.from(this.#draws, (phi) => target.link(phi)).filter((v) => !Number.isNaN(v)).sort();
      if (method === "bayes") return [-z, 0, z].map((deviate) => quantileOfSorted(values, normalCdf(deviate)));
      const [low, high] = bootstrapLimits(values, link, z);
      return [low, link, high];
    }
    const corrected = method === "corrected-profile";
    const adjustedRoot = corrected && fitted.candidate.model.locationScale === true;
    // r* is unreliable on the ridges of the other families. Where the failures are a Poisson count, they get its
    // correction for continuity.
    const { failedUnits } = fitted.prepared;
    const deviate = corrected && !adjustedRoot ? z + 0.5 / Math.sqrt(failedUnits) : z;
    const profiler = this.#profiler ??= new Profiler(fitted, adjustedRoot);
    return [profiler.limit(target, -1, deviate, error), link, profiler.limit(target, 1, deviate, error)];
  }

  /** With a two-sided interval at `confidence`. A one-sided bound at c is an end of the interval at 2c - 1. */
  quantity(target: Target, confidence: number, method: Method | null = this.method): Quantity {
    const gradient = new Float64Array(this.phi.length);
    const link = target.link(this.phi, gradient);
    const point = withoutInterval(target.back(link), target.absence, target.absentIsInfinite);
    if (point.estimate === null) return point;
    if (!method || !this.method) return { ...point, reason: AT_LIMIT };
    const error = this.errorOf(gradient);
    const { estimate } = point;
    const flat = error < 1e-12 * Math.abs(link) || error === 0;
    const constrained = this.#coordinates.slots.length < this.phi.length;
    if (!(Number.isFinite(link) && error < Infinity) || flat && !constrained) {
      return { ...point, reason: "It lies at the end of its range, where no interval can be computed." };
    }
    if (flat) {
      return { estimate, lower: estimate, upper: estimate, method: "fixed" };
    }

    const links = this.#links(target, method, link, error, confidence);
    const slope = (target.back(link + 1e-5 * error) - target.back(link - 1e-5 * error)) / 2e-5;
    const [lower, middle, upper] = (target.back(1) < target.back(0) ? links.reverse() : links)
      .map((value) => Number.isFinite(value) && Number.isFinite(target.back(value)) ? target.back(value) : null);
    const open = lower === null ? (upper === null ? "both" : "lower") : upper === null ? "upper" : undefined;
    const side = open === "both" ? "limit on either side" : `${open} limit`;
    return {
      estimate: middle ?? estimate,
      lower,
      upper,
      method,
      ...Number.isFinite(slope) && { standardError: Math.abs(slope) },
      ...open && { open, reason: `The data set no ${side}.` },
    };
  }
}
