import type { Observations } from "../nonparametric/observations.ts";
import { findModel } from "../distributions/catalogue.ts";
import type { Model } from "../distributions/model.ts";
import {
  type Candidate,
  candidateOf,
  checkDefinedActions,
  type Choice,
  plainChoice,
  resolveChoices,
} from "./fit/candidate.ts";
import { priorFault } from "./fit/prior.ts";
import { InputError, type KeyPath } from "../input_error.ts";
import type { ModelEntry, PriorSpec, PublishedSpec } from "../spec/model_schema.ts";
import type { DatasetSpec, Settings } from "./spec/dataset.ts";
import { type History, historyAt, type StressDesign, stressDesign } from "../stress/design.ts";
import { suggest } from "../text/suggest.ts";
import { printedSymbols } from "./reproduction/symbols.ts";
import { type RequestedOutputs, requestedOutputsOf } from "./requested_outputs.ts";
import { shownChoices } from "./selection/shown_choices.ts";

/** A dataset's entry with every name in it resolved. */
export interface ResolvedDataset {
  readonly design: StressDesign;
  readonly requested: RequestedOutputs;
  readonly choices: readonly Choice[];
  /** For figures to overlay. One that is not in `choices` takes no part in any claim. */
  readonly shown: readonly Choice[];
  readonly modeChoices: readonly Choice[];
  /** The stress of the burn-in chamber. */
  readonly chamber: History | null;
}

function checkPriors(
  priors: Record<string, PriorSpec> | undefined,
  candidates: readonly Candidate[],
  key: KeyPath,
): void {
  const known = candidates.flatMap(({ model, terms }) => [
    ...model.parameters,
    ...terms.map(({ key }) => ({ name: key, domain: "real" as const })),
  ]);
  for (const [name, prior] of Object.entries(priors ?? {})) {
    const matches = known.filter((parameter) => parameter.name === name);
    const fault = matches.length === 0
      ? `no parameter or stress has that name.${suggest(name, known.map((parameter) => parameter.name))}`
      : matches.map(({ domain }) => priorFault(prior, domain)).find(Boolean)?.concat(".");
    if (fault) throw new InputError(`the prior on "${name}": ${fault}`, [...key, "priors", name]);
  }
}

function checkPublished(published: PublishedSpec, design: StressDesign, models: readonly Model[], key: KeyPath): void {
  const family = findModel(published.model, models, [...key, "model"]);
  checkDefinedActions(family, design, [...key, "model"]);
  printedSymbols(published, candidateOf(plainChoice(family.id), family, design.terms), design.use[0].history, key);
  const stray = (["figure", "bathtub"] as const).find((name) => published[name] && !published.claim);
  if (stray) throw new InputError(`"${stray}" is part of a "claim". Add one, or remove it.`, [...key, stray]);
}

/** Throws an InputError, with a key relative to the dataset, for whatever can be found wrong without fitting. */
export function checkDataset(
  dataset: DatasetSpec,
  observations: Observations,
  settings: Settings,
  models: readonly Model[] = [],
): ResolvedDataset {
  const design = stressDesign(dataset, observations);
  const candidates = (choices: readonly Choice[]): Candidate[] =>
    choices.map((choice) => candidateOf(choice, findModel(choice.family, models), design.terms));
  const resolve = (entries: readonly ModelEntry[], key: string): Choice[] => {
    const choices = resolveChoices(entries, design, models, [key]);
    entries.forEach((entry, i) => {
      if (typeof entry !== "string") {
        checkPriors(entry.priors, candidates(resolveChoices([entry], design, models)), [key, i]);
      }
    });
    return choices.map((choice) => ({ ...choice, priors: { ...dataset.priors, ...choice.priors } }));
  };
  const choices = resolve(dataset.models ?? settings.models ?? ["default"], "models");
  const modeChoices = resolve(dataset.modeModels ?? ["weibull"], "modeModels");
  checkPriors(dataset.priors, candidates([...choices, ...observations.mode ? modeChoices : []]), []);
  dataset.published?.forEach((published, i) => checkPublished(published, design, models, ["published", i]));
  const stress = dataset.burnIn?.stress;
  const chamber = stress ? historyAt(design, stress, ["burnIn", "stress"], "in the burn-in chamber") : null;
  return {
    design,
    requested: requestedOutputsOf(dataset, design, settings, observations.group),
    choices,
    shown: shownChoices(dataset, choices, design, models),
    modeChoices,
    chamber,
  };
}
