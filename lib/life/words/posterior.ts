import type { LeftToPrior, Posterior } from "../../results/quantity.ts";
import { listed } from "../../text/quote.ts";

const LEFT: Readonly<Record<Exclude<LeftToPrior, "neither">, string>> = {
  lower: "the lower limit of",
  upper: "the upper limit of",
  both: "both limits of",
};

/** Null where the data set every limit. */
export function leftToPriorText({ parameters }: Posterior): string | null {
  const left = parameters.flatMap(({ name, leftToPrior = "neither" }) =>
    leftToPrior === "neither" ? [] : [`${LEFT[leftToPrior]} ${name}`]
  );
  if (left.length === 0) return null;
  return `The prior, and not the data, sets ${listed(left)}. ` +
    "The lives allow for this, but may change with the prior, above all beyond the ages and stresses tested.";
}
