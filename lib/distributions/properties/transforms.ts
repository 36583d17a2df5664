import { logCdfOf } from "../../math/logs.ts";
import { type Complex, fourierStieltjes } from "../../math/fourier.ts";
import type { Distribution } from "../distribution.ts";
import { checkArgument } from "./arguments.ts";
import { logIntegral } from "./log_integral.ts";
import { adaptiveGrid } from "./grid.ts";
import { finalLogCumulativeHazard, limitingHazard } from "./tails.ts";

/** E[e^(uT)]. It is Infinity once a positive u reaches the limit of the hazard, so always for a heavy tail. */
export function momentGeneratingFunction(life: Distribution, u: number): number {
  checkArgument(Number.isFinite(u), "take the moment generating function", "the argument", u, "finite");
  if (u === 0) return 1;
  // Both are by parts, in y = |u| t: 1 + ∫ e^y S dy, and ∫ e^-y F dy.
  const shift = Math.log(Math.abs(u));
  if (u < 0) {
    const logIntegrand = (x: number): number => x + shift - Math.exp(x + shift) + logCdfOf(life.at(x).z);
    return Math.exp(logIntegral(life, logIntegrand, { to: Math.log(800) - shift, cuts: [-shift, 3 - shift] }));
  }
  if (u >= limitingHazard(life) * (1 - 1e-11)) return Infinity;
  const logIntegrand = (x: number): number => {
    const { z } = life.at(x);
    const logY = x + shift;
    return logY + (Math.max(z, logY) < 700 ? Math.exp(logY) - Math.exp(z) : logY > z ? Infinity : -Infinity);
  };
  return 1 + Math.exp(logIntegral(life, logIntegrand));
}

/** E[e^(iωT)], to about 1e-12 absolute; null if some units never fail. */
export function characteristicFunction(life: Distribution, omega: number): Complex | null {
  checkArgument(Number.isFinite(omega), "take the characteristic function", "the frequency", omega, "finite");
  if (finalLogCumulativeHazard(life) < Infinity) return null;
  if (omega === 0) return { re: 1, im: 0 };
  // Before `first`, e^(iωt) is 1 to the last digit. After `last` it oscillates so fast that the rest cancels.
  const first = 1e-15 / Math.abs(omega);
  const last = Math.min(1e18 / Math.abs(omega), 1e300);
  const times = adaptiveGrid(life, -36, Math.log(36)).map(({ x }) => Math.exp(x)).filter((t) => t > first && t < last);
  const { re, im } = fourierStieltjes((t) => life.cdf(t), [first, ...times, last], Math.abs(omega));
  return { re: re + life.cdf(first), im: Math.sign(omega) * im };
}
