import type { Choice } from "../../fit/candidate.ts";
import { PARSIMONY_MARGIN } from "../../fit/ranking.ts";
import { isSignificant } from "../../math/significance.ts";
import { logRank } from "../../nonparametric/log_rank.ts";
import type { Groups } from "../../results/comparisons.ts";
import type { Contest } from "../contest.ts";
import type { Entry, Fitter } from "../fitter.ts";
import { groupTestResult } from "../words/groups.ts";
import { compareGroups, type GroupRows } from "./compare_groups.ts";
import { fitterOfRows, type Outline, partOf } from "./part.ts";

interface Group extends GroupRows {
  readonly fitter: Fitter;
}

/** One model fitted to each of some groups. */
interface Split {
  readonly entry: Entry;
  /** The groups in which its fit is regular. */
  readonly fitted: readonly Group[];
  readonly aic: number;
}

async function split(choice: Choice, groups: readonly Group[]): Promise<Split> {
  const entries = await Promise.all(groups.map(({ fitter }) => fitter.fit(choice))), [entry] = entries;
  const fitted = groups.filter((_, i) => entries[i].fit.status === "regular");
  const logLikelihood = entries.reduce((sum, { fit }) => sum + (fit.status === "regular" ? fit.logLikelihood : 0), 0);
  return { entry, fitted, aic: 2 * (fitted.length * entry.parameterCount - logLikelihood) };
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
  const leader = contest.plausible.at(0);
  const located = leader && { candidate: leader.candidate, phi: leader.description.phi };
  const deciding = groupTestResult(compareGroups(data, design, groups, located));
  const tests = [deciding, ...design.terms.length > 0 ? [] : [logRank(data)]];
  return { column, groups: parts.map(({ part }) => part), tests, differ: isSignificant(deciding.p) };
}
