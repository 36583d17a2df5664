import { isSignificant } from "../../math/significance.ts";
import { counted, listed } from "../../results/format.ts";
import type { Test } from "../../results/quantity.ts";
import type { Comparison, GroupTest } from "../groups/compare_groups.ts";
import type { LogRank, LogRankObstacle } from "../../nonparametric/log_rank.ts";

const NAME = "Each group against the rest";

/** More groups than this are counted, not named. */
const MOST_NAMED = 5;

const NO_DIFFERENCE =
  "The data show no difference between the groups at the 5% level, which does not prove them alike.";

const NO_COMPARISON = "The groups cannot be compared: that needs failures at ages at which two or more were watched, " +
  "and a difference between them that stress cannot explain.";

function difference({ group, aspect, excess, throughRelation }: Comparison): string {
  const how = {
    life: `fails ${excess ? "sooner" : "later"} than the rest`,
    shape: `has more of its failures ${excess ? "late" : "early"} in life than the rest`,
    stress: "responds to stress unlike the rest",
  }[aspect];
  const premise = throughRelation ? ", if the stress relation holds" : "";
  return `The groups differ, at the 5% level. Most clearly, "${group}" ${how}${premise}.`;
}

function omission(leftOut: readonly string[]): string {
  if (leftOut.length === 0) return "";
  const names = leftOut.length > MOST_NAMED
    ? counted(leftOut.length, "group")
    : listed(leftOut.map((name) => `"${name}"`));
  return ` Left out, with nothing to be compared with: ${names}.`;
}

/** The deciding test. Its statistic is that of the strongest comparison, and its p-value allows for all of them. */
export function groupTestResult({ p, strongest, leftOut }: GroupTest): Test {
  const conclusion = strongest
    ? (isSignificant(p) ? difference(strongest) : NO_DIFFERENCE) + omission(leftOut)
    : NO_COMPARISON;
  return { name: NAME, statistic: strongest?.statistic ?? null, degreesOfFreedom: null, p, conclusion };
}

const LOG_RANK_OBSTACLES: Readonly<Record<LogRankObstacle, string>> = {
  "one-group": "The test needs two or more groups.",
  "intervals": "The test needs exact failure times, and some are known only to an interval.",
  "no-failures": "No unit failed, so the groups cannot be compared.",
  "never-together": "No failure left survivors while two groups were on test, so they cannot be compared.",
};

export function logRankResult(test: LogRank): Test {
  const name = "Log-rank";
  if (typeof test === "string") {
    return { name, statistic: null, degreesOfFreedom: null, p: null, conclusion: LOG_RANK_OBSTACLES[test] };
  }
  const conclusion = isSignificant(test.p) ? "The groups differ in survival, at the 5% level." : NO_DIFFERENCE;
  return { name, ...test, conclusion };
}
