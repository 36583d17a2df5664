import type { Choice } from "../../fit/candidate.ts";
import { hasEstimate } from "../../fit/fit.ts";
import { likelihoodRatioP } from "../../fit/nested_test.ts";
import { PARSIMONY_MARGIN } from "../../fit/ranking.ts";
import { isSignificant, SIGNIFICANCE } from "../../math/significance.ts";
import { logRank } from "../../nonparametric/log_rank.ts";
import type { Groups } from "../../results/comparisons.ts";
import { listed } from "../../results/format.ts";
import type { Test } from "../../results/quantity.ts";
import type { Contest } from "../contest.ts";
import { labelOf } from "../fit_result.ts";
import type { Entry, Fitter } from "../fitter.ts";
import { fitterOfRows, type Outline, partOf } from "./part.ts";

interface Group {
  readonly name: string;
  readonly rows: readonly number[];
  readonly fitter: Fitter;
}

/** One model fitted to each of some groups. */
interface Split {
  readonly entry: Entry;
  /** The groups in which its fit is regular, and their total. */
  readonly fitted: readonly Group[];
  readonly logLikelihood: number;
  readonly aic: number;
}

async function split(choice: Choice, groups: readonly Group[]): Promise<Split> {
  const entries = await Promise.all(groups.map(({ fitter }) => fitter.fit(choice))), [entry] = entries;
  const fitted = groups.filter((_, i) => entries[i].fit.status === "regular");
  const logLikelihood = entries.reduce((sum, { fit }) => sum + (fit.status === "regular" ? fit.logLikelihood : 0), 0);
  return { entry, fitted, logLikelihood, aic: 2 * (fitted.length * entry.parameterCount - logLikelihood) };
}

/**
 * Pooling unlike groups can make a bathtub where none of them has one, so the simple models compete again with the
 * recommended one, by their AIC over the separate fits. A group too small to show a shape has no say.
 */
async function chooseFamily(groups: readonly Group[], { plausible, ranked }: Contest): Promise<Choice> {
  const leader = plausible.at(0) ?? ranked[0],
    large = groups.filter(({ fitter }) => fitter.basis.showsShape);
  const entrants = ranked.filter(({ choice, candidate }) => choice === leader.choice || candidate.model.locationScale);
  const splits = await Promise.all(entrants.map(({ choice }) => split(choice, large.length > 0 ? large : groups)));
  const most = Math.max(...splits.map(({ fitted }) => fitted.length));
  const complete = splits.filter(({ fitted }) => fitted.length === most),
    least = Math.min(...complete.map(({ aic }) => aic));
  return complete.filter(({ aic }) => aic <= least + PARSIMONY_MARGIN)
    .sort((a, b) => a.entry.parameterCount - b.entry.parameterCount || a.aic - b.aic)[0].entry.choice;
}

/** Compares the groups that have a fit of their own, and those with no failures, whose best log-likelihood is 0. */
async function ratioTest(choice: Choice, groups: readonly Group[], whole: Fitter): Promise<Test> {
  const { entry, fitted, logLikelihood } = await split(choice, groups), name = `Likelihood ratio (${labelOf(entry)})`;
  const compared = groups.filter((group) => fitted.includes(group) || group.fitter.basis.distinctFailures === 0);
  const left = groups.filter((group) => !compared.includes(group)).map(({ name }) => `"${name}"`);
  const pooled = (): Fitter =>
    left.length > 0 ? fitterOfRows(whole, whole.data, compared.flatMap(({ rows }) => rows)) : whole;
  const fit = compared.length < 2 ? undefined : (await pooled().fit(choice)).fit;
  if (!fit || !hasEstimate(fit)) {
    const conclusion = "The test needs two or more groups, each with a fit of its own.";
    return { name, statistic: null, degreesOfFreedom: null, p: null, conclusion };
  }
  const statistic = Math.max(2 * (logLikelihood - fit.logLikelihood), 0);
  const degreesOfFreedom = (compared.length - 1) * entry.parameterCount,
    p = likelihoodRatioP(statistic, degreesOfFreedom, false);
  const finding = p < SIGNIFICANCE
    ? "A fit for each group is better than one for all, at the 5% level."
    : "One fit serves the groups compared, at the 5% level, which does not prove them alike.";
  const conclusion = left.length > 0 ? `${finding} Left out, with too few failures: ${listed(left)}.` : finding;
  return { name, statistic, degreesOfFreedom, p, conclusion };
}

/** Each group under one family, and whether they differ. */
export async function analyseGroups(
  whole: Fitter,
  column: string,
  contest: Contest,
  outline: Outline,
): Promise<Groups | null> {
  const { data, design } = whole, { group } = data;
  if (!group) return null;
  const members = group.names.map((name) => ({ name, rows: [] as number[] }));
  group.index.forEach((index, row) => members[index].rows.push(row));
  const groups = members.filter(({ rows }) => rows.length > 0).sort((a, b) => a.name < b.name ? -1 : 1)
    .map((member) => ({ ...member, fitter: fitterOfRows(whole, data, member.rows) }));
  const choice = await chooseFamily(groups, contest);
  const parts = await Promise.all(
    groups.map(async ({ name, fitter }) => partOf(name, fitter, await fitter.fit(choice), outline)),
  );
  const tests = [await ratioTest(choice, groups, whole), ...design.terms.length > 0 ? [] : [logRank(data)]];
  return { column, groups: parts.map(({ part }) => part), tests, differ: isSignificant(tests[0].p) };
}
