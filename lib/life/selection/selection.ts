import { exponential, rayleigh, weibull } from "../../distributions/baselines/weibull.ts";
import { limitedFailureWeibull } from "../../distributions/composites.ts";
import { type Candidate, type Choice, plainChoice } from "../fit/candidate.ts";
import { type Estimate, hasEstimate } from "../../fit/fit.ts";
import { keyOf } from "../fit/nesting.ts";
import { behind, PARSIMONY_MARGIN, rank, type Scores } from "../../fit/ranking.ts";
import { isSignificant } from "../../math/significance.ts";
import { summariseData } from "../../nonparametric/summarise.ts";
import type { DataSummary } from "../../results/evidence.ts";
import { type GoodnessOfFit, goodnessP } from "../results/fit.ts";
import type { CandidateFit, Fitter } from "../fit/fitter.ts";
import { goodnessOfFit, type GoodnessSample, goodnessSampleOf } from "../goodness/goodness.ts";
import type { InferenceInput } from "../fit/tasks.ts";

export type RankedFit = CandidateFit & Scores;

/** A ranked fit that has an estimate. */
export type RankedEstimate = RankedFit & { readonly fit: Estimate };

/** Whether the model has a shape parameter to estimate. */
export function hasFreeShape({ model, fixed }: Candidate): boolean {
  return model.parameters.some(({ name }) => name !== "scale" && !Object.hasOwn(fixed, name));
}

/** The exponential and the Rayleigh are Weibulls with a fixed shape, though no spec states it. */
function impliesShape({ model }: Candidate): boolean {
  return model === exponential || model === rayleigh;
}

/**
 * Which fits may be recommended. A constant rate is an assumption, which a list that also has free shapes does not make.
 * A model with every parameter fixed is a claim to be compared with the data, and no estimate from them.
 */
function eligibility(entries: readonly CandidateFit[]): (entry: CandidateFit) => boolean {
  const shapeAsked = entries.some(({ candidate }) => hasFreeShape(candidate));
  const estimateAsked = entries.some(({ parameterCount }) => parameterCount > 0);
  return ({ candidate, parameterCount }) =>
    !(shapeAsked && impliesShape(candidate)) && (parameterCount > 0 || !estimateAsked);
}

function holdsLimitedFailure({ model }: Candidate): boolean {
  return model === limitedFailureWeibull || model.nests.some((nesting) => nesting.model === limitedFailureWeibull);
}

/**
 * The Weibull unless the data speak against it, and a limited-failure model only if they speak against all the rest.
 * Of what is left, the simplest that is about as good as the best. `plausible` is in order of rank.
 */
function recommend(plausible: readonly RankedEstimate[]): RankedEstimate | undefined {
  const regular = plausible.filter(({ fit }) => fit.status === "regular");
  const preferred = [
    regular.filter(({ candidate }) => candidate.model === weibull),
    regular.filter(({ candidate }) => !holdsLimitedFailure(candidate)),
    regular,
    plausible,
  ].find((fits) => fits.length > 0) ?? [];
  return preferred.filter((entry) => behind(entry, preferred[0]) <= PARSIMONY_MARGIN)
    .sort((a, b) => a.parameterCount - b.parameterCount).at(0);
}

/** A limit as the simpler model at its edge, under its own id, where that has a regular fit with a shape to estimate. */
async function reduced(fitter: Fitter, entry: RankedEstimate): Promise<RankedEstimate> {
  const { id, actsOn, priors } = entry.choice;
  for (let family = entry.fit.reducesTo; family;) {
    const { choice, candidate, fit } = await fitter.fit({ ...plainChoice(family), id, actsOn, priors });
    if (!hasEstimate(fit) || impliesShape(candidate)) break;
    if (fit.status === "regular") return { ...entry, choice, candidate, fit };
    family = fit.reducesTo;
  }
  return entry;
}

/** One set of units, with its candidates ranked and the fits from which claims about it are made. */
export class Selection {
  readonly #inferenceInputs = new Map<Choice, Promise<InferenceInput>>();
  readonly #tests = new Map<Choice, Promise<GoodnessOfFit>>();
  #goodnessSample: GoodnessSample | undefined;

