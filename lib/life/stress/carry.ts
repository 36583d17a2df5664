import { type Observations, selectRows } from "../../nonparametric/observations.ts";
import type { Candidate } from "../fit/candidate.ts";
import { lifeUnder, timeCoefficients } from "../fit/stressed_kernel.ts";
import type { History, StressDesign } from "../../stress/design.ts";
import { exposureOf, timeAtAge } from "../../stress/exposure/exposure.ts";

/** Turns a time under one history into the time under another by which the same share of units has failed. */
export function timeConverter(
  candidate: Candidate,
  phi: Float64Array,
  from: History,
  to: History,
): (time: number) => number {
  if (candidate.actions.length > 0) {
    const [tested, used] = [from, to].map((history) => lifeUnder(candidate, phi, history));
    return (time) => Math.exp(used.logTimeAt(tested.at(Math.log(time)).z, Math.log(time)));
  }
  const [tested, used] = [from, to].map(exposureOf);
  const coefficients = timeCoefficients(candidate, phi, new Float64Array(candidate.terms.length));
  tested.set(coefficients);
  used.set(coefficients);
  return (time) => {
    tested.at(time);
    return timeAtAge(used, tested.logAge);
  };
}

/** The data as they would have come out under one history; null if some unit could never have grown so old there. */
export function convertedData(
  data: Observations,
  { groups, groupOf }: StressDesign,
  converterFrom: (history: History) => (time: number) => number,
): Observations | null {
  const carriers = groups.map(converterFrom);
  const carry = (times: Float64Array): Float64Array =>
    times.map((time, row) => time > 0 && time < Infinity ? carriers[groupOf?.[row] ?? 0](time) : time);
  const lower = carry(data.lower);
  const upper = carry(data.upper);
  const entry = data.entry && carry(data.entry);
  if (lower.some((time, row) => !(time < Infinity) || upper[row] === Infinity && data.upper[row] < Infinity)) {
    return null;
  }
  const carried = { lower, upper, entry, count: data.count };
  const aged = (row: number): boolean => (upper[row] < Infinity ? upper[row] : lower[row]) > (entry?.[row] ?? 0);
  return lower.every((_, row) => aged(row)) ? carried : selectRows(carried, [...lower.keys()].filter(aged));
}
