import type { BurnInAdvice, BurnInLimit, BurnInOptimum, Criterion } from "../../../life/results/decisions.ts";
import type { FitResult } from "../../../life/results/fit.ts";
import { csvOnly, number, quantity, text } from "../../../render/columns.ts";
import { burnInTradeOffFigure } from "../figures/burn_in_trade_off.ts";
import {
  estimateText,
  type Format,
  intervalText,
  labelWithUnit,
  percent,
  perUnit,
  plainPercent,
  probability,
  significant,
  withUnit,
} from "../../../results/format.ts";
import { type Content, markup } from "../../../render/markup.ts";
import { facts, folded, type Page, type Section } from "../../../render/page.ts";
import { badge } from "../../../render/verdict.ts";
import { BURN_IN_VERDICTS, CRITERIA } from "../labels.ts";
import {
  conditionText,
  type ConditionView,
  conditionViews,
  MAX_CONDITIONS_DRAWN,
  modelLabel,
  shownModels,
  type View,
} from "../view.ts";
import { modelColumn } from "./shared_columns.ts";

const OUTCOMES: Readonly<Record<BurnInOptimum["kind"], string | null>> = {
  none: "burn-in does not help",
  interior: null,
  capped: "stopped by the cap in the spec",
  unbounded: "longer is always better",
  unreachable: "the target is never reached",
  undefined: "not defined",
};

/** Lengths within this factor are the same optimum. */
const SAME_LENGTH = 1.01;

const LIMITS: Readonly<Record<BurnInLimit, string>> = {
  spec: "the longest that the spec allows",
  default: "an example, since the data show no best length",
};

/** A gain is never known to more than two digits, and those of a loss beyond 100% tell the reader nothing. */
function shareOfGain(criterion: Criterion): Format {
  return (gain) => {
    if (gain < -1) return "below −100%";
    if (criterion === "meanResidualLife" || gain < 0.995) return percent(gain, 2);
    return gain > 0.999 ? "over 99.9%" : percent(gain, 3);
  };
}

/** Of the recommended model, then of each shown one. */
function optimaOf(view: ConditionView): (BurnInOptimum & { readonly fit: FitResult })[] {
  return shownModels(view).flatMap(({ fit }) =>
    fit.conditions[view.index].burnIn.optima.map((best) => ({ ...best, fit }))
  );
}

function optimaTable(view: ConditionView, page: Page): Content {
  const { unit, recommended } = view;
  const several = shownModels(view).length > 1;
  const shown = (value: number, { criterion }: BurnInOptimum): string => {
    if (criterion === "mission") return probability(value, 3);
    if (criterion === "hazard") return `${significant(value)} ${perUnit(unit)}`;
    return withUnit(significant(value), criterion === "cost" ? null : unit);
  };
  return page.table(optimaOf(view), {
    name: "burn-in-criteria",
    stacked: true,
    title: `The best burn-in by each criterion${several ? "" : ` (${recommended?.label})`}`,
    columns: [
      several && modelColumn(view, ({ fit }) => fit),
      text(
        "Criterion",
        ({ criterion }) => criterion,
        ({ criterion, kind, reason }) => markup`${CRITERIA[criterion].goal} <small>${reason ?? OUTCOMES[kind]}</small>`,
      ),
      csvOnly("Kind", ({ kind }) => kind),
      number(labelWithUnit("Length", unit), ({ time }) => time),
      number("Without burn-in", ({ without }) => without, shown),
      number("With burn-in", ({ value }) => value, shown),
      number("Gain", ({ gain, without }) => without === null ? null : gain, (gain) => percent(gain)),
      number("Units lost", ({ fallout }) => fallout, (fallout) => percent(fallout)),
    ],
  });
}

