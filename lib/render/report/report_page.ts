import { type EntryDigest, type ReportDigest, verdictsOf } from "../../results/digest.ts";
import type { ResultsEnvelope } from "../../results/envelope.ts";
import { type Content, joined, markup } from "../markup.ts";
import { Names } from "../names.ts";
import { facts, Page, type Section } from "../page.ts";
import { fillLayout, type Templates } from "../templates.ts";
import { badge, overallVerdict } from "../verdict.ts";
import { changes } from "./changes.ts";
import { contentsList, type RenderedSection, renderSection, wrapSection } from "./contents.ts";
import { notes } from "./notes.ts";
import { overview } from "./overview.ts";
import { provenance } from "./provenance.ts";
import { signOff } from "./sign_off.ts";

export interface PageOptions {
  readonly templates?: Templates;
  readonly paper?: "a4" | "letter";
  /** The address of the site's index, relative to the report. A report in a site also links to its `results.json`. */
  readonly indexLink?: string;
  /** The address of the report as a PDF, relative to the report. */
  readonly pdfLink?: string;
}

/** One entry's part of a report. The first of its sections is its summary. */
export interface Chapter {
  readonly entry: EntryDigest;
  readonly sections: readonly Section<unknown>[];
  /** What the sections are written from. */
  readonly view: unknown;
}

export interface Report {
  readonly envelope: ResultsEnvelope;
  readonly digest: ReportDigest;
  readonly chapters: readonly Chapter[];
  /** What the report's kinds say of their methods and terms. */
  readonly methods: Content;
}

const method: Section<Content> = { title: "Method and terms", body: (methods) => methods };

function writeSections({ envelope, digest, chapters, methods }: Report, page: Page): RenderedSection[] {
  const stems = new Names();
  const single = chapters.length === 1;
  const parts = chapters.map(({ entry, sections, view }) => {
    const stem = stems.claim(entry.id.slice(0, 40), entry.words.noun);
    const anchor = page.id(`${entry.words.noun} ${stem}`);
    const own = single ? page.within(stem, envelope.title || entry.title, 2) : page.within(stem, entry.title, 3);
    const writeOwn = (from: number, to?: number): RenderedSection[] =>
      sections.slice(from, to).flatMap((section) => renderSection(section, view, own, single ? "" : anchor));
    return { ...entry, anchor, writeOwn };
  });
  // Figures and tables are numbered as they are written, so the order of these calls is the order of the page.
  return [
    ...single ? parts[0].writeOwn(0, 1) : renderSection(overview, parts, page),
    ...renderSection(changes, digest, page),
    ...renderSection(notes, envelope, page),
    ...single
      ? parts[0].writeOwn(1)
      : parts.map(({ anchor, title, writeOwn }) => wrapSection(anchor, title, 2, null, writeOwn(0))),
    ...renderSection(method, methods, page),
    ...renderSection(provenance, { ...envelope, entries: digest.entries }, page),
    ...renderSection(signOff, envelope, page),
  ];
}

function headerOf({ envelope: { document }, digest }: Report, { indexLink, pdfLink }: PageOptions): Content {
  const verdicts = verdictsOf(digest);
  const links = [[indexLink, "All reports"], [pdfLink, "PDF"], [indexLink && "results.json", "Results as JSON"]]
    .map(([href, label]) => href && markup`<a href="${href}">${label}</a>`);
  const { part, revision, author, date } = document;
  return markup`<p class="kicker"><span>Reliability report</span>
    <span class="links">${joined(links, " ")}</span></p>
    <div class="masthead"><h1>${digest.title}</h1>${verdicts.length > 0 && badge(overallVerdict(verdicts))}</div>
    ${facts("document", [["Part", part], ["Revision", revision], ["Author", author], ["Date", date]])}`;
}

/** The paper size and the running foot. Every character but a letter or digit is escaped, so none can end the string. */
function pageRules({ title, part, revision }: ReportDigest, paper: PageOptions["paper"]): string {
  const foot = [[...title].slice(0, 70).join(""), part, revision && `revision ${revision}`];
  const escaped = [...foot.filter(Boolean).join(" · ")].slice(0, 110).join("")
    .replace(/[^a-z0-9]/giu, (character) => `\\${character.codePointAt(0)?.toString(16)} `);
  return `@page { size: ${paper === "letter" ? "letter" : "A4"}; @bottom-left { content: "${escaped}"; } }`;
}

export function reportFiles(report: Report, options: PageOptions): Map<string, string> {
  const page = new Page(report.digest.confidence);
  const sections = writeSections(report, page);
  const slots = {
    title: report.digest.title,
    version: report.envelope.version,
    header: headerOf(report, options),
    summary: sections[0].content,
    contents: contentsList(sections),
    body: sections.slice(1).map(({ content }) => content),
  };
  const html = fillLayout("report.html", slots, options.templates, pageRules(report.digest, options.paper));
  return new Map([["index.html", html], ...page.files]);
}
