import { type Kernel, type KernelPoint, MAX_EXPONENT } from "../kernel.ts";
import { atEdge, family, type Model } from "../model.ts";
import { growthRate, scaleByLogHazard, type SearchTransform, shapeParameter } from "../parameter.ts";
import { weibull } from "./weibull.ts";

/** H = (t / scale)^shape e^(rate t). */
class ModifiedWeibullKernel implements Kernel {
  #logScale = 0.5;
  #shape = 0.5;
  #logRate = 0.5;

  constructor(readonly offset: number) {}

  set(theta: Float64Array): void {
    this.#logScale = theta[this.offset];
    this.#shape = Math.exp(theta[this.offset + 1]);
    this.#logRate = theta[this.offset + 2];
  }

  at(point: KernelPoint): void {
    const i = this.offset;
    const shape = this.#shape;
    const { dz, ds } = point;
    const y = Math.exp(Math.min(point.x + this.#logRate, MAX_EXPONENT));
    dz[i] = -shape;
    dz[i + 1] = shape * (point.x - this.#logScale);
    dz[i + 2] = y;
    ds[i] = 0;
    ds[i + 1] = shape / (shape + y);
    point.sx = ds[i + 2] = y / (shape + y);
    point.z = dz[i + 1] + y;
    point.s = Math.log(shape + y);
  }
}

/** u is ln H at the last failure. */
const scaleTransform: SearchTransform = {
  on: [1, 2],
  thetaAt: (u, theta, own, dataScale, slopes) => {
    const width = Math.exp(-theta[own + 1]);
    const growth = Math.exp(theta[own + 2] + dataScale.last);
    slopes[0] = -width;
    slopes[1] = (u - growth) * width;
    slopes[2] = growth * width;
    return dataScale.last - slopes[1];
  },
};

export const modifiedWeibull: Model = family(
  "modified-weibull",
  [
    { ...scaleByLogHazard("scale", 1, [-1, 2]), transform: scaleTransform },
    shapeParameter("shape", [-2, 1]),
    { ...growthRate("rate", [-2, 2.5]), zeroAllowed: true },
  ],
  (i) => new ModifiedWeibullKernel(i),
  {
    label: "Modified Weibull",
    aliases: ["MWE-Lai"],
    formula: String.raw`H(t) = (t / \text{scale})^\text{shape} \, e^{\text{rate} \cdot t}`,
    nests: [atEdge(weibull, { rate: -40 })],
  },
);
