import type { Method } from "../results/quantity.ts";

export const METHODS: Readonly<Record<Method, string>> = {
  "corrected-profile": "corrected profile likelihood",
  "profile": "profile likelihood",
  "wald": "Wald",
  "bootstrap": "bootstrap",
  "bayes": "Bayesian",
  "fixed": "fixed",
  "exact": "exact if the model holds",
};
