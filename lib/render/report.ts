import type { Results } from "../kinds/schemas.ts";
import { changesSince } from "./changes.ts";
import { type Content, joined, markup } from "./markup.ts";
import { Names } from "./names.ts";
import { contentsList, write, type Written, written } from "./outline.ts";
import { facts, Page, type Section } from "./page.ts";
import { modelColours } from "./palette.ts";
import { agreement } from "./sections/agreement.ts";
import { burnIn } from "./sections/burn_in.ts";
import { changes } from "./sections/changes.ts";
import { data } from "./sections/data.ts";
import { goodness } from "./sections/goodness.ts";
import { groups } from "./sections/groups.ts";
import { life } from "./sections/life.ts";
import { maintenance } from "./sections/maintenance.ts";
import { method } from "./sections/method.ts";
import { models } from "./sections/models.ts";
import { modes } from "./sections/modes.ts";
import { notes } from "./sections/notes.ts";
import { type Chapter, overview } from "./sections/overview.ts";
import { parameters } from "./sections/parameters.ts";
import { provenance } from "./sections/provenance.ts";
import { redundancy } from "./sections/redundancy.ts";
import { reproductions } from "./sections/reproductions.ts";
import { requirements } from "./sections/requirements.ts";
import { signOff } from "./sections/sign_off.ts";
import { stress } from "./sections/stress.ts";
import { summary } from "./sections/summary.ts";
import { fillLayout, type Templates } from "./templates.ts";
import { reportTitle } from "./title.ts";
import { badge, overallVerdict } from "./verdict.ts";
import { type View, viewOf } from "./view.ts";

export interface RenderOptions {
  /** Stands in for a missing title. */
  readonly name?: string;
  readonly templates?: Templates;
  /** Earlier results, against which changes are listed. */
  readonly baseline?: Results;
  readonly paper?: "a4" | "letter";
  /** The address of the site's index, relative to the report. A report in a site also links to its `results.json`. */
  readonly indexLink?: string;
  /** The address of the report as a PDF, relative to the report. */
  readonly pdfLink?: string;
}

/** What follows the summary of each dataset. */
const EVIDENCE: readonly Section<View>[] = [
  requirements,
  data,
  stress,
  modes,
  groups,
  life,
  burnIn,
  maintenance,
  redundancy,
  models,
  goodness,
  agreement,
  parameters,
  reproductions,
];

function writeSections(results: Results, baseline: Results | undefined, page: Page): Written[] {
  const colours = modelColours(results), stems = new Names(), single = results.datasets.length === 1;
  const chapters = results.datasets.map((dataset): Chapter & { page: Page } => {
    const stem = stems.claim(dataset.id.slice(0, 40), "dataset"), title = dataset.title || dataset.id;
    const view = viewOf(dataset, results, colours);
    return {
      view,
      title,
      id: page.id(`dataset ${stem}`),
      page: page.within(stem, single ? reportTitle(results) : title, single ? 2 : 3),
    };
  });
  // Figures and tables are numbered as they are written, so the order of these calls is the order of the page.
  return [
    ...single ? write(summary, chapters[0].view, chapters[0].page) : write(overview, chapters, page),
    ...write(changes, baseline ? changesSince(baseline, results) : null, page),
    ...write(notes, results, page),
    ...chapters.flatMap(({ view, id, title, page: own }) =>
      single
        ? EVIDENCE.flatMap((section) => write(section, view, own))
        : [written(id, title, 2, null, [summary, ...EVIDENCE].flatMap((section) => write(section, view, own, id)))]
    ),
    ...[method, provenance, signOff].flatMap((section) => write(section, results, page)),
  ];
}

function headerOf({ document, datasets }: Results, title: string, options: RenderOptions): Content {
  const all = datasets.flatMap((dataset) => dataset.requirements);
  const json = options.indexLink && "results.json";
  const links = [[options.indexLink, "All reports"], [options.pdfLink, "PDF"], [json, "Results as JSON"]];
  return markup`<p class="kicker"><span>Reliability report</span>
    <span class="links">${
    joined(links.map(([href, label]) => href && markup`<a href="${href}">${label}</a>`), " ")
  }</span></p>
    <div class="masthead"><h1>${title}</h1>${all.length > 0 && badge(overallVerdict(all))}</div>
    ${
    facts("document", [["Part", document.part], ["Revision", document.revision], ["Author", document.author], [
      "Date",
      document.date,
    ]])
  }`;
}

/** The paper size and the running foot. Every character but a letter or digit is escaped, so none can end the string. */
function pageRules({ document }: Results, title: string, paper: "a4" | "letter"): string {
  const foot = [[...title].slice(0, 70).join(""), document.part, document.revision && `revision ${document.revision}`];
  const escaped = [...foot.filter(Boolean).join(" · ")].slice(0, 110).join("")
    .replace(/[^a-z0-9]/giu, (character) => `\\${character.codePointAt(0)?.toString(16)} `);
  return `@page { size: ${paper === "letter" ? "letter" : "A4"}; @bottom-left { content: "${escaped}"; } }`;
}

/** The files of one report by relative path: `index.html`, `figures/*.svg` and `tables/*.csv`. */
export function renderReport(results: Results, options: RenderOptions = {}): Map<string, string> {
  const page = new Page(results.settings.confidence), title = reportTitle(results, options.name);
  const sections = writeSections(results, options.baseline, page);
  const slots = {
    title,
    version: results.version,
    header: headerOf(results, title, options),
    summary: sections[0].content,
    contents: contentsList(sections),
    body: sections.slice(1).map(({ content }) => content),
  };
  const html = fillLayout("report.html", slots, options.templates, pageRules(results, title, options.paper ?? "a4"));
  return new Map([["index.html", html], ...page.files]);
}
