import { dot, multiply, quadraticForm } from "../../math/linear.ts";
import { normalCdf, normalQuantile } from "../../math/normal.ts";
import { quantileOfSorted } from "../../math/sample_quantile.ts";
import type { Method, Quantity } from "../../results/quantity.ts";
import type { Settings } from "../../spec/envelope.ts";
import type { Coordinates } from "../likelihood.ts";
import { MISSING } from "../words.ts";
import { bootstrapLimits } from "./bootstrap.ts";
import type { FittedLikelihood } from "./fitted_likelihood.ts";
import type { PosteriorSample } from "./posterior.ts";
import { Profiler } from "./profile.ts";
import type { Target } from "./target.ts";
import { WaldRegion } from "./wald_region.ts";

/** What resampling gave, for the methods that need it. */
export interface Draws {
  readonly bootstrap?: readonly Float64Array[];
  readonly posterior?: PosteriorSample;
}

/** Percentiles of fewer draws than this are too rough to print. */
export const MIN_DRAWS = 20;

/** A spread below this share of a value is rounding. */
const FLAT = 1e-12;

const UNBOUNDED = { range: [-Infinity, Infinity] } as const;

/** A number without an interval; null, with the reason, if it is not finite. */
export function withoutInterval(
  value: number | null,
  absence?: string,
  infinite: boolean = absence === undefined && value === Infinity,
): Quantity {
  if (Number.isFinite(value)) return { estimate: value, lower: null, upper: null, reason: MISSING["not-computed"] };
  const reason = absence ?? MISSING["not-finite"];
  return { estimate: null, lower: null, upper: null, ...infinite && { infinite }, reason };
}

/** From the lower limit, estimate, upper limit and standard error on the link scale. */
function intervalOf(target: Target, point: Quantity, links: number[], error: number, method: Method): Quantity {
  const slope = (target.back(links[1] + 1e-5 * error) - target.back(links[1] - 1e-5 * error)) / 2e-5;
  const [lower, middle, upper] = (target.back(1) < target.back(0) ? links.toReversed() : links)
    .map((value) => Number.isFinite(value) && Number.isFinite(target.back(value)) ? target.back(value) : null);
  const open = lower === null ? (upper === null ? "both" : "lower") : upper === null ? "upper" : undefined;
  return {
    estimate: middle ?? point.estimate,
    lower,
    upper,
    method,
    ...Number.isFinite(slope) && { standardError: Math.abs(slope) },
    ...open && { open, reason: MISSING[open] },
  };
}

function methodFor(fitted: FittedLikelihood, wanted: Settings["intervals"], draws: Draws): Method | null {
  const { fit, exactLimits, correction } = fitted;
  if (draws.posterior?.summary.converged) return "bayes";
  if (!fit.covariance) return null;
  if (wanted === "bootstrap" && (draws.bootstrap?.length ?? 0) >= MIN_DRAWS) return "bootstrap";
  if (wanted === "wald" || wanted === "profile") return wanted;
  return exactLimits ? "exact" : correction === null ? "profile" : "corrected-profile";
}

/** Estimates and intervals for any function of one fit's parameters, by the spec's method where that applies. */
export class Inference {
  /** Null at a limit. */
  readonly method: Method | null;
  /** The maximum-likelihood estimate, or the posterior's central draw. */
  readonly phi: Float64Array;
  readonly #fitted: FittedLikelihood;
  readonly #coordinates: Coordinates;
  readonly #centre: Float64Array;
  readonly #covariance: Float64Array | null;
  /** Of φ, from the posterior or the bootstrap. */
  readonly draws: readonly Float64Array[];
  #profiler: Profiler | undefined;
  #waldRegion: WaldRegion | undefined;

  constructor(fitted: FittedLikelihood, wanted: Settings["intervals"], draws: Draws = {}) {
    this.method = methodFor(fitted, wanted, draws);
    const posterior = this.method === "bayes" ? draws.posterior : undefined;
    this.#fitted = fitted;
    this.#coordinates = fitted.likelihood.coordinates;
    this.#centre = posterior?.centre ?? fitted.fit.u;
    this.phi = this.#coordinates.transform(this.#centre).slice();
    this.#covariance = posterior?.covariance ?? fitted.fit.covariance;
    this.draws = posterior?.draws ?? draws.bootstrap ?? [];
  }

  #byU(byPhi: Float64Array): Float64Array {
    const byU = new Float64Array(this.#centre.length);
    this.#coordinates.transform(this.#centre);
    this.#coordinates.chainRule(byPhi, byU);
    return byU;
  }

