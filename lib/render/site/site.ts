import { type EntryDigest, type Headline, type HeadlineRow, verdictsOf } from "../../results/digest.ts";
import { capitalized, counted, MISSING, plainPercent } from "../../results/format.ts";
import { headlineIn, quantityTexts } from "../headlines.ts";
import { type Content, joined, markup } from "../markup.ts";
import { concernMarkup, concernsOf, isPressing } from "../reservations.ts";
import { fillLayout, type Templates } from "../templates.ts";
import { badge, overallVerdict } from "../verdict.ts";
import { junitXml } from "./junit.ts";
import {
  type KindTable,
  kindTables,
  rowLabel,
  sharedConfidence,
  type SiteReport,
  type UnbuiltSpec,
} from "./reports.ts";
import { summaryMarkdown } from "./summary.ts";

export interface SiteOptions {
  readonly templates?: Templates;
  readonly broken?: readonly UnbuiltSpec[];
}

const TITLE = "Reliability reports";

function cell(row: HeadlineRow, column: Headline): Content {
  const label = column.longLabel ?? column.label;
  if (column.measure === "text") {
    const text = headlineIn(row, column).text ?? capitalized(column.absent ?? MISSING);
    return markup`\n<td class="text" data-label="${label}">${text}</td>`;
  }
  const [estimate, interval] = quantityTexts(row, column);
  const below = headlineIn(row, column).quantity && markup` <small>${interval}</small>`;
  return markup`<td class="number" data-label="${label}">${estimate}${below}</td>`;
}

function entryRows(report: SiteReport, entry: EntryDigest, columns: readonly Headline[]): Content {
  const cautions = entry.cautions.length > 0 && counted(entry.cautions.length, "caution");
  return entry.rows.map((row) => {
    const label = rowLabel(report, entry, row);
    const basis = joined([row.sample && `${row.sample.count} ${row.sample.of}`, cautions], "; ");
    const cells = columns.map((column) => cell(row, column));
    return markup`<tr><td class="text">${label || basis} <small>${label && basis}</small></td>${cells}</tr>\n`;
  });
}

/** Those that bear only on advice are folded away. */
function concernsRow(report: SiteReport, entries: readonly EntryDigest[], width: number): Content {
  const concerns = entries.flatMap((entry) => concernsOf(entry).map((concern) => ({ entry, ...concern })));
  if (concerns.length === 0) return null;
  const open = concerns.some(isPressing);
  const items = concerns.map((one) =>
    markup`<li>${concernMarkup(one, report.entries.length > 1 ? one.entry.title : "")}</li>`
  );
  return markup`<tr class="concerns"><td class="prose" colspan="${width}"><details${open && markup` open`}>
    <summary>${counted(concerns.length, "reservation")}</summary><ul>${items}</ul></details></td></tr>\n`;
}

function reportRows(report: SiteReport, entries: readonly EntryDigest[], columns: readonly Headline[]): Content {
  const { name, title, part, revision, changes } = report;
  const verdicts = verdictsOf(report);
  const folder = name.toWellFormed().split("/").filter((step) => !/^\.*$/.test(step)).map(encodeURIComponent).join("/");
  const width = columns.length + 1;
  const link = markup`<a href="./${folder}/index.html">${title}</a>`;
  const about = [
    part,
    revision && `revision ${revision}`,
    !!changes?.length && `${counted(changes.length, "change")} from the baseline`,
  ];
  return markup`<tbody><tr class="report"><th scope="rowgroup" colspan="${width}">${link}
    ${verdicts.length > 0 && badge(overallVerdict(verdicts))} <span>${joined(about, " · ")}</span></th></tr>
    ${entries.map((entry) => entryRows(report, entry, columns))}${concernsRow(report, entries, width)}</tbody>`;
}

function kindTableMarkup(table: KindTable, alone: boolean): Content {
  const { words, columns, reports } = table;
  const level = sharedConfidence(table);
  const ranges = words.hasIntervals && markup` Ranges are
    ${level === null ? "intervals at each report's own level" : `${plainPercent(level)} intervals`}.`;
  const headers = columns.map(({ measure, label, longLabel }) =>
    markup`<th scope="col" class="${measure === "text" ? "text" : "number"}">${longLabel ?? label}</th>`
  );
  return [
    !alone && markup`<h2>${words.topic}</h2>`,
    markup`<div class="scroll" tabindex="0"><table class="index" aria-label="${alone ? TITLE : words.topic}">
      <thead><tr><th scope="col" class="text">Report</th>${headers}</tr></thead>
      ${reports.map(({ report, entries }) => reportRows(report, entries, columns))}</table></div>
      <p class="aside">${words.legend}${ranges}</p>`,
  ];
}

function indexBody(reports: readonly SiteReport[], broken: readonly UnbuiltSpec[]): Content {
  const notBuilt = badge({ tone: "bad", text: "Not built" });
  const failures = broken.map(({ name, message }) =>
    markup`<li class="bad">${notBuilt}<p><b>${name}</b> <samp>${message}</samp></p></li>`
  );
  const tables = kindTables(reports);
  return markup`${failures.length > 0 && markup`<ul class="verdicts">${failures}</ul>`}
    ${tables.map((table) => kindTableMarkup(table, tables.length === 1))}`;
}

/** The files at the top of a site: `index.html`, `summary.md` for a pull request, and `junit.xml`. */
export function renderSite(reports: readonly SiteReport[], options: SiteOptions = {}): Map<string, string> {
  const { templates, broken = [] } = options;
  const verdicts = reports.flatMap(verdictsOf);
  const unbuilt = broken.length > 0 && `, and ${broken.length} not built`;
  const header = markup`<p class="kicker"><span>${counted(reports.length, "report")}${unbuilt}</span></p>
    <div class="masthead"><h1>${TITLE}</h1>${verdicts.length > 0 && badge(overallVerdict(verdicts))}</div>`;
  return new Map([
    ["index.html", fillLayout("site.html", { title: TITLE, header, body: indexBody(reports, broken) }, templates)],
    ["summary.md", summaryMarkdown(reports, broken)],
    ["junit.xml", junitXml(reports, broken)],
  ]);
}
