import type { HeadlineLives } from "../../../life/results/headlines.ts";
import type { Quantity } from "../../../results/quantity.ts";

import { text } from "../../../render/columns.ts";
import { estimateText, intervalText, plain, probability, significant, withUnit } from "../../../results/format.ts";
import { type Content, markup } from "../../../render/markup.ts";
import type { Page } from "../../../render/page.ts";
import { intervalNote } from "../../../render/table.ts";
import { type ConditionView, levelsText, modelLabel } from "../view.ts";
import { lifeColumns } from "./shared_columns.ts";
import { bLifeName, percentages } from "../../../life/words/labels.ts";

interface Card {
  readonly name: string;
  readonly meaning: string;
  readonly value: Quantity;
  /** The key of its headline; none for a probability. */
  readonly key?: string;
}

function cardsOf({ bLife, mttf, reliability }: HeadlineLives, unit: string | null): Card[] {
  return [
    ...percentages(bLife).map((key) => ({
      name: `${bLifeName(key)} life`,
      meaning: `${key === "50" ? "half" : `${plain(Number(key))}%`} have failed`,
      value: bLife[key],
      key: `b${key}`,
    })),
    { name: "MTTF", meaning: "mean life", value: mttf, key: "mttf" },
    ...reliability.slice(0, 2).map(({ time, value }) => ({
      name: "Reliability",
      meaning: `at ${withUnit(plain(time), unit)}`,
      value,
    })),
  ];
}

function cardMarkup({ name, meaning, value, key }: Card, { unit, condition }: ConditionView): Content {
  const format = key ? significant : probability;
  const interval = intervalText(value, format);
  const flags = [
    key && (value.estimate ?? Infinity) > (condition.evidence?.survival.end ?? Infinity) && "Beyond the data",
    condition.headlines.some((headline) => headline.key === key && headline.disagree) && "Models disagree",
  ];
  // In large type, "infinite" would read as a promise.
  const figure = value.estimate === null
    ? markup`<span>No finite value</span>`
    : [estimateText(value, format), key && unit && markup` <span>${unit}</span>`];
  return markup`<div><dt><b>${name}</b> ${meaning}</dt><dd class="value">${figure}</dd>
    <dd>${interval ?? (value.estimate !== null && "No interval")}</dd>
    ${flags.map((flag) => flag && markup`<dd class="flag">${flag}</dd>`)}</div>`;
}

/** Says that the intervals span several models, and which one sets the lower limit of B10. */
function spanNote({ dataset, estimated, headline }: ConditionView): string {
  const plausible = estimated.filter((fit) => fit.plausible).length;
  const model = headline?.bLife["10"].lowerModel;
  if (plausible < 2 || !model) return "";
  return `They span all ${plausible} plausible models; the lower limit of B10 comes from ${
    modelLabel(dataset, model)
  }.`;
}

function cardsMarkup(view: ConditionView, life: HeadlineLives): Content {
  const cards = cardsOf(life, view.unit);
  return markup`<dl class="cards">${cards.map((card) => cardMarkup(card, view))}</dl>
    <p class="aside">${intervalNote(cards.map(({ value }) => value), view.settings.confidence)} ${spanNote(view)}</p>`;
}

/** Large figures for one use condition; a table for several. */
export function headlineNumbers(views: readonly ConditionView[], page: Page): Content {
  const rows = views.flatMap((view) => view.headline ? [{ view, life: view.headline }] : []);
  if (rows.length === 0) return null;
  const [{ view, life }] = rows;
  if (rows.length === 1) return cardsMarkup(view, life);
  return page.table(rows, {
    name: "life-at-use",
    title: "Life at each use condition",
    stacked: true,
    note: "B10 is the age by which 10% have failed, and so on; MTTF is the mean life. " + spanNote(view),
    columns: [
      text(
        "Condition",
        (row) => row.view.condition.name,
        (row) =>
          markup`${row.view.condition.name} <small>${levelsText(view.dataset, row.view.condition.levels)}</small>`,
      ),
      ...lifeColumns(rows, (row) => row.life, view.unit),
    ],
  });
}
