import { text } from "../../../render/columns.ts";
import { designedOutFigure } from "../figures/designed_out.ts";
import { partsProbabilityFigure, partsReliabilityFigure } from "../figures/parts.ts";
import { sentence } from "../../../results/format.ts";
import { type Content, markup } from "../../../render/markup.ts";
import type { Page, Section } from "../../../render/page.ts";
import { conditionViews, type View } from "../view.ts";
import { partCurves, partsTable } from "./parts.ts";
import { lifeColumns } from "./shared_columns.ts";

export const modes: Section<View> = {
  title: "Failure modes",
  body(view: View, page: Page): Content {
    const results = view.dataset.modes;
    const [first] = conditionViews(view);
    if (!results) return null;
    const curves = partCurves(view, results.modes);
    const heading = {
      name: "modes",
      title: "Each failure mode alone",
      caption: "Each mode is fitted with the failures of the others taken as suspensions. The steeper its line, the " +
        "more it is a matter of wear-out.",
    };
    const rows = [
      ...results.system ? [{ design: "Today, with all modes", ...results.system }] : [],
      ...results.designedOut.map((lives) => ({ design: `Without ${lives.mode}`, ...lives })),
    ];
    return [
      results.reason && markup`<p>${sentence(results.reason)}</p>`,
      page.figures([
        partsProbabilityFigure(curves, view.unit, heading) ?? partsReliabilityFigure(curves, view.unit, heading),
        first ? designedOutFigure(first, results) : null,
      ]),
      partsTable(view, "Mode", results.modes, page),
      page.table(rows, {
        name: "modes-designed-out",
        title: "Life with one mode designed out",
        stacked: true,
        note:
          "Built from the fits of the modes, so today's life may differ from the summary's, which ignores the mode.",
        columns: [text("Design", ({ design }) => design), ...lifeColumns(rows, (row) => row, view.unit)],
      }),
    ];
  },
};
