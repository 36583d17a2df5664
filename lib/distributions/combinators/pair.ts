import { type Model, renamed } from "../model.ts";

/** Two models whose parameters can share a list: if any name is in both, all are numbered 1 and 2. */
export function withDistinctNames(first: Model, second: Model): [Model, Model] {
  const clash = first.parameters.some(({ name }) => second.parameters.some((other) => other.name === name)) ||
    Boolean(first.scaled && second.scaled);
  return clash ? [renamed(first, (name) => `${name}1`), renamed(second, (name) => `${name}2`)] : [first, second];
}

/** Exchanges two runs of θ. */
export function swapRuns(theta: Float64Array, first: number, second: number, length: number): void {
  for (let i = 0; i < length; i++) [theta[first + i], theta[second + i]] = [theta[second + i], theta[first + i]];
}
