import { fixed } from "../../results/format.ts";

/** Why the tests of fit are missing, or what they rest on. */
export type GoodnessNote =
  | { readonly code: "too-few-failures" | "inexact" | "tied" }
  | { readonly code: "subsample" | "too-few-resamples"; readonly count: number };

const NOTES: Readonly<Record<GoodnessNote["code"], (count: number) => string>> = {
  "too-few-failures": () => "The tests of fit need two failures or more.",
  inexact: () =>
    "The tests of distance, the P-P plot and the residuals need exact failure times, and some are known " +
    "only to an interval.",
  tied: () =>
    "Many failure times are tied, as after rounding, which makes any smooth model look worse than it is. " +
    "Only the grouped test allows for that.",
  subsample: (count) => `The tests of fit use a random part of the data, with ${fixed(count)} failures.`,
  "too-few-resamples": (count) => `P-values need ${count} resamples or more.`,
};

export function goodnessReason(notes: readonly GoodnessNote[]): string {
  return notes.map((note) => NOTES[note.code]("count" in note ? note.count : 0)).join(" ");
}

export const GROUPED_TEST = {
  name: { whole: "Grouped chi-square", subsample: "Grouped chi-square, on a random part of the data" },
  untestable: "There are too few failures, or too few inspections, to test the model.",
  rejected: "Failures did not come when the model expects them.",
  accepted: "Failures came about when the model expects them.",
};
