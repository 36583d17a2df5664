import type { Estimate, Fit } from "../fit.ts";
import type { Likelihood } from "../likelihood.ts";
import { Objective } from "../objective.ts";
import { LIMIT_REASON, NO_MAXIMUM } from "../words.ts";
import { isSound, type LocalMaximum, localMaximum } from "./local_maximum.ts";
import { multistart, type RoughMaximum, roughMaximum, type StartOptions } from "./multistart.ts";

/** A regular maximum is preferred to a limit that is higher by less than this, which no test could tell from it. */
const LIMIT_MARGIN = 1;

/** A quasi-Newton search with a loose tolerance may stop this far below its maximum. */
const SHORTFALL = 0.5;

/** A model whose log-likelihood is within this of a nested model's has turned into that model. */
export const SAME_FIT = 0.01;

/** Two searches that end this close in log-likelihood have found the same maximum. */
const SAME_MAXIMUM = 1e-4;

/** No more maxima than this are refined once one is sound, since a ridge yields any number of them. */
const MAX_REFINED = 16;

/** Maxima further below the best than this are outside any usual likelihood interval. */
const RELEVANT = 5;

/** The fit of a nested model, as a point of this one. `interior`: it lies inside the family, and not at an edge. */
export interface NestedMaximum extends LocalMaximum {
  readonly interior: boolean;
}

export interface SearchOptions extends StartOptions {
  /** A cheaper approximation in the same coordinates, for the many starts. */
  readonly coarse?: Likelihood;
  /** The result is never worse than these. */
  readonly nested?: readonly NestedMaximum[];
  /** There are so few events that a level stretch shows a lack of data, and no edge of the family. */
  readonly sparse?: boolean;
  describeLimit?(maximum: LocalMaximum): Pick<Estimate, "reason" | "reducesTo" | "edge">;
}

function highest(maxima: readonly LocalMaximum[], kind: LocalMaximum["kind"]): LocalMaximum | undefined {
  return maxima.filter((maximum) => maximum.kind === kind).sort((a, b) => b.logLikelihood - a.logLikelihood)[0];
}

/** The highest regular maximum, unless a limit is clearly higher. A spike never counts, however high. */
function choose(maxima: readonly LocalMaximum[]): LocalMaximum | undefined {
  const regular = highest(maxima, "regular");
  const limit = highest(maxima, "limit");
  return regular && (!limit || regular.logLikelihood >= limit.logLikelihood - LIMIT_MARGIN) ? regular : limit;
}

function levelWith(maximum: LocalMaximum | RoughMaximum, tolerance: number): (other: LocalMaximum) => boolean {
  return (other) => Math.abs(other.logLikelihood - maximum.logLikelihood) < tolerance;
}

/** Refines the rough maxima that could change the choice, highest first. */
function refine(objective: Objective, rough: readonly RoughMaximum[], nested: readonly LocalMaximum[]): LocalMaximum[] {
  // A maximum of the coarse likelihood may be off by as much as the two likelihoods differ there.
  const sound = rough.filter(({ spike }) => !spike).map(({ u, logLikelihood: coarse }) => {
    const found = -objective.valueAt(u);
    return { u, found, atMost: found + SHORTFALL + (found > -Infinity ? 2 * Math.abs(coarse - found) : 0) };
  }).sort((a, b) => b.found - a.found);
  const maxima: LocalMaximum[] = [];
  let tried = 0;
  for (const { u, atMost } of sound) {
    const best = choose([...maxima, ...nested]);
    const margin = best?.kind === "regular" ? 0 : LIMIT_MARGIN;
    const enough = maxima.length >= MAX_REFINED || tried >= 3 * MAX_REFINED;
    if (best && (enough || atMost < best.logLikelihood - margin)) continue;
    const end = roughMaximum(objective, u, 1e-8, maxima);
    if (end && !end.spike && !maxima.some(levelWith(end, SAME_MAXIMUM))) maxima.push(localMaximum(objective, u));
    tried++;
  }
  return maxima;
}

/** Searches from many starts, and gives the result one of the four statuses. */
export function maximise(likelihood: Likelihood, options: SearchOptions = {}): Fit {
  const { coarse, nested = [], sparse = false, describeLimit = () => ({ reason: LIMIT_REASON }) } = options;
  const objective = new Objective(likelihood);
  const rough = multistart(new Objective(coarse ?? likelihood), options);
  // The coarse likelihood may have misled the searches from the nested fits, so they are repeated.
  const retries = coarse ? nested.map((maximum) => ({ ...maximum, u: maximum.u.slice(), spike: false })) : [];
  const maxima = refine(objective, [...rough, ...retries], nested);

  const hasEdges = !likelihood.unimodal && !sparse;
  const kept = maxima.filter(({ kind, unwatched }) => hasEdges || kind !== "limit" || unwatched && !sparse);
  // Where nothing sound was found, only a nested model at an edge may be the result, and only if it is the limit.
  const beatsNested = maxima.some(({ logLikelihood }) =>
    nested.every((inner) => logLikelihood > inner.logLikelihood + SAME_FIT)
  );
  const nestedAtEdge = nested.some(({ interior }) => !interior) && (hasEdges || !beatsNested);
  const fallbacks = kept.some(isSound) || nestedAtEdge ? nested : [];
  // A point of a ridge whose likelihood equals a nested model's gives way to that model.
  const best = choose([
    ...kept.filter((maximum) => maximum.kind !== "limit" || !fallbacks.some(levelWith(maximum, SAME_FIT))),
    ...fallbacks,
  ]);
  if (!best) {
    const spikes = rough.some(({ spike }) => spike) || maxima.some(({ kind }) => kind === "spike");
    const cause = spikes ? "spike" : maxima.length === 0 ? "impossible" : "unidentified";
    return { status: cause === "impossible" ? "failed" : "degenerate", reason: NO_MAXIMUM[cause] };
  }
  const { u, logLikelihood, covariance } = best;
  const others = [...kept, ...nested]
    .filter((other) => isSound(other) && other.logLikelihood > logLikelihood - RELEVANT)
    .filter((other) => !levelWith(best, SAME_MAXIMUM)(other) && !likelihood.isUnwatched?.(other.u))
    .map((other) => other.u);
  const found = { logLikelihood, u, phi: likelihood.coordinates.transform(u).slice(), covariance, others };
  return best.kind === "regular"
    ? { status: "regular", reason: null, ...found }
    : { status: "limit", ...describeLimit(best), ...found };
}
