import { logCdfOf } from "../../math/logs.ts";
import type { Distribution } from "../distribution.ts";
import { logMeanResidualLife } from "../mean_life.ts";
import { checkArgument, checkOrder } from "./arguments.ts";
import { logExcessMoment, logShortfallMoment } from "./excess.ts";
import { hasMoment } from "./tails.ts";

/** E[T^order], for any positive order. */
export function rawMoment(life: Distribution, order: number): number {
  checkOrder(order);
  return hasMoment(life, order) ? Math.exp(logExcessMoment(life, -Infinity, order)) : Infinity;
}

/** A central moment as its sign and the logarithm of its size, so that ratios of moments do not overflow. */
function logCentralMoment(life: Distribution, logMean: number, order: number): { sign: number; log: number } {
  if (!hasMoment(life, order)) return { sign: 1, log: Infinity };
  const { z } = life.at(logMean);
  const above = logExcessMoment(life, logMean, order) - Math.exp(z);
  const below = logShortfallMoment(life, logMean, order) + logCdfOf(z);
  const top = Math.max(above, below);
  const sum = Math.exp(above - top) + (-1) ** order * Math.exp(below - top);
  return { sign: Math.sign(sum), log: top + Math.log(Math.abs(sum)) };
}

/** E[(T - mean)^order], for a whole order; null where the mean is infinite. */
export function centralMoment(life: Distribution, order: number): number | null {
  checkArgument(
    Number.isInteger(order) && order > 0,
    "take a central moment",
    "the order",
    order,
    "a positive whole number",
  );
  if (!hasMoment(life, 1)) return null;
  if (order === 1) return 0;
  const { sign, log } = logCentralMoment(life, logMeanResidualLife(life, 0), order);
  return sign * Math.exp(log);
}

/** Infinity where the second moment is. */
export function standardDeviation(life: Distribution): number {
  return Math.exp(logCentralMoment(life, logMeanResidualLife(life, 0), 2).log / 2);
}

/** Infinity where the second moment is. */
export function variance(life: Distribution): number {
  return standardDeviation(life) ** 2;
}

/** Three properties together, which share the integrals of the mean and the variance. */
export function spreadAndShape(
  life: Distribution,
): Record<"standardDeviation" | "skewness" | "kurtosis", number | null> {
  if (!hasMoment(life, 2)) return { standardDeviation: Infinity, skewness: null, kurtosis: null };
  const logMean = logMeanResidualLife(life, 0);
  const logVariance = logCentralMoment(life, logMean, 2).log;
  const [skewness, kurtosis] = [3, 4].map((order) => {
    const { sign, log } = logCentralMoment(life, logMean, order);
    return sign * Math.exp(log - logVariance * order / 2);
  });
  return { standardDeviation: Math.exp(logVariance / 2), skewness, kurtosis };
}

/** The third central moment over the cube of the standard deviation; null where the variance is infinite. */
export function skewness(life: Distribution): number | null {
  return spreadAndShape(life).skewness;
}

/** The fourth central moment over the square of the variance, which is 3 for a normal; null where that is infinite. */
export function kurtosis(life: Distribution): number | null {
  return spreadAndShape(life).kurtosis;
}
