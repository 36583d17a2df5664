import { InputError } from "../../input_error.ts";
import type { StressSpec } from "../../spec/stress_schema.ts";
import { temperatureScale } from "../../units/temperature.ts";

/** In eV/K. */
export const BOLTZMANN = 8.617333262e-5;

export type Relation = StressSpec["relation"];

/** A stress and how to read its levels: the relation sees `level × factor + shift`, which is kelvin for a temperature. */
export interface Stress {
  readonly key: string;
  readonly relation: Relation;
  readonly unit: string | null;
  readonly factor: number;
  readonly shift: number;
}

export function isThermal(relation: Relation): boolean {
  return relation === "arrhenius" || relation === "eyring";
}

/**
 * Under inverse-power a temperature is a range (Coffin-Manson), and under exponential its zero cancels, so both take
 * levels as written. The reciprocal of a Celsius or Fahrenheit reading means nothing, so that relation converts too.
 */
export function stressOf(key: string, { relation, unit }: StressSpec): Stress {
  const scale = temperatureScale(unit);
  if (isThermal(relation) && !scale) {
    const found = unit === undefined ? "states no unit" : `has the unit "${unit}"`;
    throw new InputError(
      `stress "${key}" ${found}, but the ${relation} relation needs absolute temperature. Set its unit to C, K or F.`,
      ["stresses", key, "unit"],
    );
  }
  const converts = scale && (isThermal(relation) || relation === "reciprocal");
  return { key, relation, unit: unit ?? null, factor: converts ? scale.factor : 1, shift: converts ? scale.shift : 0 };
}

/** The level as the relation sees it. */
export function absolute(stress: Stress, level: number): number {
  return level * stress.factor + stress.shift;
}

/** The uncentred covariate of a level in the user's units. It rises with the level. */
export function covariateOf(stress: Stress, level: number): number {
  const value = absolute(stress, level);
  if (stress.relation === "inverse-power") return Math.log(value);
  if (stress.relation === "exponential") return value;
  return stress.relation === "reciprocal" ? -1 / value : -1 / (BOLTZMANN * value);
}

/** The inverse of `covariateOf`. */
export function levelOf(stress: Stress, covariate: number): number {
  if (stress.relation === "inverse-power") return Math.exp(covariate);
  if (stress.relation === "exponential") return covariate;
  const value = stress.relation === "reciprocal" ? -1 / covariate : -1 / (BOLTZMANN * covariate);
  return (value - stress.shift) / stress.factor;
}

/** What the coefficient is, in an engineer's words. */
export function meaningOf({ relation, unit, shift }: Stress): string {
  if (isThermal(relation)) return "activation energy (eV)";
  if (relation === "inverse-power") return "exponent";
  if (relation === "exponential") return `log acceleration per ${unit ?? "unit of stress"}`;
  return `reciprocal constant (${shift ? "K" : unit ?? "units of stress"})`;
}

/** A number short enough for a label or a message, with its unit. */
export function showLevel(level: number, unit?: string | null): string {
  const number = Number(level.toPrecision(10));
  if (!unit) return `${number}`;
  return `${number} ${unit === "C" || unit === "F" ? "°" : ""}${unit}`;
}
