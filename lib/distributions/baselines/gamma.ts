import type { Kernel, KernelPoint } from "../kernel.ts";
import { family, type Model, type Nesting, within } from "../model.ts";
import { boxed, type Parameter, plainScale, type SearchTransform } from "../parameter.ts";
import { LogGammaForm } from "./log_gamma_form.ts";
import { lognormal, sigmaParameter } from "./lognormal.ts";
import { exponential, weibull } from "./weibull.ts";

/** (ln t - ln scale) / sigma is Prentice's log-gamma variable. */
class GeneralizedGammaKernel implements Kernel {
  readonly #form = new LogGammaForm();

  constructor(readonly offset: number) {}

  set(theta: Float64Array): void {
    this.#form.setScale(theta[this.offset], theta[this.offset + 1]);
    this.#form.setQ(theta[this.offset + 2]);
  }

  at(point: KernelPoint): void {
    const form = this.#form;
    const i = this.offset;
    form.at(form.standardise(point.x));
    form.fill(point, i);
    point.dz[i + 2] = form.dz;
    point.ds[i + 2] = form.dLogHazard - form.dz;
  }
}

/** The generalised gamma with sigma = q = 1 / √shape and its scale at the mean. */
class GammaKernel implements Kernel {
  readonly #form = new LogGammaForm();

  constructor(readonly offset: number) {}

  set(theta: Float64Array): void {
    this.#form.setScale(theta[this.offset] + theta[this.offset + 1], -theta[this.offset + 1] / 2);
    this.#form.setQ(this.#form.sigma);
  }

  at(point: KernelPoint): void {
    const form = this.#form;
    const i = this.offset;
    const { dz, ds } = point;
    form.at(form.standardise(point.x));
    form.fill(point, i);
    dz[i + 1] = dz[i] - (dz[i + 1] + form.sigma * form.dz) / 2;
    ds[i + 1] = ds[i] - (ds[i + 1] + form.sigma * (form.dLogHazard - form.dz)) / 2;
  }
}

const byMean: SearchTransform = {
  on: [1],
  thetaAt: (u, theta, own, dataScale, slopes) => {
    slopes[0] = 1;
    slopes[1] = -1;
    return dataScale.last + u - theta[own + 1];
  },
};

const gammaShape: Parameter = {
  name: "shape",
  domain: "positive",
  dimension: 0,
  range: ({ spread }) => [Math.log(1e-3), Math.log(1e4 / spread ** 2)],
  starts: ({ spread }) => [-1, 1 - 2 * Math.log(spread)],
};

const gammaParameters: readonly Parameter[] = [{ ...plainScale("scale"), transform: byMean }, gammaShape];

export const gamma: Model = family("gamma", gammaParameters, (i) => new GammaKernel(i), {
  label: "Gamma",
  formula: String.raw`S(t) = \frac{\Gamma(\text{shape}, t / \text{scale})}{\Gamma(\text{shape})}`,
  nests: [within(exponential, { shape: 1 })],
});

const q: Parameter = boxed("q", "real", 0, [-30, 30], [-4, 8]);

const special = (model: Model, embed: Nesting["embed"]): Nesting => ({ model, embed, kind: "interior" });

export const generalizedGamma: Model = family(
  "generalized-gamma",
  [{ ...plainScale("scale"), starts: ({ spread }) => [-2 * spread, 0.5] }, sigmaParameter, q],
  (i) => new GeneralizedGammaKernel(i),
  {
    label: "Generalised gamma",
    aliases: ["generalised-gamma", "GG"],
    formula: String.raw`\frac{(t / \text{scale})^{q / \text{sigma}}}{q^2} \sim \text{Gamma}(1 / q^2)`,
    nests: [
      special(weibull, ({ scale, shape }) => ({ scale, sigma: 1 / shape, q: 1 })),
      within(lognormal, { q: 0 }),
      special(gamma, ({ scale, shape }) => ({ scale: scale * shape, sigma: shape ** -0.5, q: shape ** -0.5 })),
    ],
  },
);
