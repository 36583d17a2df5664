import type { ConditionResult } from "../../../life/results/fit.ts";
import { csvOnly, number, type PageColumn, quantity, text } from "../../../render/columns.ts";
import { densityFigure } from "../figures/density.ts";
import { hazardFigure } from "../figures/hazard.ts";
import { densityOf, mapped, reliabilityOf } from "../figures/model_layers.ts";
import { reliabilityFigure } from "../figures/reliability.ts";
import { meanResidualLifeFigure } from "../figures/mean_residual_life.ts";
import { cumulativeHazardFigure } from "../figures/cumulative_hazard.ts";
import { labelWithUnit, perUnit, plain, probability, significant, withUnit } from "../../../results/format.ts";
import { type Content, markup } from "../../../render/markup.ts";
import { folded, type Page, type Section } from "../../../render/page.ts";
import {
  conditionText,
  type ConditionView,
  conditionViews,
  MAX_CONDITIONS_DRAWN,
  shownModels,
  type View,
} from "../view.ts";
import { conditionColumn, modelColumn } from "./shared_columns.ts";
import type { AxisValues } from "../../../render/chart/axis.ts";
import { HAZARD_SHAPES } from "../../../life/words/labels.ts";

function curvesFile({ condition, drawn, index, dataset }: ConditionView, page: Page): string {
  const column = (header: string, values: AxisValues): PageColumn<number> => csvOnly(header, (i) => values[i]);
  const { averaged, grid, name } = condition;
  const columns = drawn.flatMap(({ fit: { model, conditions } }) => {
    const { curves } = conditions[index];
    const limits = curves.bands;
    return [
      column(`${model}: reliability`, mapped(curves.cumulativeHazard, reliabilityOf)),
      !!limits && column(`${model}: reliability, lower`, mapped(limits.cumulativeHazard.upper, reliabilityOf)),
      !!limits && column(`${model}: reliability, upper`, mapped(limits.cumulativeHazard.lower, reliabilityOf)),
      column(`${model}: hazard`, curves.hazard),
      column(`${model}: density`, densityOf(curves)),
      column(`${model}: mean residual life`, curves.meanResidualLife),
    ];
  });
  return page.attach({
    name: dataset.conditions.length > 1 ? `curves-${name}` : "curves",
    rows: grid.map((_, i) => i),
    columns: [
      column(labelWithUnit("Age", dataset.unit), grid),
      ...columns,
      !!averaged && column("average: reliability", mapped(averaged.cumulativeHazard, reliabilityOf)),
      !!averaged && column("average: hazard", averaged.hazard),
    ],
  });
}

/** The summary has already shown reliability at the first condition. */
function figuresAt(view: ConditionView, page: Page): Content {
  const figures = view.index >= MAX_CONDITIONS_DRAWN ? [] : [
    view.index > 0 ? reliabilityFigure(view) : null,
    hazardFigure(view),
    meanResidualLifeFigure(view),
    densityFigure(view),
    view.index === 0 ? cumulativeHazardFigure(view) : null,
  ];
  return markup`${page.figures(figures)}<p class="aside download"><a href="${
    curvesFile(view, page)
  }">The fitted curves, as CSV</a></p>`;
}

function tables(view: View, page: Page): Content {
  const { unit } = view;
  const models = shownModels(view).filter(({ fit, shown }) => shown || fit === view.recommended);
  const lives = models.flatMap(({ fit }) => fit.conditions.map((life) => ({ ...life, fit })));
  const turns = ({ changePoints }: ConditionResult): string | null =>
    changePoints.map(({ kind, time, hazard }) =>
      `${kind} of ${significant(hazard, 2)} ${perUnit(unit)} at ${withUnit(significant(time, 2), unit)}`
    ).join("; ") || null;
  const missions = conditionViews(view).flatMap(({ condition: { name }, headline }) =>
    (headline?.reliability ?? []).map((mission) => ({ name, ...mission }))
  );
  const property = (key: string, header: string): PageColumn<ConditionResult> =>
    quantity(header, (life) => life.properties[key]);
  return [
    page.table(missions, {
      name: "missions",
      title: "Reliability at the mission times",
      columns: [
        conditionColumn(view, ({ name }) => name),
        text(labelWithUnit("Age", unit), ({ time }) => String(time), ({ time }) => plain(time)),
        quantity("Units still working", ({ value }) => value, probability),
      ],
    }),
    folded(
      "Spread, skewness and other properties",
      page.table(lives, {
        name: "properties",
        title: `The shape of the life distribution${models.length === 1 ? ` (${models[0].fit.label})` : ""}`,
        note: "A turn of the failure rate is not counted if it comes after all but a millionth of the failures." +
          (lives.some(({ usefulLife }) => usefulLife)
            ? " Useful life is the span in which the failure rate is at most twice its minimum."
            : ""),
        columns: [
          models.length > 1 && modelColumn(view, ({ fit }) => fit),
          conditionColumn(view, ({ name }) => name),
          text(
            "Failure rate",
            ({ hazardShape }) => hazardShape,
            (life) => markup`${HAZARD_SHAPES[life.hazardShape]} <small>${turns(life)}</small>`,
          ),
          ...(["from", "to"] as const).map((end) =>
            lives.some(({ usefulLife }) => usefulLife) &&
            number<ConditionResult>(labelWithUnit(`Useful life ${end}`, unit), ({ usefulLife }) => usefulLife?.[end])
          ),
          property("mode", labelWithUnit("Peak of the density", unit)),
          property("standardDeviation", labelWithUnit("Standard deviation", unit)),
          property("skewness", "Skewness"),
          property("kurtosis", "Kurtosis"),
          property("entropy", "Entropy"),
        ],
      }),
    ),
  ];
}

function undrawnNote({ dataset: { fits, shown = [] } }: View): Content {
  return fits.filter(({ model, conditions }) => shown.includes(model) && conditions.length === 0).map((fit) =>
    markup`<p class="aside">${fit.label} is not drawn, since it has no estimate. ${fit.reason}</p>`
  );
}

export const life: Section<View> = {
  title: "Life and failure rate",
  body(view: View, page: Page): Content {
    const [first, ...others] = conditionViews(view);
    if (!first || view.drawn.length === 0) return null;
    return [
      undrawnNote(view),
      figuresAt(first, page),
      others.map((other) => folded(`At ${conditionText(view.dataset, other.condition)}`, figuresAt(other, page))),
      tables(view, page),
    ];
  },
};
