import type { Kernel } from "./kernel.ts";
import type { Parameter } from "./parameter.ts";

export type ParameterValues = Readonly<Record<string, number>>;

/** A simpler model inside another. Its fit starts the outer search, bounds the outer likelihood, and is a test's null. */
export interface Nesting {
  readonly model: Model;
  /** The outer model's parameters from the inner's. */
  readonly embed: (inner: ParameterValues) => ParameterValues;
  /** Search coordinates for the outer parameters that `embed` leaves out, at which their part vanishes. */
  readonly edge?: ParameterValues;
  /** `boundary`: one parameter is at the end of its range. `unidentified`: others then lose all meaning. */
  readonly kind: "interior" | "boundary" | "unidentified";
}

/** A family of life distributions. */
export interface Model {
  readonly id: string;
  readonly label: string;
  readonly aliases: readonly string[];
  readonly parameters: readonly Parameter[];
  /** A fresh kernel whose parameters start at `offset` in θ. */
  readonly kernel: (offset: number) => Kernel;
  readonly nests: readonly Nesting[];
  /** TeX. */
  readonly formula?: string;
  /** Present when the family depends on the time unit: the same family with a `timeScale`, for use under stress. */
  readonly scaled?: Model;
  /** The parameter that every stress moves, in a family that is defined so. In others, stress rescales time. */
  readonly stressActsOn?: string;
  /** The log-likelihood has one maximum, and a flat prior on θ gives intervals of the right coverage. */
  readonly locationScale?: boolean;
  /** Puts interchangeable parts in their conventional order, in place. */
  readonly order?: (theta: Float64Array) => void;
  /** Further values to fix where those that the user fixed make parameters redundant. */
  readonly redundant?: (fixed: ParameterValues) => ParameterValues;
}

/** A model with the defaults filled in. */
export function family(
  id: string,
  parameters: readonly Parameter[],
  kernel: Model["kernel"],
  rest?: Partial<Model>,
): Model {
  const repeated = parameters.find(({ name }, i) => parameters.findIndex((other) => other.name === name) < i);
  if (repeated) throw new RangeError(`Cannot build "${id}": two parameters are named "${repeated.name}".`);
  return { id, label: id, aliases: [], parameters, kernel, nests: [], ...rest };
}

/** Gives a composed model its id and, optionally, the rest of its description. */
export function named(id: string, model: Model, details: Partial<Model> = {}): Model {
  const common = { id, label: id, aliases: [], nests: [], formula: undefined, ...details };
  return { ...model, ...common, scaled: model.scaled && { ...model.scaled, ...common } };
}

/** The same model with other parameter names. */
export function renamed(model: Model, rename: (name: string) => string): Model {
  const parameters = model.parameters.map((parameter) => ({ ...parameter, name: rename(parameter.name) }));
  return { ...model, parameters, nests: [], formula: undefined, scaled: model.scaled && renamed(model.scaled, rename) };
}

/** `model` is the outer one with these values. */
export function within(model: Model, values: ParameterValues): Nesting {
  return { model, embed: (inner) => ({ ...inner, ...values }), kind: "interior" };
}

/** `model` is the outer one with the parameters in `edge` at those search coordinates. */
export function atEdge(model: Model, edge: ParameterValues, embed: Nesting["embed"] = (inner) => inner): Nesting {
  return { model, embed, edge, kind: Object.keys(edge).length === 1 ? "boundary" : "unidentified" };
}
