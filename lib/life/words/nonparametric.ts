import { isSignificant } from "../../math/significance.ts";
import type { TotalTimeOnTest } from "../../nonparametric/total_time_on_test.ts";
import type { Shape } from "../../nonparametric/ttt_shape.ts";
import type { NonparametricResults } from "../../results/evidence.ts";

/** Why an estimate that assumes no model is absent. */
export const NO_ESTIMATE = {
  intervals: "This needs exact failure times, and some are known only to an interval.",
  noFailures: "No unit failed.",
  tooFew: (failures: number, times: number): string =>
    `This needs at least ${failures} failures, at ${times} or more different times.`,
  unfinished: "The oldest units had not failed, so the life that remains cannot be averaged without a model.",
  earlyZero: "Every unit then on test failed before others entered, so the Kaplan-Meier curve falls to zero too early.",
  lateEntry: "No unit was watched from new, so the share that failed earlier is unknown.",
};

const READINGS: Record<Shape, string> = {
  constant: "The curve bends no more than chance allows: these data alone cannot tell the hazard from a constant one.",
  increasing: "The curve is concave beyond chance: over some or all ages the hazard rises.",
  decreasing: "The curve is convex beyond chance: over some or all ages the hazard falls.",
  bathtub: "The curve is convex and then concave, both beyond chance: the hazard falls and then rises.",
  unimodal: "The curve is concave and then convex, both beyond chance: the hazard rises to a peak and then falls.",
  other: "The curve changes its bend more than once, beyond chance: the hazard has both a peak and a trough.",
};

const LOOKS_LIKE_BATHTUB =
  " It does run below the diagonal and then above it, as a bathtub's would, but chance could give that pattern.";

export function totalTimeResult({ suggestsBathtub, trend, ...curve }: TotalTimeOnTest): NonparametricResults["ttt"] {
  const { statistic, p } = trend;
  const conclusion = isSignificant(p)
    ? `On the whole the hazard ${statistic > 0 ? "rises" : "falls"} with age, at the 5% level.`
    : "No overall rise or fall of the hazard shows at the 5% level; a fall and a rise can cancel in this test.";
  return {
    ...curve,
    reading: READINGS[curve.shape] + (suggestsBathtub ? LOOKS_LIKE_BATHTUB : ""),
    barlowProschan: { name: "Barlow-Proschan", statistic, degreesOfFreedom: null, p, conclusion },
  };
}
