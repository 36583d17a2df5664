import type { Criterion } from "../results/decisions.ts";
import type { HazardShape, Status } from "../results/fit.ts";
import type { Method } from "../results/quantity.ts";
import { plain } from "../results/format.ts";

export const METHODS: Readonly<Record<Method, string>> = {
  "corrected-profile": "corrected profile likelihood",
  "profile": "profile likelihood",
  "wald": "Wald",
  "bootstrap": "bootstrap",
  "bayes": "Bayesian",
  "fixed": "fixed",
  "exact": "exact if the model holds",
};

export const STATUSES: Readonly<Record<Status, string>> = {
  regular: "regular",
  limit: "at a limit",
  degenerate: "no estimate",
  failed: "failed",
};

export const HAZARD_SHAPES: Readonly<Record<HazardShape, string>> = {
  increasing: "rising",
  decreasing: "falling",
  constant: "constant",
  bathtub: "falls, then rises",
  unimodal: "rises, then falls",
  other: "several turns",
};

export const CRITERIA: Readonly<Record<Criterion, { readonly goal: string; readonly gain: string }>> = {
  meanResidualLife: { goal: "Longest remaining life", gain: "Gain in mean life" },
  mission: { goal: "Best mission reliability", gain: "Fall in mission failures" },
  hazard: { goal: "Failure rate below target", gain: "Fall in failure rate" },
  cost: { goal: "Least cost per shipped unit", gain: "Fall in cost" },
};

export function bLifeName(percentage: string | number): string {
  return `B${plain(Number(percentage))}`;
}

/** An object keeps whole-number keys first, so "0.1" would follow "50". */
export function percentages(bLife: Readonly<Record<string, unknown>>): string[] {
  return Object.keys(bLife).sort((a, b) => Number(a) - Number(b));
}
