import { logExpm1Ratio, logExpm1RatioSlope } from "../../math/logs.ts";
import { type Kernel, type KernelPoint, MAX_EXPONENT } from "../kernel.ts";
import { family, type Model, named, renamed } from "../model.ts";
import {
  boxed,
  type DataScale,
  type Parameter,
  type Range,
  scaleByLogHazard,
  type SearchTransform,
  shapeParameter,
} from "../parameter.ts";

/** H = weight (exp((t / scale)^shape) - 1). Chen's own law has no scale, marked by a slot of -1. */
class ChenKernel implements Kernel {
  #logScale = 0.5;
  #logShape = 0.5;
  #shape = 0.5;
  #logWeight = 0.5;

  constructor(readonly scaleAt: number, readonly shapeAt: number, readonly weightAt: number) {}

  set(theta: Float64Array): void {
    this.#logScale = this.scaleAt < 0 ? 0 : theta[this.scaleAt];
    this.#logShape = theta[this.shapeAt];
    this.#shape = Math.exp(this.#logShape);
    this.#logWeight = theta[this.weightAt];
  }

  at(point: KernelPoint): void {
    const { dz, ds } = point;
    const logY = Math.min(this.#shape * (point.x - this.#logScale), MAX_EXPONENT);
    const y = Math.exp(logY);
    const slope = 1 + y * logExpm1RatioSlope(y);
    const curvature = y > 40 ? 1 : 1 + y - slope;
    point.z = this.#logWeight + logY + logExpm1Ratio(y);
    point.s = this.#logShape + Math.log(slope);
    point.sx = curvature * this.#shape;
    dz[this.weightAt] = 1;
    ds[this.weightAt] = 0;
    dz[this.shapeAt] = slope * logY;
    ds[this.shapeAt] = 1 + curvature * logY;
    if (this.scaleAt < 0) return;
    dz[this.scaleAt] = -slope * this.#shape;
    ds[this.scaleAt] = -point.sx;
  }
}

/** The weight is searched by ln H at the last failure. `on` holds the offsets of the shape and of any scale. */
function weight(on: readonly number[]): Parameter {
  const thetaAt: SearchTransform["thetaAt"] = (u, theta, own, dataScale, slopes) => {
    const shape = Math.exp(theta[own + on[0]]);
    const logY = shape * (dataScale.last - (on.length > 1 ? theta[own + on[1]] : 0));
    const y = Math.exp(logY);
    const slope = 1 + y * logExpm1RatioSlope(y);
    slopes[0] = 1;
    slopes[1] = -slope * logY;
    slopes[2] = slope * shape;
    return u - logY - logExpm1Ratio(y);
  };
  return { ...boxed("weight", "positive", 0, [-40, 20], [-2.5, 1.5]), transform: { on, thetaAt } };
}

export const chenWithScale: Model = family(
  "weibull-extension",
  [
    { ...scaleByLogHazard("scale", 1, [-1, 4]), range: () => [-40, 6.4], canSpike: true },
    shapeParameter("shape", [-2, 1.5]),
    weight([-1, -2]),
  ],
  (i) => new ChenKernel(i, i + 1, i + 2),
);

/** Keeps (last failure)^exponent below `limit`. */
function exponents(dataScale: DataScale, [from, to]: Range, limit: number): Range {
  const top = dataScale.last > 0 ? Math.min(to, Math.log(Math.log(limit) / dataScale.last)) : to;
  return [Math.min(from, top - 2), top];
}

const exponent: Parameter = {
  ...shapeParameter("exponent"),
  range: (dataScale) => exponents(dataScale, [-7, Math.log(1e4 / dataScale.spread)], 600),
  starts: (dataScale) => exponents(dataScale, [-2, 3 - Math.log(dataScale.spread)], 150),
};

export const chen: Model = named("chen", {
  ...family("", [weight([1]), exponent], (i) => new ChenKernel(-1, i + 1, i)),
  scaled: renamed(chenWithScale, (name) => ({ scale: "timeScale", shape: "exponent" })[name] ?? name),
}, {
  label: "Chen",
  aliases: ["ChD"],
  formula: String.raw`H(t) = \text{weight} \left(e^{t^\text{exponent}} - 1\right)`,
});
