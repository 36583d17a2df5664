import type { Inference } from "../../fit/intervals/inference.ts";
import { quantileTarget, reliabilityTarget } from "../fit/targets.ts";
import type { Distribution } from "../../distributions/distribution.ts";
import { findRoot } from "../../math/roots.ts";
import type { Quantity } from "../../results/quantity.ts";

/** In ln time: finer than any bound is printed. */
export const LOG_TIME_TOLERANCE = 1e-4;

/** In ln time from the failures: so far that the weak units of any fit that the data allow are all gone. */
const FAR = 12;

/**
 * The age by which a share has failed. If by the estimate that share never fails, the data may still allow that it does.
 * The lower limit is then the age at which the lower limit of reliability is 1 - share. It changes the parameters of `life`.
 */
export function bLifeOf(inference: Inference, life: Distribution, share: number, confidence: number): Quantity {
  const typical = Math.log(life.quantile(life.cdf(Number.MAX_VALUE) / 2));
  const direct = inference.quantity(quantileTarget(life.kernel, share), confidence);
  if (direct.estimate !== null || !inference.method || !Number.isFinite(typical)) return direct;
  const excess = (x: number): number => {
    const { lower, open, estimate } = inference.quantity(reliabilityTarget(life.kernel, Math.exp(x)), confidence);
    const least = lower ?? (open ? 0 : estimate!);
    return Math.log(Math.log(least) / Math.log1p(-share));
  };
  if (!(excess(typical + FAR) > 0)) return direct;
  const lower = Math.exp(findRoot(excess, typical - FAR, typical + FAR, LOG_TIME_TOLERANCE));
  const { method } = inference;
  return lower > 0 ? { ...direct, lower, method, open: "upper" } : { ...direct, method, open: "both" };
}
