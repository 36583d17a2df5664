import { inCanonicalOrder, type Observations } from "../../nonparametric/observations.ts";
import type { PreparedData } from "./prepared_data.ts";
import { prepareData } from "./prepare_data.ts";
import { type Candidate, type Choice, parameterCount } from "./candidate.ts";
import { type Estimate, type Fit, hasEstimate, type NoEstimate } from "../../fit/fit.ts";
import { MIN_FAILURES } from "../../fit/intervals/bootstrap.ts";
import { MIN_DRAWS } from "../../fit/intervals/inference.ts";
import { keyOf, nestedCandidates } from "./nesting.ts";
import { failuresIn, rowsByGroup, type Sample, sampleOf, sizeOf } from "./sample.ts";
import type { DatasetSpec, Settings } from "../spec/dataset.ts";
import type { StressDesign } from "../../stress/design.ts";
import { stoppedBy } from "../words/fit.ts";
import { batchesOf, type Call, likelihoodCost } from "../task.ts";
import { candidateFor, type InferenceInput, type Models } from "./tasks.ts";

/** Where tasks go, and what all of a dataset's fits share. */
export interface FitContext {
  readonly call: Call;
  readonly models: Models;
  readonly settings: Settings;
}

/** A choice with its fit. */
export interface CandidateFit {
  readonly choice: Choice;
  readonly candidate: Candidate;
  readonly fit: Fit;
  readonly parameterCount: number;
}

/** The likelihoods that a posterior takes for each free parameter. */
const POSTERIOR_EVALUATIONS = 12_000;

/** A fault in one model must not stop the others. */
export function failure(error: unknown): NoEstimate {
  return { status: "failed", reason: stoppedBy(error) };
}

/** Fits models to one set of rows through tasks. Each is fitted once, and after the models nested in it. */
export class Fitter {
  readonly all: Sample;
  readonly prepared: PreparedData;
  /** The rows of each stratum, if any unit entered late. */
  readonly truncatedRows: Observations[] | null;
  readonly #searches = new Map<string, Promise<Fit>>();
  readonly #fits = new Map<string, Promise<Fit>>();
  #orderedRows: Observations[] | undefined;

  constructor(
    readonly context: FitContext,
    readonly data: Observations,
    readonly design: StressDesign,
    stoppedOn?: DatasetSpec["stoppedOn"],
  ) {
    this.all = sampleOf(data, design);
    this.prepared = prepareData(this.all, design.terms, design.use[0].history, stoppedOn);
    const truncated = this.all.some(({ entries }) => entries.x.length > 0);
    this.truncatedRows = truncated ? rowsByGroup(data, design).filter(({ lower }) => lower.length > 0) : null;
  }

  /** The milliseconds of one likelihood on the working sample. */
  costOf(candidate: Candidate): number {
    return likelihoodCost(sizeOf(this.prepared.sample), candidate.model.parameters.length);
  }

  #search(candidate: Candidate): Promise<Fit> {
    const { prepared, context } = this;
    const { id, family, fixed, actsOn, model } = candidate;
    const key = keyOf(candidate);
    const size = model.parameters.length;
    const cost = 30 * this.costOf(candidate) + 30 * size ** 3.5 * likelihoodCost(sizeOf(prepared.coarse), size);
    const searching = this.#searches.get(key) ??
      Promise.all(nestedCandidates(candidate).map(({ inner }) => this.#search(inner))).then((nested) => {
        const choice = { id, family, fixed, actsOn, priors: {} };
        return context.call("search", { choice, prepared, nested }, cost, `fitting ${family}`).catch(failure);
      });
    this.#searches.set(key, searching);
    return searching;
  }

  async #searchAndPolish(choice: Choice, candidate: Candidate): Promise<Fit> {
    const { prepared, context, all } = this;
    const fit = await this.#search(candidate);
    if (!prepared.reduced || !hasEstimate(fit)) return fit;
    const cost = likelihoodCost(sizeOf(all), candidate.model.parameters.length);
    return context.call("polish", { choice, prepared, fit, all }, cost, `polishing ${choice.id}`).catch(failure);
  }

  async fit(choice: Choice): Promise<CandidateFit> {
    const candidate = candidateFor({ choice, prepared: this.prepared }, this.context.models);
    const key = keyOf(candidate);
    if (!this.#fits.has(key)) this.#fits.set(key, this.#searchAndPolish(choice, candidate));
    const found = await this.#fits.get(key)!;
    const fit = found.status === "degenerate" && await this.#posteriorMode(choice, candidate) || found;
    return { choice, candidate, fit, parameterCount: parameterCount(candidate) };
  }

  async #posteriorMode(choice: Choice, candidate: Candidate): Promise<Fit | null> {
    const { prepared, context: { call, settings: { intervals, seed } } } = this;
    if (intervals !== "bayes" || Object.keys(choice.priors).length === 0) return null;
    const cost = POSTERIOR_EVALUATIONS * parameterCount(candidate) * this.costOf(candidate);
    return await call("posteriorMode", { choice, prepared, seed }, cost, `sampling ${choice.id}`).catch(failure);
  }

  /** An estimate with the resamples or the posterior that the spec's kind of interval needs. */
  async inferenceInput({ choice, candidate }: CandidateFit, fit: Estimate): Promise<InferenceInput> {
    const { prepared, context: { call, settings }, truncatedRows } = this;
    const { intervals, resamples, seed } = settings;
    const fitInput = { choice, prepared, fit };
    const cost = this.costOf(candidate);
    const free = fit.u.length;
    if (intervals === "bayes" && free > 0) {
      const posterior = await call(
        "posterior",
        { ...fitInput, seed },
        POSTERIOR_EVALUATIONS * free * cost,
        `sampling ${choice.id}`,
      );
      return { ...fitInput, settings, draws: { posterior } };
    }
    if (intervals !== "bootstrap" || !fit.covariance || resamples < MIN_DRAWS || failuresIn(this.all) < MIN_FAILURES) {
      return { ...fitInput, ...fit.needsAllRows && intervals !== "wald" && { all: this.all }, settings, draws: {} };
    }
    const rows = truncatedRows &&
      { sample: this.all, byStratum: this.#orderedRows ??= truncatedRows.map(inCanonicalOrder) };
    const each = 8 * (free + 1) * cost;
    const batches = await Promise.all(
      batchesOf(resamples, each, seed).map((batch) =>
        call("bootstrap", { ...fitInput, batch, rows }, (batch.to - batch.from) * each, `resampling ${choice.id}`)
      ),
    );
    return { ...fitInput, settings, draws: { bootstrap: batches.flat() } };
  }
}
