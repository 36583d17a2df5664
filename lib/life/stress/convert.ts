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

type ConverterFrom = (history: History) => (time: number) => number;

/** Every row with its times as under one history; null if some unit could never have grown so old there. */
export function convertedRows(
  data: Observations,
  { groups, groupOf }: StressDesign,
  converterFrom: ConverterFrom,
): Observations | null {
  const converters = groups.map(converterFrom);
  const convert = (times: Float64Array): Float64Array =>
    times.map((time, row) => time > 0 && time < Infinity ? converters[groupOf?.[row] ?? 0](time) : time);
  const lower = convert(data.lower);
  const upper = convert(data.upper);
  if (lower.some((time, row) => !(time < Infinity) || data.upper[row] < Infinity && !(upper[row] < Infinity))) {
    return null;
  }
  return { lower, upper, entry: data.entry && convert(data.entry), count: data.count };
}

/** The same, without the rows whose units did not age. */
export function convertedData(
  data: Observations,
  design: StressDesign,
  converterFrom: ConverterFrom,
): Observations | null {
  const rows = convertedRows(data, design, converterFrom);
  if (!rows) return null;
  const { lower, upper, entry } = rows;
  const aged = (row: number): boolean => (upper[row] < Infinity ? upper[row] : lower[row]) > (entry?.[row] ?? 0);
  return lower.every((_, row) => aged(row)) ? rows : selectRows(rows, [...lower.keys()].filter(aged));
}
