import { type Domain, fromTheta, toTheta } from "../../distributions/parameter.ts";
import { softplus } from "../../math/logs.ts";
import type { Prior } from "../../fit/intervals/posterior.ts";
import type { PriorSpec } from "../../spec/model_schema.ts";
import type { Reparameterisation } from "./reparameterisation.ts";
import { coefficientTarget } from "../../fit/intervals/target.ts";
import { parameterTarget } from "./targets.ts";

/** The 97.5% point of the normal distribution. */
const Z_95 = 1.959963984540054;

/** Weak priors on the logarithm: a scale may be e^20 from the last failure, and a shape e^3 from the usual. */
const WEAK = { scale: 20, shape: 3, coefficient: 20 };

const square = (deviation: number): number => -deviation * deviation / 2;

/** ln |d value / dθ|. */
function logStretch(domain: Domain, theta: number): number {
  return domain === "real" ? 0 : domain === "fraction" ? -softplus(theta) - softplus(-theta) : theta;
}

/** Why a prior cannot describe a parameter of this domain, or null. */
export function priorFault({ between, gamma, inverseGamma }: PriorSpec, domain: Domain): string | null {
  if (between && !between.every((value) => Number.isFinite(toTheta(domain, value)))) {
    return `both ends of its range must be ${domain === "fraction" ? "between 0 and 1" : domain}`;
  }
  if (between && !(between[0] < between[1])) return "its range must go from the lower value to the higher";
  return (gamma || inverseGamma) && domain === "negative" ? "a gamma prior needs a positive parameter" : null;
}

/** A prior of the spec, in words and as a log density of θ. */
function given(spec: PriorSpec, domain: Domain): [text: string, logDensity: (theta: number) => number] {
  const { between, normal, gamma, inverseGamma } = spec;
  if (between) {
    const [low, high] = between.map((value) => toTheta(domain, value));
    const text = `95% between ${between[0]} and ${between[1]}`;
    return [text, (theta) => square((2 * theta - low - high) / (high - low) * Z_95)];
  }
  const ofValue = (logDensity: (value: number) => number) => (theta: number): number =>
    logDensity(fromTheta(domain, theta)) + logStretch(domain, theta);
  if (normal) {
    return [
      `normal, mean ${normal.mean}, sd ${normal.sd}`,
      ofValue((v) => square((v - normal.mean) / normal.sd)),
    ];
  }
  if (gamma) {
    const { shape, rate } = gamma;
    return [`gamma, shape ${shape}, rate ${rate}`, ofValue((v) => (shape - 1) * Math.log(v) - rate * v)];
  }
  const { shape, scale } = inverseGamma!;
  return [`inverse gamma, shape ${shape}, scale ${scale}`, ofValue((v) => -(shape + 1) * Math.log(v) - scale / v)];
}

/** One prior for each coordinate: the spec's, or a weak one that is relative to the data's own scale. */
export function priorsOf(coordinates: Reparameterisation): Prior[] {
  const { candidate, origin } = coordinates;
  const { model, priors } = candidate;
  return coordinates.slots.map((slot, j): Prior => {
    const name = coordinates.nameOf(j);
    const parameter = model.parameters.at(slot);
    const [low, high] = coordinates.starts[j];
    const target = parameter ? parameterTarget(candidate, slot, origin.reference) : coefficientTarget(slot);
    if (Object.hasOwn(priors, name)) {
      const [text, logDensity] = given(priors[name], parameter?.domain ?? "real");
      return {
        name,
        text,
        stated: true,
        target,
        logDensity: () => logDensity(target.link(coordinates.phi)) + coordinates.logSlope(j),
      };
    }
    const weak = { name, text: "weak default", stated: false, target };
    if (!parameter) return { ...weak, logDensity: (u) => square(u[j] / WEAK.coefficient) };
    if (model.locationScale && parameter.dimension === 1) {
      return {
        ...weak,
        logDensity: () =>
          square((coordinates.phi[slot] - origin.dataScale.last) / WEAK.scale) + coordinates.logSlope(j),
      };
    }
    const spread = model.locationScale ? Math.max(WEAK.shape, (high - low) / 2) : Math.max(high - low, 4) / 2;
    return { ...weak, logDensity: (u) => square((u[j] - (low + high) / 2) / spread) };
  });
}
