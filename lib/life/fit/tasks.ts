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
import { type Batch, bootstrapDraws } from "../../fit/intervals/bootstrap.ts";
import { type Draws, Inference } from "../../fit/intervals/inference.ts";
import { type PosteriorSample, samplePosterior } from "../../fit/intervals/posterior.ts";
import { posteriorMode } from "./posterior_mode.ts";
import { Objective } from "./objective.ts";
import { polish } from "./polish.ts";
import type { Sample } from "./sample.ts";
import { search } from "../../fit/search/search.ts";
import { type FittedModel, Refitter } from "./fitted_model.ts";
import { rounded } from "../../math/plain_number.ts";
import type { GoodnessOfFit } from "../results/fit.ts";
import type { Settings } from "../spec/dataset.ts";
import { evenlySpaced } from "../../results/series.ts";

export type Models = readonly Model[];

export interface SearchInput {
  readonly choice: Choice;
  readonly prepared: PreparedData;
}

/** A subject as plain data. */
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

function fittedModelFor(fitInput: FitInput, models: Models): FittedModel {
  return {
    candidate: candidateFor(fitInput, models),
    prepared: fitInput.prepared,
    fit: fitInput.fit,
    all: fitInput.all,
  };
}

export function inferenceFor(input: InferenceInput, models: Models): Inference {
  return new Inference(fittedModelFor(input, models), input.settings.intervals, input.draws);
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

export function bootstrapTask(
  input: FitInput & { readonly batch: Batch; readonly rows: { sample: Sample; byStratum: Observations[] } | null },
  models: Models,
): Float64Array[] {
  return bootstrapDraws(fittedModelFor(input, models), input.batch, input.rows);
}

export function posteriorTask(input: FitInput & { readonly seed: number }, models: Models): PosteriorSample {
  return samplePosterior(fittedModelFor(input, models), input.seed);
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
  const fitted = fittedModelFor(input, models);
  const { candidate, prepared, fit } = fitted;
  const tests = input.readings.flatMap((sample) => {
    const u = input.altered ? new Refitter(fitted, sample, fit.u).refit(sample) : fit.u;
    return u ? [groupedTest(new Objective(candidate, prepared, sample), u)] : [];
  });
  // A reading that cannot be tested is one under which the model stands.
  return tests.sort((a, b) => (b?.p ?? 1) - (a?.p ?? 1)).at(0) ?? null;
}
