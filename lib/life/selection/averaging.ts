import type { Distribution } from "../../distributions/distribution.ts";
import { logAdd } from "../../math/logs.ts";
import { finiteOrNull } from "../../math/plain_number.ts";
import { findRoot } from "../../math/roots.ts";
import type { ConditionResult } from "../results/fit.ts";
import type { LifeHeadline, UseCondition } from "../results/dataset.ts";
import { seriesOf } from "../../results/series.ts";

/** A plausible model at one use condition. */
export interface WeightedModel {
  readonly weight: number;
  readonly life: Distribution;
  readonly result: ConditionResult;
}

/** Plausible models disagree on a number when their estimates differ by more than this factor. */
const DISAGREEMENT = 1.5;

function headline(key: string, label: string, estimates: readonly number[], averaged: number): LifeHeadline {
  const lowest = Math.min(...estimates);
  const highest = Math.max(...estimates);
  // Posterior medians of lives need not be the lives of the central draws, from which the mixture is made.
  averaged = Math.min(Math.max(averaged, lowest), highest);
  const disagree = highest > DISAGREEMENT * lowest;
  return {
    key,
    label,
    averaged: finiteOrNull(averaged),
    lowest: finiteOrNull(lowest),
    highest: finiteOrNull(highest),
    disagree,
  };
}

/** Lives and curves of the mixture of the plausible models, each with its Akaike weight. */
export function averageOver(
  given: readonly WeightedModel[],
  percentages: readonly number[],
  grid: readonly number[],
): Pick<UseCondition, "headlines" | "averaged"> {
  if (given.length === 0) return { headlines: [], averaged: null };
  const total = given.reduce((sum, { weight }) => sum + weight, 0);
  const members = given.map((member) => ({ ...member, weight: total > 0 ? member.weight / total : 1 / given.length }));
  const mean = (of: (member: WeightedModel) => number): number =>
    members.reduce((sum, v) => sum + (v.weight && v.weight * of(v)), 0);
  const logMean = (of: (life: Distribution) => number): number =>
    members.reduce((sum, { weight, life }) => logAdd(sum, Math.log(weight) + of(life)), -Infinity);
  const quantile = (share: number): number => {
    const excess = (x: number): number => mean(({ life }) => life.cdf(Math.exp(x))) - share;
    return excess(700) < 0 ? Infinity : Math.exp(findRoot(excess, -700, 700, 1e-11));
  };
  const mttf = ({ result }: WeightedModel): number => result.mttf.estimate ?? Infinity;
  const logSurvivals = grid.map((t) => {
    const failed = mean(({ life }) => life.cdf(t));
    return failed < 0.5 ? Math.log1p(-failed) : logMean((life) => life.logSurvival(t));
  });
  return {
    headlines: [
      ...percentages.map((percent) => {
        const estimates = members.map(({ result }) => result.bLife[percent].estimate ?? Infinity);
        return headline(`b${percent}`, `B${percent}`, estimates, quantile(percent / 100));
      }),
      headline("mttf", "MTTF", members.map(mttf), mean(mttf)),
    ],
    averaged: {
      cumulativeHazard: seriesOf(logSurvivals.map((value) => -value)),
      hazard: seriesOf(grid.map((t, i) => Math.exp(logMean((life) => life.logDensity(t)) - logSurvivals[i]))),
    },
  };
}
