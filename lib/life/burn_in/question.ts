import type { BurnInOptimum, Criterion } from "../results/decisions.ts";
import type { BurnInSpec } from "../spec/decisions.ts";
import type { History } from "../../stress/design.ts";
import { NO_BEST_LENGTH } from "../words/burn_in_reasons.ts";

/** What was observed, as ages at the use condition. */
export interface ObservedAges {
  /** The greatest age. */
  readonly reach: number;
  readonly lastFailure: number;
  /** The age by which nine in ten of the failures had come. */
  readonly mostFailures: number;
}

/** What a verdict on burn-in weighs. */
export interface BurnInQuestion extends ObservedAges {
  readonly criterion: Criterion;
  /** With a mission. Its caps are the user's own. */
  readonly spec: BurnInSpec;
}

/** Unless the spec says otherwise, a smaller gain is not worth the trouble of a burn-in. */
const DEFAULT_GAIN = 0.05;

/**
 * Where the mean life is infinite or far beyond the data, reliability over a mission stands in for mean residual life.
 * It lasts for the ages observed, but no longer than the median life: no burn-in helps in a mission that all units fail.
 */
export function burnInQuestion(
  given: BurnInSpec | undefined,
  ages: ObservedAges,
  life: { readonly meansKnown: boolean; readonly median: number },
): BurnInQuestion {
  const spec = given ?? { minGain: DEFAULT_GAIN };
  const byDefault = spec.mission || !life.meansKnown ? "mission" : "meanResidualLife";
  const criterion = spec.criterion ?? (spec.cost ? "cost" : spec.hazardBelow ? "hazard" : byDefault);
  const mission = spec.mission ?? Number(Math.min(ages.reach, life.median || Infinity).toPrecision(2));
  return { ...ages, criterion, spec: { ...spec, mission } };
}

/** Whether stress in use neither holds steady nor repeats. A burn-in would then wrongly use up the profile's first part. */
export function drifts({ constant, cycles }: History): boolean {
  return !constant && !cycles?.whole;
}

export const NO_OPTIMUM: Omit<BurnInOptimum, "criterion"> = {
  kind: "undefined",
  time: null,
  value: null,
  without: null,
  gain: null,
  fallout: null,
  reason: NO_BEST_LENGTH.stressDrifts,
};
