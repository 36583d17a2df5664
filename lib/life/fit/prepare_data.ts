import { exponential, weibull } from "../../distributions/baselines/weibull.ts";
import type { DataScale } from "../../distributions/parameter.ts";
import { hasEstimate } from "../../fit/fit.ts";
import type { History, Term } from "../../stress/design.ts";
import { exposureOf } from "../../stress/exposure/exposure.ts";
import type { DatasetSpec } from "../spec/dataset.ts";
import { candidateOf, plainChoice } from "./candidate.ts";
import type { PreparedData } from "./prepared_data.ts";
import { reduceSample } from "./reduce_sample.ts";
import { failuresIn, type Sample, totalWeight } from "./sample.ts";
import { search } from "./search.ts";

/** Two failure times fix a line on probability paper, and leave nothing to show its error. */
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
    obstacle: distinctFailures === 0 ? "no-failures" : null,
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
  return { ...rough, obstacle: "no-coefficient" };
}
