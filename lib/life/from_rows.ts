import { InputError } from "../input_error.ts";
import type { Labels, Observations } from "../nonparametric/observations.ts";

/** Either `time` (a failure unless `status` is "S"), or `lower` and `upper` (no `upper`: still working). */
export interface Row {
  readonly time?: number;
  readonly status?: "F" | "S";
  readonly count?: number;
  readonly entry?: number;
  readonly mode?: string;
  readonly lower?: number;
  readonly upper?: number | null;
  readonly group?: string;
  readonly levels?: Readonly<Record<string, number>>;
}

const KEYS = ["time", "status", "count", "entry", "mode", "lower", "upper", "group", "levels"];

/** Observations from failure times or rows written in code. Unlike a file, they get no repairs: a zero is an error. */
export function observationsFrom(given: readonly (number | Row)[]): Observations {
  if (given.length === 0) throw new InputError("There are no rows. Give at least one.");
  const rows = given.map((row): Row => typeof row === "number" ? { time: row } : row);
  const stresses = Object.keys(rows[0]?.levels ?? {});
  const has = (key: keyof Row): boolean => rows.some((row) => row?.[key] !== undefined);
  const hasModes = has("mode");
  const hasGroups = has("group");
  rows.forEach((row, i) => {
    const fault = faultOfTimes(row) ?? faultOfLabels(row, stresses, hasModes, hasGroups);
    if (fault) throw new InputError(`Row ${i + 1}: ${fault}`);
  });
  const column = (value: (row: Row) => number): Float64Array => Float64Array.from(rows, value);
  return {
    lower: column(lowerOf),
    upper: column(upperOf),
    count: column((row) => row.count ?? 1),
    entry: has("entry") ? column((row) => row.entry ?? 0) : undefined,
    levels: stresses.length ? new Map(stresses.map((key) => [key, column((row) => row.levels![key])])) : undefined,
    mode: hasModes ? labelsOf(rows.map((row) => upperOf(row) === Infinity ? undefined : row.mode)) : undefined,
    group: hasGroups ? labelsOf(rows.map((row) => row.group)) : undefined,
  };
}

function lowerOf(row: Row): number {
  return row.time ?? row.lower ?? 0;
}

function upperOf(row: Row): number {
  return row.status === "S" ? Infinity : row.time ?? row.upper ?? Infinity;
}

function faultOfTimes(row: Row): string | undefined {
  if (typeof row !== "object" || row === null) return `${row} is neither a number nor a row.`;
  const unknown = Object.keys(row).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) return `"${unknown}" is not a key of a row. Use ${KEYS.join(", ")}.`;
  const { time, status, count = 1, entry = 0 } = row;
  const lower = lowerOf(row);
  const upper = upperOf(row);
  if ((time === undefined) === (row.lower === undefined && row.upper === undefined)) {
    return "give either time, or lower and upper.";
  }
  if (status !== undefined && time === undefined) return "a status goes with a time, not with lower and upper.";
  if (status !== undefined && status !== "F" && status !== "S") return `the status is "${status}". Use "F" or "S".`;
  if (time !== undefined && !(Number.isFinite(time) && time > 0)) return `the time is ${time}. It must be above zero.`;
  if (!(Number.isFinite(lower) && lower >= 0)) return `lower is ${lower}. It must be zero or more.`;
  if (!(typeof upper === "number" && upper >= lower && upper > 0)) {
    return `upper is ${upper}. It must be above zero, and at least lower.`;
  }
  if (lower === 0 && upper === Infinity) return "an interval from zero with no end says nothing. Remove the row.";
  if (!(Number.isInteger(count) && count > 0)) return `the count is ${count}. It must be a positive whole number.`;
  if (!(Number.isFinite(entry) && entry >= 0 && entry <= lower && entry < upper)) {
    return `the entry is ${entry}. It must be zero or more, and come before the failure or suspension.`;
  }
  return undefined;
}

function faultOfLabels(row: Row, stresses: string[], hasModes: boolean, hasGroups: boolean): string | undefined {
  const levels = row.levels ?? {};
  if (Object.keys(levels).length !== stresses.length || !stresses.every((key) => Number.isFinite(levels[key]))) {
    return `every row needs a number for the same levels as the first (${stresses.join(", ") || "none"}).`;
  }
  if (hasModes && upperOf(row) < Infinity && !row.mode) return "the failure has no mode, though others have. Give one.";
  if (hasGroups && !row.group) return "it has no group, though other rows have. Give one.";
  return undefined;
}

function labelsOf(values: (string | undefined)[]): Labels {
  const names = [...new Set(values.filter((value) => value !== undefined))].sort();
  return { names, index: Int32Array.from(values, (value) => value === undefined ? -1 : names.indexOf(value)) };
}
