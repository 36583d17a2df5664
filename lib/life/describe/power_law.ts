import { coefficientTarget, type Target } from "../../fit/intervals/target.ts";
import { type History, historyAt } from "../../stress/design.ts";
import type { Candidate } from "../fit/candidate.ts";
import { parameterTarget } from "../fit/targets.ts";

export interface PowerLaw {
  /** Of the parameter that the law gives. */
  readonly index: number;
  /** The stress of 1, at which that parameter is 1 / ω. */
  readonly atOne: History;
  readonly omega: Target;
  readonly gamma: Target;
}

/** The papers' form of the inverse power law, in which one parameter is 1 / (ω v^γ). */
export function powerLawOf(candidate: Candidate, { coding }: History): PowerLaw | null {
  const { terms, actions, model: { parameters } } = candidate;
  if (terms.length !== 1 || terms[0].relation !== "inverse-power") return null;
  const action = actions.at(0);
  const withDimension = (wanted: number): number => parameters.findIndex((p) => p.dimension === wanted);
  const index = action?.parameter ?? (withDimension(1) >= 0 ? withDimension(1) : withDimension(-1));
  if (parameters[index]?.domain !== "positive") return null;
  const atOne = historyAt({ coding, timeUnit: undefined }, { [terms[0].key]: 1 });
  return {
    index,
    atOne,
    omega: { ...parameterTarget(candidate, index, atOne), back: (theta) => Math.exp(-theta) },
    gamma: coefficientTarget(parameters.length, action ? -action.sign : parameters[index].dimension),
  };
}
