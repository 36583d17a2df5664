import { lognormal } from "../../distributions/baselines/lognormal.ts";
import { weibull } from "../../distributions/baselines/weibull.ts";
import { findModel, MODEL_GROUPS } from "../../distributions/catalogue.ts";
import { Distribution, distributionOf, thetaOf } from "../../distributions/distribution.ts";
import type { Model } from "../../distributions/model.ts";
import { InputError, type KeyPath } from "../../input_error.ts";
import type { SideSpec } from "./schemas.ts";

/** A stress or a strength: a life distribution, read on an axis of its own. Kernels take x, the logarithm of a life. */
export interface Variable {
  readonly life: Distribution;
  /** The x of a value; -Infinity below the least possible one. */
  xOf(value: number): number;
  valueAt(x: number): number;
  /** dx by the value. */
  slopeAt(value: number): number;
}

export function shiftedVariable(life: Distribution, shift: number = 0): Variable {
  return {
    life,
    xOf: (value) => Math.log(Math.max(value - shift, 0)),
    valueAt: (x) => shift + Math.exp(x),
    slopeAt: (value) => 1 / (value - shift),
  };
}

/** Models of values of either sign. Each is the logarithm of a standard life, moved and stretched. */
const LOCATION_SCALE: ReadonlyMap<string, { label: string; life: () => Distribution }> = new Map([
  ["normal", { label: "Normal", life: () => distributionOf(lognormal, { scale: 1, sigma: 1 }) }],
  ["gumbel", { label: "Smallest extreme value", life: () => distributionOf(weibull, { scale: 1, shape: 1 }) }],
]);

/** A stated side. `key` is its place in the entry. */
export function statedVariable(
  { model: name = "", parameters = {}, shift = 0 }: SideSpec,
  models: readonly Model[],
  key: KeyPath = [],
): Variable & { readonly model: string; readonly label: string } {
  const standard = LOCATION_SCALE.get(name.toLowerCase());
  if (!standard) {
    if (MODEL_GROUPS.has(name)) throw new InputError(`"${name}" is a group of models. Name one.`, [...key, "model"]);
    const model = findModel(name, models, [...key, "model"]);
    const life = new Distribution(model.kernel(0), thetaOf(model, parameters, [...key, "parameters"]));
    return { ...shiftedVariable(life, shift), model: model.id, label: model.label };
  }
  const { location, scale, ...others } = parameters;
  if (location === undefined || !(scale > 0) || Object.keys(others).length > 0) {
    throw new InputError(`${name} takes the parameters "location" and a positive "scale".`, [...key, "parameters"]);
  }
  return {
    model: name.toLowerCase(),
    label: standard.label,
    life: standard.life(),
    xOf: (value) => (value - location - shift) / scale,
    valueAt: (x) => location + shift + scale * x,
    slopeAt: () => 1 / scale,
  };
}

/** The value at which the cumulative hazard is e^z. */
export function valueAtLogHazard({ life, valueAt }: Variable, z: number): number {
  return valueAt(life.logTimeAt(z));
}

export function percentileOf(variable: Variable, share: number): number {
  return valueAtLogHazard(variable, Math.log(-Math.log1p(-share)));
}

/** The chance of a greater value. */
export function survivalOf({ life, xOf }: Variable, value: number): number {
  const x = xOf(value);
  return Number.isFinite(x) ? Math.exp(-Math.exp(life.at(x).z)) : Number(x < 0);
}

export function densityOf({ life, xOf, slopeAt }: Variable, value: number): number {
  const x = xOf(value);
  if (x === -Infinity) return 0;
  const { z, s } = life.at(x);
  return Math.exp(z + s - Math.exp(z)) * slopeAt(value) || 0;
}
