import type { Range } from "../../math/box_step.ts";
import { type Fit, hasEstimate } from "../../fit/fit.ts";
import { Objective } from "../../fit/objective.ts";
import { maximise, type NestedMaximum, SAME_FIT } from "../../fit/search/search.ts";
import { limitReason, OBSTACLES, tooFewForParameters, tooFewForShape } from "../words/fit.ts";
import { type Candidate, freeParameterCount, parameterCount } from "./candidate.ts";
import { edgeOf } from "./edge.ts";
import { LifeLikelihood } from "./life_likelihood.ts";
import { embed, keyOf, nestedCandidates } from "./nesting.ts";
import type { PreparedData } from "./prepared_data.ts";

/** A distribution with this many free parameters needs a distinct failure time for each value estimated. */
const MANY_PARAMETERS = 3;

/** Where units ran far beyond the last failure, rates that suit the failures would have killed them all: start lower. */
function startRanges({ coordinates, sample, candidate: { model } }: LifeLikelihood): Range[] {
  const longest = Math.max(...sample.map(({ suspensions }) => suspensions.x.at(-1) ?? -Infinity));
  const overhang = Math.max(longest - coordinates.origin.dataScale.last - 1, 0);
  return coordinates.starts.map(([low, high], j) => {
    const isRate = coordinates.canSpike[j] && model.parameters[coordinates.slots[j]].dimension === -1;
    return [isRate ? low - 2 * overhang : low, high];
  });
}

/** Fits a candidate to the working sample. `nestedFits` holds the fits of `nestedCandidates`, in order. */
export function search(candidate: Candidate, prepared: PreparedData, nestedFits: readonly Fit[]): Fit {
  const { obstacle, distinctFailures, showsShape } = prepared;
  const dimension = freeParameterCount(candidate);
  if (obstacle) return { status: "degenerate", reason: OBSTACLES[obstacle] };
  if (dimension >= MANY_PARAMETERS && distinctFailures < parameterCount(candidate)) {
    return { status: "degenerate", reason: tooFewForParameters(distinctFailures, parameterCount(candidate)) };
  }
  const likelihood = new LifeLikelihood(candidate, prepared, prepared.sample);
  const coarse = prepared.coarse === prepared.sample
    ? undefined
    : new LifeLikelihood(candidate, prepared, prepared.coarse);
  const objective = new Objective(likelihood);
  const { coordinates } = likelihood;
  const inner = nestedCandidates(candidate).flatMap(({ nesting, inner }, i) => {
    const fit = nestedFits[i];
    return hasEstimate(fit)
      ? [{ nesting, label: inner.model.label, fit, phi: embed(candidate, nesting, inner, fit) }]
      : [];
  });
  const seeds = inner.map(({ phi }) => ({
    u: coordinates.inverse(phi),
    ...phi.some(Number.isNaN) && { complete: (random: Float64Array) => coordinates.inverse(phi, {}, random) },
  }));
  const nested = inner.flatMap(({ nesting, phi, fit }): NestedMaximum[] => {
    const u = coordinates.inverse(phi, nesting.edge);
    const logLikelihood = -objective.valueAt(u);
    if (!(Math.abs(logLikelihood - fit.logLikelihood) < SAME_FIT)) return [];
    return [{ kind: "limit", u, logLikelihood, covariance: null, interior: nesting.kind === "interior" }];
  });
  const found = maximise(likelihood, {
    coarse,
    seeds,
    nested,
    dimension,
    ranges: startRanges(coarse ?? likelihood),
    sparse: !showsShape,
    describeLimit(maximum) {
      const equivalent = inner.find(({ fit }) => Math.abs(fit.logLikelihood - maximum.logLikelihood) < SAME_FIT);
      const edge = edgeOf(objective, maximum, equivalent);
      return {
        reason: limitReason(edge),
        ...equivalent && { reducesTo: equivalent.nesting.model.id },
        ...edge.code === "unwatched" && { edge: edge.code },
      };
    },
  });
  return hasEstimate(found) || showsShape ? found : { status: "degenerate", reason: tooFewForShape(candidate) };
}

/** Fits a candidate after the models nested in it. `known` shares those fits between calls on the same data. */
export function fitCandidate(candidate: Candidate, prepared: PreparedData, known: Map<string, Fit> = new Map()): Fit {
  const key = keyOf(candidate);
  if (!known.has(key)) {
    const nested = nestedCandidates(candidate).map(({ inner }) => fitCandidate(inner, prepared, known));
    known.set(key, search(candidate, prepared, nested));
  }
  return known.get(key)!;
}
