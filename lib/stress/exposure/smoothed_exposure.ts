import type { Loading } from "../history.ts";
import { type Exposure, exposureOf } from "./exposure.ts";

/** Beyond this many periods the ripple of age is too small to matter, and neighbouring periods differ by rounding. */
const LAST_SMOOTHED = 1e5;

/** Age without the ripple of a cycle, from a given number of periods on: a cubic through its values at whole periods. */
class SmoothedExposure implements Exposure {
  logAge: number = -Infinity;
  logRate: number = -Infinity;
  readonly dLogAge: Float64Array;
  readonly dLogRate: Float64Array;
  readonly period: undefined = undefined;

  constructor(private readonly exact: Exposure, private readonly cycle: number, private readonly from: number) {
    this.dLogAge = exact.dLogAge.slice();
    this.dLogRate = exact.dLogRate.slice();
  }

  set(coefficients: Float64Array): void {
    this.exact.set(coefficients);
  }

  private copy(): void {
    const { exact } = this;
    [this.logAge, this.logRate] = [exact.logAge, exact.logRate];
    this.dLogAge.set(exact.dLogAge);
    this.dLogRate.set(exact.dLogRate);
  }

  meanRate(): void {
    this.exact.meanRate();
    this.copy();
  }

  at(t: number): void {
    const { exact, cycle, dLogAge, dLogRate } = this;
    const k = Math.floor(t / cycle);
    const f = t / cycle - k;
    const smoothed = k >= this.from && k < LAST_SMOOTHED;
    exact.at(smoothed ? (k + 1) * cycle : t);
    const unit = exact.logAge;
    if (!smoothed || unit === -Infinity) return this.copy();
    // In the first period there is no earlier node, and the cubic is a line.
    const bend = k > 0 ? f * (f - 1) / 6 : 0;
    const turn = k > 0 ? (2 * f - 1) / 6 : 0;
    const weights = [bend * (2 - f), 1 - f + 3 * bend * (f - 1), f - 3 * bend * f, bend * (f + 1)];
    const slopes = [
      turn * (2 - f) - bend,
      3 * (turn * (f - 1) + bend) - 1,
      1 - 3 * (turn * f + bend),
      turn * (f + 1) + bend,
    ];
    let age = 0;
    let gain = 0;
    dLogAge.fill(0);
    dLogRate.fill(0);
    for (let node = k > 0 ? 0 : 2; node < 4; node++) {
      if (k + node === 1) continue;
      exact.at((k + node - 1) * cycle);
      const value = Math.exp(exact.logAge - unit);
      const step = slopes[node] * value;
      age += weights[node] * value;
      gain += step;
      for (let j = 0; j < dLogAge.length; j++) {
        dLogAge[j] += weights[node] * value * exact.dLogAge[j];
        dLogRate[j] += step * exact.dLogAge[j];
      }
    }
    // Just before a great rise in stress the cubic can dip.
    if (!(age > 0 && gain > 0)) {
      exact.at(t);
      return this.copy();
    }
    this.logAge = unit + Math.log(age);
    this.logRate = unit + Math.log(gain / cycle);
    for (let j = 0; j < dLogAge.length; j++) {
      dLogAge[j] /= age;
      dLogRate[j] /= gain;
    }
  }
}

/**
 * The exposure of a history, smoothed after so many periods if one stress cycles while another drifts. A history that
 * repeats as a whole needs none of this, as its mean rate is a constant.
 */
export function smoothedExposure(history: Loading, periods: number): Exposure {
  const exact = exposureOf(history);
  const { cycles } = history;
  return cycles && !cycles.whole && periods < Infinity ? new SmoothedExposure(exact, cycles.short, periods) : exact;
}
