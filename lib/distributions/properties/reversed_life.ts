import { logCdfOf } from "../../math/logs.ts";
import type { Distribution } from "../distribution.ts";
import { checkAge, checkOrder, checkSpan } from "./arguments.ts";
import { logShortfallMoment } from "./excess.ts";

function logCdf(life: Distribution, t: number): number {
  return t > 0 ? logCdfOf(life.at(Math.log(t)).z) : -Infinity;
}

/** F(t - span) / F(t): the chance that a unit found failed at t has been so for longer than `span`; null if none can be. */
export function reversedSurvival(life: Distribution, t: number, span: number): number | null {
  checkAge(t);
  checkSpan(span);
  const logFailed = logCdf(life, t);
  return logFailed === -Infinity ? null : Math.exp(logCdf(life, t - span) - logFailed);
}

/** E[(t - T)^order | T <= t]; null if no unit can have failed by t. */
export function reversedMoment(life: Distribution, t: number, order: number): number | null {
  checkAge(t);
  checkOrder(order);
  return logCdf(life, t) === -Infinity ? null : Math.exp(logShortfallMoment(life, Math.log(t), order));
}

/** The mean time since the failure of a unit that is found failed at t; null if none can be. */
export function meanWaitingTime(life: Distribution, t: number): number | null {
  return reversedMoment(life, t, 1);
}
