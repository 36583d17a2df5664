import type { Observations } from "../nonparametric/observations.ts";
import { burnInQuestion } from "./burn_in/question.ts";
import type { Distribution } from "../distributions/distribution.ts";
import { hasMoment } from "../distributions/properties/tails.ts";
import type { Candidate } from "./fit/candidate.ts";
import { lifeUnder } from "./fit/stressed_kernel.ts";
import { summariseData } from "../nonparametric/summarise.ts";
import type { DataSummary } from "../results/evidence.ts";
import type { BurnInSpec } from "./spec/decisions.ts";
import type { History } from "../stress/design.ts";
import type { Condition } from "./requested_outputs.ts";
import { convertedData, timeConverter } from "./stress/convert.ts";
import type { ResolvedDataset } from "./check_dataset.ts";
import { failureAges } from "./burn_in/findings.ts";
import { gridBetween } from "../results/series.ts";
import { watchedFrom } from "./watched_from.ts";

export interface PointEstimate {
  readonly candidate: Candidate;
  readonly phi: Float64Array;
}

/** A profile that repeats more often than this in a median life is averaged in the curves. */
const MOST_PERIODS_SHOWN = 20;

/** If fewer units than this fail within the ages observed, the mean life is guesswork, and no basis for advice. */
const LEAST_SHARE_FOR_A_MEAN = 0.2;

/** A burn-in's length follows this share of the failures, so that a few late ones cannot stretch it. */
const MOST_FAILURES = 0.9;

const sensible = (time: number): boolean => time > 1e-280 && time < 1e280;

function plottedAges({ firstFailure, longestTime }: DataSummary, life: Distribution | undefined): [number, number] {
  // The curves go on to B10 where the data end before it, but not so far that the data vanish.
  const b10 = Math.min(life?.quantile(0.1) ?? 0, 10 * longestTime);
  return [(firstFailure || longestTime) / 5, 1.15 * Math.max(longestTime, b10)];
}

/** Restates the cost per hour in the chamber as a cost per hour of use, by the acceleration up to `age`. */
function pricedPerUse(
  spec: BurnInSpec | undefined,
  chamber: History | null,
  use: History,
  bestFit: PointEstimate | undefined,
  age: number,
): BurnInSpec | undefined {
  if (!spec?.cost || !chamber || !bestFit) return spec;
  const share = timeConverter(bestFit.candidate, bestFit.phi, use, chamber)(age) / age;
  return share < Infinity ? { ...spec, cost: { ...spec.cost, perTime: spec.cost.perTime * share } } : spec;
}

/**
 * Each use condition, with the data as they would be there. `plausible` begins with the recommended model, which
 * converts the data under stress.
 */
export function conditionsOf(
  { design, requested, chamber }: ResolvedDataset,
  data: Observations,
  summary: DataSummary,
  plausible: readonly PointEstimate[],
): { condition: Condition; converted: Observations | null }[] {
  const bestFit = plausible.at(0);
  return design.use.map(({ name, history }) => {
    const lives = plausible.map(({ candidate, phi }) => lifeUnder(candidate, phi, history));
    const life = lives.at(0);
    const converterFrom = (from: History): (time: number) => number =>
      timeConverter(bestFit!.candidate, bestFit!.phi, from, history);
    const moved = design.terms.length === 0 ? data : bestFit ? convertedData(data, design, converterFrom) : null;
    const seen = moved === data ? summary : moved && summariseData(moved);
    const converted = seen && sensible(seen.longestTime) ? moved : null;
    const fallback = [0.99, 0.5, 0.01, 1e-4].map((share) => life?.quantile(share) ?? 0).find(sensible) ??
      summary.longestTime;
    const [start, end] = converted ? plottedAges(seen!, life) : [fallback / 1000, fallback];
    const reach = converted ? seen!.longestTime : fallback;
    const period = history.cycles?.whole ?? history.cycles?.short;
    const periods = period && life && life.quantile(0.5) > MOST_PERIODS_SHOWN * period ? 0 : undefined;
    const meansKnown = lives.every((each) => hasMoment(each, 1)) && (life?.cdf(reach) ?? 1) >= LEAST_SHARE_FOR_A_MEAN;
    const [mostFailures, lastFailure] = (converted && failureAges(converted, [MOST_FAILURES, 1])) ?? [reach, reach];
    const priced = pricedPerUse(requested.burnIn, chamber, history, bestFit, seen?.firstFailure || reach);
    const question = burnInQuestion(priced, { reach, lastFailure, mostFailures }, {
      meansKnown,
      median: life?.quantile(0.5) ?? reach,
    });
    const watched = { reach, watchedFrom: converted ? watchedFrom(converted) : 0 };
    return {
      condition: { name, history, grid: gridBetween(start, end), ...watched, periods, question },
      converted,
    };
  });
}
