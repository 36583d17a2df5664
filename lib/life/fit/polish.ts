import { dot, invert, multiply } from "../../math/linear.ts";
import { hessianOf } from "../../math/newton.ts";
import type { PreparedData } from "./prepared_data.ts";
import type { Candidate } from "./candidate.ts";
import type { Estimate, Fit } from "../../fit/fit.ts";
import { Objective } from "../../fit/objective.ts";
import { RULES_OUT_ROWS } from "../words/fit.ts";
import { LifeLikelihood } from "./life_likelihood.ts";
import type { Sample } from "./sample.ts";

/** A reduction serves for intervals if its deviance is within this share of the true one: a limit moves by half of it. */
const MAX_DEVIANCE_ERROR = 0.004;

/** The two are compared where limits usually lie, this many standard errors from the estimate. */
const PROBE_DISTANCE = 2;

/** Whether the working sample's likelihood falls away from the estimate otherwise than that of all the rows. */
function isRough(
  all: Objective<LifeLikelihood>,
  prepared: PreparedData,
  u: Float64Array,
  covariance: Float64Array,
): boolean {
  // The reduction of one list of exact times keeps their moments, and is always close.
  if (prepared.sample.length === 1 && prepared.sample[0].intervals.x.length === 0) return false;
  const working = new LifeLikelihood(all.likelihood.candidate, prepared, prepared.sample);
  const objectives = [all, new Objective(working).centreOn(u)];
  const least = objectives.map((objective) => objective.valueAt(u));
  const n = u.length;
  return [-PROBE_DISTANCE, PROBE_DISTANCE].some((distance) =>
    u.some((_, j) => {
      const probe = u.map((value, i) => value + distance * covariance[j * n + i] / Math.sqrt(covariance[j * n + j]));
      const [exact, reduced] = objectives.map((objective, i) => objective.valueAt(probe) - least[i]);
      return Math.abs(reduced - exact) > MAX_DEVIANCE_ERROR * exact;
    })
  );
}

/**
 * Takes a fit of the reduced sample to the maximum for all the rows, by Newton steps with the curvature that it
 * already has. One pass over the rows usually settles it. Where the reduction proves rough, the curvature is taken anew.
 */
export function polish(candidate: Candidate, prepared: PreparedData, all: Sample, fit: Estimate): Fit {
  const objective = new Objective(new LifeLikelihood(candidate, prepared, all));
  const gradient = new Float64Array(fit.u.length);
  let { u, covariance } = fit;
  let value = objective.evaluate(u, gradient);
  let { overflowPenalty } = objective.likelihood;
  if (value === Infinity) return { status: "failed", reason: RULES_OUT_ROWS };
  for (let pass = 0; pass < 20 && covariance; pass++) {
    const step = multiply(covariance, gradient);
    if (dot(step, gradient) < 2e-6) break;
    const stepBy = (part: number): Float64Array => u.map((coordinate, j) => coordinate - part * step[j]);
    // A rough reduction can be far enough off for a whole step to overshoot.
    let next = u;
    let nextValue = Infinity;
    for (let part = 1; part > 0.1 && !(nextValue < value); part /= 2) {
      nextValue = objective.evaluate(next = stepBy(part), gradient);
    }
    if (!(nextValue < value)) break;
    [u, value, overflowPenalty] = [next, nextValue, objective.likelihood.overflowPenalty];
  }
  const rough = covariance !== null && isRough(objective, prepared, u, covariance);
  if (rough) covariance = invert(hessianOf(objective, u), u.length)?.inverse ?? covariance;
  const phi = objective.coordinates.transform(u).slice();
  return { ...fit, u, phi, covariance, logLikelihood: overflowPenalty - value, ...rough && { needsAllRows: true } };
}
