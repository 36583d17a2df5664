import type { Quantity } from "../results/quantity.ts";
import { intervalEnd, type Side } from "./rule.ts";
import { OPEN_SPAN } from "./words.ts";

/** One model's estimate and interval. */
export interface ModelQuantity {
  readonly model: string;
  readonly quantity: Quantity;
}

function outermost(quantities: readonly ModelQuantity[], side: Side): { model: string; value: number } {
  const sign = side === "lower" ? -1 : 1;
  return quantities.map(({ model, quantity }) => ({ model, value: intervalEnd(quantity, side) ?? sign * Infinity }))
    .reduce((best, next) => sign * next.value > sign * best.value ? next : best);
}

/** The first model's estimate, in the interval that holds every model's. It names the model that sets each end. */
export function spanningInterval(quantities: readonly ModelQuantity[]): Quantity {
  const [{ quantity: first }] = quantities;
  const method = quantities.map(({ quantity }) => quantity.method).find((one) => one && one !== "fixed");
  if (!method) return first;
  const [lower, upper] = [outermost(quantities, "lower"), outermost(quantities, "upper")];
  const [openBelow, openAbove] = [lower.value === -Infinity, upper.value === Infinity];
  const open = openBelow ? (openAbove ? "both" : "lower") : openAbove ? "upper" : undefined;
  const reason = first.estimate === null ? first.reason : open && OPEN_SPAN;
  return {
    estimate: first.estimate,
    lower: Number.isFinite(lower.value) ? lower.value : null,
    upper: Number.isFinite(upper.value) ? upper.value : null,
    method,
    ...first.standardError !== undefined && { standardError: first.standardError },
    ...open && { open },
    ...first.infinite && { infinite: true },
    ...reason && { reason },
    lowerModel: lower.model,
    upperModel: upper.model,
  };
}
