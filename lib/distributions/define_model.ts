import { InputError } from "../input_error.ts";
import { suggest } from "../text/suggest.ts";
import { type Formula, FormulaKernel } from "./formula_kernel.ts";
import { family, type Model, named } from "./model.ts";
import {
  boxed,
  domainFault,
  fromTheta,
  type Parameter,
  plainScale,
  type Range,
  shapeParameter,
  toTheta,
} from "./parameter.ts";

/** `scale` is a time, and `rate` is one over a time. The others are pure numbers; a higher `shape` narrows the lives. */
export type ParameterKind = "scale" | "rate" | "shape" | "positive" | "fraction" | "real";

/** A kind, and optionally the least and greatest values from which a fit should start. */
export type ParameterDefinition = ParameterKind | { readonly kind: ParameterKind; readonly starts?: Range };

export interface ModelDefinition<Names extends string = string> {
  readonly id: string;
  readonly label?: string;
  /** TeX, for the report. */
  readonly formula?: string;
  readonly parameters: Readonly<Record<Names, ParameterDefinition>>;
  /** H(t). Give this or `logSurvival`. */
  readonly cumulativeHazard?: Formula<Names>;
  /** ln S(t). */
  readonly logSurvival?: Formula<Names>;
}

const PARAMETER_KINDS: Readonly<Record<ParameterKind, (name: string) => Parameter>> = {
  scale: plainScale,
  rate: (name) => ({ ...boxed(name, "positive", -1, [-40, 40], [-3, 3]), canSpike: true }),
  shape: (name) => shapeParameter(name, [-1.5, 2.5]),
  positive: (name) => boxed(name, "positive", 0, [-60, 60], [-5, 3]),
  fraction: (name) => boxed(name, "fraction", 0, [-30, 30], [-4, 3]),
  real: (name) => boxed(name, "real", 0, [-1000, 1000], [-3, 3]),
};

function parameterOf(id: string, name: string, definition: ParameterDefinition): Parameter {
  const { kind, starts } = typeof definition === "object" ? definition : { kind: definition, starts: undefined };
  const place = `parameter "${name}" of model "${id}"`;
  const kinds = Object.keys(PARAMETER_KINDS);
  if (!kinds.includes(kind)) {
    const hint = suggest(String(kind), kinds) || ` The kinds are ${kinds.join(", ")}.`;
    throw new InputError(`${place} has the unknown kind "${kind}".${hint}`);
  }
  const parameter = PARAMETER_KINDS[kind](name);
  if (!starts) return parameter;
  const fault = domainFault(parameter, starts[0]) ?? domainFault(parameter, starts[1]) ??
    (starts[0] <= starts[1] ? null : "in increasing order");
  if (fault) throw new InputError(`${place} starts from ${starts[0]} to ${starts[1]}, but those must be ${fault}.`);
  const coordinates: Parameter["starts"] = ({ last }) => {
    const [from, to] = starts.map((value) => toTheta(parameter.domain, value) - parameter.dimension * last);
    return [from, to];
  };
  const range: Parameter["range"] = (dataScale) => {
    const [low, high] = parameter.range(dataScale);
    const [from, to] = coordinates(dataScale);
    return [Math.min(low, from - 10), Math.max(high, to + 10)];
  };
  return { ...parameter, starts: coordinates, range };
}

/** The formula at a spread of times and starting values, in a time unit `factor` times as fine. */
function sampleFormula(formula: Formula, parameters: readonly Parameter[], factor: number): number[][] {
  return [0.13, 0.42, 0.58, 0.87].map((share) => {
    const values = Object.fromEntries(parameters.map(({ name, domain, dimension, starts }, i) => {
      const [from, to] = starts({ first: -1, last: 0, spread: 1 });
      return [name, fromTheta(domain, from + (share + 0.31 * i) % 1 * (to - from)) * factor ** dimension];
    }));
    return [0, 1e-6, 1e-3, 0.1, 0.7, 3, 1e3, 1e6].map((t) => formula(t * factor, values));
  });
}

/** Refuses a formula unless some sample of it starts at 0 and rises. This catches a wrong sign or a misspelt name. */
function checkFormula(id: string, key: string, samples: readonly number[][]): void {
  const rises = (row: readonly number[]): boolean => row.some((value, i) => row[i - 1] >= 0 && value > row[i - 1]);
  const falls = (row: readonly number[]): boolean => row.some((value, i) => value < row[i - 1] * (1 - 1e-6) - 1e-12);
  if (samples.some((row) => rises(row) && !falls(row) && !(row[0] > 1e-9))) return;
  const cause = samples.flat().every((value) => Number.isNaN(Number(value)))
    ? "gives no number. Check the names of its parameters"
    : `must start from 0 and ${key === "logSurvival" ? "fall" : "rise"} with time`;
  throw new InputError(`${key} of model "${id}" ${cause}.`);
}

/**
 * A model of your own, from its cumulative hazard or its log survival. It can be fitted, composed and put under stress
 * like any other. Derivatives are numerical, so write the formula with `Math.expm1` and `Math.log1p` where they apply.
 */
export function defineModel<Names extends string>(definition: ModelDefinition<Names>): Model {
  const { id, label = id, formula: tex, cumulativeHazard, logSurvival } = definition;
  if (typeof id !== "string" || !/^[\p{L}\p{N}][\p{L}\p{N}._-]*$/u.test(id)) {
    throw new InputError(`model id "${id}" must be letters, digits, dots, dashes and underscores.`);
  }
  const given = (cumulativeHazard ?? logSurvival) as Formula | undefined;
  if (typeof given !== "function" || cumulativeHazard && logSurvival) {
    throw new InputError(`model "${id}" needs exactly one of the functions cumulativeHazard and logSurvival.`);
  }
  const parameters = Object.entries<ParameterDefinition>(definition.parameters ?? {})
    .map(([name, kind]) => parameterOf(id, name, kind));
  if (parameters.length === 0) throw new InputError(`model "${id}" needs at least one parameter.`);
  const formula: Formula = cumulativeHazard ? given : (t, values) => -given(t, values);
  const samples = sampleFormula(formula, parameters, 1);
  const finer = sampleFormula(formula, parameters, 4).flat();
  checkFormula(id, cumulativeHazard ? "cumulativeHazard" : "logSurvival", samples);
  const build = (list: readonly Parameter[], hazard: Formula): Model =>
    family(id, list, (offset) => new FormulaKernel(hazard, list, offset));
  const dependsOnUnit = samples.flat().some((value, i) => Math.abs(finer[i] - value) > 1e-6 * value + 1e-12);
  const scaled = dependsOnUnit
    ? build([...parameters, plainScale("timeScale")], (t, values) => formula(t / values.timeScale, values))
    : undefined;
  return named(id, { ...build(parameters, formula), scaled }, { label, formula: tex });
}
