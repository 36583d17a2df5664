import { MAX_FAILURES, windowStrataOf, type WindowStratum } from "./windows.ts";
import { isHeavilyTied, readingsOf, shareTested } from "./readings.ts";
import { MIN_DRAWS } from "../../fit/intervals/inference.ts";
import { type Sample, sizeOf } from "../fit/sample.ts";
import { isSignificant } from "../../math/significance.ts";
import { fixed } from "../../results/format.ts";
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
  readonly reason?: string;
}

export function goodnessSampleOf(
  { all, truncatedRows, prepared }: Fitter,
  { failures, exact }: DataSummary,
): GoodnessSample {
  if (failures < 2) {
    const reason = "The tests of fit need two failures or more.";
    return { strata: [], altered: false, rounded: false, readings: [], reason };
  }
  const tied = isHeavilyTied(all);
  if (exact < failures) {
    const reason =
      "The tests of distance, the P-P plot and the residuals need exact failure times, and some are known " +
      "only to an interval.";
    const readings = readingsOf(all, truncatedRows, tied);
    return { strata: [], altered: false, rounded: tied, readings, reason };
  }
  const share = Math.min(MAX_FAILURES / failures, 1);
  const strata = windowStrataOf(all, truncatedRows, share);
  const failed = strata.flatMap(({ windows }) => windows.filter((window) => window.failed));
  const units = failed.reduce((sum, { count }) => sum + count, 0);
  const rounded = tied || new Set(failed.map(({ x }) => x)).size < units / 2;
  const reasons = [
    share < 1 && `The tests of fit use a random part of the data, with ${fixed(units)} failures.`,
    rounded &&
    "Many failure times are tied, as after rounding, which makes any smooth model look worse than it is. " +
      "Only the grouped test allows for that.",
  ];
  return {
    strata,
    altered: share < 1 || prepared.reduced,
    rounded,
    readings: rounded ? readingsOf(all, truncatedRows, true) : [],
    reason: reasons.filter(Boolean).join(" ") || undefined,
  };
}

/** The three tests of distance, with p-values from the parametric bootstrap. */
async function distanceTests(
  { context }: Fitter,
  fitInput: FitInput,
  goodnessSample: GoodnessSample,
): Promise<GoodnessOfFit> {
  const { strata, altered, reason } = goodnessSample;
  const { resamples, seed } = context.settings;
  const size = fitInput.fit.phi.length;
  const untested = { kolmogorovSmirnov: null, andersonDarling: null, cramerVonMises: null, resamples: 0, pp: null };
  if (strata.length === 0) return { ...untested, reason };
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
  const why = [reason, !enough && `P-values need ${MIN_DRAWS - 1} resamples or more.`].filter(Boolean).join(" ");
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
  const name = "Grouped chi-square";
  const cost = GROUPED_TEST_COST * readings.length * likelihoodCost(sizeOf(readings[0]), fitInput.fit.phi.length);
  const inPart = shareTested(all) < 1;
  const input = { ...fitInput, readings, altered: rounded || inPart };
  const found = await context.call("grouped", input, cost, `testing ${fitInput.choice.id}`);
  if (!found) {
    const conclusion = "There are too few failures, or too few inspections, to test the model.";
    return { name, statistic: null, degreesOfFreedom: null, p: null, conclusion };
  }
  const conclusion = isSignificant(found.p)
    ? "Failures did not come when the model expects them."
    : "Failures came about when the model expects them.";
  return { name: inPart ? `${name}, on a random part of the data` : name, ...found, conclusion };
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
