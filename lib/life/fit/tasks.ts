import type { Observations } from "../../nonparametric/observations.ts";
import { findModel } from "../../distributions/catalogue.ts";
import type { Model } from "../../distributions/model.ts";
import type { PreparedData } from "./prepared_data.ts";
import { type Candidate, candidateOf, type Choice } from "./candidate.ts";
import type { Estimate, Fit } from "../../fit/fit.ts";
import { type EdfStatistics, edfStatistics, residualSteps } from "../goodness/edf.ts";
import { type GroupedTest, groupedTest } from "../goodness/grouped.ts";
import type { WindowStratum } from "../goodness/windows.ts";
import { ParametricBootstrap } from "../goodness/parametric_bootstrap.ts";
import { type Batch, bootstrapDraws, Refitter } from "../../fit/intervals/bootstrap.ts";
import type { Draws } from "../../fit/intervals/inference.ts";
import type { PosteriorSample } from "../../fit/intervals/posterior.ts";
import { posteriorMode } from "./posterior_mode.ts";
import { LifeInference } from "./inference.ts";
import { LifeLikelihood } from "./life_likelihood.ts";
import { lifePosterior } from "./posterior.ts";
import { randomGamma } from "../../math/random.ts";
import { polish } from "./polish.ts";
import { reweighted, type Sample, stratumOf } from "./sample.ts";
import { search } from "./search.ts";
import type { FittedModel } from "./fitted_model.ts";
import { rounded } from "../../math/plain_number.ts";
import type { GoodnessOfFit } from "../results/fit.ts";
import type { Settings } from "../spec/dataset.ts";
import { evenlySpaced } from "../../results/series.ts";

export type Models = readonly Model[];

export interface SearchInput {
  readonly choice: Choice;
  readonly prepared: PreparedData;
}

/** A fitted model as plain data. */
export interface FitInput extends SearchInput {
  readonly fit: Estimate;
  readonly all?: Sample;
}

/** All that intervals need, as plain data. */
export interface InferenceInput extends FitInput {
  readonly settings: Settings;
  readonly draws: Draws;
}

export function candidateFor({ choice, prepared }: SearchInput, models: Models): Candidate {
  return candidateOf(choice, findModel(choice.family, models), prepared.terms);
}

function fittedModelFor(input: FitInput, models: Models): FittedModel {
  return { candidate: candidateFor(input, models), prepared: input.prepared, fit: input.fit, all: input.all };
}

export function inferenceFor(input: InferenceInput, models: Models): LifeInference {
  return new LifeInference(fittedModelFor(input, models), input.settings.intervals, input.draws);
}

export function searchTask(input: SearchInput & { readonly nested: readonly Fit[] }, models: Models): Fit {
  return search(candidateFor(input, models), input.prepared, input.nested);
}

export function posteriorModeTask(input: SearchInput & { readonly seed: number }, models: Models): Estimate | null {
  return posteriorMode(candidateFor(input, models), input.prepared, input.seed);
}

export function polishTask(input: FitInput & { readonly all: Sample }, models: Models): Fit {
  return polish(candidateFor(input, models), input.prepared, input.all, input.fit);
}

/**
 * φ refitted with a random exponential weight on each unit (Xu and others, 2020). Unlike drawing units, this never
 * loses all the failures. `rows` is needed for truncated data, where a unit's entry and exit must share a weight.
 */
export function bootstrapTask(
  input: FitInput & { readonly batch: Batch; readonly rows: { sample: Sample; byStratum: Observations[] } | null },
  models: Models,
): Float64Array[] {
  const { prepared, fit, batch, rows } = input;
  const { sample } = rows ?? prepared;
  const likelihood = new LifeLikelihood(candidateFor(input, models), prepared, sample);
  return bootstrapDraws({ likelihood, fit, reduced: !rows && prepared.reduced }, batch, (random) => {
    const weigh = (count: number): number => randomGamma(random, count);
    likelihood.sample = sample.map((stratum, i) => {
      const own = rows?.byStratum[i];
      return own ? stratumOf({ ...own, count: own.count.map(weigh) }, stratum.history) : reweighted(stratum, weigh);
    });
  });
}

export function posteriorTask(input: FitInput & { readonly seed: number }, models: Models): PosteriorSample {
  return lifePosterior(candidateFor(input, models), input.prepared, input.fit, input.seed);
}

const PP_POINTS = 100;

export function goodnessTask(
  input: FitInput & { readonly batch: Batch; readonly strata: readonly WindowStratum[]; readonly altered: boolean },
  models: Models,
): { observed: EdfStatistics; simulated: EdfStatistics[]; pp: GoodnessOfFit["pp"] } {
  const bootstrap = new ParametricBootstrap(fittedModelFor(input, models), input.strata, input.altered);
  const steps = residualSteps(bootstrap.residuals).filter(({ failed }) => failed);
  const shown = evenlySpaced([...steps.keys()], PP_POINTS);
  const pp = {
    empirical: shown.map((i) => rounded((steps[i].height + (steps[i - 1]?.height ?? 0)) / 2)),
    fitted: shown.map((i) => rounded(-Math.expm1(-steps[i].at))),
  };
  return { observed: edfStatistics(bootstrap.residuals), simulated: bootstrap.simulate(input.batch), pp };
}

/** The grouped test on whichever of `readings` suits the model best. `altered`: the model is first fitted to each again. */
export function groupedTask(
  input: FitInput & { readonly readings: readonly Sample[]; readonly altered: boolean },
  models: Models,
): GroupedTest | null {
  const { candidate, prepared, fit } = fittedModelFor(input, models);
  const tests = input.readings.flatMap((sample) => {
    const likelihood = new LifeLikelihood(candidate, prepared, sample);
    const u = input.altered ? new Refitter(likelihood, fit.u).refit() : fit.u;
    return u ? [groupedTest(likelihood, u)] : [];
  });
  // A reading that cannot be tested is one under which the model stands.
  return tests.sort((a, b) => (b?.p ?? 1) - (a?.p ?? 1)).at(0) ?? null;
}
