import { behind, PARSIMONY_MARGIN } from "../../fit/ranking.ts";
import type { FitResult } from "../results/fit.ts";

function whyNone(fits: readonly FitResult[]): string {
  const ranked = fits.find(({ rank }) => rank !== null);
  if (fits.some(({ status }) => status === "limit")) {
    return "No model is recommended: the best fit puts its failures at ages before any unit was watched.";
  }
  if (ranked) {
    return `No model is recommended: the data cannot show how the failure rate changes with age. The ${ranked.label} ` +
      "fit assumes that. If you know it to hold, list that model alone.";
  }
  const reasons = new Set(fits.map(({ reason }) => reason));
  return reasons.size === 1
    ? `No model is recommended. ${fits[0].reason}`
    : "No model is recommended: none could be fitted.";
}

/** Why this model, or why none. `fits` is in order of rank. */
export function recommendationOf(fits: readonly FitResult[], chosen: FitResult | undefined): string {
  if (!chosen) return whyNone(fits);
  const { label } = chosen;
  if (chosen.status !== "regular") {
    return `${label} stands in, as no model has a sound fit. It lies at an edge of its family.`;
  }
  if (fits.length === 1) return `${label} is the only model listed.`;
  const regular = fits.filter((fit) => fit.status === "regular" && (fit.parameterCount > 0 || fit === chosen));
  const [top] = fits;
  const limit = top.status === "limit" && behind(chosen, top) > PARSIMONY_MARGIN
    ? ` ${top.label} scores better, but only at an edge of its family, where it gives no intervals.`
    : "";
  if (regular.length === 1) return `${label} is the only model with a sound fit.${limit}`;
  if (regular[0] === chosen) {
    return `${label} balances fit and simplicity best, of the ${regular.length} models with a sound fit.${limit}`;
  }
  return chosen.family === "weibull"
    ? `${label} is the usual choice, and the data do not clearly prefer another model.${limit}`
    : `${label} fits about as well as the best-scoring model, ${regular[0].label}, and assumes less.${limit}`;
}
