import type { KernelPoint } from "../kernel.ts";

/** A distribution of w = (ln t - ln scale) / sigma at one w. */
export class StandardForm {
  w = 0.5;
  z = 0.5;
  /** ln of the hazard of w. */
  logHazard = 0.5;
  hazard = 0.5;
  /** dz/dw. */
  slope = 0.5;
  /** The derivative of ln density by w. */
  score = 0.5;

  #logScale = 0.5;
  #logSigma = 0.5;
  sigma = 0.5;

  setScale(logScale: number, logSigma: number): void {
    this.#logScale = logScale;
    this.#logSigma = logSigma;
    this.sigma = Math.exp(logSigma);
  }

  /** w at x = ln t. */
  standardise(x: number): number {
    return (x - this.#logScale) / this.sigma;
  }

  /** Fills a point whose parameters at `i` and `i + 1` are ln scale and ln sigma. */
  fill(point: KernelPoint, i: number): void {
    const { slope, sigma } = this;
    const dLogSlope = this.score + this.hazard - slope;
    point.z = this.z;
    point.s = this.logHazard - this.z - this.#logSigma;
    point.sx = dLogSlope / sigma;
    point.dz[i] = -slope / sigma;
    point.ds[i] = -dLogSlope / sigma;
    point.dz[i + 1] = -slope * this.w;
    point.ds[i + 1] = -dLogSlope * this.w - 1;
  }

  /** Sets z and the hazard from ln density and from the lower or upper tail divided by the density. */
  fromTail(logDensity: number, tailRatio: number, lower: boolean): void {
    if (!lower) {
      const logRatio = Math.log(tailRatio);
      const cumulative = -logDensity - logRatio;
      this.z = Math.log(cumulative);
      this.logHazard = -logRatio;
      this.hazard = 1 / tailRatio;
      this.slope = this.hazard / cumulative;
      return;
    }
    const density = Math.exp(logDensity);
    const tail = density * tailRatio;
    const cumulative = -Math.log1p(-tail);
    const tiny = tail < 2e-16;
    this.z = tiny ? logDensity + Math.log(tailRatio) : Math.log(cumulative);
    this.logHazard = logDensity + cumulative;
    this.hazard = density / (1 - tail);
    this.slope = tiny ? 1 / tailRatio : this.hazard / cumulative;
  }
}
