import type { ConditionResult } from "./fit.ts";
import type { Quantity } from "../../results/quantity.ts";
import type { DatasetResults } from "./dataset.ts";

export type HeadlineLives = Pick<ConditionResult, "mttf" | "bLife" | "reliability">;

/**
 * The lives that a report leads with at one use condition, with intervals that span the plausible models. Results of the
 * first release hold only the recommended model's. Undefined if no model is recommended.
 */
export function headlineLives(
  { fits, recommended, conditions }: DatasetResults,
  index: number,
): HeadlineLives | undefined {
  const own = fits.find(({ model }) => model === recommended)?.conditions.at(index);
  const { headlines, reliability } = conditions[index];
  if (!own || !reliability) return own;
  const spanning = (wanted: string): Quantity => {
    const { estimate = null, lower = null, upper = null, method, open, infinite, reason, lowerModel, upperModel } =
      headlines
        .find(({ key }) => key === wanted)!;
    return { estimate, lower, upper, method, open, infinite, reason, lowerModel, upperModel };
  };
  return {
    mttf: spanning("mttf"),
    bLife: Object.fromEntries(Object.keys(own.bLife).map((percent) => [percent, spanning(`b${percent}`)])),
    reliability,
  };
}
