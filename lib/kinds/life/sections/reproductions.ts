import type { Reproduction } from "../../../life/results/comparisons.ts";
import { printedName, recomputedText, STATISTIC_NAMES, statisticText } from "../../../life/words/reproduction.ts";
import { csvOnly, type PageColumn, text } from "../../../render/columns.ts";
import { type Content, markup } from "../../../render/markup.ts";
import type { Page, Section } from "../../../render/page.ts";
import { tableMarkup } from "../../../render/table.ts";
import { capitalized, intervalText, MISSING, plain, significant } from "../../../results/format.ts";
import { STATUSES } from "../labels.ts";
import { modelLabel, type View } from "../view.ts";

/** A statistic or a parameter of one published fit. */
type ComparisonRow = Reproduction["rows"][number] & Partial<Omit<Reproduction["parameters"][number], "printed">> & {
  readonly of: Reproduction;
};

/** Enough for any number that a source prints. */
const PRINTED_DIGITS = 12;

/** A standard error of over this many times its estimate says no more than that. */
const VAGUE_ERROR = 10;

function printedText(value: number): string {
  return plain(value, PRINTED_DIGITS);
}

function small(...parts: (string | false | null | undefined)[]): Content {
  return parts.map((part) => part && markup` <small>${part}</small>`);
}

/** An interval on two lines, so that a card's columns stay narrow. */
function stacked(interval: string | null | undefined): string[] {
  return interval?.replace(/^(?=\S+ to )/, "from ").split(/ (?=to )/) ?? [];
}

function agreementText(agrees: boolean | undefined): string | false {
  return agrees !== undefined && (agrees ? "✓ agrees" : "differs");
}

function printedCell({ printed, printedError, printedInterval }: ComparisonRow): Content {
  if (printed === null) return MISSING;
  const error = printedError !== undefined && `SE ${printedText(printedError)}`;
  return [printedText(printed), small(error, ...stacked(printedInterval?.map(printedText).join(" to ")))];
}

function recomputedCell(row: ComparisonRow): Content {
  const { recomputed, recomputedAgrees } = row;
  return [recomputed === null ? MISSING : recomputedText(recomputed, row), small(agreementText(recomputedAgrees))];
}

function bestCell(
  { of, name, key, best, bestQuantity, bestAgrees, printedError, printedInterval }: ComparisonRow,
): Content {
  if (best === null || name !== undefined && of.bestStatus === "limit") return MISSING;
  const error = bestQuantity?.standardError;
  return [
    statisticText(best, key),
    small(
      printedError !== undefined && error !== undefined &&
        (error > VAGUE_ERROR * Math.abs(best) ? "poorly determined" : `SE ${significant(error, 2)}`),
      ...stacked(printedInterval && bestQuantity && intervalText(bestQuantity)),
      agreementText(bestAgrees),
    ),
  ];
}

function valueColumn(
  header: string,
  field: "printed" | "recomputed" | "best",
  show: (row: ComparisonRow) => Content,
): PageColumn<ComparisonRow> {
  return { header, kind: "number", fields: [[header, (row) => row[field]]], show };
}

const COLUMNS: readonly PageColumn<ComparisonRow>[] = [
  text("Quantity", ({ label }) => label, ({ label, meaning }) => [label, small(meaning !== label && meaning)]),
  valueColumn("Printed", "printed", printedCell),
  valueColumn("Recomputed", "recomputed", recomputedCell),
  valueColumn("Best found", "best", bestCell),
];

const CSV_COLUMNS: readonly PageColumn<ComparisonRow>[] = [
  csvOnly("Source", ({ of }) => of.source),
  csvOnly("Model", ({ of }) => of.model),
  ...COLUMNS,
  csvOnly("Key", ({ key, meaning }) => key ?? meaning),
  csvOnly("Recomputed agrees", ({ recomputedAgrees }) => recomputedAgrees),
  csvOnly("Best found agrees", ({ bestAgrees }) => bestAgrees),
  csvOnly("Printed: standard error", ({ printedError }) => printedError),
  csvOnly("Printed: lower", ({ printedInterval }) => printedInterval?.[0]),
  csvOnly("Printed: upper", ({ printedInterval }) => printedInterval?.[1]),
  csvOnly("Best found: standard error", ({ bestQuantity }) => bestQuantity?.standardError),
  csvOnly("Best found: lower", ({ bestQuantity }) => bestQuantity?.lower),
  csvOnly("Best found: upper", ({ bestQuantity }) => bestQuantity?.upper),
];

