import { checkValues, thetaOf } from "../../distributions/distribution.ts";
import { toTheta } from "../../distributions/parameter.ts";
import { coefficientTarget, differenced, type Target } from "../../fit/intervals/target.ts";
import { InputError, type KeyPath } from "../../input_error.ts";
import type { PublishedSpec, SymbolSpec } from "../../spec/model_schema.ts";
import type { History } from "../../stress/design.ts";
import { suggest } from "../../text/suggest.ts";
import type { Candidate } from "../fit/candidate.ts";
import { powerLawOf } from "../describe/power_law.ts";
import { StressShift } from "../fit/stress_shift.ts";
import { parameterTarget } from "../fit/targets.ts";

/** How a symbol is made from the element p of φ, and perhaps another, q: p, 1/p, p/q or p^-q. */
interface Definition {
  readonly form: "plain" | "reciprocal" | "ratio" | "power";
  readonly slot: number;
  readonly other?: number;
  /** The condition at which it holds. */
  readonly history: History;
}

/** One of a source's parameters. It has no definition if the catalogue's model has nothing like it. */
export interface PrintedSymbol extends SymbolSpec {
  readonly name: string;
  readonly definition?: Definition;
}

function namesOf({ model, terms }: Candidate): string[] {
  return [...model.parameters.map(({ name }) => name), ...terms.map(({ key }) => key)];
}

function definitionOf(text: string, candidate: Candidate, history: History, key: KeyPath): Definition {
  const names = namesOf(candidate);
  if (names.includes(text)) return { form: "plain", slot: names.indexOf(text), history };
  if (text === "omega") {
    const law = powerLawOf(candidate, history);
    if (!law) throw new InputError('"omega" needs one stress, under the inverse power law.', key);
    return { form: "reciprocal", slot: law.index, history: law.atOne };
  }
  const positive = (name: string): number => {
    const slot = candidate.model.parameters.findIndex((known) => known.name === name && known.domain === "positive");
    if (slot >= 0) return slot;
    throw new InputError(
      `cannot read "${text}". Write omega, p, 1/p, p/q or p^-q, with p and q among ${names.join(", ")}; ` +
        "only a positive parameter can be in a formula.",
      key,
    );
  };
  const [, left = text, operator, right] = text.replaceAll(" ", "").match(/^(\w+)(\/|\^-)(\w+)$/) ?? [];
  if (left === "1" && operator === "/") return { form: "reciprocal", slot: positive(right), history };
  return { form: operator === "/" ? "ratio" : "power", slot: positive(left), other: positive(right), history };
}

/** Each element of φ must be given once, unless the source has a symbol that cannot be translated. */
function checkCover(symbols: readonly PrintedSymbol[], candidate: Candidate, key: KeyPath): void {
  const names = namesOf(candidate);
  const definitions = symbols.flatMap(({ definition }) => definition ?? []);
  names.forEach((name, slot) => {
    const count = definitions.filter((definition) => definition.slot === slot).length;
    if (count > 1) throw new InputError(`a published fit gives "${name}" twice.`, key);
    if (count > 0 || definitions.length < symbols.length) return;
    const wanted = slot < candidate.model.parameters.length ? `a value for ${name}` : `the coefficient of "${name}"`;
    throw new InputError(`a published fit also needs ${wanted}.`, key);
  });
  for (const { other } of definitions) {
    if (definitions.some(({ slot, form }) => slot === other && form !== "plain")) {
      throw new InputError(`"${names[other!]}" is in the formula of another symbol, so give it plainly.`, key);
    }
  }
}

/** All that a published fit gives: its `symbols`, then its `parameters` and `coefficients`. `history` is the first use. */
export function printedSymbols(
  { symbols, parameters = {}, coefficients = {} }: PublishedSpec,
  candidate: Candidate,
  history: History,
  key: KeyPath = [],
): PrintedSymbol[] {
  const { model, terms } = candidate;
  (symbols ? checkValues : thetaOf)(model, parameters, [...key, "parameters"]);
  const stresses = terms.map((term) => term.key);
  const unknown = Object.keys(coefficients).find((name) => !stresses.includes(name));
  if (unknown !== undefined) {
    const message = `unknown stress "${unknown}".${suggest(unknown, stresses)}`;
    throw new InputError(message, [...key, "coefficients", unknown]);
  }
  const plain = (name: string, slot: number, value: number | undefined): PrintedSymbol[] =>
    value === undefined ? [] : [{ name, value, definition: { form: "plain", slot, history } }];
  const printed = [
    ...Object.entries(symbols ?? {}).map(([name, symbol]): PrintedSymbol => ({
      name,
      ...symbol,
      ...symbol.is && { definition: definitionOf(symbol.is, candidate, history, [...key, "symbols", name, "is"]) },
    })),
    ...model.parameters.flatMap(({ name }, i) => plain(name, i, parameters[name])),
    ...stresses.flatMap((name, j) => plain(name, model.parameters.length + j, coefficients[name])),
  ];
  checkCover(printed, candidate, key);
  return printed;
}

/** φ from the printed values. It holds NaN where a value is missing, or outside its parameter's range. */
export function phiOf(symbols: readonly PrintedSymbol[], candidate: Candidate): Float64Array {
  const { parameters } = candidate.model;
  const phi = new Float64Array(parameters.length + candidate.terms.length).fill(NaN);
  const defined = symbols.flatMap(({ definition, value }) => definition ? [{ ...definition, value }] : []);
  for (const { form, slot, other, value } of defined) {
    const q = defined.find((one) => one.slot === other)?.value ?? NaN;
    const log = Math.log(value);
    const plain = toTheta(parameters[slot]?.domain ?? "real", value);
    const theta = { plain, reciprocal: -log, ratio: log + Math.log(q), power: -log / q }[form];
    phi[slot] = Number.isFinite(theta) || value === 0 && parameters[slot]?.zeroAllowed ? theta : NaN;
  }
  for (const { slot, history } of defined) {
    if (slot < parameters.length) phi[slot] -= new StressShift(candidate, history).shift(phi, slot);
  }
  return phi;
}

/** A symbol as a function of φ. */
export function symbolTarget({ form, slot, other = slot, history }: Definition, candidate: Candidate): Target {
  if (slot >= candidate.model.parameters.length) return coefficientTarget(slot);
  const p = parameterTarget(candidate, slot, history);
  const q = parameterTarget(candidate, other, history);
  if (form === "plain") return p;
  return differenced((phi) => {
    const logP = p.link(phi);
    const logQ = q.link(phi);
    return { reciprocal: -logP, ratio: logP - logQ, power: -logP * Math.exp(logQ) }[form];
  }, Math.exp);
}
