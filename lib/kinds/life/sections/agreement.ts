import { csvOnly, number, text } from "../../../render/columns.ts";
import { lifeByModelFigure } from "../figures/life_by_model.ts";
import { modelAverageFigure } from "../figures/model_average.ts";
import { labelWithUnit, listed } from "../../../results/format.ts";
import { type Content, markup } from "../../../render/markup.ts";
import { folded, type Page, type Section } from "../../../render/page.ts";
import { badge } from "../../../render/verdict.ts";
import { type ConditionView, conditionViews, type View } from "../view.ts";
import { conditionColumn, lifeColumns, modelColumn } from "./shared_columns.ts";

function rangeTable(view: View, page: Page): Content {
  const plausible = view.estimated.filter((fit) => fit.plausible).length;
  const { unit } = view;
  if (plausible < 2) return null;
  return page.table(
    conditionViews(view).flatMap(({ condition, life }) =>
      condition.headlines.map((headline) => ({
        ...headline,
        name: condition.name,
        chosen: (headline.key === "mttf" ? life?.mttf : life?.bLife[headline.key.slice(1)])?.estimate,
      }))
    ),
    {
      name: "model-uncertainty",
      title: `Headline numbers across the ${plausible} plausible models`,
      note:
        "Estimates only: each also has an interval of its own. The average is that of the models mixed by their support.",
      columns: [
        text(labelWithUnit("Life", unit), ({ label }) => label),
        conditionColumn(view, ({ name }) => name),
        number("Recommended model", ({ chosen }) => chosen),
        number("Average", ({ averaged }) => averaged),
        number("Lowest", ({ lowest }) => lowest),
        number("Highest", ({ highest }) => highest, undefined, "infinite"),
        text(
          "Models",
          ({ disagree }) => disagree ? "disagree" : "agree",
          ({ disagree }) => disagree ? badge({ tone: "unsure", text: "Disagree" }) : "Agree",
        ),
      ],
    },
  );
}

function livesTable(view: View, page: Page): Content {
  const rows = view.dataset.conditions.flatMap((_, i) =>
    view.estimated.map((fit) => ({ fit, life: fit.conditions[i] }))
  );
  return page.table(rows, {
    name: "lives",
    title: "Life under every model",
    highlight: ({ fit }) => fit === view.recommended,
    columns: [
      modelColumn(view, ({ fit }) => fit),
      conditionColumn(view, ({ life }) => life.name),
      ...lifeColumns(rows, ({ life }) => life, view.unit),
      csvOnly("Burn-in for the longest remaining life", ({ life }) => life.burnIn.time.estimate),
      csvOnly("Mean remaining life after it", ({ life }) => life.burnIn.meanResidualLife.estimate),
    ],
  });
}

/** The answer to the section's question. */
function agreementConclusion({ estimated, recommended, dataset }: ConditionView): Content {
  if (!recommended) return null;
  const plausible = estimated.filter((fit) => fit.plausible).length;
  if (plausible < 2) return markup`<p>No other model that was tried fits nearly as well as ${recommended.label}.</p>`;
  const headlines = dataset.conditions.flatMap((condition) => condition.headlines);
  const disputed = [...new Set(headlines.filter(({ disagree }) => disagree).map(({ label }) => label))];
  return markup`<p>${plausible} models are plausible. They ${
    disputed.length ? `disagree on ${listed(disputed)}` : "agree on every headline number"
  }.</p>`;
}

export const agreement: Section<View> = {
  title: "Do the models agree?",
  body(view: View, page: Page): Content {
    const [first] = conditionViews(view);
    if (!first || view.estimated.length < 2) return null;
    return [
      agreementConclusion(first),
      page.figures([lifeByModelFigure(first), modelAverageFigure(first)]),
      rangeTable(view, page),
      folded("Life under every model", livesTable(view, page)),
    ];
  },
};
