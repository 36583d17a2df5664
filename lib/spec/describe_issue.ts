import type * as z from "zod";
import type { KeyPath } from "../input_error.ts";
import { suggest } from "../text/suggest.ts";
import { listed, quote } from "../text/quote.ts";
import { nameOf, NUMBER_ADVICE, type Problem } from "./problem.ts";

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  null: "empty",
  array: "a list",
  tuple: "a list",
  object: "a set of keys",
  record: "a set of keys",
};

function numberAdvice(value: unknown): string {
  if (typeof value !== "string" || !/\d/.test(value)) return "";
  if (value.includes("%")) return " Leave out the % sign: a share is written as 0.9, and a B-life's percentage as 10.";
  return ` ${NUMBER_ADVICE}`;
}

function rangeFault(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall, value: unknown): string {
  const small = issue.code === "too_small";
  const bound = small ? issue.minimum : issue.maximum;
  if (typeof value !== "number") {
    return small && bound === 1 ? "must not be empty." : `must have ${small ? "at least" : "at most"} ${bound} items.`;
  }
  const relation = issue.inclusive ? (small ? "at least" : "at most") : (small ? "above" : "below");
  const percentage = !small && bound === 1 && value > 1 && value < 100;
  const advice = percentage ? ` Did you mean ${Number((value / 100).toPrecision(12))}?` : "";
  return `must be ${relation} ${bound}, but is ${value}.${advice}`;
}

function fault(issue: Issue, value: unknown): string {
  switch (issue.code) {
    case "invalid_type": {
      const advice = issue.expected === "number" ? numberAdvice(value) : "";
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, but is ${quote(value)}.${advice}`;
    }
    case "invalid_value": {
      const options = issue.values.map(String);
      return `must be ${listed(options, "or")}, but is ${quote(value)}.${suggest(quote(value).slice(1, -1), options)}`;
    }
    case "too_big":
    case "too_small":
      return rangeFault(issue, value);
    case "invalid_union":
      return `must be ${listed([...new Set(expectedKinds(issue))], "or")}, but is ${quote(value)}.`;
    default:
      return `is not valid: ${issue.message}.`;
  }
}

/** The kinds of value that would have been accepted, if the issue is that the value is of another kind. */
function expectedKinds(issue: Issue): string[] {
  if (issue.path.length === 0 && issue.code === "invalid_type") return [TYPE_NAMES[issue.expected] ?? issue.expected];
  return issue.code === "invalid_union" ? issue.errors.flat().flatMap(expectedKinds) : [];
}

function isWrongKind(issue: Issue): boolean {
  if (issue.path.length > 0) return false;
  if (issue.code === "invalid_union") return issue.errors.every((branch) => branch.some(isWrongKind));
  return issue.code === "invalid_type" && issue.expected !== "int";
}

/** An issue of zod's in plain words. For a union, these are the faults of the branch that the value was meant for. */
export function describeIssue(issue: Issue, root: unknown, within: KeyPath = []): Problem[] {
  if (issue.code === "invalid_union" && "options" in issue && issue.options) {
    // The key that tells the branches apart, such as `kind`, names none of them.
    return describeIssue({ ...issue, code: "invalid_value", values: issue.options }, root, within);
  }
  const key = [...within, ...issue.path as KeyPath];
  const meant = issue.code === "invalid_union" && issue.errors.find((branch) => !branch.some(isWrongKind));
  if (meant) return meant.flatMap((inner) => describeIssue(inner, root, key));
  const value = key.reduce((outer, step) => (outer as Record<string, unknown> | undefined)?.[step], root);
  if (value !== undefined) return [{ key, message: `${nameOf(key)} ${fault(issue, value)}` }];
  const options = issue.code === "invalid_value" ? `: ${listed(issue.values.map(String), "or")}` : "";
  return [{ key, message: `${nameOf(key.slice(0, -1))} needs a value for ${quote(key.at(-1))}${options}.` }];
}
