import { Tape } from "../../math/tape.ts";
import { type Kernel, type KernelPoint, MAX_EXPONENT } from "../kernel.ts";
import { atEdge, family, type Model } from "../model.ts";
import { boxed, growthRate, type Parameter, termAtLastFailure } from "../parameter.ts";

/** Tape slots of θ: alpha, ln beta, ln(-lambda), ln theta and delta. */
const [ALPHA, BETA, LAMBDA, THETA, DELTA] = [0, 1, 2, 3, 4];

/**
 * h = (theta + c u) / (1 - k / u + d u), with u = e^(beta t), c = e^alpha, k = e^lambda, and d = e^delta or 0.
 * With r and -R the roots of d u² + u - k, and L(r) = ln((u - r) / (1 - r)),
 * beta √(1 + 4 d k) H = theta (L(r) - L(-R)) + c (r L(r) + R L(-R)), and each term is positive.
 */
class PerksLawKernel implements Kernel {
  readonly #tape = new Tape();
  /** Slots that depend on θ alone: -lambda, then logarithms. */
  #decay = 0;
  #root = 0;
  #rootGap = 0;
  #far = 0;
  #farGap = 0;
  #divisor = 0;
  #constants = 0;

  constructor(readonly offset: number, readonly size: 4 | 5) {}

  set(theta: Float64Array): void {
    const t = this.#tape;
    t.size = 0;
    for (let i = 0; i < this.size; i++) t.input(theta[this.offset + i]);
    this.#decay = t.exp(LAMBDA);
    this.#root = t.affine(this.#decay, -1, 0);
    this.#rootGap = t.log1mExp(this.#decay);
    this.#divisor = BETA;
    if (this.size === 5) {
      const product = t.add(DELTA, this.#root);
      const radical = t.affine(t.softplus(t.affine(product, 1, 2 * Math.LN2)), 0.5, 0);
      const mean = t.affine(t.softplus(radical), 1, -Math.LN2);
      this.#rootGap = t.subtract(t.logAdd(this.#rootGap, t.subtract(product, mean)), mean);
      this.#root = t.subtract(this.#root, mean);
      this.#far = t.subtract(mean, DELTA);
      this.#farGap = t.softplus(this.#far);
      this.#divisor = t.add(BETA, radical);
    }
    this.#constants = t.size;
  }

  at(point: KernelPoint): void {
    const t = this.#tape;
    t.size = this.#constants;
    const x = t.input(Math.min(point.x, MAX_EXPONENT - t.value[BETA]));
    const logY = t.add(x, BETA);
    const y = t.exp(logY);
    const rise = t.logExpm1Exp(logY);
    const near = t.logSoftplus(t.subtract(rise, this.#rootGap));
    let flat = near;
    let growing = rise;
    // The hazard's numerator and denominator are divided by u, so that both stay small in the far tail.
    let denominator = t.subtract(t.log1mExp(t.add(this.#decay, y)), y);
    if (this.size === 5) {
      const weight = t.subtract(t.logAdd(this.#root, this.#far), this.#rootGap);
      flat = t.logSoftplus(t.subtract(weight, t.softplus(t.subtract(this.#farGap, rise))));
      growing = t.add(this.#far, t.logSoftplus(t.subtract(rise, this.#farGap)));
      denominator = t.logAdd(denominator, DELTA);
    }
    const total = t.logAdd(t.add(THETA, flat), t.add(ALPHA, t.logAdd(growing, t.add(this.#root, near))));
    const z = t.subtract(total, this.#divisor);
    const s = t.add(t.subtract(t.subtract(t.logAdd(t.subtract(THETA, y), ALPHA), denominator), z), x);
    point.z = t.value[z];
    point.s = t.value[s];
    t.differentiate(z);
    for (let i = 0; i < this.size; i++) point.dz[this.offset + i] = t.adjoint[i];
    t.differentiate(s);
    for (let i = 0; i < this.size; i++) point.ds[this.offset + i] = t.adjoint[i];
    point.sx = t.adjoint[x];
  }
}

const parameters: readonly Parameter[] = [
  { ...boxed("alpha", "real", -1, [-40, 40], [0, 5]), transform: termAtLastFailure(1, -1) },
  growthRate("beta", [0, 5]),
  boxed("lambda", "negative", 0, [-30, 4], [-6, 1]),
  boxed("theta", "positive", -1, [-40, 40], [-2.5, 1]),
];

const delta: Parameter = { ...boxed("delta", "real", 0, [-40, 40], [-4, 3]), transform: termAtLastFailure(-3, 0) };

export const perks4: Model = family("perks4", parameters, (i) => new PerksLawKernel(i, 4), {
  label: "Perks, four parameters",
  aliases: ["Perks-4"],
  formula: String.raw`h(t) = \frac{\theta + e^{\beta t + \alpha}}{1 - e^{\lambda - \beta t}}`,
});

export const perks5: Model = family("perks5", [...parameters, delta], (i) => new PerksLawKernel(i, 5), {
  label: "Perks, five parameters",
  aliases: ["Perks-5"],
  formula: String.raw`h(t) = \frac{\theta + e^{\beta t + \alpha}}{1 - e^{\lambda - \beta t} + e^{\beta t + \delta}}`,
  nests: [atEdge(perks4, { delta: -40 })],
});
