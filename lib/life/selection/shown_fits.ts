import { hasEstimate } from "../../fit/fit.ts";
import { rank } from "../../fit/ranking.ts";
import type { ResolvedDataset } from "../check_dataset.ts";
import type { Choice } from "../fit/candidate.ts";
import { type CandidateFit, failure } from "../fit/fitter.ts";
import type { FitResult } from "../results/fit.ts";
import { type AssessedFit, type AssessedModels, assessFit, probed } from "./assess_models.ts";
import { fitResultOf } from "./fit_result.ts";
import type { RankedFit } from "./selection.ts";

export interface ShownFits {
  /** Every shown fit that has an estimate. */
  readonly assessed: readonly AssessedFit[];
  /** The results of those that `models` does not list. */
  readonly unlisted: readonly FitResult[];
}

/** Fits and assesses the shown models that are no candidates, apart from the selection, so that no claim rests on them. */
export async function shownFits(resolved: ResolvedDataset, assessedModels: AssessedModels): Promise<ShownFits> {
  const { selection, conditions } = assessedModels;
  const { fitter, summary } = selection;
  const unranked = (entry: CandidateFit): RankedFit => (
    { ...rank([entry], summary.units, () => false)[0], rank: null, deltaAicc: null, weight: null }
  );
  const fitApart = async (choice: Choice): Promise<{ entry: RankedFit; assessed?: AssessedFit }> => {
    const entry = unranked(probed(await fitter.fit(choice), resolved));
    const { fit } = entry;
    if (!hasEstimate(fit)) return { entry };
    try {
      return { entry, assessed: await assessFit(selection, resolved, conditions, { ...entry, fit }) };
    } catch (error) {
      return { entry: unranked({ ...entry, fit: failure(error) }) };
    }
  };
  const apart = await Promise.all(resolved.shown.filter((choice) => !resolved.choices.includes(choice)).map(fitApart));
  const all = [...assessedModels.assessed, ...apart.flatMap(({ assessed }) => assessed ?? [])];
  return {
    assessed: resolved.shown.flatMap(({ id }) => all.find(({ choice }) => choice.id === id) ?? []),
    unlisted: apart.map(({ entry, assessed }) => (
      { ...fitResultOf(entry, fitter.context.models, assessed), listed: false }
    )),
  };
}

/** The ranked fits, then the unlisted ones, and those without an estimate last. */
export function withUnlisted(fits: readonly FitResult[], unlisted: readonly FitResult[]): FitResult[] {
  const lacksEstimate = ({ logLikelihood }: FitResult): number => Number(logLikelihood === null);
  return [...fits, ...unlisted].sort((a, b) => lacksEstimate(a) - lacksEstimate(b));
}
