import { exponential, weibull } from "../../distributions/baselines/weibull.ts";
import type { DataScale } from "../../distributions/parameter.ts";
import type { DatasetSpec } from "../spec/dataset.ts";
import type { History, Term } from "../../stress/design.ts";
import { exposureOf } from "../../stress/exposure/exposure.ts";
import { candidateOf, plainChoice } from "./candidate.ts";
import type { SearchOrigin } from "./reparameterisation.ts";
import { hasEstimate } from "../../fit/fit.ts";
import { reduceSample } from "./reduce_sample.ts";
import { failuresIn, type Sample, totalWeight } from "./sample.ts";
import { search } from "../../fit/search/search.ts";

/** What every fit of one dataset starts from. Plain data, and small whatever the number of rows. */
export interface PreparedData extends SearchOrigin {
  readonly terms: readonly Term[];
  /** The working sample: all the data, or a close reduction of them. */
  readonly sample: Sample;
  /** A rougher reduction, for the many starts of a search. */
  readonly coarse: Sample;
  /** Whether `sample` is a reduction, so that a fit must be polished on all the rows. */
  readonly reduced: boolean;
  readonly distinctFailures: number;
  /** Whether there are enough of them for an estimate of shape to be worth anything. */
  readonly showsShape: boolean;
  readonly suspendedUnits: number;
  readonly failedUnits: number;
  /** Whether the clock stopped units that were still running. The number of failures is then a matter of chance. */
  readonly endedOnTime: boolean;
  /** Why no model at all can be fitted. */
  readonly obstacle: string | null;
}

const TIMES_FOR_A_SHAPE = 3;
const WORKING_POINTS = 1000;
const WORKING_STRATA = 2500;
const COARSE_POINTS = 140;

function dataScaleOf(sample: Sample, coefficients: readonly number[]): DataScale {
  let first = Infinity;
  let last = -Infinity;
  let total = 0;
  let mean = 0;
  let squares = 0;
  for (const { history, failures, intervals } of sample) {
    const exposure = exposureOf(history);
    exposure.set(Float64Array.from(coefficients));
    for (const { x, weight } of [failures, intervals]) {
      x.forEach((logTime, i) => {
        exposure.at(Math.exp(logTime));
        const age = exposure.logAge;
        const gap = age - mean;
        [first, last] = [Math.min(first, age), Math.max(last, age)];
        mean += gap * weight[i] / (total += weight[i]);
        squares += weight[i] * gap * (age - mean);
      });
    }
  }
  if (total === 0) {
    const longest = sample.reduce((x, { suspensions }) => Math.max(x, suspensions.x.at(-1) ?? x), -Infinity);
    return { first: longest, last: longest, spread: 1 };
  }
  return { first, last, spread: last - first < 1e-12 ? 1 : Math.min(Math.max(Math.sqrt(squares / total), 1e-3), 1) };
}

const NO_FAILURES = "No unit failed, so the data give only a lower bound on life, for an assumed shape.";
const NO_COEFFICIENT = "The failures do not span enough stress levels to show how stress shortens life. " +
  "Give the stress a known `coefficient`, or test until units fail at more levels.";

/** `reference` is the first use condition. */
export function prepareData(
  all: Sample,
  terms: readonly Term[],
  reference: History,
  stoppedOn: DatasetSpec["stoppedOn"] = "time",
): PreparedData {
  const sample = reduceSample(all, WORKING_POINTS, WORKING_STRATA);
  const coefficients = terms.map(({ fixed }) => fixed ?? 0);
  const distinctFailures = all.reduce(
    (sum, { failures, intervals }) => sum + failures.x.length + intervals.x.length,
    0,
  );
  const suspendedUnits = all.reduce((sum, { suspensions }) => sum + totalWeight(suspensions), 0);
  const rough: PreparedData = {
    terms,
    sample,
    coarse: reduceSample(sample, COARSE_POINTS, COARSE_POINTS),
    reduced: sample !== all,
    distinctFailures,
    showsShape: distinctFailures >= TIMES_FOR_A_SHAPE,
    suspendedUnits,
    failedUnits: failuresIn(all),
    endedOnTime: stoppedOn === "time" && suspendedUnits > 0,
    obstacle: distinctFailures === 0 ? NO_FAILURES : null,
    dataScale: dataScaleOf(sample, coefficients),
    coefficients,
    reference,
  };
  if (rough.obstacle || terms.every(({ fixed }) => fixed !== undefined)) return rough;
  // A first fit shows where the failures lie once stress is allowed for.
  for (const model of [weibull, exponential]) {
    const fit = search(candidateOf(plainChoice(model.id), model, terms), rough, []);
    if (!hasEstimate(fit)) continue;
    const found = [...fit.phi.subarray(model.parameters.length)];
    return { ...rough, coefficients: found, dataScale: dataScaleOf(sample, found) };
  }
  return { ...rough, obstacle: NO_COEFFICIENT };
}
