import { type Choice, plainChoice } from "../fit/candidate.ts";
import { hasEstimate } from "../../fit/fit.ts";
import { PARSIMONY_MARGIN } from "../../fit/ranking.ts";
import { isSignificant } from "../../math/significance.ts";
import { logRank } from "../../nonparametric/log_rank.ts";
import type { Groups } from "../results/comparisons.ts";
import type { PointEstimate } from "../conditions.ts";
import type { AssessedModels } from "../selection/assess_models.ts";
import type { CandidateFit, Fitter } from "../fit/fitter.ts";
import { hasFreeShape } from "../selection/selection.ts";
import { watchedFrom } from "../watched_from.ts";
import { groupTestResult, logRankResult } from "../words/groups.ts";
import { compareGroups, type GroupRows } from "./compare_groups.ts";
import { fitterOfRows, partOf } from "../describe/part.ts";
import type { RequestedLives } from "../describe/describe_part.ts";

interface Group extends GroupRows {
  readonly fitter: Fitter;
}

/** One model fitted to each of some groups. */
interface GroupFits {
  readonly entry: CandidateFit;
  /** How many groups it has an estimate for. */
  readonly fitted: number;
  readonly aic: number;
}

async function split(choice: Choice, groups: readonly Group[]): Promise<GroupFits> {
  const entries = await Promise.all(groups.map(({ fitter }) => fitter.fit(choice)));
  const [entry] = entries;
  const maxima = entries.flatMap(({ fit }) => hasEstimate(fit) ? fit.logLikelihood : []);
  return {
    entry,
    fitted: maxima.length,
    aic: maxima.reduce((sum, maximum) => sum + 2 * (entry.parameterCount - maximum), 0),
  };
}

/** The simplest of those that fit the most groups, and about as well as any. */
function preferred(splits: readonly GroupFits[]): Choice {
  const most = Math.max(...splits.map(({ fitted }) => fitted));
  const complete = splits.filter(({ fitted }) => fitted === most);
  const least = Math.min(...complete.map(({ aic }) => aic));
  return complete.filter(({ aic }) => aic <= least + PARSIMONY_MARGIN)
    .sort((a, b) => a.entry.parameterCount - b.entry.parameterCount || a.aic - b.aic)[0].entry.choice;
}

/**
 * Pooling unlike groups can make a bathtub where none of them has one, so the simple models compete again with the
 * recommended one, by their AIC over the separate fits. A group too small to show a shape does not count. `simple` is for
 * a group in which the chosen family has no regular fit, or which alone was not watched from new.
 */
async function chooseFamily(
  groups: readonly Group[],
  { plausible, ranked }: AssessedModels,
): Promise<{ chosen: Choice; simple: Choice }> {
  const bestFit = plausible.at(0) ?? ranked[0];
  const large = groups.filter(({ fitter }) => fitter.prepared.showsShape);
  const candidates = ranked.filter(({ choice, candidate }) =>
    choice === bestFit.choice ||
    candidate.model.locationScale && (hasFreeShape(candidate) || !hasFreeShape(bestFit.candidate))
  );
  const splits = await Promise.all(candidates.map(({ choice }) => split(choice, large.length > 0 ? large : groups)));
  const simple = splits.filter(({ entry }) => entry.candidate.model.locationScale);
  return { chosen: preferred(splits), simple: preferred(simple.length > 0 ? simple : splits) };
}

/** The stress relation is also fitted in these families, since a model that fits badly biases its coefficients. */
const RELATION_FAMILIES: readonly string[] = ["weibull", "lognormal", "additive-weibull"];

/** The regular fit to all the units with the least AIC. */
async function bestFitting(whole: Fitter, { ranked }: AssessedModels): Promise<PointEstimate | undefined> {
  const more = await Promise.all(RELATION_FAMILIES.map((family) => whole.fit(plainChoice(family))));
  return [...ranked, ...more].flatMap(({ candidate, fit, parameterCount }) =>
    fit.status === "regular" ? { candidate, phi: fit.phi, aic: 2 * (parameterCount - fit.logLikelihood) } : []
  ).sort((a, b) => a.aic - b.aic).at(0);
}

/** Each group under one family, and whether they differ. */
export async function analyseGroups(
  whole: Fitter,
  column: string,
  assessedModels: AssessedModels,
  requested: RequestedLives,
): Promise<Groups | null> {
  const { data, design } = whole;
  const { group } = data;
  if (!group) return null;
  const members = group.names.map((name) => ({ name, rows: [] as number[] }));
  group.index.forEach((index, row) => members[index].rows.push(row));
  const groups = members.filter(({ rows }) => rows.length > 0).sort((a, b) => a.name < b.name ? -1 : 1)
    .map((member) => ({ ...member, fitter: fitterOfRows(whole, data, member.rows) }));
  const { chosen, simple } = await chooseFamily(groups, assessedModels);
  const fitOf = async (fitter: Fitter): Promise<CandidateFit> => {
    const entry = await fitter.fit(chosen);
    const missedEarlyLife = watchedFrom(fitter.data) > 0 && watchedFrom(data) === 0;
    return entry.fit.status === "regular" && !missedEarlyLife ? entry : fitter.fit(simple);
  };
  const parts = await Promise.all(
    groups.map(async ({ name, fitter }) => partOf(name, fitter, await fitOf(fitter), requested)),
  );
  const located = design.groupOf ? await bestFitting(whole, assessedModels) : undefined;
  const deciding = groupTestResult(compareGroups(data, design, groups, located));
  const tests = [deciding, ...design.terms.length > 0 ? [] : [logRankResult(logRank(data))]];
  return { column, groups: parts.map(({ part }) => part), tests, differ: isSignificant(deciding.p) };
}
