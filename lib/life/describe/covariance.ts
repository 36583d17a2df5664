import { coefficientTarget, type Target } from "../../fit/intervals/target.ts";
import { invert } from "../../math/linear.ts";
import { covarianceOf as sampleCovariance } from "../../math/metropolis.ts";
import { finiteOrNull } from "../../math/plain_number.ts";
import type { LifeInference } from "../fit/inference.ts";
import { parameterTarget } from "../fit/targets.ts";
import type { FitResult, Matrices } from "../results/fit.ts";
import type { PowerLaw } from "./power_law.ts";

interface Estimated {
  readonly name: string;
  readonly target: Target;
}

/** Of the link, for the slope of the way back from it. */
const STEP = 1e-5;

/** A standard error does not depend on it. */
const ANY_CONFIDENCE = 0.9;

/** Null where it overflows or underflows, as the variance of odds of 10⁻²⁰⁰ does. */
function product(element: number, factor: number): number | null {
  return element !== 0 && element * factor === 0 ? null : finiteOrNull(element * factor);
}

/** A covariance on the link scale, and the factors that take it to the scale of the report. */
interface LinkCovariance {
  readonly ofLinks: Float64Array;
  readonly slopes: readonly number[];
}

function fromInformation(inference: LifeInference, targets: readonly Target[]): LinkCovariance {
  const slopes = targets.map((target) => {
    const link = target.link(inference.phi);
    return (target.back(link + STEP) - target.back(link - STEP)) / (2 * STEP);
  });
  return { ofLinks: inference.linkCovariance(targets), slopes };
}

/** The draws' correlations, with the reported standard errors. A few far draws would rule their plain covariance. */
function fromDraws(inference: LifeInference, targets: readonly Target[]): LinkCovariance {
  const ofLinks = sampleCovariance(
    inference.draws.map((phi) => Float64Array.from(targets, (target) => target.link(phi))),
  );
  const slopes = targets.map((target, i) => {
    const { standardError = NaN } = inference.quantity(target, ANY_CONFIDENCE);
    return Math.sign(target.back(1) - target.back(0)) * standardError / Math.sqrt(ofLinks[i * targets.length + i]);
  });
  return { ofLinks, slopes };
}

/** The inverse is taken on the link scale, where a scale of 10⁶ and a rate of 10⁻⁶ cannot spoil it. */
function matricesOf(inference: LifeInference, estimated: readonly Estimated[]): Matrices {
  const size = estimated.length;
  const targets = estimated.map(({ target }) => target);
  const { ofLinks, slopes } = (inference.method === "bayes" ? fromDraws : fromInformation)(inference, targets);
  const scaled = (matrix: Float64Array, by: readonly number[]): (number | null)[][] =>
    by.map((_, i) => by.map((_, j) => product(matrix[Math.min(i, j) * size + Math.max(i, j)], by[i] * by[j])));
  const inverse = inference.method === "bayes" ? undefined : invert(ofLinks.slice(), size)?.inverse;
  const errors = slopes.map((slope, i) => Math.sign(slope) * Math.sqrt(ofLinks[i * size + i]));
  return {
    names: estimated.map(({ name }) => name),
    matrix: scaled(ofLinks, slopes),
    correlation: scaled(ofLinks, errors.map((error) => 1 / error)),
    information: inverse ? scaled(inverse, slopes.map((slope) => 1 / slope)) : null,
  };
}

/** Of the free parameters and coefficients as they are reported; null at a limit, or if all are fixed. */
export function covarianceOf(inference: LifeInference, law: PowerLaw | null): FitResult["covariance"] {
  const { candidate, prepared } = inference.fitted;
  const { model: { parameters }, fixed, terms } = candidate;
  const isFree = [
    ...parameters.map(({ name }) => !Object.hasOwn(fixed, name)),
    ...terms.map((term) => term.fixed === undefined),
  ];
  if (!inference.method || !isFree.includes(true)) return null;
  const reported = [
    ...parameters.map(({ name }, i) => ({ name, target: parameterTarget(candidate, i, prepared.reference) })),
    ...terms.map(({ key }, j) => ({ name: key, target: coefficientTarget(parameters.length + j) })),
  ];
  const ofFree = (all: readonly Estimated[]): Matrices => matricesOf(inference, all.filter((_, i) => isFree[i]));
  return {
    basis: inference.method === "bayes" ? "posterior" : "information",
    ...ofFree(reported),
    powerLaw: law && ofFree(
      reported.with(law.index, { name: "omega", target: law.omega }).with(-1, { name: "gamma", target: law.gamma }),
    ),
  };
}
