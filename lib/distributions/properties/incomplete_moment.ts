import { log1mExp, logAdd, logCdfOf } from "../../math/logs.ts";
import type { Distribution } from "../distribution.ts";
import { logMeanResidualLife } from "../mean_life.ts";
import { checkAge, checkArgument, checkOrder } from "./arguments.ts";
import { logIntegral } from "./log_integral.ts";
import { densityCuts, LOG_DENSITY } from "./grid.ts";
import { hasMoment } from "./tails.ts";

/** By parts near the start, where the density may be infinite. After that directly, as parts cancel where F is flat. */
function logIncompleteMoment(life: Distribution, to: number, order: number): number {
  const { z } = life.at(to);
  if (z === -Infinity) return -Infinity;
  const { start, cuts } = densityCuts(life, Math.min(z, 0) - 40);
  const from = Math.min(start.x, to);
  const logFailed = logCdfOf(life.at(from).z);
  const logBetween = (x: number): number => logFailed + log1mExp(Math.max(logFailed - logCdfOf(life.at(x).z), 0));
  const head = Math.log(order) + logIntegral(life, (x) => order * x + logBetween(x), { to: from, tolerance: 1e-9 });
  return logAdd(head, logIntegral(life, (x) => (order + 1) * x + LOG_DENSITY.value(life.at(x)), { from, to, cuts }));
}

/** ∫ u^order f(u) du from 0 to t. */
export function incompleteMoment(life: Distribution, t: number, order: number): number {
  checkAge(t);
  checkOrder(order);
  return t === 0 ? 0 : Math.exp(logIncompleteMoment(life, Math.log(t), order));
}

/** The share of all life that is lived by the share p of units that fail first; null where the mean is infinite. */
export function lorenzCurve(life: Distribution, p: number): number | null {
  checkArgument(p >= 0 && p <= 1, "take the Lorenz curve", "the share", p, "between 0 and 1");
  if (!hasMoment(life, 1)) return null;
  if (p === 0 || p === 1) return p;
  const x = life.logTimeAt(Math.log(-Math.log1p(-p)));
  return x === -Infinity ? 0 : Math.exp(logIncompleteMoment(life, x, 1) - logMeanResidualLife(life, 0));
}

/** The mean life of the share p of units that fail first, over that of all; null where the mean is infinite. */
export function bonferroniCurve(life: Distribution, p: number): number | null {
  checkArgument(p > 0 && p <= 1, "take the Bonferroni curve", "the share", p, "above 0 and at most 1");
  const share = lorenzCurve(life, p);
  return share === null ? null : share / p;
}
