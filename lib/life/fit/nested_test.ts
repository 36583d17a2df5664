import type { Model } from "../../distributions/model.ts";
import { chiSquareTail } from "../../math/chi_square.ts";
import { SIGNIFICANCE } from "../../math/significance.ts";
import type { NestedTest } from "../results/comparisons.ts";
import { nestedConclusion } from "../words/fit.ts";
import { type Candidate, parameterCount } from "./candidate.ts";
import type { Estimate } from "../../fit/fit.ts";

export interface LabelledFit {
  readonly candidate: Candidate;
  readonly fit: Estimate;
  readonly label: string;
}

/** A gain in log-likelihood below this is the rounding of the two searches. */
const MIN_GAIN = 1e-6;

/** How one model lies in another, from the best behaved to the worst. */
const KINDS = ["interior", "boundary", "unidentified"] as const;

/** The index in KINDS of the best chain of nestings down to a family; Infinity if there is none. */
function depthOfKind(outer: Model, family: string): number {
  return Math.min(
    ...outer.nests.map(({ model, kind }) =>
      Math.max(KINDS.indexOf(kind), model.id === family ? 0 : depthOfKind(model, family))
    ),
  );
}

function kindOf(inner: Candidate, outer: Candidate): typeof KINDS[number] | undefined {
  if (JSON.stringify(inner.actsOn) !== JSON.stringify(outer.actsOn)) return undefined;
  if (parameterCount(inner) >= parameterCount(outer)) return undefined;
  const atBoundary = inner.model.parameters
    .some(({ name, zeroAllowed }) => zeroAllowed && inner.fixed[name] === 0 && outer.fixed[name] !== 0);
  if (inner.family === outer.family) {
    const within = Object.entries(outer.fixed).every(([name, value]) => inner.fixed[name] === value);
    return within ? KINDS[Number(atBoundary)] : undefined;
  }
  if (Object.keys(outer.fixed).length > 0) return undefined;
  return KINDS[Math.max(depthOfKind(outer.model, inner.family), Number(atBoundary))];
}

/** On a boundary the null is an even mixture of two chi-squares (Self and Liang, 1987); for several, that is a bound. */
export function likelihoodRatioP(statistic: number, degreesOfFreedom: number, boundary: boolean): number {
  const tail = chiSquareTail(statistic, degreesOfFreedom);
  return boundary ? (tail + chiSquareTail(statistic, degreesOfFreedom - 1)) / 2 : tail;
}

function test(inner: LabelledFit, outer: LabelledFit, kind: typeof KINDS[number]): NestedTest {
  const gain = outer.fit.logLikelihood - inner.fit.logLikelihood;
  const statistic = gain > MIN_GAIN ? 2 * gain : 0;
  const degreesOfFreedom = parameterCount(outer.candidate) - parameterCount(inner.candidate);
  const standard = statistic === 0 || kind !== "unidentified";
  const p = standard ? likelihoodRatioP(statistic, degreesOfFreedom, kind === "boundary") : null;
  const atLimit = outer.fit.status === "limit" && statistic > 0;
  return {
    name: `${inner.label} against ${outer.label}`,
    inner: inner.candidate.id,
    outer: outer.candidate.id,
    boundary: kind !== "interior",
    statistic,
    degreesOfFreedom,
    p,
    conclusion: nestedConclusion(outer.label, p === null ? null : p < SIGNIFICANCE, atLimit),
  };
}

/** Tests each model against those just above it, and against the most general ones that hold it. */
export function nestedTests(fits: readonly LabelledFit[]): NestedTest[] {
  const kinds = fits.map((inner) => fits.map((outer) => kindOf(inner.candidate, outer.candidate)));
  return fits.flatMap((outer, o) =>
    fits.flatMap((inner, i) => {
      const kind = kinds[i][o];
      const between = fits.some((_, m) => kinds[i][m] && kinds[m][o]);
      return kind && !(between && kinds[o].some(Boolean)) ? [test(inner, outer, kind)] : [];
    })
  );
}
