import type { Observations } from "../../nonparametric/observations.ts";
import { mean } from "../../distributions/mean_life.ts";
import { hasEstimate } from "../../fit/fit.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import type { Condition } from "../requested_outputs.ts";
import type { ResolvedDataset } from "../check_dataset.ts";
import { conditionsOf } from "../conditions.ts";
import type { Assessment } from "./fit_result.ts";
import { type CandidateFit, failure, type Fitter } from "../fit/fitter.ts";
import { type RankedEstimate, type RankedFit, Selection } from "./selection.ts";

/** A ranked fit that has an estimate. */
export type AssessedFit = RankedEstimate & Assessment;

/** The outcome of fitting and ranking a dataset's models. */
export interface AssessedModels {
  readonly selection: Selection;
  /** Best first; those without an estimate last. */
  readonly ranked: readonly RankedFit[];
  readonly assessed: readonly AssessedFit[];
  /** The recommended fit first; empty if there is none. */
  readonly plausible: readonly AssessedFit[];
  /** The plausible fits as they count in a claim: each once, and a limit as the simpler model at its edge. */
  readonly bounding: readonly AssessedFit[];
  readonly conditions: readonly Condition[];
  /** By condition. */
  readonly converted: readonly (Observations | null)[];
}

/** A user's formula may break down far from the data, where the fit never took it but the lives will. */
export function probed(entry: CandidateFit, { design }: ResolvedDataset): CandidateFit {
  if (!hasEstimate(entry.fit)) return entry;
  try {
    for (const { history } of design.use) mean(lifeUnder(entry.candidate, entry.fit.phi, history, 0));
    return entry;
  } catch (error) {
    return { ...entry, fit: failure(error) };
  }
}

/** Describes one fit at each condition, and tests it. */
export async function assessFit(
  selection: Selection,
  resolved: ResolvedDataset,
  conditions: readonly Condition[],
  entry: RankedEstimate,
): Promise<AssessedFit> {
  const { fitter } = selection;
  const { choice, candidate, fit, plausible } = entry;
  const { call, settings } = fitter.context;
  const describing = async (): Promise<Omit<Assessment, "goodnessOfFit">> => {
    const inferenceInput = await selection.inferenceInput(entry);
    const input = { ...inferenceInput, requested: resolved.requested, conditions, plausible };
    const profiles = fit.covariance && settings.intervals !== "wald" ? 150 * fit.u.length ** 2 : 0;
    const cost = conditions.length * (5 + (profiles + 100) * fitter.costOf(candidate));
    return { inferenceInput, description: await call("describe", input, cost, `describing ${choice.id}`) };
  };
  const [described, goodnessOfFit] = await Promise.all([describing(), selection.goodnessOfFit(entry)]);
  return { ...entry, ...described, goodnessOfFit };
}

/** Ranks fits and assesses each. One whose assessment breaks down is marked as failed, and the rest are ranked anew. */
export async function assessModels(
  fitter: Fitter,
  resolved: ResolvedDataset,
  entries: readonly CandidateFit[],
): Promise<AssessedModels> {
  const selection = await Selection.of(fitter, entries.map((entry) => probed(entry, resolved)));
  const { ranked, summary } = selection;
  const estimated = ranked.filter((entry): entry is RankedEstimate => hasEstimate(entry.fit));
  const located = (selection.bounding.length > 0 ? selection.bounding : selection.plausible)
    .map(({ candidate, fit }) => ({ candidate, phi: fit.phi }));
  const uses = conditionsOf(resolved, fitter.data, summary, located);
  const conditions = uses.map(({ condition }) => condition);

  const wanted = [...new Set([...estimated, ...selection.bounding])];
  const outcomes = await Promise.allSettled(wanted.map((entry) => assessFit(selection, resolved, conditions, entry)));
  const done = outcomes.flatMap((outcome) => outcome.status === "fulfilled" ? outcome.value : []);
  if (done.length === wanted.length) {
    const [assessed, plausible, bounding] = [estimated, selection.plausible, selection.bounding]
      .map((list) => list.map((entry) => done[wanted.indexOf(entry)]));
    return {
      selection,
      ranked,
      assessed,
      plausible,
      bounding,
      conditions,
      converted: uses.map(({ converted }) => converted),
    };
  }
  const amended = entries.map((entry) => {
    const broken = outcomes.find((outcome, i): outcome is PromiseRejectedResult =>
      outcome.status === "rejected" && wanted[i].choice.id === entry.choice.id
    );
    return broken ? { ...entry, fit: failure(broken.reason) } : entry;
  });
  return assessModels(fitter, resolved, amended);
}
