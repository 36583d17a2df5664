import type { Observations } from "../../life/observations.ts";
import { findModel } from "../../distributions/catalogue.ts";
import type { Model } from "../../distributions/model.ts";
import type { Basis } from "../../fit/basis.ts";
import { type Candidate, candidateOf, type Choice } from "../../fit/candidate.ts";
import type { Estimate, Fit } from "../../fit/fit.ts";
import { type EdfStatistics, edfStatistics, residualSteps } from "../../fit/goodness/edf.ts";
import { type GroupedTest, groupedTest } from "../../fit/goodness/grouped.ts";
import type { Roster } from "../../fit/goodness/roster.ts";
import { Trial } from "../../fit/goodness/trial.ts";
import { type Batch, bootstrapDraws } from "../../fit/intervals/bootstrap.ts";
import { type Draws, Inference } from "../../fit/intervals/inference.ts";
import { type PosteriorSample, samplePosterior } from "../../fit/intervals/posterior.ts";
import { posteriorMode } from "../../fit/intervals/posterior_mode.ts";
import { Objective } from "../../fit/objective.ts";
import { polish } from "../../fit/polish.ts";
import type { Sample } from "../../fit/sample.ts";
import { search } from "../../fit/search.ts";
import { Refitter, type Subject } from "../../fit/subject.ts";
import { rounded } from "../../math/plain_number.ts";
import type { GoodnessOfFit } from "../../results/fit.ts";
import type { Settings } from "../../spec/schema.ts";
import { evenlySpaced } from "../series.ts";

export type Models = readonly Model[];

export interface Problem {
  readonly choice: Choice;
  readonly basis: Basis;
}

/** A subject as plain data. */
export interface Solved extends Problem {
  readonly fit: Estimate;
  readonly all?: Sample;
}

/** All that intervals need, as plain data. */
export interface Inferable extends Solved {
  readonly settings: Settings;
  readonly draws: Draws;
}

export function candidateFor({ choice, basis }: Problem, models: Models): Candidate {
  return candidateOf(choice, findModel(choice.family, models), basis.terms);
}

function subjectFor(solved: Solved, models: Models): Subject {
  return { candidate: candidateFor(solved, models), basis: solved.basis, fit: solved.fit, all: solved.all };
}

export function inferenceFor(input: Inferable, models: Models): Inference {
  return new Inference(subjectFor(input, models), input.settings.intervals, input.draws);
}

export function searchTask(input: Problem & { readonly nested: readonly Fit[] }, models: Models): Fit {
  return search(candidateFor(input, models), input.basis, input.nested);
}

export function posteriorModeTask(input: Problem & { readonly seed: number }, models: Models): Estimate | null {
  return posteriorMode(candidateFor(input, models), input.basis, input.seed);
}

export function polishTask(input: Solved & { readonly all: Sample }, models: Models): Fit {
  return polish(candidateFor(input, models), input.basis, input.all, input.fit);
}

export function bootstrapTask(
  input: Solved & { readonly batch: Batch; readonly rows: { sample: Sample; byStratum: Observations[] } | null },
  models: Models,
): Float64Array[] {
  return bootstrapDraws(subjectFor(input, models), input.batch, input.rows);
}

export function posteriorTask(input: Solved & { readonly seed: number }, models: Models): PosteriorSample {
  return samplePosterior(subjectFor(input, models), input.seed);
}

const PP_POINTS = 100;

export function goodnessTask(
  input: Solved & { readonly batch: Batch; readonly rosters: readonly Roster[]; readonly altered: boolean },
  models: Models,
): { observed: EdfStatistics; simulated: EdfStatistics[]; pp: GoodnessOfFit["pp"] } {
  const trial = new Trial(subjectFor(input, models), input.rosters, input.altered);
  const steps = residualSteps(trial.residuals).filter(({ failed }) => failed),
    shown = evenlySpaced([...steps.keys()], PP_POINTS);
  const pp = {
    empirical: shown.map((i) => rounded((steps[i].height + (steps[i - 1]?.height ?? 0)) / 2)),
    fitted: shown.map((i) => rounded(-Math.expm1(-steps[i].at))),
  };
  return { observed: edfStatistics(trial.residuals), simulated: trial.simulate(input.batch), pp };
}

/** The grouped test on whichever of `readings` suits the model best. `altered`: the model is first fitted to each again. */
export function groupedTask(
  input: Solved & { readonly readings: readonly Sample[]; readonly altered: boolean },
  models: Models,
): GroupedTest | null {
  const subject = subjectFor(input, models);
  const { candidate, basis, fit } = subject;
  const tests = input.readings.flatMap((sample) => {
    const u = input.altered ? new Refitter(subject, sample, fit.u).refit(sample) : fit.u;
    return u ? [groupedTest(new Objective(candidate, basis, sample), u)] : [];
  });
  // A reading that cannot be tested is one under which the model stands.
  return tests.sort((a, b) => (b?.p ?? 1) - (a?.p ?? 1)).at(0) ?? null;
}
