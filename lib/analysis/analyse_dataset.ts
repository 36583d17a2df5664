import type { Observations } from "../life/observations.ts";
import type { Model } from "../distributions/model.ts";
import { nestedTests } from "../fit/nested_test.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import { evidence } from "../nonparametric/evidence.ts";
import { survivalCaveats } from "../nonparametric/survival_caveats.ts";
import type { Reading } from "../results/reading.ts";
import type { DatasetResults, UseCondition } from "../results/results.ts";
import type { DatasetSpec, Settings } from "../spec/schema.ts";
import { averageOver, spanning } from "./averaging.ts";
import type { Brief } from "./brief.ts";
import { caveatsOf } from "./caveats.ts";
import { checkDataset } from "./check_dataset.ts";
import { type Contest, holdContest } from "./contest.ts";
import { fitResultOf, labelOf } from "./fit_result.ts";
import { Fitter } from "./fitter.ts";
import { fixedShapeBounds } from "./fixed_shape.ts";
import { analyseGroups } from "./parts/groups.ts";
import { analyseModes } from "./parts/modes.ts";
import { recommendationOf } from "./recommendation.ts";
import { reproduce } from "./reproduction.ts";
import { runTask, type TaskTable } from "./run_task.ts";
import { stressResults } from "./stress/stress_results.ts";
import { callThrough, type Runner } from "../engine/task.ts";
import { analyseEarlyLife } from "./early_life.ts";
import { requirementVerdicts } from "./verdicts.ts";

export interface AnalysisOptions {
  /** Does the tasks, perhaps in workers. By default they run on this thread. */
  readonly run?: Runner;
  /** The user's own models. They are code, so with them every task runs on this thread. */
  readonly models?: readonly Model[];
}

export function withNested(models: readonly Model[]): Model[] {
  return models.length === 0
    ? []
    : [...models, ...withNested(models.flatMap(({ nests }) => nests.map(({ model }) => model)))];
}

function useConditions(
  { conditions, carried, plausible, bounding }: Contest,
  { percentages, confidence }: Brief,
): UseCondition[] {
  return conditions.map(({ name, history, grid, periods }, i) => {
    const voters = plausible.map(({ weight, candidate, description }) => (
      {
        weight: weight ?? 0,
        life: lifeUnder(candidate, description.phi, history, periods),
        result: description.conditions[i],
      }
    ));
    const seen = carried[i] && evidence(carried[i], confidence);
    const results = bounding.map(({ choice, description }) => ({ model: choice.id, ...description.conditions[i] }));
    const averages = averageOver(voters, percentages, grid);
    return {
      name,
      levels: history.levels,
      grid: [...grid],
      evidence: seen,
      ...averages,
      ...spanning(averages.headlines, results),
    };
  });
}

/** Everything that a report says about one dataset. */
export async function analyseDataset(
  given: DatasetSpec,
  loaded: { readonly observations: Observations; readonly reading: Reading | null; readonly unit?: string },
  settings: Settings,
  options: AnalysisOptions = {},
): Promise<DatasetResults> {
  const dataset = { ...given, unit: given.unit ?? loaded.unit }, data = loaded.observations;
  const models = withNested(options.models ?? []),
    plan = checkDataset(dataset, data, settings, models),
    { brief } = plan;
  const here: Runner = (task) => Promise.try(runTask, task, models);
  const call = callThrough<TaskTable>(models.length === 0 && options.run || here);
  const fitter = new Fitter({ call, models, settings }, data, plan.design, dataset.stoppedOn), { basis } = fitter;
  const contest = await holdContest(fitter, plan, await Promise.all(plan.choices.map((choice) => fitter.fit(choice))));
  const { summary, exhibit } = contest.selection;

  const { ranked, finalists, conditions: [first] } = contest, chosen = contest.plausible.at(0);
  const conditions = useConditions(contest, brief), outline = { percentages: brief.percentages, grid: first.grid };
  const barlowProschanP = conditions[0].evidence?.ttt?.barlowProschan.p ?? null;
  const [decided, stress, modes, groups, reproductions] = await Promise.all([
    chosen && (brief.maintenance || brief.redundancy.length > 0)
      ? call("decide", { ...chosen.inferable, brief, conditions: contest.conditions }, 50, "planning maintenance")
      : { maintenance: [], redundancy: [] },
    basis.terms.length > 0 ? stressResults(fitter, contest, exhibit.rosters, summary.longestTime) : null,
    analyseModes(fitter, plan.modeChoices, summary, outline),
    analyseGroups(fitter, dataset.groupBy ?? "group", contest, outline),
    Promise.all((dataset.published ?? []).map((one) => reproduce(one, fitter, exhibit, summary, barlowProschanP))),
  ]);
  const fits = ranked.map((entry) =>
    fitResultOf(entry, models, finalists.find(({ choice }) => choice === entry.choice))
  );
  const results: DatasetResults = {
    id: dataset.id,
    title: dataset.title ?? null,
    notes: dataset.notes ?? null,
    source: dataset.source ?? null,
    unit: brief.unit,
    reading: loaded.reading,
    data: summary,
    recommended: chosen?.choice.id ?? null,
    recommendation: recommendationOf(fits, fits.find(({ model }) => model === chosen?.choice.id)),
    caveats: [],
    ...await analyseEarlyLife(plan, contest, { conditions, fits }),
    fixedShapeBounds: fixedShapeBounds(basis, settings.confidence),
    requirements: requirementVerdicts(plan, contest, fitter),
    ...decided,
    nestedTests: nestedTests(finalists.map((finalist) => ({ ...finalist, label: labelOf(finalist) }))),
    stress,
    modes,
    groups,
    reproductions,
  };
  const caveats = caveatsOf({
    results,
    watchedFrom: first.watchedFrom,
    roundedTimes: exhibit.rounded,
    unusedPriors: plan.choices.some(({ priors }) => Object.keys(priors).length > 0) &&
      !chosen?.inferable.draws.posterior?.summary.parameters.some(({ name }) =>
        Object.hasOwn(chosen.choice.priors, name)
      ),
  });
  const unseen = basis.terms.length === 0 ? survivalCaveats(data) : [];
  return { ...results, caveats: [...dataset.caveats ?? [], ...caveats, ...unseen] };
}
