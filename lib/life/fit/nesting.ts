import type { Nesting } from "../../distributions/model.ts";
import { fromTheta, toTheta } from "../../distributions/parameter.ts";
import { type Candidate, candidateOf, plainChoice } from "./candidate.ts";
import type { Estimate } from "../../fit/fit.ts";

/** The simpler candidates whose fits seed this one's search, in the order of `model.nests`. */
export function nestedCandidates({ model, terms, actsOn }: Candidate): { nesting: Nesting; inner: Candidate }[] {
  if (model.locationScale) return [];
  return model.nests.flatMap((nesting) => {
    const { id, parameters } = nesting.model.scaled ?? nesting.model;
    const acted = Object.values(actsOn).every((name) => parameters.some((parameter) => parameter.name === name));
    return acted ? [{ nesting, inner: candidateOf({ ...plainChoice(id), actsOn }, nesting.model, terms) }] : [];
  });
}

/** The outer candidate's φ for the fit of an inner one, with NaN for the parameters that it leaves open. */
export function embed(outer: Candidate, nesting: Nesting, inner: Candidate, { phi }: Estimate): number[] {
  const { parameters } = inner.model;
  const values = nesting.embed(
    Object.fromEntries(parameters.map(({ name, domain }, i) => [name, fromTheta(domain, phi[i])])),
  );
  return [
    ...outer.model.parameters.map(({ name, domain }) => name in values ? toTheta(domain, values[name]) : NaN),
    ...phi.subarray(parameters.length),
  ];
}

/** Identifies a candidate among the fits of one dataset, whatever the spec calls it. */
export function keyOf({ family, fixed, actsOn }: Candidate): string {
  return JSON.stringify([family, fixed, actsOn]);
}
