import type { Extrapolation, StressResults } from "../../../results/stress.ts";
import { number, quantity, text } from "../../../render/columns.ts";
import { lifeStressFigure } from "../figures/life_stress.ts";
import { partsProbabilityFigure, partsReliabilityFigure } from "../figures/parts.ts";
import { residualsFigure } from "../figures/residuals.ts";
import { stressProfileFigures } from "../figures/stress_profile.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { capitalized, plain, significant, withUnit } from "../../../results/format.ts";
import type { Content } from "../../../render/markup.ts";
import type { Page, Section } from "../../../render/page.ts";
import { modelLabel, ranAtUse, unitOfStress, type View } from "../view.ts";
import { conditionColumn, countColumn, TEST_COLUMNS, TEST_NOTE } from "./shared_columns.ts";

const RELATIONS: ReadonlyMap<string, string> = new Map([["inverse-power", "Inverse power"]]);

function stressFigures(view: View, stress: StressResults): (Figure | null)[] {
  const levels = stress.levels.map(({ label, failures, survival, fitted }) => ({
    label,
    failures,
    estimate: survival,
    time: fitted?.time ?? [],
    survival: fitted?.survival ?? [],
  }));
  return [
    ...stress.lifeStress.map((plot) => lifeStressFigure(view, plot)),
    partsReliabilityFigure(levels, view.unit, {
      name: "reliability-by-level",
      title: "Reliability at each test level",
      caption:
        "Steps are the data and curves are the one model fitted to all levels. Each curve should follow its own " +
        "steps. Short strokes mark units that had not failed.",
    }),
    levels.length < 2 ? null : partsProbabilityFigure(levels, view.unit, {
      name: "weibull-plot-by-level",
      title: "Weibull probability plot by test level",
      caption: stress.profiles.some(({ role }) => role === "test")
        ? "Each curve should follow its own points. A change of stress during the test bends both."
        : "The levels should be parallel. One with another slope may fail by another mechanism, and would then " +
          "say little about life in use.",
    }),
    residualsFigure(stress),
    ...stressProfileFigures(view, stress.profiles),
  ];
}

function extrapolationTable(view: View, rows: readonly Extrapolation[], page: Page): Content {
  const span = ([low, high]: readonly [number, number], stress: string): string =>
    withUnit(
      low === high ? plain(low, 4) : `${plain(low, 4)} to ${plain(high, 4)}`,
      unitOfStress(view.dataset, stress),
    );
  return page.table(rows, {
    name: "extrapolation",
    stacked: true,
    title: "How far use lies from the test",
    note:
      "Outside the tested range the relation is assumed, and no interval in this report allows for its being wrong.",
    columns: [
      text("Stress", ({ stress }) => stress),
      conditionColumn(view, ({ condition }) => condition),
      text("Tested", ({ tested, stress }) => span(tested, stress)),
      text("In use", ({ used, stress }) => span(used, stress)),
      number(
        "Outside by (widths of the tested range)",
        ({ spans }) => spans,
        (spans) => significant(spans, 2),
      ),
    ],
  });
}

export const stress: Section<View> = {
  title: ({ dataset }: View): string => ranAtUse(dataset) ? "Stress" : "Accelerated test",
  body(view: View, page: Page): Content {
    const { dataset } = view;
    const results = dataset.stress;
    if (!results) return null;
    const fit = dataset.fits.find(({ model }) => model === results.model);
    // A relation that only converts to a chamber or a second condition has no test levels to compare.
    const tested = !ranAtUse(dataset);
    return [
      page.figures(tested ? stressFigures(view, results) : stressProfileFigures(view, results.profiles)),
      page.table(results.terms, {
        name: "stress-relations",
        stacked: true,
        title: `How stress shortens life${results.model ? ` (${modelLabel(dataset, results.model)})` : ""}`,
        columns: [
          text(
            "Stress",
            ({ key }) => key,
            ({ key, relation }) => relation === "interaction" ? key.replace("*", " × ") : key,
          ),
          text("Relation", ({ relation }) => RELATIONS.get(relation) ?? capitalized(relation)),
          text("Coefficient", ({ meaning }) => meaning),
          quantity("Estimate", ({ key }) => fit?.coefficients[key]),
        ],
      }),
      tested && page.table(results.levels, {
        name: "test-levels",
        title: "Test levels",
        note: `A factor of 10 means that units age ten times as fast as at ${dataset.conditions[0]?.name ?? "use"}.`,
        columns: [
          text("Level", ({ label }) => label),
          countColumn("Units", ({ units }) => units),
          countColumn("Failures", ({ failures }) => failures),
          quantity("Acceleration factor", ({ accelerationFactor }) => accelerationFactor),
        ],
      }),
      tested && page.table(results.checks, {
        name: "stress-checks",
        stacked: true,
        title: "Checks of the assumptions",
        note: TEST_NOTE,
        columns: TEST_COLUMNS,
      }),
      (tested || dataset.conditions.length > 1) && extrapolationTable(view, results.extrapolation, page),
    ];
  },
};
