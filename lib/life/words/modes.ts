import { listed } from "../../results/format.ts";

export const CONSTANT_MODE = "Too few failures to estimate a shape, so a constant rate is assumed.";

export const APPROXIMATE_MODES =
  "For the other modes, a unit that failed between inspections counts as suspended halfway between them. That is " +
  "approximate where many units fail in one interval, and the intervals do not allow for it.";

export function uncombinedText(unfitted: readonly string[]): string {
  return `The modes cannot be combined, as ${listed(unfitted.map((name) => `"${name}"`))} could not be fitted.`;
}
