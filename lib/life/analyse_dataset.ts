import { nestedTests } from "./fit/nested_test.ts";
import { lifeUnder } from "./fit/stressed_kernel.ts";
import { nonparametricEstimates } from "./describe/nonparametric.ts";
import { survivalCaveats } from "./words/survival_caveats.ts";
import type { Reading } from "../results/reading.ts";
import type { DatasetResults, UseCondition } from "./results/dataset.ts";
import type { DatasetSpec, Settings } from "./spec/dataset.ts";
import { averageOver } from "./selection/averaging.ts";
import type { RequestedOutputs } from "./requested_outputs.ts";
import { type AssessedModels, assessModels } from "./selection/assess_models.ts";
import { fitResultOf } from "./selection/fit_result.ts";
import { withDerived } from "./derived/of_fits.ts";
import { shownFits, withUnlisted } from "./selection/shown_fits.ts";
import { type AnalysisOptions, fitterOfDataset, type LoadedRows } from "./dataset_fitter.ts";
import { fixedShapeBounds } from "./claims/fixed_shape.ts";
import { spanningHeadlines } from "./claims/headlines.ts";
import { planMaintenance } from "./maintenance/maintenance.ts";
import { analyseGroups } from "./groups/groups.ts";
import { analyseModes, selectModes } from "./modes/modes.ts";
import { modesUnderStress, type Population, Populations, unfittedModes } from "./claims/populations.ts";
import { requirementVerdicts } from "./claims/verdicts.ts";
import { reproduce } from "./reproduction/reproduce.ts";
import { stressResults } from "./stress/stress_results.ts";
import { analyseEarlyLife, withShownUsefulLife } from "./burn_in/early_life.ts";
import { cautionsOf } from "./words/cautions.ts";
import { recommendationOf } from "./words/recommendation.ts";
import { modelReservations, withReservations } from "./words/reservations.ts";
import { labelOf } from "./words/fit_result.ts";

function useConditions(
  assessedModels: AssessedModels,
  population: Population,
  requested: RequestedOutputs,
  modes: DatasetResults["modes"],
): Promise<UseCondition[]> {
  const { conditions, converted, plausible, bounding } = assessedModels;
  return Promise.all(conditions.map(async ({ name, history, grid, periods }, i) => {
    const members = plausible.map(({ weight, candidate, description }) => (
      {
        weight: weight ?? 0,
        life: lifeUnder(candidate, description.phi, history, periods),
        result: description.conditions[i],
      }
    ));
    const results = bounding.map(({ choice, description }) => ({ model: choice.id, ...description.conditions[i] }));
    const averages = averageOver(members, requested.percentages, grid);
    return {
      name,
      levels: history.levels,
      grid: [...grid],
      evidence: converted[i] && nonparametricEstimates(converted[i], requested.confidence),
      ...averages,
      ...await spanningHeadlines(averages.headlines, results, population, history, i === 0 && modes?.system || null),
    };
  }));
}

/** Everything that a report says about one dataset. */
export async function analyseDataset(
  dataset: DatasetSpec,
  loaded: LoadedRows & { readonly reading: Reading | null },
  settings: Settings,
  options: AnalysisOptions = {},
): Promise<DatasetResults> {
  const { resolved, fitter } = fitterOfDataset(dataset, loaded, settings, options);
  const { requested } = resolved;
  const { prepared, data, context: { models } } = fitter;
  const assessedModels = await assessModels(
    fitter,
    resolved,
    await Promise.all(resolved.choices.map((choice) => fitter.fit(choice))),
  );
  const { selection } = assessedModels;
  const { summary, goodnessSample } = selection;
  const population = { group: null, selection, modes: await selectModes(fitter, resolved.modeChoices) };

  const { ranked, assessed, conditions: [first] } = assessedModels;
  const chosen = assessedModels.plausible.at(0);
  const requestedLives = { percentages: requested.percentages, grid: first.grid };
  const [shown, stress, modes, groups] = await Promise.all([
    shownFits(resolved, assessedModels),
    prepared.terms.length > 0
      ? stressResults(fitter, assessedModels, goodnessSample.strata, summary.longestTime)
      : null,
    analyseModes(population.modes, summary, requestedLives),
    analyseGroups(fitter, dataset.groupBy ?? "group", assessedModels, requestedLives),
  ]);
  const populations = new Populations(resolved, population, groups?.differ ?? false);
  const conditions = await useConditions(assessedModels, population, requested, modes);
  const barlowProschanP = conditions[0].evidence?.ttt?.barlowProschan.p ?? null;
  const [requirements, decided, reproductions] = await Promise.all([
    requirementVerdicts(populations),
    planMaintenance(populations, assessedModels.conditions),
    Promise.all(
      (dataset.published ?? []).map((one) =>
        reproduce(one, { fitter, goodnessSample, summary, barlowProschanP, grid: first.grid })
      ),
    ),
  ]);
  const fits = ranked.map((entry) =>
    fitResultOf(entry, models, assessed.find(({ choice }) => choice === entry.choice))
  );
  const results: DatasetResults = {
    id: dataset.id,
    title: dataset.title ?? null,
    notes: dataset.notes ?? null,
    source: dataset.source ?? null,
    unit: requested.unit,
    reading: loaded.reading,
    data: summary,
    recommended: chosen?.choice.id ?? null,
    recommendation: recommendationOf(fits, fits.find(({ model }) => model === chosen?.choice.id)),
    caveats: [],
    ...await analyseEarlyLife(populations, assessedModels, { conditions, fits }, shown.assessed),
    shown: resolved.shown.map(({ id }) => id),
    shownBy: dataset.show ? "show" : "published",
    fixedShapeBounds: fixedShapeBounds(prepared, settings.confidence),
    requirements,
    ...decided,
    nestedTests: nestedTests(assessed.map((assessedFit) => ({ ...assessedFit, label: labelOf(assessedFit) }))),
    stress,
    modes,
    groups,
    reproductions,
  };
  const rejected = await selection.status() === "rejected";
  const found = cautionsOf({
    results,
    rejected,
    unfittedModes: modesUnderStress(population) ? unfittedModes(population) : [],
    watchedFrom: first.watchedFrom,
    roundedTimes: goodnessSample.rounded,
    unusedPriors: resolved.choices.some(({ priors }) => Object.keys(priors).length > 0) &&
      !chosen?.inferenceInput.draws.posterior?.summary.parameters.some(({ name }) =>
        Object.hasOwn(chosen.choice.priors, name)
      ),
  });
  const unseen = prepared.terms.length === 0 ? survivalCaveats(data) : [];
  const caveats = [
    ...(dataset.caveats ?? []).map((text) => ({ code: "stated", text })),
    ...found,
    ...unseen.map((text) => ({ code: "nonparametric-curve", text })),
  ];
  const findings = results.conditions.map((condition) => condition.findings!);
  const unlisted = shown.unlisted.map((fit) => withShownUsefulLife(fit, findings));
  const doubts = (loaded.reading?.doubts ?? []).map(({ code, message }) => ({ code, text: message }));
  return withReservations(
    {
      ...results,
      fits: await withDerived(withUnlisted(results.fits, unlisted), dataset.properties, assessedModels, shown.assessed),
      caveats: caveats.map(({ text }) => text),
      cautions: [...doubts, ...caveats],
    },
    modelReservations(selection, rejected),
  );
}
