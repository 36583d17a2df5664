import type { Distribution } from "../../distributions/distribution.ts";
import type { Kernel } from "../../distributions/kernel.ts";
import { logMeanResidualLife } from "../../distributions/mean_life.ts";
import type { Inference } from "../../fit/intervals/inference.ts";
import { differenced, type Target } from "../../fit/intervals/target.ts";
import { lifeTarget, MEAN_TOLERANCE } from "../fit/targets.ts";
import { findRoot } from "../../math/roots.ts";
import type { Quantity } from "../../results/quantity.ts";
import { burnInGains } from "./optimum.ts";
import type { BurnInQuestion } from "./question.ts";
import { NO_GAIN } from "../words/burn_in_reasons.ts";

/** A fall of more than this share has too few digits left for an interval of its own. */
const NEARLY_ALL = 0.9999;

/**
 * The relative gain of burn-ins of these lengths. A hazard that starts at infinity always falls by 100%, so for that
 * criterion the hazard at the end is compared with its mean during the burn-in.
 */
export function gainsAt(life: Distribution, { criterion, spec }: BurnInQuestion, times: readonly number[]): number[] {
  if (criterion !== "hazard") return burnInGains(life, criterion, spec, times);
  return times.map((time) => time === 0 ? 0 : -Math.expm1(life.at(Math.log(time)).s));
}

function gainTarget(kernel: Kernel, question: BurnInQuestion, time: number): Target {
  if (question.criterion !== "meanResidualLife") {
    const { link } = lifeTarget(kernel, (life) => -Math.log1p(-gainsAt(life, question, [time])[0]));
    return differenced(link, (value) => -Math.expm1(-value), NO_GAIN.undefined);
  }
  return lifeTarget(
    kernel,
    (life, gradient) => {
      const before = gradient?.slice();
      const link = logMeanResidualLife(life, time, gradient, MEAN_TOLERANCE) -
        logMeanResidualLife(life, 0, before, MEAN_TOLERANCE);
      gradient?.forEach((slope, i) => gradient[i] = slope - before![i]);
      return link;
    },
    Math.expm1,
    NO_GAIN.meanInfinite,
  );
}

/**
 * The gain of a burn-in of any length, with its interval. `kernel` is a second kernel of `life`, for the intervals to
 * move about. A fall of nearly 100% takes its lower limit from the shorter burn-in that just reaches `NEARLY_ALL`.
 */
export function gainWithInterval(
  inference: Inference,
  life: Distribution,
  kernel: Kernel,
  question: BurnInQuestion,
  confidence: number,
): (time: number) => Quantity {
  const at = (time: number): Quantity => inference.quantity(gainTarget(kernel, question, time), confidence);
  if (question.criterion === "meanResidualLife") return at;
  const excess = (x: number): number => gainsAt(life, question, [Math.exp(x)])[0] - NEARLY_ALL;
  return (time) => {
    const [estimate] = gainsAt(life, question, [time]);
    const shorter = estimate > NEARLY_ALL ? Math.exp(findRoot(excess, Math.log(time) - 60, Math.log(time), 1e-9)) : NaN;
    const gain = shorter > 0 ? { ...at(shorter), estimate } : at(time);
    if (!gain.method || gain.upper !== null && !(shorter > 0)) return gain;
    // Nothing falls by more than 100%, so that side is never open.
    const { lower, method } = gain;
    const open = lower === null && { open: "lower" as const, reason: NO_GAIN.openBelow };
    return { estimate: gain.estimate, lower, upper: 1, method, ...open };
  };
}