  private constructor(
    readonly fitter: Fitter,
    readonly summary: DataSummary,
    /** Best first; those without an estimate last. */
    readonly ranked: readonly RankedFit[],
    /** The recommended fit first; empty if there is none. */
    readonly plausible: readonly RankedEstimate[],
    /** The plausible fits as they count in a claim: each once, and a limit as the simpler model at its edge. */
    readonly bounding: readonly RankedEstimate[],
  ) {}

  static async of(fitter: Fitter, entries: readonly CandidateFit[]): Promise<Selection> {
    const summary = summariseData(fitter.data);
    const eligible = eligibility(entries);
    const ranked = rank(entries, summary.units, eligible);
    const allowed = ranked.filter((entry): entry is RankedEstimate => entry.plausible);
    const recommended = recommend(allowed.filter((entry) => eligible(entry) && entry.fit.edge !== "unwatched"));
    const plausible = recommended ? [recommended, ...allowed.filter((entry) => entry !== recommended)] : [];
    const watched = plausible.filter(({ fit }) => fit.edge !== "unwatched");
    const simplest = await Promise.all(watched.map((entry) => reduced(fitter, entry)));
    const keys = simplest.map(({ candidate }) => keyOf(candidate));
    const bounding = simplest.filter((entry, i) =>
      entry === watched[i] ||
      !watched.some(({ candidate }) => keyOf(candidate) === keys[i]) && keys.indexOf(keys[i]) === i
    );
    return new Selection(fitter, summary, ranked, plausible, bounding);
  }

  static async fit(fitter: Fitter, choices: readonly Choice[]): Promise<Selection> {
    return Selection.of(fitter, await Promise.all(choices.map((choice) => fitter.fit(choice))));
  }

  /** Whether the spec states an assumption, by listing one model or only models of known shape. */
  get stated(): boolean {
    return this.ranked.length === 1 || !this.ranked.some(({ candidate }) => hasFreeShape(candidate));
  }

  get goodnessSample(): GoodnessSample {
    return this.#goodnessSample ??= goodnessSampleOf(this.fitter, this.summary);
  }

  /** Whether a fit could carry a claim alone: it is eligible, and has intervals. */
  async givesBounds(entry: RankedEstimate): Promise<boolean> {
    if (!eligibility(this.ranked)(entry) || entry.parameterCount === 0) return false;
    return entry.fit.covariance !== null ||
      Boolean((await this.inferenceInput(entry)).draws.posterior?.summary.converged);
  }

  inferenceInput(entry: RankedEstimate): Promise<InferenceInput> {
    if (!this.#inferenceInputs.has(entry.choice)) {
      this.#inferenceInputs.set(entry.choice, this.fitter.inferenceInput(entry, entry.fit));
    }
    return this.#inferenceInputs.get(entry.choice)!;
  }

  goodnessOfFit({ choice, fit }: RankedEstimate): Promise<GoodnessOfFit> {
    const { fitter } = this;
    if (!this.#tests.has(choice)) {
      this.#tests.set(choice, goodnessOfFit(fitter, { choice, prepared: fitter.prepared, fit }, this.goodnessSample));
    }
    return this.#tests.get(choice)!;
  }

  /** `sound` if some fit that gives bounds passes its test of fit, or has none; `rejected` if all such fits fail it. */
  async status(): Promise<"sound" | "rejected" | "none"> {
    let found: "rejected" | "none" = "none";
    for (const entry of this.bounding) {
      if (!await this.givesBounds(entry)) continue;
      if (!isSignificant(goodnessP(await this.goodnessOfFit(entry)))) return "sound";
      found = "rejected";
    }
    return found;
  }

  /** Whether advice may rest on the fits' curves: their shape is shown by the data and fits them, or is stated. */
  async supportsAdvice(): Promise<boolean> {
    const status = await this.status();
    return this.stated ? status !== "none" : status === "sound" && this.fitter.prepared.showsShape;
  }
}
