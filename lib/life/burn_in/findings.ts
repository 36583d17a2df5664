import type { Distribution } from "../../distributions/distribution.ts";
import type { Kernel } from "../../distributions/kernel.ts";
import type { Inference } from "../../fit/intervals/inference.ts";
import type { Target } from "../../fit/intervals/target.ts";
import { lifeTarget } from "../fit/targets.ts";
import { eventLists, hasIntervals } from "../../nonparametric/event_lists.ts";
import type { Observations } from "../../nonparametric/observations.ts";
import { SIGNIFICANCE } from "../../math/significance.ts";
import { countAtMost, runningTotal, sortedWithCounts } from "../../math/sorted.ts";
import type { Shape } from "../../nonparametric/ttt_shape.ts";
import type { Finding, Findings } from "../results/findings.ts";
import type { Quantity } from "../../results/quantity.ts";

/** The ages at which the watched span of life is cut, to compare the hazard before and after. */
export interface Cuts {
  readonly start: number;
  /** By `SHARES_OF_FAILURES`. */
  readonly failures: readonly number[];
  readonly end: number;
}

/** What one fit says of a change in the hazard. A fit without intervals can only agree or not, by its estimate. */
export interface FitFinding {
  readonly finding: Finding;
  readonly byEstimate: boolean;
}

export type FitFindings = Record<keyof Findings, FitFinding>;

/** Two adjoining spans of age, whose mean hazards are compared: from the first age to the second, and on to the third. */
type AgeTriple = readonly [number, number, number];

/** The cuts lie closer at the start, as early failures may be few. */
const SHARES_OF_FAILURES: readonly number[] = [0.03, 0.1, 0.25, 0.5, 0.75, 0.9];

/** Failures are early while no more than this share of the units has failed. */
const EARLY_SHARE = 1 / 3;

/** A fall in the hazard among the last survivors, as in any lognormal, is no sign of early failures. */
const LAST_SURVIVORS = 0.85;

/** Wear-out is a rise that begins with at least this share of the failures past, and holds to the greatest age. */
const LATE_SHARE = 0.5;

/** Wear-out may be still to come until this share of the units has failed. */
const MOST_UNITS = 0.5;

/** Early failures are not shown by data that miss more than this share of the ages, from the start. */
const MOST_UNWATCHED = 0.1;

/** The clearest comparisons by their standard errors get the spec's own, costlier kind of interval. */
const COMPARISONS_TRIED = 2;

/** A log ratio of hazards below this is rounding. */
const NO_CHANGE = 1e-6;

export const UNKNOWN: Findings = { earlyFailures: "unknown", wearOut: "unknown" };

/** The ages by which these shares of the failures were known; null if no unit failed. */
export function failureAges(data: Observations, shares: readonly number[]): number[] | null {
  const { upper, count } = data;
  const failed = (_: number, row: number): boolean => upper[row] < Infinity;
  const ages = hasIntervals(data)
    ? sortedWithCounts(upper.filter(failed), count.filter(failed))
    : eventLists(data).failures;
  const totals = runningTotal(ages.count);
  const all = totals.at(-1);
  return all ? shares.map((share) => ages.value[countAtMost(totals, Math.ceil(share * all) - 1)]) : null;
}

export function cutsOf(data: Observations, start: number, end: number): Cuts | null {
  const failures = failureAges(data, SHARES_OF_FAILURES);
  return failures && { start, failures, end };
}

function distinct(all: readonly AgeTriple[]): AgeTriple[] {
  return [...new Map(all.filter(([a, b, c]) => a < b && b < c).map((spans) => [`${spans}`, spans])).values()];
}

function earlyAgeTriple(life: Distribution, { start, failures, end }: Cuts): AgeTriple[] {
  const early = failures.filter((age, i) => i === 0 || life.cdf(age) <= EARLY_SHARE);
  const later = [...failures, end].filter((age) => life.cdf(age) <= LAST_SURVIVORS);
  return distinct(early.flatMap((middle) => later.map((last): AgeTriple => [start, middle, last])));
}

function lateAgeTriple({ start, failures, end }: Cuts): AgeTriple[] {
  const late = failures.filter((_, i) => SHARES_OF_FAILURES[i] >= LATE_SHARE);
  // If nearly all the failures are early, cuts by their shares leave the later ages in one span, so those are cut by age.
  const middles = end / 2 > late[0] ? [...late, end / 2] : late;
  return distinct(middles.flatMap((middle) => [start, ...failures].map((first): AgeTriple => [first, middle, end])));
}

/**
 * ln of the mean hazard in the first span over that in both, times `sign`. With a sign of 1 it is positive where the
 * hazard falls, and it stays finite where the hazard falls to nothing.
 */