  /** The standard error, by the delta method, of what has this gradient by φ; NaN at a limit. It spoils the gradient. */
  errorOf(gradient: Float64Array): number {
    return this.#covariance ? Math.sqrt(Math.max(quadraticForm(this.#covariance, this.#byU(gradient)), 0)) : NaN;
  }

  /** The covariance of the targets' links, by the delta method, row after row. Not for a fit at a limit. */
  linkCovariance(targets: readonly Target[]): Float64Array {
    const gradients = targets.map((target) => {
      const gradient = new Float64Array(this.phi.length);
      target.link(this.phi, gradient);
      return this.#byU(gradient);
    });
    return Float64Array.from(gradients.flatMap((a) => gradients.map((b) => dot(a, multiply(this.#covariance!, b)))));
  }

  /** The two φ, `deviate` standard errors away, at which what has this gradient is least and greatest. It spoils the gradient. */
  extremes(gradient: Float64Array, deviate: number): Float64Array[] {
    this.#waldRegion ??= new WaldRegion(this.#fitted, this.#covariance!);
    return this.#waldRegion.extremes(this.#byU(gradient), deviate).map((u) => this.#coordinates.transform(u).slice());
  }

  #sortedLinks(target: Target): Float64Array {
    return Float64Array.from(this.draws, (phi) => target.link(phi)).filter((link) => !Number.isNaN(link)).sort();
  }

  /** Everything comes from the draws: a slope at one of them says nothing of a ridge, or of another mode. */
  #posteriorQuantity(target: Target, point: Quantity, confidence: number): Quantity {
    const sorted = this.#sortedLinks(target);
    const at = (share: number): number => quantileOfSorted(sorted, share);
    if (!Number.isFinite(at(0.5))) return { ...point, reason: MISSING["end-of-range"] };
    if (at(1) - at(0) <= FLAT * Math.abs(at(0.5))) return this.#flatQuantity(point);
    const links = [(1 - confidence) / 2, 0.5, (1 + confidence) / 2].map(at);
    return intervalOf(target, point, links, (at(normalCdf(1)) - at(normalCdf(-1))) / 2, "bayes");
  }

  /** Of a target that no free parameter moves. */
  #flatQuantity(point: Quantity): Quantity {
    const { estimate } = point;
    const constrained = this.#centre.length < this.phi.length;
    return constrained
      ? { estimate, lower: estimate, upper: estimate, method: "fixed" }
      : { ...point, reason: MISSING["end-of-range"] };
  }

  /** The lower limit, estimate and upper limit on the link scale. */
  #links(target: Target, method: Method, link: number, error: number, confidence: number): number[] {
    const z = normalQuantile((1 + confidence) / 2);
    const fitted = this.#fitted;
    if (method === "exact") {
      const ends = fitted.exactLimits!(confidence).map((phi) => target.link(phi));
      return [Math.min(...ends), link, Math.max(...ends)];
    }
    if (method === "wald") return [link - z * error, link, link + z * error];
    if (method === "bootstrap") {
      const [low, high] = bootstrapLimits(this.#sortedLinks(target), link, z);
      return [low, link, high];
    }
    const { correction = UNBOUNDED } = fitted;
    const applied = method === "corrected-profile" ? correction : null;
    const deviate = applied && "count" in applied ? z + 0.5 / Math.sqrt(applied.count) : z;
    const profiler = this.#profiler ??= new Profiler(fitted, applied && "range" in applied ? applied.range : null);
    return [profiler.limit(target, -1, deviate, error), link, profiler.limit(target, 1, deviate, error)];
  }

  /** With a two-sided interval at `confidence`. A one-sided bound at c is an end of the interval at 2c - 1. */
  quantity(target: Target, confidence: number, method: Method | null = this.method): Quantity {
    const gradient = new Float64Array(this.phi.length);
    const link = target.link(this.phi, gradient);
    const point = withoutInterval(target.back(link), target.absence, target.absentIsInfinite);
    if (point.estimate === null) return point;
    if (!method || !this.method) return { ...point, reason: MISSING["fit-at-limit"] };
    if (method === "bayes") return this.#posteriorQuantity(target, point, confidence);
    const error = this.errorOf(gradient);
    if (!(Number.isFinite(link) && error < Infinity)) return { ...point, reason: MISSING["end-of-range"] };
    if (error < FLAT * Math.abs(link) || error === 0) return this.#flatQuantity(point);
    return intervalOf(target, point, this.#links(target, method, link, error, confidence), error, method);
  }
}
