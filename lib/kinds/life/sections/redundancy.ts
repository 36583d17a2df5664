import { text } from "../../../render/columns.ts";
import type { Content } from "../../../render/markup.ts";
import type { Page, Section } from "../../../render/page.ts";
import type { View } from "../view.ts";
import { conditionColumn, countColumn, lifeColumns } from "./shared_columns.ts";

export const redundancy: Section<View> = {
  title: "Redundancy",
  body(view: View, page: Page): Content {
    const rows = view.dataset.redundancy;
    return page.table(rows, {
      name: "redundancy",
      stacked: true,
      title: "Life of systems built from this unit",
      note: "Units are taken to fail independently and not to be repaired. A common cause would shorten these lives. " +
        "Ranges span the plausible models.",
      columns: [
        text("System", ({ name }) => name),
        conditionColumn(view, ({ condition }) => condition),
        countColumn("Units", ({ n }) => n),
        countColumn("Must work", ({ k }) => k),
        ...lifeColumns(rows, (row) => row, view.unit),
      ],
    });
  },
};
