import type { BurnInAdvice, Criterion } from "../../life/results/decisions.ts";
import type { FitStatus } from "../../life/results/fit.ts";
import type { Badge } from "../../render/verdict.ts";

export const STATUSES: Readonly<Record<FitStatus, string>> = {
  regular: "regular",
  limit: "at a limit",
  degenerate: "no estimate",
  failed: "failed",
};

export const CRITERIA: Readonly<Record<Criterion, { readonly goal: string; readonly gain: string }>> = {
  meanResidualLife: { goal: "Longest remaining life", gain: "Gain in mean life" },
  mission: { goal: "Best mission reliability", gain: "Fall in mission failures" },
  hazard: { goal: "Failure rate below target", gain: "Fall in failure rate" },
  cost: { goal: "Least cost per shipped unit", gain: "Fall in cost" },
};

export const BURN_IN_VERDICTS: Readonly<Record<BurnInAdvice["verdict"], Badge>> = {
  "recommended": { tone: "good", text: "Recommended" },
  "not-worthwhile": { tone: "neutral", text: "Not worthwhile" },
  "cannot-tell": { tone: "unsure", text: "Cannot tell" },
};
