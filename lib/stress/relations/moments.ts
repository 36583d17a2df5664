import { RESOLVED_PERIODS } from "../profiles/cycles.ts";
import { exposureOf } from "../exposure/exposure.ts";
import { type CovariateCoding, type Loading, loadingOf } from "../history.ts";
import { levelOf } from "./relations.ts";
import type { TestGroup } from "../test_groups.ts";

/** With all coefficients 0, the gradient of ln age is the mean of each covariate over the time spent ageing. */
function timeMeans(loading: Loading, end: number): Float64Array {
  const exposure = exposureOf(loading);
  exposure.at(end);
  return exposure.dLogAge;
}

function groupLoading(rule: CovariateCoding, { levels, cycles }: TestGroup): Loading {
  return loadingOf(rule, levels.map(({ value }) => value), cycles);
}

function unitMeans(groups: readonly TestGroup[], size: number, loadingFor: (group: TestGroup) => Loading): number[] {
  const units = groups.reduce((sum, group) => sum + group.units, 0);
  const means = new Array<number>(size).fill(0);
  for (const group of groups) {
    timeMeans(loadingFor(group), group.end).forEach((mean, i) => means[i] += mean * group.units / units);
  }
  return means;
}

/** The rule centred on the test: each stress's covariate is averaged over time within a group, then over units. */
export function centredCoding(rule: CovariateCoding, groups: readonly TestGroup[]): CovariateCoding {
  const shifts = unitMeans(groups, rule.factors.length, (group) => groupLoading(rule, group));
  return { ...rule, centres: rule.centres.map((centre, i) => centre + shifts[i]) };
}

/** The covariance of the terms' covariates, leaving out variation too fast for failure times to resolve. */
export function termCovariance(rule: CovariateCoding, groups: readonly TestGroup[]): number[][] {
  const { factors, stresses, centres } = rule;
  const withProducts = { ...rule, factors: [...factors, ...factors.flatMap((a) => factors.map((b) => [...a, ...b]))] };
  const means = unitMeans(groups, withProducts.factors.length, (group) => {
    const { cycles, levels, firstFailure, end } = group;
    const first = Math.min(firstFailure, end);
    if (!cycles || first <= RESOLVED_PERIODS * cycles.short) return groupLoading(withProducts, group);
    // Failures cannot be placed within cycles this short, so such a stress counts as one level.
    const own = timeMeans(groupLoading(rule, group), end);
    const values = levels.map(({ value }, i) => {
      const unresolved = typeof value !== "number" && first > RESOLVED_PERIODS * (value.period ?? Infinity);
      return unresolved ? levelOf(stresses[i], centres[i] + own[i]) : value;
    });
    const slow = values.map((value) => typeof value !== "number");
    const repeats = cycles.whole !== undefined && slow.includes(true);
    return loadingOf(withProducts, values, repeats ? { fast: slow, short: cycles.whole, whole: cycles.whole } : null);
  });
  const size = factors.length;
  return factors.map((_, a) => factors.map((_, b) => means[size * (a + 1) + b] - means[a] * means[b]));
}