function modelsTable({ dataset, unit }: ConditionView, advice: BurnInAdvice, page: Page): Content {
  const { criterion, shown = [] } = advice;
  const models = [...advice.models, ...shown];
  return models.length > 1 && page.table(models, {
    name: "burn-in-models",
    title: `The burn-in that each plausible ${shown.length > 0 ? "or shown " : ""}model would advise`,
    note: [
      models.some(({ limitedBy }) => limitedBy === "default") &&
      "Where a model shows no best length within the data, its length is an example.",
      shown.length > 0 && "The verdict rests on the plausible models alone.",
    ].filter(Boolean).join(" "),
    highlight: ({ model }) => model === dataset.recommended,
    columns: [
      text(
        "Model",
        ({ model }) => modelLabel(dataset, model),
        (row) => {
          const remarks = [shown.includes(row) && "not in the verdict", row.limitedBy === "default" && "no best length"]
            .filter(
              Boolean,
            ).join("; ");
          return markup`${modelLabel(dataset, row.model)}${remarks && markup` <small>${remarks}</small>`}`;
        },
      ),
      number(labelWithUnit("Length", unit), ({ time }) => time),
      quantity(CRITERIA[criterion].gain, ({ gain }) => gain, shareOfGain(criterion)),
      number("Units lost", ({ fallout }) => fallout, (fallout) => percent(fallout)),
      shown.length > 0 && csvOnly("In the verdict", (row) => !shown.includes(row)),
    ],
  });
}

function adviceFacts({ dataset, life, settings, unit }: ConditionView, advice: BurnInAdvice): Content {
  const { verdict, sentence, criterion, minGain, time, chamberTime, gain, fallout, limitedBy, boundModel, models } =
    advice;
  const length = (value: number | null): string => value ? withUnit(significant(value), unit) : "";
  const interval = intervalText(gain, shareOfGain(criterion));
  const optimum = life?.burnIn.optima.find((best) => best.criterion === criterion);
  const shortened = optimum && (optimum.time ?? Infinity) > SAME_LENGTH * (time ?? 0);
  const why = limitedBy ? LIMITS[limitedBy] : limitedBy === null && shortened && "a longer one gains next to nothing";
  const bound = boundModel && models.length > 1 ? `; ${modelLabel(dataset, boundModel)} sets the lower limit` : "";
  return facts("findings", [
    ["Verdict", markup`${badge(BURN_IN_VERDICTS[verdict])} ${sentence}`],
    ["Criterion", `${CRITERIA[criterion].goal}. A gain under ${plainPercent(minGain)} does not count.`],
    ["Length", !!time && [length(time), dataset.stress && " of use", why && `: ${why}`]],
    ["In chamber", length(chamberTime)],
    [
      "Gain",
      !!time &&
      [
        estimateText(gain, shareOfGain(criterion)),
        interval && ` (${plainPercent(settings.confidence)} interval: ${interval}${bound})`,
      ],
    ],
    ["Units lost", !!fallout && percent(fallout)],
  ]);
}

function adviceMarkup(view: ConditionView, advice: BurnInAdvice, page: Page): Content {
  const figure = (): Content => view.index < MAX_CONDITIONS_DRAWN && page.figure(burnInTradeOffFigure(view, advice));
  const helps = optimaOf(view).some(({ kind }) => kind !== "none");
  // Where no model gains anything, the tables would hold only zeros.
  const asked = shownModels(view).length > 1;
  if (!asked && !helps && advice.time === 0 && advice.models.every(({ time }) => time === 0)) {
    const curves = figure();
    return [
      adviceFacts(view, advice),
      folded("What burn-in would do", curves && markup`<div class="grid">${curves}</div>`),
    ];
  }
  return markup`<div class="grid"><div>${adviceFacts(view, advice)}${
    modelsTable(view, advice, page)
  }</div>${figure()}</div>
    ${helps && optimaTable(view, page)}`;
}

export const burnIn: Section<View> = {
  title: "Burn-in",
  body(view: View, page: Page): Content {
    const parts = conditionViews(view).flatMap((at) => {
      const advice = view.dataset.burnIn.find(({ condition }) => condition === at.condition.name);
      if (!advice || !at.life) return [];
      const body = adviceMarkup(at, advice, page);
      return [at.index === 0 ? body : folded(`At ${conditionText(view.dataset, at.condition)}`, body)];
    });
    return parts.length > 0 && parts;
  },
};
