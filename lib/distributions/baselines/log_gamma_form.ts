import { digamma, LN_SQRT_2PI, stirlingError } from "../../math/gamma.ts";
import { expRemainder, IncompleteGamma } from "../../math/incomplete_gamma.ts";
import { logCumulativeHazardOf } from "../../math/logs.ts";
import { normalMillsRatio } from "../../math/normal.ts";
import { MAX_EXPONENT } from "../kernel.ts";
import { StandardForm } from "./standard_form.ts";

/** Below this |q| the incomplete gamma's series is slow and inexact, and Temme's expansion takes over. */
const NEARLY_NORMAL = 0.02;
const STEP = 2e-5;

/** Prentice's log-gamma variable: e^(q w) / q² is gamma with shape 1 / q², and q = 0 is the normal. */
export class LogGammaForm extends StandardForm {
  /** Derivatives by q at fixed w. */
  dz = 0.5;
  dLogHazard = 0.5;
  readonly #gamma = new IncompleteGamma();
  #q = 0.5;

  setQ(q: number): void {
    this.#q = q;
    if (q !== 0) this.#gamma.setShape(1 / (q * q), digamma(1 / (q * q)));
  }

  at(w: number): void {
    const q = this.#q;
    this.w = w;
    const v = Math.min(q * w, MAX_EXPONENT);
    this.score = q === 0 ? -w : -Math.expm1(v) / q;
    if (Math.abs(q) < NEARLY_NORMAL && Math.abs(v) < 0.3) return this.#nearlyNormal(q, w);
    const gamma = this.#gamma;
    gamma.at(v);
    const logCdf = q > 0 ? gamma.logLower : gamma.logUpper;
    const logSurvival = q > 0 ? gamma.logUpper : gamma.logLower;
    const logQ = Math.log(Math.abs(q));
    this.z = logCumulativeHazardOf(logCdf, logSurvival);
    this.logHazard = logQ + (q > 0 ? gamma.logHazard : gamma.logDensity - logSurvival);
    this.hazard = Math.exp(this.logHazard);
    this.slope = Math.exp(this.logHazard - this.z);
    const dShape = -2 / (q * q * q);
    const directIsCdf = gamma.lowerIsDirect === q > 0;
    const byShape = gamma.dTail * (directIsCdf ? Math.exp(logCdf - logSurvival - this.z) : -Math.exp(-this.z));
    this.dz = byShape * dShape + this.slope * w / q;
    this.dLogHazard = (1 + this.score * w) / q + gamma.dLogDensity * dShape + Math.exp(this.z) * this.dz;
  }

  /** The shape 1 / q² is huge here and its derivative cancels, so q alone is differenced. */
  #nearlyNormal(q: number, w: number): void {
    const step = STEP / Math.max(1, Math.abs(w) / 4);
    this.#temme(q + step, w);
    const { z, logHazard } = this;
    this.#temme(q - step, w);
    this.dz = (z - this.z) / (2 * step);
    this.dLogHazard = (logHazard - this.logHazard) / (2 * step);
    this.#temme(q, w);
  }

  /** Temme's (1979) uniform expansion: S = Φ(-ξ) + q φ(ξ) (c0 + q² c1). */
  #temme(q: number, w: number): void {
    const v = q * w;
    const ratio = Math.abs(v) < 1e-100 ? 1 : Math.sqrt(2 * expRemainder(v)) / Math.abs(v);
    const xi = w * ratio;
    const e = v * ratio;
    const c0 = -1 / 3 +
      e * (1 / 12 + e * (-2 / 135 + e * (1 / 864 + e * (1 / 2835 + e * (-139 / 777600 + e / 25515)))));
    const c1 = -1 / 540 + e * (-1 / 288 + e * (1 / 378 - e * 77 / 77760));
    const tail = normalMillsRatio(Math.abs(xi)) + (xi < 0 ? -q : q) * (c0 + q * q * c1);
    const excess = stirlingError(1 / (q * q));
    this.fromTail(-xi * xi / 2 - LN_SQRT_2PI - excess, tail * Math.exp(excess), xi < 0);
  }
}
