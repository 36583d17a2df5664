import { integrateClosed, type Visitor } from "../../math/quadrature.ts";
import { type Distribution, MAX_LOG_TIME } from "../distribution.ts";

/** Cumulative hazard gained since the start of an integral, at which to cut it. It doubles from the last. */
const GAINS: readonly number[] = [1e-7, 1e-3, 0.1, 1, 4, 13, 36];

/** Where the integrand is below e^-NEGLIGIBLE of its peak, and falling, the rest is left out. */
const NEGLIGIBLE = 32;

type LogIntegrand = (x: number) => number;

export interface IntegralOptions {
  /** The limits, in ln t. */
  readonly from?: number;
  readonly to?: number;
  /** Further cuts, for an integrand with narrow peaks. */
  readonly cuts?: readonly number[];
  readonly tolerance?: number;
  readonly visit?: Visitor;
}

/** The relative error of survival near x that comes from rounding x and ln H. No integral can do better. */
export function roundingNoise(life: Distribution, x: number): number {
  const { z, s } = life.at(x);
  return z === -Infinity ? 0 : 1e-15 * Math.exp(z) * (1 + Math.abs(z) + Math.exp(s) * (1 + Math.abs(x)));
}

/** Cuts at quantiles, carried outwards until the integrand is negligible, and the greatest value at any of them. */
function quadratureCuts(
  life: Distribution,
  logIntegrand: LogIntegrand,
  { from = -Infinity, to = Infinity, cuts: given = [] }: IntegralOptions,
): { cuts: number[]; peak: number } {
  const cuts: number[] = [];
  let peak = -Infinity;
  const add = (x: number): number => {
    const value = logIntegrand(x);
    cuts.push(x);
    if (value > peak) peak = value;
    return value;
  };
  const extend = (x: number, direction: number): void => {
    let step = Math.max(Math.min(4 * Math.exp(-life.at(x).s), 4), 1e-9);
    let last = logIntegrand(x);
    for (; Math.abs(x) < MAX_LOG_TIME; step *= 2.5) {
      const value = add(x += direction * step);
      if (!(value > peak - NEGLIGIBLE || value > last || peak === -Infinity)) break;
      last = value;
    }
  };
  [from, ...given.filter((x) => x > from && x < to), to].filter(Number.isFinite).forEach(add);
  const startH = from === -Infinity ? 0 : Math.exp(life.at(from).z);
  let x = from;
  let ended = false;
  for (let i = 0, gain = 0, last = -Infinity; i < 80 && !ended; i++) {
    gain = GAINS[i] ?? 2 * gain;
    if (gain < 0.5 && gain < 0.1 * startH) continue;
    const next = life.logTimeAt(Math.log(startH + gain), x);
    if (!(next < to)) break;
    if (!(next > x)) continue;
    const value = add(x = next);
    ended = i >= GAINS.length - 1 && value < peak - NEGLIGIBLE && value <= last;
    last = value;
  }
  if (cuts.length === 0) add(0);
  if (peak === -Infinity && to - from < Infinity) add((from + to) / 2);
  if (to === Infinity && !ended) extend(Math.max(...cuts), 1);
  if (from === -Infinity) extend(Math.min(...cuts), -1);
  return { cuts: cuts.sort((a, b) => a - b), peak };
}

/**
 * ln ∫ exp(logIntegrand(x)) dx over x = ln t, for an integrand made of a distribution's survival, cdf or density and a
 * smooth weight. The integral must exist, and the integrand must be below Infinity at a finite limit.
 */
export function logIntegral(life: Distribution, logIntegrand: LogIntegrand, options: IntegralOptions = {}): number {
  const { from = -Infinity, to = Infinity, visit } = options;
  if (!(from < to)) return -Infinity;
  let { cuts, peak } = quadratureCuts(life, logIntegrand, options);
  const noise = from === -Infinity ? 0 : Math.min(roundingNoise(life, from), 1e-4);
  for (let attempt = 0; attempt < 20 && Number.isFinite(peak); attempt++) {
    let highest = peak;
    let argmax = 0;
    const scaled = (x: number): number => {
      const value = logIntegrand(x);
      if (value > highest) [highest, argmax] = [value, x];
      return Math.exp(value - peak);
    };
    const nodes: number[] = [];
    const record: Visitor = (x, weight) => nodes.push(x, weight);
    const tolerance = Math.max(options.tolerance ?? 1e-10, noise, 1e-14 * Math.abs(peak));
    const total = integrateClosed(scaled, cuts, tolerance, visit && record);
    if (highest < peak + 600) {
      for (let i = 0; i < nodes.length; i += 2) visit?.(nodes[i], nodes[i + 1]);
      return peak + Math.log(total);
    }
    // The true peak lay between two cuts, and so far above them that the sum overflowed.
    peak = highest;
    cuts = [...cuts, argmax].sort((a, b) => a - b);
  }
  return peak;
}
