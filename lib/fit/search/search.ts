import type { PreparedData } from "../../life/fit/prepared_data.ts";
import { type Candidate, parameterCount } from "../../life/fit/candidate.ts";
import { describeEdge } from "../../life/fit/edge.ts";
import { multistart, type RoughMaximum, roughMaximum } from "./multistart.ts";
import { type Fit, hasEstimate, type NoEstimate } from "../fit.ts";
import { embed, keyOf, nestedCandidates } from "../../life/fit/nesting.ts";
import { Objective } from "../../life/fit/objective.ts";
import { isSound, type LocalMaximum, localMaximum } from "./local_maximum.ts";
import { isUnwatched, UNWATCHED_REASON } from "../../life/fit/unwatched.ts";

/** A regular maximum is preferred to a limit that is higher by less than this. */
const LIMIT_MARGIN = 1;

/** A cheap climb may stop this far short of its summit. */
const SHORTFALL = 0.5;

/** A model within this of one nested in it has turned into that one. */
const SAME_FIT = 0.01;

const MAX_CLIMBS = 16;

/** Summits further below the best than this are outside any usual likelihood interval. */
const RELEVANT = 5;

function highest(maxima: readonly LocalMaximum[], kind: LocalMaximum["kind"]): LocalMaximum | undefined {
  return maxima.filter((maximum) => maximum.kind === kind).sort((a, b) => b.logLikelihood - a.logLikelihood)[0];
}

/** The rule of the four statuses: never simply the highest value found. */
function choose(maxima: readonly LocalMaximum[]): LocalMaximum | undefined {
  const regular = highest(maxima, "regular");
  const limit = highest(maxima, "limit");
  return regular && (!limit || regular.logLikelihood >= limit.logLikelihood - LIMIT_MARGIN) ? regular : limit;
}

function tooFewFailures(candidate: Candidate, { distinctFailures }: PreparedData): NoEstimate | null {
  const count = parameterCount(candidate);
  const own = candidate.model.parameters.length - Object.keys(candidate.fixed).length;
  if (own < 3 || distinctFailures >= count) return null;
  const times = distinctFailures === 1 ? "One distinct failure time" : `${distinctFailures} distinct failure times`;
  return { status: "degenerate", reason: `${times} cannot identify ${count} parameters.` };
}

function explainAbsence(
  candidate: Candidate,
  prepared: PreparedData,
  maxima: readonly LocalMaximum[],
  spikes: boolean,
): NoEstimate {
  if (!prepared.showsShape) {
    const shape = candidate.model.parameters.find(({ name }) => name === "shape" || name === "sigma")?.name;
    const advice = shape
      ? ` Fix it at a known value, as in { model: ${candidate.family}, fixed: { ${shape}: 2 } }.`
      : "";
    const reason = `No estimate exists: so few failure times cannot show the spread of life.${advice}`;
    return { status: "degenerate", reason };
  }
  if (spikes || maxima.some(({ kind }) => kind === "spike")) {
    const reason = "The likelihood rises only by putting a spike of hazard on single failures, which is no estimate.";
    return { status: "degenerate", reason };
  }
  if (maxima.length === 0) return { status: "failed", reason: "The data are impossible wherever the search looked." };
  return { status: "degenerate", reason: "The likelihood has no maximum, so the data cannot identify this model." };
}

/** Finishes the climbs that could change the choice, highest first. */
function refineMaxima(
  objective: Objective,
  roughMaxima: readonly RoughMaximum[],
  floors: readonly LocalMaximum[],
): LocalMaximum[] {
  // What was reached on the coarse sample may be off by as much as the two samples differ there.
  const sound = roughMaxima.filter(({ spike }) => !spike).map(({ u, logLikelihood: coarse }) => {
    const found = -objective.valueAt(u);
    return { u, found, hope: found + SHORTFALL + (found > -Infinity ? 2 * Math.abs(coarse - found) : 0) };
  }).sort((a, b) => b.found - a.found);
  const maxima: LocalMaximum[] = [];
  let tried = 0;
  for (const { u, hope } of sound) {
    const best = choose([...maxima, ...floors]);
    const margin = best?.kind === "regular" ? 0 : LIMIT_MARGIN;
    if (best && (hope < best.logLikelihood - margin || maxima.length >= MAX_CLIMBS || tried >= 3 * MAX_CLIMBS)) {
      continue;
    }
    const end = roughMaximum(objective, u, 1e-8, maxima);
    if (end && !end.spike && !maxima.some(levelWith(end))) maxima.push(localMaximum(objective, u));
    tried++;
  }
  return maxima;
}

