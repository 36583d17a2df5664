import type { Reproduction } from "../../../life/results/comparisons.ts";
import { csvOnly, number, type PageColumn, text } from "../../../render/columns.ts";
import { plain, significant } from "../../../results/format.ts";
import { type Content, markup } from "../../../render/markup.ts";
import type { Page, Section } from "../../../render/page.ts";
import { tableMarkup } from "../../../render/table.ts";
import { modelLabel, type View } from "../view.ts";
import { STATUSES } from "../labels.ts";

type ReproductionRow = Reproduction["rows"][number] & { readonly of: Reproduction };

const COLUMNS: readonly PageColumn<ReproductionRow>[] = [
  text("Quantity", ({ label }) => label),
  number("Printed", ({ printed }) => printed, (value) => plain(value)),
  number("Recomputed", ({ recomputed }) => recomputed, (value) => significant(value, Math.abs(value) < 10 ? 3 : 5)),
  number("Best found", ({ best }) => best, (value) => significant(value, Math.abs(value) < 10 ? 3 : 5)),
];

function rowsOf(of: Reproduction): ReproductionRow[] {
  const parameters = of.parameters.map(({ name, printed, best }) => ({ label: name, printed, recomputed: null, best }));
  return [...of.rows, ...parameters].map((row) => ({ ...row, of }));
}

export const reproductions: Section<View> = {
  title: "Published fits",
  body({ dataset }: View, page: Page): Content {
    if (dataset.reproductions.length === 0) return null;
    const path = page.attach<ReproductionRow>({
      name: "published-fits",
      rows: dataset.reproductions.flatMap(rowsOf),
      columns: [csvOnly("Source", ({ of }) => of.source), csvOnly("Model", ({ of }) => of.model), ...COLUMNS],
    });
    const card = (one: Reproduction): Content => {
      const label = modelLabel(dataset, one.model);
      return markup`<div class="card">${
        page.heading([label, one.bestStatus !== "regular" && ` (${STATUSES[one.bestStatus]})`])
      }
        <p>${one.sentence} ${one.note}</p>${
        tableMarkup({ title: `${label}, as published`, rows: rowsOf(one), columns: COLUMNS })
      }</div>`;
    };
    return markup`<p class="aside"><i>Printed</i> is what the source reports, <i>recomputed</i> is what its printed parameters give on
      these data, and <i>best found</i> is the fit in this report. <a class="download" href="${path}">All as CSV</a></p>
      ${
      [...Map.groupBy(dataset.reproductions, ({ source }) => source)].map(([source, same]) =>
        markup`<p class="source">From ${source}</p><div class="grid">${same.map(card)}</div>`
      )
    }`;
  },
};
