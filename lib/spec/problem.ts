import { InputError, type KeyPath } from "../input_error.ts";
import { quote } from "../text/quote.ts";
import { MAX_PROBLEMS } from "./limits.ts";

export interface Problem {
  readonly key: KeyPath;
  readonly message: string;
}

export const NUMBER_ADVICE = "Write numbers with a decimal point, and without thousands separators or a unit.";

/** What to call the value at `key`: `"seed"`, or `item 2 of "datasets"`. */
export function nameOf(key: KeyPath): string {
  const last = key.at(-1);
  if (last === undefined) return "the spec";
  return typeof last === "number" ? `item ${last + 1} of ${nameOf(key.slice(0, -1))}` : quote(last);
}

/** One error that lists every problem, a line each, in the order of the file. */
export function problemsError(file: string, problems: readonly { line: number; message: string }[]): InputError {
  const sorted = problems.toSorted((a, b) => a.line - b.line);
  const lines = [...new Set(sorted.map(({ line, message }) => `${file}:${line}: ${message}`))];
  const more = lines.splice(MAX_PROBLEMS).length;
  return new InputError([...lines, ...more ? [`${file}: and ${more} more problems.`] : []].join("\n"));
}