function changeTarget(kernel: Kernel, [first, middle, last]: AgeTriple, sign: 1 | -1): Target {
  const link = (life: Distribution, gradient?: Float64Array): number => {
    const [a, b, c] = [first, middle, last].map((age) => {
      if (age === 0) return { total: 0, slopes: undefined };
      const { z, dz } = life.at(Math.log(age));
      return { total: Math.exp(z), slopes: dz.map((slope) => slope * Math.exp(z)) };
    });
    const logSlope = (to: typeof a, i: number): number => (to.slopes![i] - (a.slopes?.[i] ?? 0)) / (to.total - a.total);
    gradient?.forEach((_, i) => gradient[i] = sign * (logSlope(b, i) - logSlope(c, i)));
    return sign * Math.log((b.total - a.total) / (c.total - a.total) * (last - first) / (middle - first));
  };
  return lifeTarget(kernel, link, (value) => value);
}

/** Shown if some target is above 0 beyond chance, and ruled out if all are below it. */
function findingOf(inference: Inference, targets: readonly Target[]): FitFinding {
  const confidence = 1 - SIGNIFICANCE;
  const changes = targets.map((target) => {
    const gradient = new Float64Array(inference.phi.length);
    const estimate = target.link(inference.phi, gradient);
    return { target, estimate, deviate: estimate / inference.errorOf(gradient) };
  }).filter(({ estimate }) => Number.isFinite(estimate));
  const positive = changes.filter(({ estimate }) => estimate > NO_CHANGE);
  if (!inference.method) return { finding: positive.length > 0 ? "shown" : "ruled-out", byEstimate: true };
  if (changes.every(({ estimate }) => Math.abs(estimate) <= NO_CHANGE)) {
    return { finding: "ruled-out", byEstimate: true };
  }
  const tried = (positive.length > 0 ? positive : changes).filter(({ deviate }) => Number.isFinite(deviate))
    .sort((a, b) => b.deviate - a.deviate).slice(0, COMPARISONS_TRIED);
  const interval = ({ target }: typeof tried[number]): Quantity => inference.quantity(target, confidence);
  if (positive.length > 0) {
    return {
      finding: tried.some((change) => (interval(change).lower ?? 0) > 0) ? "shown" : "unknown",
      byEstimate: false,
    };
  }
  const ruledOut = tried.length > 0 && tried.every((change) => (interval(change).upper ?? 0) < 0);
  return { finding: ruledOut ? "ruled-out" : "unknown", byEstimate: false };
}

/** `kernel` is a second kernel of `life`, for the intervals to move about. */
export function fitFindings(inference: Inference, life: Distribution, kernel: Kernel, cuts: Cuts): FitFindings {
  const wearOut = findingOf(inference, lateAgeTriple(cuts).map((spans) => changeTarget(kernel, spans, -1)));
  const tooYoung = wearOut.finding === "ruled-out" && life.cdf(cuts.end) < MOST_UNITS;
  return {
    earlyFailures: findingOf(inference, earlyAgeTriple(life, cuts).map((spans) => changeTarget(kernel, spans, 1))),
    wearOut: tooYoung ? { ...wearOut, finding: "unknown" } : wearOut,
  };
}

/** What every fit finds, if one that estimated a shape finds it with an interval. */
function agreed(fits: readonly (FitFinding & { readonly freeShape: boolean })[]): Finding {
  const [{ finding }] = fits;
  const measured = fits.some(({ freeShape, byEstimate }) => freeShape && !byEstimate);
  return measured && fits.every((fit) => fit.finding === finding) ? finding : "unknown";
}

/** The plausible fits' findings, less those that the data could not have shown or that the data speak against. */
export function combinedFindings(
  fits: readonly { readonly findings: FitFindings; readonly freeShape: boolean }[],
  seen: { readonly cuts: Cuts; readonly fewFromNew: boolean; readonly shape: Shape | undefined },
): Findings {
  const { cuts, fewFromNew, shape } = seen;
  const checked = (key: keyof Findings, blind: Partial<Record<Finding, boolean>>): Finding => {
    const finding = agreed(fits.map(({ findings, freeShape }) => ({ ...findings[key], freeShape })));
    return blind[finding] || shape === "constant" ? "unknown" : finding;
  };
  const turns = shape === "bathtub" || shape === "other";
  return {
    earlyFailures: checked("earlyFailures", {
      "shown": cuts.start > MOST_UNWATCHED * cuts.end,
      "ruled-out": fewFromNew || turns || shape === "decreasing",
    }),
    wearOut: checked("wearOut", { "ruled-out": turns || shape === "increasing" }),
  };
}
