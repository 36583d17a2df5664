import type { ConditionResult, FitResult } from "../../life/results/fit.ts";
import type { Posterior } from "../../results/quantity.ts";
import { type HeadlineLives, headlineLives } from "../../life/results/headlines.ts";
import type { DatasetResults, UseCondition } from "../../life/results/dataset.ts";
import type { ResultsEnvelope } from "../../results/envelope.ts";
import { labelWithUnit, plain, stressUnitText, withUnit } from "../../results/format.ts";
import { GREY, MODEL_DASHES } from "../../render/palette.ts";
import { featuredFits, isOutclassed } from "./figures/model_colours.ts";

/** Keeps a page small; the tables and the CSV files have every use condition. */
export const MAX_CONDITIONS_DRAWN = 6;

/** A model as figures draw it. The first of a dataset is solid and heavy, so that it stands out in grey print too. */
export interface DrawnFit {
  readonly fit: FitResult;
  readonly label: string;
  readonly colour: string;
  readonly dash?: string;
  readonly width: number;
  /** Whether the spec asks for it, by `show` or by a published entry. */
  readonly shown: boolean;
  /** The first model has none, and is in every panel. */
  readonly panel?: number;
}

/** One dataset, with what every section needs to know about it. */
export interface View {
  readonly dataset: DatasetResults;
  readonly settings: ResultsEnvelope["settings"];
  readonly unit: string | null;
  readonly recommended: FitResult | undefined;
  readonly drawn: readonly DrawnFit[];
  /** The fits that have an estimate. */
  readonly estimated: readonly FitResult[];
}

/** The same at one use condition. */
export interface ConditionView extends View {
  readonly index: number;
  readonly condition: UseCondition;
  /** Under the recommended model. */
  readonly life: ConditionResult | undefined;
  /** The same lives, with intervals that span the plausible models. */
  readonly headline: HeadlineLives | undefined;
}

export function viewOf(
  dataset: DatasetResults,
  settings: View["settings"],
  colours: ReadonlyMap<string, string>,
): View {
  const estimated = dataset.fits.filter(({ conditions }) => conditions.length > 0);
  const featured = featuredFits(dataset);
  const others = featured.length - 1;
  const perPanel = Math.ceil(others / Math.ceil(others / MODEL_DASHES.length));
  const drawn = featured.map((fit, i, [best]) => ({
    fit,
    label: fit.model === dataset.recommended
      ? `${fit.label} (recommended)`
      : isOutclassed(fit, best)
      ? `${fit.label} (far worse fit)`
      : fit.label,
    colour: colours.get(fit.model) ?? GREY,
    shown: dataset.shown?.includes(fit.model) ?? false,
    ...i === 0
      ? { width: 2.5 }
      : { width: 1.6, dash: MODEL_DASHES[(i - 1) % perPanel], panel: Math.floor((i - 1) / perPanel) },
  }));
  const recommended = estimated.find(({ model }) => model === dataset.recommended);
  return { dataset, settings, unit: dataset.unit, recommended, drawn, estimated };
}

/** The leading model and the shown ones, which tables describe in full. */
export function shownModels({ drawn }: View): DrawnFit[] {
  return drawn.filter(({ shown }, i) => i === 0 || shown);
}

export function conditionViews(view: View): ConditionView[] {
  return view.dataset.conditions.map((condition, index) => ({
    ...view,
    index,
    condition,
    life: view.recommended?.conditions[index],
    headline: headlineLives(view.dataset, index),
  }));
}

export function cautionTexts({ caveats, reading }: DatasetResults): string[] {
  return [...new Set([...caveats, ...reading?.warnings ?? []])];
}

export function modelLabel({ fits }: DatasetResults, model: string): string {
  return fits.find((fit) => fit.model === model)?.label ?? model;
}

export function unitOfStress({ stress }: DatasetResults, key: string): string | null {
  return stressUnitText(stress?.terms.find((term) => term.key === key));
}

/** The stress with its unit, which a key such as "Temp (°C)" already has. */
export function stressLabel(dataset: DatasetResults, key: string): string {
  return /[)\]]$/.test(key) ? key : labelWithUnit(key, unitOfStress(dataset, key));
}

/** Whether every unit ran at the first use condition, so that its data need no converting. */
export function ranAtUse({ stress, conditions }: DatasetResults): boolean {
  if (!stress) return true;
  const levels = Object.entries(stress.levels[0]?.levels ?? {});
  return stress.levels.length === 1 &&
    levels.every(([key, level]) => typeof level === "number" && level === conditions[0]?.levels[key]);
}

/** Whether the data shown at this condition were converted to it by the fitted acceleration. */
export function isConverted({ dataset, index }: ConditionView): boolean {
  return dataset.stress !== null && (index > 0 || !ranAtUse(dataset));
}

/** The priors that the spec states for the recommended model. */
export function statedPriors({ recommended }: View): Posterior["parameters"] {
  return recommended?.posterior?.parameters.filter(({ stated }) => stated) ?? [];
}

/** Such as "130 °C, humidity 0.6". The stress is named unless its unit tells it from the others. */
export function levelsText(dataset: DatasetResults, levels: UseCondition["levels"]): string {
  const units = Object.keys(levels).map((key) => unitOfStress(dataset, key));
  return Object.entries(levels).map(([key, level], i) => {
    if (typeof level === "string") return `${key}: ${level}`;
    const telling = units[i] !== null && units.indexOf(units[i]) === units.lastIndexOf(units[i]);
    return `${telling ? "" : `${key} `}${withUnit(plain(level, 6), units[i])}`;
  }).join(", ");
}

/** Such as "nominal (130 °C)"; empty for a plain life test. */
export function conditionText(dataset: DatasetResults, { name, levels }: UseCondition): string {
  const described = levelsText(dataset, levels);
  return !described || described === name || name === "use" ? described : `${name} (${described})`;
}