function rowsOf(of: Reproduction): ComparisonRow[] {
  const parameters = of.parameters.map((parameter) => ({ ...parameter, label: parameter.name, recomputed: null }));
  return [...parameters, ...of.rows].map((row) => ({ ...row, of }));
}

/** The source's own table of rivals, with our fit under each printed figure. P-values are left to the cards. */
function rivalsTable(same: readonly Reproduction[], page: Page): Content {
  const keys = new Set(same.flatMap(({ rows }) => rows.flatMap(({ key, printed }) => printed !== null && key || [])));
  if (same.length < 2 || keys.size === 0) return null;
  const columns = [...keys].filter((key) => !key.endsWith("P")).map((key): PageColumn<Reproduction> => {
    const header = capitalized(STATISTIC_NAMES[key]);
    const value = ({ rows }: Reproduction, field: "printed" | "best"): number | null =>
      rows.find((row) => row.key === key)?.[field] ?? null;
    return {
      header,
      kind: "number",
      fields: [[`${header}: printed`, (one) => value(one, "printed")], [
        `${header}: ours`,
        (one) => value(one, "best"),
      ]],
      show(one): Content {
        const printed = value(one, "printed");
        const best = value(one, "best");
        return [
          printed === null ? MISSING : printedText(printed),
          small(best !== null && `ours ${statisticText(best, key)}`),
        ];
      },
    };
  });
  return page.table(same, {
    name: "published-rivals",
    title: "The source's comparison, and ours",
    note: "Each cell has the printed figure, and beneath it that of our own fit of the same model. " +
      "K-S, A and W are the Kolmogorov-Smirnov, Anderson-Darling and Cramér-von Mises distances.",
    columns: [
      text(
        "Model",
        printedName,
        (one) => [printedName(one), small(one.bestStatus !== "regular" && `ours: ${STATUSES[one.bestStatus]}`)],
      ),
      ...columns,
    ],
    highlight: ({ claim }) => claim !== undefined,
  });
}

function card({ dataset }: View, one: Reproduction, page: Page): Content {
  const label = one.label ?? modelLabel(dataset, one.model);
  const name = printedName({ ...one, label });
  const title = name.startsWith(label) ? name : `${name}: ${label}`;
  return markup`<div class="card">${
    page.heading([title, one.bestStatus !== "regular" && ` (${STATUSES[one.bestStatus]})`])
  }
    <p>${one.sentence} ${one.note}</p>${
    tableMarkup({ title: `${name}, as published`, rows: rowsOf(one), columns: COLUMNS })
  }</div>`;
}

export const reproductions: Section<View> = {
  title: "Published fits",
  body(view: View, page: Page): Content {
    const published = view.dataset.reproductions;
    if (published.length === 0) return null;
    const path = page.attach({ name: "published-fits", rows: published.flatMap(rowsOf), columns: CSV_COLUMNS });
    return markup`<p class="aside"><i>Printed</i> is what the source reports, in its own symbols. <i>Recomputed</i> is what
      its printed parameters give on these data, and <i>best found</i> is our fit of the same model, with Wald errors and
      95% intervals. A fit at a limit has no parameters to compare. A figure <i>agrees</i> if it is the printed one, allowing
      for the rounding of what was printed. The p-values here ignore that the model was fitted, so they are too high to
      judge it by. <a class="download" href="${path}">All as CSV</a></p>
      ${
      [...Map.groupBy(published, ({ source }) => source)].map(([source, same]) =>
        markup`<p class="source">From ${source}</p>${rivalsTable(same, page)}<div class="grid">${
          same.map((one) => card(view, one, page))
        }</div>`
      )
    }`;
  },
};
