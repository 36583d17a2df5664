import { MAX_FAILURES, windowStrataOf, type WindowStratum } from "./windows.ts";
import { isHeavilyTied, readingsOf, shareTested } from "./readings.ts";
import { MIN_DRAWS } from "../../fit/intervals/inference.ts";
import { type Sample, sizeOf } from "../fit/sample.ts";
import { isSignificant } from "../../math/significance.ts";
import { type GoodnessNote, goodnessReason, GROUPED_TEST } from "../words/goodness.ts";
import type { DataSummary } from "../../results/evidence.ts";
import type { GoodnessOfFit } from "../results/fit.ts";
import type { Test } from "../../results/quantity.ts";
import type { Fitter } from "../fit/fitter.ts";
import { batchesOf, likelihoodCost } from "../task.ts";
import type { FitInput } from "../fit/tasks.ts";

/** The data as the tests of fit see them. */
export interface GoodnessSample {
  /** Empty where the tests do not apply. */
  readonly strata: readonly WindowStratum[];
  readonly altered: boolean;
  /** The times are so heavily tied that a test would reject any smooth model. */
  readonly rounded: boolean;
  /** For the grouped test: inspection data as they are, or each way to read tied times. Empty if it is not needed. */
  readonly readings: readonly Sample[];
  readonly notes: readonly GoodnessNote[];
}

export function goodnessSampleOf(
  { all, truncatedRows, prepared }: Fitter,
  { failures, exact }: DataSummary,
): GoodnessSample {
  const untested = { strata: [], altered: false };
  if (failures < 2) return { ...untested, rounded: false, readings: [], notes: [{ code: "too-few-failures" }] };
  const tied = isHeavilyTied(all);
  if (exact < failures) {
    return { ...untested, rounded: tied, readings: readingsOf(all, truncatedRows, tied), notes: [{ code: "inexact" }] };
  }
  const share = Math.min(MAX_FAILURES / failures, 1);
  const strata = windowStrataOf(all, truncatedRows, share);
  const failed = strata.flatMap(({ windows }) => windows.filter((window) => window.failed));
  const units = failed.reduce((sum, { count }) => sum + count, 0);
  const rounded = tied || new Set(failed.map(({ x }) => x)).size < units / 2;
  const notes: GoodnessNote[] = share < 1 ? [{ code: "subsample", count: units }] : [];
  if (rounded) notes.push({ code: "tied" });
  return {
    strata,
    altered: share < 1 || prepared.reduced,
    rounded,
    readings: rounded ? readingsOf(all, truncatedRows, true) : [],
    notes,
  };
}

/** The three tests of distance, with p-values from the parametric bootstrap. */
async function distanceTests(
  { context }: Fitter,
  fitInput: FitInput,
  goodnessSample: GoodnessSample,
): Promise<GoodnessOfFit> {
  const { strata, altered, notes } = goodnessSample;
  const { resamples, seed } = context.settings;
  const size = fitInput.fit.phi.length;
  const untested = { kolmogorovSmirnov: null, andersonDarling: null, cramerVonMises: null, resamples: 0, pp: null };
  if (strata.length === 0) return { ...untested, reason: goodnessReason(notes) };
  const points = strata.reduce(
    (sum, { windows }) => sum + windows.reduce((n, w) => n + (w.failed ? w.count : 1), 0),
    0,
  );
  const each = (10 + 6 * size) * likelihoodCost(points, size);
  const label = `testing ${fitInput.choice.id}`;
  const parts = await Promise.all(
    batchesOf(resamples, each, seed).map((batch) =>
      context.call(
        "goodness",
        { ...fitInput, batch, strata, altered },
        (batch.to - batch.from + 1) * each,
        label,
      )
    ),
  );
  const [{ observed, pp }] = parts;
  const simulated = parts.flatMap((part) => part.simulated);
  const enough = simulated.length >= MIN_DRAWS - 1;
  const [kolmogorovSmirnov, andersonDarling, cramerVonMises] = observed.map((statistic, i) => {
    const p = (1 + simulated.filter((other) => !(other[i] < statistic)).length) / (1 + simulated.length);
    return Number.isFinite(statistic) ? { statistic, p: enough ? p : null } : null;
  });
  const why = goodnessReason(enough ? notes : [...notes, { code: "too-few-resamples", count: MIN_DRAWS - 1 }]);
  return {
    kolmogorovSmirnov,
    andersonDarling,
    cramerVonMises,
    resamples: simulated.length,
    ...why && { reason: why },
    pp,
  };
}

/** The grouped test takes about as long as this many likelihoods. */
const GROUPED_TEST_COST = 50;

async function groupedTest(
  { context, all }: Fitter,
  fitInput: FitInput,
  { readings, rounded }: GoodnessSample,
): Promise<Test> {
  const cost = GROUPED_TEST_COST * readings.length * likelihoodCost(sizeOf(readings[0]), fitInput.fit.phi.length);
  const inPart = shareTested(all) < 1;
  const input = { ...fitInput, readings, altered: rounded || inPart };
  const found = await context.call("grouped", input, cost, `testing ${fitInput.choice.id}`);
  const { name, untestable, rejected, accepted } = GROUPED_TEST;
  if (!found) return { name: name.whole, statistic: null, degreesOfFreedom: null, p: null, conclusion: untestable };
  return {
    name: inPart ? name.subsample : name.whole,
    ...found,
    conclusion: isSignificant(found.p) ? rejected : accepted,
  };
}

/** Every test that the data allow. */
export async function goodnessOfFit(
  fitter: Fitter,
  fitInput: FitInput,
  goodnessSample: GoodnessSample,
): Promise<GoodnessOfFit> {
  const [distances, grouped] = await Promise.all([
    distanceTests(fitter, fitInput, goodnessSample),
    goodnessSample.readings.length > 0 && groupedTest(fitter, fitInput, goodnessSample),
  ]);
  return { ...distances, ...grouped && { grouped } };
}