/** Fits a candidate to the working sample. `nested` holds the fits of `nestedCandidates`, in order. */
export function search(candidate: Candidate, prepared: PreparedData, nested: readonly Fit[]): Fit {
  if (prepared.obstacle) return { status: "degenerate", reason: prepared.obstacle };
  const refusal = tooFewFailures(candidate, prepared);
  if (refusal) return refusal;
  const objective = new Objective(candidate, prepared, prepared.sample);
  const { coordinates } = objective;
  const inner = nestedCandidates(candidate).flatMap(({ nesting, inner }, i) => {
    const fit = nested[i];
    return hasEstimate(fit)
      ? [{ nesting, label: inner.model.label, fit, phi: embed(candidate, nesting, inner, fit) }]
      : [];
  });
  const roughMaxima = multistart(new Objective(candidate, prepared, prepared.coarse), inner.map(({ phi }) => phi));

  // A nested fit is always within reach, so it is the least that this model may report.
  const floors = inner.flatMap(({ nesting, phi, fit }) => {
    const u = coordinates.inverse(phi, nesting.edge);
    const logLikelihood = -objective.valueAt(u);
    if (!(Math.abs(logLikelihood - fit.logLikelihood) < SAME_FIT)) return [];
    return [{ kind: "limit" as const, u, logLikelihood, covariance: null, interior: nesting.kind === "interior" }];
  });
  // The coarse sample may have led the climbs from the nested fits astray.
  const retries = prepared.coarse === prepared.sample
    ? []
    : floors.map((floor) => ({ ...floor, u: floor.u.slice(), spike: false }));
  const maxima = refineMaxima(objective, [...roughMaxima, ...retries], floors);

  // With one maximum at most, or with two failure times, a level stretch means that the data have run out.
  const edgeless = candidate.model.locationScale || !prepared.showsShape;
  const kept = maxima.filter(({ kind, unwatched }) =>
    !edgeless || kind !== "limit" || unwatched && prepared.showsShape
  );
  // A special case inside the family is no summit: it only stands in when the sound summits are lower still.
  const higher = maxima.some(({ logLikelihood }) =>
    floors.every((floor) => logLikelihood > floor.logLikelihood + SAME_FIT)
  );
  const standing = kept.some(isSound) || floors.some(({ interior }) => !interior) && !(edgeless && higher);
  const fallbacks = standing ? floors : [];
  // A floor also stands in for the ridge of equal height on which a climb may end.
  const best = choose([
    ...kept.filter((maximum) => maximum.kind !== "limit" || !fallbacks.some(levelWith(maximum, SAME_FIT))),
    ...fallbacks,
  ]);
  if (!best) return explainAbsence(candidate, prepared, maxima, roughMaxima.some(({ spike }) => spike));
  const { u, logLikelihood, covariance } = best;
  const others = [...kept, ...floors]
    .filter((maximum) => isSound(maximum) && maximum.logLikelihood > logLikelihood - RELEVANT)
    .filter((maximum) => !levelWith(best)(maximum) && !isUnwatched(objective, maximum.u)).map((maximum) => maximum.u);
  const equivalent = inner.find(({ fit }) => Math.abs(fit.logLikelihood - logLikelihood) < SAME_FIT);
  // A nested model's fit keeps its own standing: a constant rate is no pile, however few units reach their entry.
  const unwatched = best.kind === "limit" &&
    (equivalent ? equivalent.fit.edge === "unwatched" : isUnwatched(objective, u));
  const reason = best.kind === "regular"
    ? null
    : unwatched
    ? UNWATCHED_REASON
    : describeEdge(objective, best, equivalent);
  return {
    status: reason ? "limit" : "regular",
    reason,
    ...reason && equivalent && { reducesTo: equivalent.nesting.model.id },
    ...unwatched && { edge: "unwatched" },
    logLikelihood,
    u,
    phi: coordinates.transform(u).slice(),
    covariance,
    others,
  };
}

function levelWith(maximum: LocalMaximum | RoughMaximum, tolerance: number = 1e-4): (other: LocalMaximum) => boolean {
  return (other) => Math.abs(other.logLikelihood - maximum.logLikelihood) < tolerance;
}

/** Fits a candidate after the models nested in it. `known` shares those fits between calls on the same basis. */
export function fitCandidate(candidate: Candidate, prepared: PreparedData, known: Map<string, Fit> = new Map()): Fit {
  const key = keyOf(candidate);
  if (!known.has(key)) {
    const nested = nestedCandidates(candidate).map(({ inner }) => fitCandidate(inner, prepared, known));
    known.set(key, search(candidate, prepared, nested));
  }
  return known.get(key)!;
}
