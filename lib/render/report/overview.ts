import type { EntryDigest, Headline, HeadlineRow, RequirementVerdict } from "../../results/digest.ts";
import { capitalized, MISSING } from "../../results/format.ts";
import { csvOnly, type PageColumn, quantity, text } from "../columns.ts";
import { headlineColumns, headlineFormat, headlineIn } from "../headlines.ts";
import { type Content, markup } from "../markup.ts";
import { bullets, type Page, type Section } from "../page.ts";
import { concernMarkup, concernsOf, needsAttention, reservationMarkup } from "../reservations.ts";
import { badge, overallVerdict, verdictName, VERDICTS } from "../verdict.ts";

/** An entry, and the id of its part of the page. */
export interface Linked extends EntryDigest {
  readonly anchor: string;
}

interface OverviewRow extends HeadlineRow {
  readonly entry: Linked;
}

function verdictItem({ title }: EntryDigest, one: RequirementVerdict): Content {
  const shown = VERDICTS[one.verdict];
  const reservations = one.reservations.map((each) =>
    markup` <span class="reservations">${reservationMarkup(each)}</span>`
  );
  return markup`<li class="${shown.tone}">${badge(shown)}
    <p><b>${title}: ${verdictName(one)}.</b> ${one.sentence}${reservations}</p></li>`;
}

function headlineColumn(column: Headline): PageColumn<OverviewRow> {
  if (column.measure !== "text") {
    return quantity(column.label, (row) => headlineIn(row, column).quantity, headlineFormat(column));
  }
  const value = (row: OverviewRow): string | null =>
    headlineIn(row, column).advice?.code ?? headlineIn(row, column).text ?? null;
  return text(column.label, value, (row) => {
    const { text, advice } = headlineIn(row, column);
    return text && advice ? badge({ tone: advice.tone, text }) : text ?? MISSING;
  });
}

/** The entries are of one kind. */
function kindTable(entries: readonly Linked[], page: Page): Content {
  const { noun, plural, legend } = entries[0].words;
  const rows = entries.flatMap((entry) => entry.rows.map((row) => ({ ...row, entry })));
  const verdictsOf = ({ entry, key }: OverviewRow): RequirementVerdict[] =>
    entry.verdicts.filter(({ row }) => row === key);
  const sampled = rows.find(({ sample }) => sample)?.sample;
  const headlines = headlineColumns(entries);
  const lastTime = headlines.findLast(({ measure }) => measure === "time");
  return page.table<OverviewRow>(rows, {
    name: "overview",
    stacked: true,
    title: `The ${plural} side by side`,
    note: `${legend} Read each ${noun}'s cautions before you rely on it.`,
    columns: [
      text(
        capitalized(noun),
        ({ entry }) => entry.title,
        ({ entry, label }) => markup`<a href="#${entry.anchor}">${entry.title}</a> <small>${label}</small>`,
      ),
      csvOnly("Condition", ({ key }) => key),
      rows.some((row) => verdictsOf(row).length > 0) &&
      text("Verdict", (row) => overallVerdict(verdictsOf(row)).text, (row) => badge(overallVerdict(verdictsOf(row)))),
      !!sampled && text(capitalized(sampled.of), ({ sample }) => sample?.count ?? null),
      ...headlines.flatMap((column) => [
        headlineColumn(column),
        column === lastTime && text<OverviewRow>("Unit", ({ unit }) => unit),
      ]),
      text("Cautions", ({ entry }) => String(entry.cautions.length)),
    ],
  });
}

/** The first screen of a report with several entries. */
export const overview: Section<readonly Linked[]> = {
  title: "Overview",
  body(entries: readonly Linked[], page: Page): Content {
    const open = entries.flatMap((entry) =>
      entry.verdicts.filter(needsAttention).map((one) => verdictItem(entry, one))
    );
    const tables = [...Map.groupBy(entries, ({ kind }) => kind).values()].map((alike) => kindTable(alike, page));
    const others = entries.flatMap((entry) =>
      concernsOf(entry).filter(({ requirements }) => requirements.length === 0)
        .map((concern) => concernMarkup(concern, entry.title))
    );
    return [
      open.length > 0 && markup`<ul class="verdicts">${open}</ul>`,
      tables,
      others.length > 0 && markup`<div class="caveats"><p><b>Before you rely on this</b></p>${bullets(others)}</div>`,
    ];
  },
};
