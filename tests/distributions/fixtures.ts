import { findModel } from "../../lib/distributions/catalogue.ts";
import { Distribution, distributionOf } from "../../lib/distributions/distribution.ts";
import type { Kernel } from "../../lib/distributions/kernel.ts";
import type { Model } from "../../lib/distributions/model.ts";

export function lifeOf(model, parameters) {
  return distributionOf(findModel(model), parameters);
}

/** A life whose clock runs at `speeds[i]` from `starts[i]` on, as under a step stress. */
export function stepped(life, starts, speeds) {
  const ages = [0];
  for (let i = 1; i < starts.length; i++) ages.push(ages[i - 1] + speeds[i - 1] * (starts[i] - starts[i - 1]));
  const kernel: Kernel = {
    set: () => {},
    at(point) {
      const { x } = point;
      const i = starts.findLastIndex((start) => Math.log(start) <= x);
      const logStretch = i === 0 ? 0 : -Math.log1p((ages[i] / speeds[i] - starts[i]) * Math.exp(-x));
      point.x = x + Math.log(speeds[i]) - logStretch;
      life.kernel.at(point);
      point.x = x;
      point.s += logStretch;
      point.sx = 1 + (point.sx - 1) * Math.exp(logStretch);
    },
  };
  return new Distribution(kernel, life.theta);
}

/** The same life with θ[i] moved. */
export function nudged(kernel, theta, i, by) {
  return new Distribution(kernel, Float64Array.from(theta, (value: number, j) => j === i ? value + by : value));
}

/** The fourth-order central difference of f at 0. */
export function difference(f, step) {
  return (8 * (f(step) - f(-step)) - (f(2 * step) - f(-2 * step))) / (12 * step);
}

/** θ from search coordinates, each a share of the way through the parameter's starting or whole range. */
export function thetaAt(model: Model, shares, box = "starts") {
  const frame = { first: 0, last: 3, spread: 0.8 };
  const theta = new Float64Array(model.parameters.length);
  const u = model.parameters.map((parameter, i) => {
    const [low, high] = parameter[box](frame);
    return low + shares[i] * (high - low);
  });
  model.parameters.forEach(({ dimension }, i) => theta[i] = u[i] + dimension * frame.last);
  model.parameters.forEach(({ transform }, i) => {
    if (transform) theta[i] = transform.thetaAt(u[i], theta, i, frame, new Float64Array(8));
  });
  return theta;
}
