import type { Cycles } from "./profiles/cycles.ts";
import { absolute, BOLTZMANN, covariateOf, type Relation, type Stress } from "./relations/relations.ts";
import type { Waveform } from "./profiles/waveform.ts";

/** One coefficient of ln AF = Σ coefficient × covariate + offset. */
export interface Term {
  /** The stress's key, or "a*b". */
  readonly key: string;
  readonly relation: Relation | "interaction";
  readonly stresses: string[];
  readonly unit: string | null;
  readonly meaning: string;
  /** What is subtracted from the covariate; 0 for an interaction, whose factors are centred already. */
  readonly centre: number;
  /** A positive, typical size of the centred covariate in the test. */
  readonly spread: number;
  readonly fixed: number | undefined;
}

/** How levels become covariates. All the histories of a design share one. */
export interface CovariateCoding {
  readonly stresses: readonly Stress[];
  /** By stress: what is subtracted from its covariate. */
  readonly centres: readonly number[];
  /** By stress: the most that its covariate may change within one panel of quadrature. */
  readonly maxChanges: readonly number[];
  /** By term: the stresses whose centred covariates it multiplies. */
  readonly factors: readonly (readonly number[])[];
}

/** The stress that a test group or a use condition sees from time 0 on. Plain data. */
export interface History {
  readonly label: string;
  /** By stress key: a number, or the name or description of a profile. */
  readonly levels: Record<string, number | string>;
  /** ln AF = coefficients · covariates + offset. Null when a stress changes. */
  readonly constant: { readonly covariates: Float64Array; readonly offset: number } | null;
  /** By stress, in the user's units. */
  readonly values: readonly (number | Waveform)[];
  readonly cycles: Cycles | null;
  readonly coding: CovariateCoding;
}

/** The part of a history that fixes its exposure. */
export type Loading = Omit<History, "label" | "levels">;

/**
 * Writes each term's covariate and returns the offset, which is -Infinity where nothing ages.
 * `levels` is used as scratch space.
 */
export function fillCovariates(
  rule: CovariateCoding,
  levels: Float64Array | number[],
  covariates: Float64Array,
): number {
  let offset = 0;
  for (let i = 0; i < levels.length; i++) {
    const stress = rule.stresses[i];
    if (stress.relation === "inverse-power" && levels[i] <= 0) {
      covariates.fill(0);
      return -Infinity;
    }
    // ln(T / T0), where the centre is -1 / (k T0).
    if (stress.relation === "eyring") offset += Math.log(-absolute(stress, levels[i]) * BOLTZMANN * rule.centres[i]);
    levels[i] = covariateOf(stress, levels[i]) - rule.centres[i];
  }
  for (let term = 0; term < covariates.length; term++) {
    const factors = rule.factors[term];
    let product = 1;
    for (let i = 0; i < factors.length; i++) product *= levels[factors[i]];
    covariates[term] = product;
  }
  return offset;
}

export function loadingOf(
  coding: CovariateCoding,
  values: readonly (number | Waveform)[],
  cycles: Cycles | null,
): Loading {
  if (!values.every((value) => typeof value === "number")) return { constant: null, values, cycles, coding };
  const covariates = new Float64Array(coding.factors.length);
  const offset = fillCovariates(coding, [...values], covariates);
  return { constant: { covariates, offset }, values, cycles: null, coding };
}
