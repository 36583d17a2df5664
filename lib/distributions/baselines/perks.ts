import { LOG_PRECISION, logExpm1Ratio, logistic, softplus } from "../../math/logs.ts";
import { type Kernel, type KernelPoint, MAX_EXPONENT } from "../kernel.ts";
import { atEdge, family, type Model } from "../model.ts";
import { boxed, growthRate, type Parameter, termAtLastFailure } from "../parameter.ts";
import { exponential } from "./weibull.ts";

/** h = rate × logistic(ln odds ± rate t): the Perks hazard rises to `rate`, and with the minus sign it falls to 0. */
class LogisticHazardKernel implements Kernel {
  #logRate = 0.5;
  #logOdds = 0.5;
  #logShare = 0.5;
  #share = 0.5;
  #rest = 0.5;

  constructor(readonly offset: number, readonly sign: 1 | -1) {}

  set(theta: Float64Array): void {
    this.#logRate = theta[this.offset];
    this.#logOdds = theta[this.offset + 1];
    this.#logShare = -softplus(-this.#logOdds);
    this.#share = logistic(this.#logOdds);
    this.#rest = logistic(-this.#logOdds);
  }

  at(point: KernelPoint): void {
    const logY = Math.min(point.x + this.#logRate, MAX_EXPONENT);
    const y = this.sign * Math.exp(logY);
    if (y > 1e-30 && y < 300 && Math.abs(this.#logOdds) < 300) {
      // Where nothing can overflow, H = ln(1 + share (e^y - 1)) takes half as many logarithms.
      const growth = Math.expm1(y);
      const gain = this.#share * growth;
      const hazard = Math.log1p(gain);
      const slope = y * this.#share * (1 + growth) / (1 + gain) / hazard;
      const complement = this.#rest / (1 + gain);
      return this.#fill(point, y, Math.log(hazard), Math.log(slope), slope, complement, gain * complement / hazard);
    }
    const logLevel = -softplus(-this.#logOdds - y);
    const complement = -Math.expm1(logLevel);
    // H = ln(1 + e^a) in both directions.
    const a = logY + logExpm1Ratio(y) + (this.sign > 0 ? this.#logShare : this.#logOdds - softplus(this.#logOdds + y));
    const hazard = softplus(a);
    const z = a < -LOG_PRECISION ? a : Math.log(hazard);
    const s = logY + logLevel - z;
    const slope = Math.exp(s);
    const byOdds = (a < -LOG_PRECISION ? 1 : -Math.expm1(-hazard) / hazard) * (this.sign > 0 ? this.#rest : complement);
    this.#fill(point, y, z, s, slope, complement, byOdds);
  }

  #fill(point: KernelPoint, y: number, z: number, s: number, slope: number, complement: number, byOdds: number): void {
    const i = this.offset;
    point.z = z;
    point.s = s;
    point.dz[i] = slope;
    point.sx = point.ds[i] = 1 + y * complement - slope;
    point.dz[i + 1] = byOdds;
    point.ds[i + 1] = complement - byOdds;
  }
}

const odds: Parameter = { ...boxed("odds", "positive", 0, [-600, 640], [-4, 6]), transform: termAtLastFailure(-1, 0) };

const parameters: readonly Parameter[] = [growthRate("rate", [-0.5, 5.5]), odds];

export const perks: Model = family("perks", parameters, (i) => new LogisticHazardKernel(i, 1), {
  label: "Perks",
  aliases: ["PD"],
  formula: String.raw`S(t) = \frac{1 + \text{odds}}{1 + \text{odds} \cdot e^{\text{rate} \cdot t}}`,
  nests: [atEdge(exponential, { odds: 630 }, ({ scale }) => ({ rate: 1 / scale }))],
});

/** The infant-mortality part of the additive Perks model. */
export const earlyPerks: Model = family(
  "early-perks",
  [
    { ...growthRate("earlyRate", [0, 1]), range: () => [-40, 40], starts: (f) => [-0.5, 1 + f.last - f.first] },
    boxed("earlyOdds", "positive", 0, [-40, 40], [-3, 3]),
  ],
  (i) => new LogisticHazardKernel(i, -1),
);
