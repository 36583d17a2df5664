import { findModel, MODEL_GROUPS } from "../../distributions/catalogue.ts";
import { checkValues, Distribution } from "../../distributions/distribution.ts";
import type { Model, ParameterValues } from "../../distributions/model.ts";
import { InputError, type KeyPath } from "../../input_error.ts";
import type { ModelEntry, PriorSpec } from "../../spec/model_schema.ts";
import type { StressDesign, Term } from "../../stress/design.ts";
import { suggest } from "../../text/suggest.ts";

/** A term that moves one parameter instead of rescaling time: θ[parameter] gains sign × coefficient × covariate. */
export interface Action {
  readonly term: number;
  readonly parameter: number;
  readonly sign: 1 | -1;
}

/** A model as it is to be fitted, as plain data. */
export interface Choice {
  /** Unique among the fits of a dataset. */
  readonly id: string;
  readonly family: string;
  readonly fixed: ParameterValues;
  readonly actsOn: Readonly<Record<string, string>>;
  readonly priors: Readonly<Record<string, PriorSpec>>;
}

/** A choice with its code. Its parameter vector φ is the model's θ at the centre of the test, then the coefficients. */
export interface Candidate extends Choice {
  readonly model: Model;
  readonly terms: readonly Term[];
  readonly actions: readonly Action[];
}

export function plainChoice(family: string): Choice {
  return { id: family, family, fixed: {}, actsOn: {}, priors: {} };
}

/** The way that a parameter must move to bring early failures forward. */
function harmfulSign(model: Model, parameter: number): 1 | -1 {
  const life = new Distribution(model.kernel(0), new Float64Array(model.parameters.length));
  return life.at(-1).dz[parameter] > 0 ? 1 : -1;
}

export function candidateOf(choice: Choice, family: Model, terms: readonly Term[]): Candidate {
  const model = terms.length > 0 ? family.scaled ?? family : family;
  const { stressActsOn } = family;
  const defined = stressActsOn ? terms.map(({ key }) => [key, stressActsOn]) : [];
  const actsOn: Choice["actsOn"] = { ...Object.fromEntries(defined), ...choice.actsOn };
  const actions = Object.entries(actsOn).map(([stress, name]): Action => {
    const parameter = model.parameters.findIndex((known) => known.name === name);
    return { term: terms.findIndex(({ key }) => key === stress), parameter, sign: harmfulSign(model, parameter) };
  });
  const fixed = { ...choice.fixed, ...model.redundant?.(choice.fixed) };
  return { ...choice, fixed, actsOn, model, terms, actions };
}

/** Of the distribution alone. */
export function freeParameterCount({ model, fixed }: Candidate): number {
  return model.parameters.length - Object.keys(fixed).length;
}

/** The number of values that the data must supply. */
export function parameterCount(candidate: Candidate): number {
  return freeParameterCount(candidate) + candidate.terms.filter((term) => term.fixed === undefined).length;
}

/** Why a stress can act only on time; null if it may act on a parameter. */
function actionFault(stress: string, design: StressDesign): string | null {
  if ([...design.groups, ...design.use.map(({ history }) => history)].some(({ constant }) => !constant)) {
    return "a relation can act on a parameter only while every stress is constant. Let it act on time instead.";
  }
  const terms = design.terms.filter((term) => term.stresses.includes(stress));
  return terms.length > 1 || terms[0].relation === "eyring"
    ? `"${stress}" has an Eyring relation or an interaction, so it can act only on time.`
    : null;
}

function checkActions(model: Model, actsOn: Choice["actsOn"], design: StressDesign, key: KeyPath): void {
  const names = model.parameters.map(({ name }) => name);
  const keys = design.coding.stresses.map((stress) => stress.key);
  for (const [stress, name] of Object.entries(actsOn)) {
    const fail = (message: string): never => {
      throw new InputError(message, [...key, stress]);
    };
    if (!keys.includes(stress)) fail(`unknown stress "${stress}".${suggest(stress, keys)}`);
    if (!names.includes(name)) fail(`${model.id} has no parameter "${name}". Its parameters are ${names.join(", ")}.`);
    const fault = actionFault(stress, design);
    if (fault) fail(fault);
  }
}

/** A family that is defined with stress on one parameter has the limits of `actsOn`. */
export function checkDefinedActions({ stressActsOn, label }: Model, design: StressDesign, key: KeyPath): void {
  const fault = stressActsOn && design.coding.stresses.map((stress) => actionFault(stress.key, design)).find(Boolean);
  if (fault) throw new InputError(`in ${label}, stress acts on ${stressActsOn}, but ${fault}`, key);
}

function choicesOf(entry: ModelEntry, design: StressDesign, extra: readonly Model[], key: KeyPath): Choice[] {
  const { model: name, id, fixed = {}, actsOn = {}, priors = {} } = typeof entry === "string"
    ? { model: entry }
    : entry;
  const group = MODEL_GROUPS.get(name.trim().toLowerCase());
  if (group && typeof entry === "string") return group.map(plainChoice);
  if (group) throw new InputError(`"${name}" is a group. List it by its name alone.`, [...key, "model"]);
  const family = findModel(name, extra, typeof entry === "string" ? key : [...key, "model"]);
  const { model } = candidateOf(plainChoice(family.id), family, design.terms);
  checkDefinedActions(family, design, key);
  checkValues(model, fixed, [...key, "fixed"]);
  checkActions(model, actsOn, design, [...key, "actsOn"]);
  return [{ id: id ?? family.id, family: family.id, fixed, actsOn, priors }];
}

/** What sets a choice apart from the plain model, such as "shape = 3". */
export function constraintsOf({ fixed, actsOn }: Choice): string[] {
  return [
    ...Object.entries(fixed).map(([name, value]) => `${name} = ${value}`),
    ...Object.entries(actsOn).map(([stress, name]) => `${stress} on ${name}`),
  ];
}

/**
 * Expands groups and drops repeats. A constrained model keeps its family's id unless another fit has it.
 * `extra` holds the user's own models.
 */
export function resolveChoices(
  entries: readonly ModelEntry[],
  design: StressDesign,
  extra: readonly Model[] = [],
  key: KeyPath = ["models"],
): Choice[] {
  const listed = entries.flatMap((entry, i) => choicesOf(entry, design, extra, [...key, i]).map((c) => ({ c, i })));
  const chosen = new Map<string, Choice>();
  for (const { c: choice, i } of listed) {
    const constraints = constraintsOf(choice);
    const shared = listed.some(({ c }) => c.id === choice.id && `${constraintsOf(c)}` !== `${constraints}`);
    const suffixed = shared && constraints.length > 0 && choice.id === choice.family;
    const id = suffixed ? `${choice.id} (${constraints.join(", ")})` : choice.id;
    const earlier = chosen.get(id);
    if (earlier && (earlier.family !== choice.family || `${constraintsOf(earlier)}` !== `${constraints}`)) {
      throw new InputError(`two different fits are named "${id}". Give one of them another id.`, [...key, i]);
    }
    chosen.set(id, { ...choice, id, priors: { ...earlier?.priors, ...choice.priors } });
  }
  return [...chosen.values()];
}
