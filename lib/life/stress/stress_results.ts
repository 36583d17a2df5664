import type { WindowStratum } from "../goodness/windows.ts";
import { withoutInterval } from "../../fit/intervals/inference.ts";
import { rowsByGroup } from "../fit/sample.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import { rounded } from "../../math/plain_number.ts";
import { summariseData } from "../../nonparametric/summarise.ts";
import { survivalEstimate } from "../../nonparametric/survival_estimate.ts";
import type { StressResults } from "../../results/stress.ts";
import { extrapolation } from "../../stress/relations/extrapolation.ts";
import { profileCurves } from "../../stress/profiles/profile_curves.ts";
import type { AssessedFit, AssessedModels } from "../selection/assess_models.ts";
import type { Fitter } from "../fit/fitter.ts";
import { evenlySpaced, gridBetween, seriesOf } from "../../results/series.ts";
import { MAX_LEVELS } from "./checks.ts";
import { POINTS_DRAWN } from "./life_stress.ts";
import { ABSENT } from "../words/quantities.ts";
import { stressCheckResults } from "../words/stress_checks.ts";
import { findModel } from "../../distributions/catalogue.ts";

const CHECK_FAMILIES: readonly string[] = ["weibull", "lognormal", "loglogistic"];

function residualsByLevel(
  { candidate, description }: AssessedFit,
  strata: readonly WindowStratum[],
): StressResults["residuals"] {
  const residuals = strata.flatMap(({ history, windows }) => {
    const life = lifeUnder(candidate, description.phi, history, Infinity);
    const level = strata.length > MAX_LEVELS ? "all levels" : history.label;
    return windows.map(({ entry, x, failed }) => {
      const gained = life.cumulativeHazard(Math.exp(x)) - life.cumulativeHazard(Math.exp(entry));
      return { level, value: rounded(Math.log(gained)), failed };
    });
  });
  return evenlySpaced(residuals.filter(({ value }) => Number.isFinite(value)), POINTS_DRAWN);
}

/** An accelerated test, level by level, under the recommended model. */
export async function stressResults(
  fitter: Fitter,
  { plausible, assessed }: AssessedModels,
  strata: readonly WindowStratum[],
  endOfTest: number,
): Promise<StressResults> {
  const { design, prepared, context: { call, settings } } = fitter;
  const chosen = plausible.at(0);
  const histories = design.groups.length > MAX_LEVELS ? [] : design.groups;
  const { coding, timeUnit, use, tested } = design;
  const family = assessed.find(({ choice }) => CHECK_FAMILIES.includes(choice.family))?.choice.family ?? "weibull";
  const [checks, described] = await Promise.all([
    call("checkStress", { prepared, family }, 10, "checking the stress relation"),
    chosen && call(
      "describeStress",
      { ...chosen.inferenceInput, layout: { coding, timeUnit, use, tested }, levels: histories, strata },
      10 + 100 * histories.length * fitter.costOf(chosen.candidate),
      "describing the stress relation",
    ),
  ]);
  const groups = histories.length > 0 ? rowsByGroup(fitter.data, design) : [];
  return {
    model: chosen?.choice.id ?? null,
    terms: design.terms.map(({ key, relation, unit, meaning }) => ({ key, relation, unit, meaning })),
    levels: histories.map((history, i) => {
      const { units, failures, firstFailure, longestTime } = summariseData(groups[i]);
      const life = chosen && lifeUnder(chosen.candidate, chosen.description.phi, history);
      const time = evenlySpaced(gridBetween((firstFailure || longestTime) / 3, 1.1 * longestTime), 100);
      return {
        label: history.label,
        levels: history.levels,
        units,
        failures,
        accelerationFactor: described?.factors[i] ?? withoutInterval(null, ABSENT.noModel),
        survival: survivalEstimate(groups[i], settings.confidence),
        fitted: life ? { time, survival: seriesOf(time.map((t) => life.survival(t))) } : null,
      };
    }),
    checks: stressCheckResults(checks, findModel(family).label),
    extrapolation: extrapolation(design),
    lifeStress: described?.lifeStress ?? [],
    residuals: chosen ? residualsByLevel(chosen, strata) : [],
    profiles: profileCurves(design, endOfTest),
  };
}
