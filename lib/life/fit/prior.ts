import { type Domain, fromTheta, toTheta } from "../../distributions/parameter.ts";
import { softplus } from "../../math/logs.ts";
import { type Random, randomGamma, randomNormal } from "../../math/random.ts";
import { spreadOver } from "../../fit/intervals/chains.ts";
import { isAllowed, type Prior } from "../../fit/intervals/posterior.ts";
import type { PriorSpec } from "../../spec/model_schema.ts";
import type { Reparameterisation } from "./reparameterisation.ts";
import { coefficientTarget, type Target } from "../../fit/intervals/target.ts";
import { parameterTarget } from "./targets.ts";

/** The 97.5% point of the normal distribution. */
const Z_95 = 1.959963984540054;

/** Weak priors on the logarithm: a scale may be e^20 from the last failure, and a shape e^3 from the usual. */
const WEAK = { scale: 20, shape: 3, coefficient: 20 };

/** Enough to count the prior's mass in a tail. The search box may turn most draws away, hence the tries. */
const PRIOR_DRAWS = 4000;
const MAX_TRIES = 10 * PRIOR_DRAWS;

export interface LifePrior extends Prior {
  /** A draw of its coordinate, given those in `u` on which it depends. It may spoil its own element of `u`. */
  draw(u: Float64Array, random: Random): number;
}

/** A distribution of one number. */
interface Law {
  logDensity(value: number): number;
  draw(random: Random): number;
}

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

function normalLaw(mean: number, deviation: number): Law {
  return {
    logDensity: (value) => square((value - mean) / deviation),
    draw: (random) => mean + deviation * randomNormal(random),
  };
}

/** A prior of the spec, in words and as a distribution of θ. */
function given(spec: PriorSpec, domain: Domain): [text: string, law: Law] {
  const { between, normal, gamma, inverseGamma } = spec;
  if (between) {
    const [low, high] = between.map((value) => toTheta(domain, value));
    return [`95% between ${between[0]} and ${between[1]}`, normalLaw((low + high) / 2, (high - low) / 2 / Z_95)];
  }
  const ofValue = ({ logDensity, draw }: Law): Law => ({
    logDensity: (theta) => logDensity(fromTheta(domain, theta)) + logStretch(domain, theta),
    draw: (random) => toTheta(domain, draw(random)),
  });
  if (normal) return [`normal, mean ${normal.mean}, sd ${normal.sd}`, ofValue(normalLaw(normal.mean, normal.sd))];
  if (gamma) {
    const { shape, rate } = gamma;
    const law = ofValue({
      logDensity: (value) => (shape - 1) * Math.log(value) - rate * value,
      draw: (random) => randomGamma(random, shape) / rate,
    });
    return [`gamma, shape ${shape}, rate ${rate}`, law];
  }
  const { shape, scale } = inverseGamma!;
  const law = ofValue({
    logDensity: (value) => -(shape + 1) * Math.log(value) - scale / value,
    draw: (random) => scale / randomGamma(random, shape),
  });
  return [`inverse gamma, shape ${shape}, scale ${scale}`, law];
}

/** One prior for each coordinate: the spec's, or a weak one that is relative to the data's own scale. */
export function priorsOf(coordinates: Reparameterisation): LifePrior[] {
  const { candidate, origin } = coordinates;
  const { model, priors } = candidate;
  return coordinates.slots.map((slot, j): LifePrior => {
    const name = coordinates.nameOf(j);
    const parameter = model.parameters.at(slot);
    const [low, high] = coordinates.starts[j];
    const target = parameter ? parameterTarget(candidate, slot, origin.reference) : coefficientTarget(slot);
    const weak = { name, text: "weak default", stated: false, target };
    const onCoordinate = (law: Law): LifePrior => (
      { ...weak, logDensity: (u) => law.logDensity(u[j]), draw: (_, random) => law.draw(random) }
    );
    const onTheta = (law: Law, { link }: Target): LifePrior => ({
      ...weak,
      logDensity: () => law.logDensity(link(coordinates.phi)) + coordinates.logSlope(j),
      draw(u, random): number {
        // θ is affine in its own coordinate.
        const atZero = link(coordinates.transform(u.fill(0, j, j + 1)));
        return (law.draw(random) - atZero) / (link(coordinates.transform(u.fill(1, j, j + 1))) - atZero);
      },
    });
    if (Object.hasOwn(priors, name)) {
      const [text, law] = given(priors[name], parameter?.domain ?? "real");
      return { ...onTheta(law, target), text, stated: true };
    }
    if (!parameter) return onCoordinate(normalLaw(0, WEAK.coefficient));
    if (model.locationScale && parameter.dimension === 1) {
      return onTheta(normalLaw(origin.dataScale.last, WEAK.scale), coefficientTarget(slot));
    }
    const spread = model.locationScale ? Math.max(WEAK.shape, (high - low) / 2) : spreadOver([low, high]);
    return onCoordinate(normalLaw((low + high) / 2, spread));
  });
}

/** Draws of φ from the priors alone. */
export function drawPriors(
  coordinates: Reparameterisation,
  priors: readonly LifePrior[],
  random: Random,
): Float64Array[] {
  const draws: Float64Array[] = [];
  const u = new Float64Array(priors.length);
  for (let tries = 0; tries < MAX_TRIES && draws.length < PRIOR_DRAWS; tries++) {
    u.fill(0);
    for (const j of coordinates.order) u[j] = priors[j].draw(u, random);
    if (isAllowed(coordinates, u)) draws.push(coordinates.transform(u).slice());
  }
  return draws;
}
