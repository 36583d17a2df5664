import { logAdd } from "../../math/logs.ts";
import { integrateClosed } from "../../math/quadrature.ts";
import { type Distribution, MAX_LOG_TIME } from "../distribution.ts";
import { checkArgument } from "./arguments.ts";
import { logIntegral } from "./log_integral.ts";
import { densityCuts, type GridPoint, LOG_DENSITY, LOG_HAZARD } from "./grid.ts";
import { finalLogCumulativeHazard, tailIndex } from "./tails.ts";

/**
 * The density is integrated from `start`. Before it, ln h is taken to be linear in ln H with slope `power`, as in a
 * Weibull. That head matters only just after a threshold, where ln t has too few digits for quadrature.
 */
function integrationPlan(life: Distribution, low: number): { start: GridPoint; power: number; cuts: number[] } | null {
  if (finalLogCumulativeHazard(life) < Infinity) return null;
  const { start, cuts } = densityCuts(life, low);
  if (start.z > (start.x > -MAX_LOG_TIME ? 2 : -20)) return null;
  return { start, power: LOG_HAZARD.slope(start) * Math.exp(-start.s), cuts };
}

/** ∫ e^(-y u) u^(c - 1) (-ln u)^logs du from 0 to 1, for `logs` of 0 or 1. */
function headIntegral(y: number, c: number, logs: 0 | 1): number {
  let sum = 0;
  for (let n = 0, term = 1; n < 200 && Math.abs(term) > 1e-18; term *= -y / ++n) sum += term / (c + n) ** (logs + 1);
  return sum;
}

/** -E[ln f(T)] in nats, which depends on the time unit; null if some units never fail. */
export function shannonEntropy(life: Distribution): number | null {
  const plan = integrationPlan(life, -36);
  if (!plan) return null;
  // E[H(T)] = 1, so the entropy is 1 - E[ln h]. Measuring ln h from the median's makes the error free of the unit.
  const { start, power, cuts } = plan;
  const startH = Math.exp(start.z);
  const level = 1 - Math.max(life.logTimeAt(Math.log(Math.LN2)), start.x);
  const body = integrateClosed((x) => {
    const point = life.at(x);
    const mass = Math.exp(LOG_DENSITY.value(point) + x);
    return mass > 0 ? mass * (LOG_HAZARD.value(point) - level) : 0;
  }, cuts);
  const head = -Math.expm1(-startH) * (LOG_HAZARD.value(start) - level) - power * startH * headIntegral(startH, 1, 1);
  return 1 - level - body - head;
}

/**
 * ln(∫ f^order dt) / (1 - order), which at order 1 is Shannon's. Where the integral diverges it is Infinity below
 * order 1 and -Infinity above; null if some units never fail.
 */
export function renyiEntropy(life: Distribution, order: number): number | null {
  checkArgument(order > 0 && order < Infinity, "take the Rényi entropy", "the order", order, "positive");
  if (order === 1) return shannonEntropy(life);
  const plan = integrationPlan(life, -700);
  if (!plan) return null;
  const { start, power, cuts } = plan;
  const exponent = 1 + power * (order - 1);
  if (exponent < 1e-9 || order * (1 + tailIndex(life)) < 1 + 1e-9) return Infinity / (1 - order);
  const body = logIntegral(life, (x) => order * LOG_DENSITY.value(life.at(x)) + x, { from: start.x, cuts });
  const head = (order - 1) * LOG_HAZARD.value(start) + start.z +
    Math.log(headIntegral(order * Math.exp(start.z), exponent, 0));
  return logAdd(head, body) / (1 - order);
}
