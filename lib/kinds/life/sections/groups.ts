import { partsProbabilityFigure, partsReliabilityFigure } from "../figures/parts.ts";
import type { Content } from "../../../render/markup.ts";
import type { Page, Section } from "../../../render/page.ts";
import type { View } from "../view.ts";
import { partCurves, partsTable } from "./parts.ts";
import { TEST_COLUMNS, TEST_NOTE } from "./shared_columns.ts";

export const groups: Section<View> = {
  title: "Groups",
  body(view: View, page: Page): Content {
    const results = view.dataset.groups;
    if (!results) return null;
    const curves = partCurves(view, results.groups);
    return [
      page.table(results.tests, {
        name: "group-tests",
        stacked: true,
        title: "Do the groups differ?",
        note: results.tests.length > 1 ? `The first test decides. ${TEST_NOTE}` : TEST_NOTE,
        columns: TEST_COLUMNS,
      }),
      page.figures([
        partsReliabilityFigure(curves, view.unit, {
          name: "reliability-by-group",
          title: `Reliability by ${results.column}`,
          caption:
            "The higher curve is the group that lasts longer. The tests say whether the gap is more than chance.",
        }),
        partsProbabilityFigure(curves, view.unit, {
          name: "weibull-plot-by-group",
          title: `Weibull probability plot by ${results.column}`,
          caption:
            "Parallel groups fail in the same way, at different speeds. Different slopes suggest different causes.",
        }),
      ]),
      partsTable(view, "Group", results.groups, page),
    ];
  },
};
