import { exponential } from "../../distributions/baselines/weibull.ts";
import { candidateOf, plainChoice } from "../fit/candidate.ts";
import { rowsByGroup } from "../fit/sample.ts";
import type { Observations } from "../../nonparametric/observations.ts";
import { eventLists, hasIntervals } from "../../nonparametric/event_lists.ts";
import { productLimit } from "../../nonparametric/kaplan_meier.ts";
import { countAtMost } from "../../math/sorted.ts";
import { summariseData } from "../../nonparametric/summarise.ts";
import { SurvivalBound } from "../../nonparametric/survival_bound.ts";
import { turnbull } from "../../nonparametric/turnbull.ts";
import type { History } from "../../stress/design.ts";
import { convertedData, timeConverter } from "../stress/convert.ts";
import type { Selection } from "../selection/selection.ts";
import type { Question } from "./question.ts";

/** The data at one use condition. */
export interface Observed {
  /** The units that ran there. */
  readonly atUse: Observations | null;
  /** What was seen there, or follows from it by the coefficients that the spec states. */
  readonly direct: Observations | null;
  /** All the units, moved there by the recommended fit if need be. */
  readonly converted: Observations | null;
}

/** Whether any coefficient of stress comes from the data. */
export function estimatesStress({ fitter: { design }, ranked }: Selection): boolean {
  return design.terms.some(({ fixed }) => fixed === undefined) ||
    ranked.some(({ candidate }) => candidate.actions.length > 0);
}

export function observedAt(selection: Selection, use: History): Observed {
  const { data, design } = selection.fitter;
  if (design.terms.length === 0) return { atUse: data, direct: data, converted: data };
  const level = design.groups.findIndex(({ constant, values }) =>
    constant && values.every((value, i) => value === use.values[i])
  );
  const rows = level < 0 ? null : rowsByGroup(data, design)[level];
  const atUse = rows?.lower.length ? rows : null;
  if (!estimatesStress(selection)) {
    const candidate = candidateOf(plainChoice(exponential.id), exponential, design.terms);
    const phi = Float64Array.of(0, ...design.terms.map(({ fixed }) => fixed!));
    const converted = convertedData(data, design, (from) => timeConverter(candidate, phi, from, use));
    return { atUse, direct: converted, converted };
  }
  const bestFit = selection.plausible.at(0);
  return {
    atUse,
    direct: atUse,
    converted: bestFit
      ? convertedData(data, design, (from) => timeConverter(bestFit.candidate, bestFit.fit.phi, from, use))
      : null,
  };
}

export function greatestAge(data: Observations | null): number {
  return data ? summariseData(data).longestTime : 0;
}

/**
 * Kaplan-Meier or Turnbull. With late entry the curve may fall to zero on a few early units, and then says nothing of
 * the rest: it is null.
 */
export function observedCurve(data: Observations): ReturnType<typeof turnbull | typeof productLimit> | null {
  const curve = hasIntervals(data) ? turnbull(data) : productLimit(eventLists(data));
  const end = curve.time[curve.survival.indexOf(0)];
  return data.lower.some((age) => age > end) ? null : curve;
}

/** A share failed that differs from another by less than this is the same one, rounded. */
const ROUNDING = 1e-9;

/**
 * The most that Kaplan-Meier or Turnbull allows: a failure within an interval comes at its end, and units that outlive
 * the data last for ever. Infinity where it sets no ceiling, as on a hazard.
 */
export function nonparametricEstimate(
  data: Observations | null,
  { metric, at }: Pick<Question, "metric" | "at">,
): number {
  const curve = data && metric !== "hazard" && observedCurve(data);
  if (!curve) return Infinity;
  const { time, survival } = curve;
  if (metric === "reliability") return survival[countAtMost(time, at!) - 1] ?? 1;
  if (metric === "bLife") return time[survival.findIndex((share) => share < 1 - at! / 100 + ROUNDING)] ?? Infinity;
  if (!survival.includes(0)) return Infinity;
  return Array.from(time).reduce((sum, age, i) => sum + age * ((survival[i - 1] ?? 1) - survival[i]), 0);
}

/** Null where the data alone show nothing: for a hazard, beyond the ages observed, or with too few units. */
export function nonparametricBound(
  data: Observations | null,
  { metric, at, confidence, target }: Question,
): number | null {
  if (!data || metric === "hazard") return null;
  const bound = new SurvivalBound(data);
  if (metric === "reliability") return bound.reliability(at!, confidence);
  if ((target ?? 0) > greatestAge(data)) return null;
  if (metric === "bLife") return bound.life(at! / 100, confidence);
  // Units that outlive the data may make up what the mean lacks.
  const mean = bound.mean(confidence);
  return mean !== null && mean < (target ?? 0) && data.upper.includes(Infinity) ? null : mean;
}
