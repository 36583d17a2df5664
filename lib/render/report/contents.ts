import { type Content, type Markup, markup } from "../markup.ts";
import type { Page, Section } from "../page.ts";

/** A section that has been written. */
export interface RenderedSection {
  readonly id: string;
  readonly title: string;
  readonly content: Markup;
  readonly children: readonly RenderedSection[];
}

export function wrapSection(
  id: string,
  title: string,
  level: number,
  body: Content,
  children: readonly RenderedSection[] = [],
): RenderedSection {
  const content = markup`<section id="${id}"${children.length > 0 && markup` class="chapter"`}>
    <h${level}>${title}</h${level}>
    ${body}${children.map((child) => child.content)}</section>\n`;
  return { id, title, content, children };
}

/** Empty if the section has nothing to say. */
export function renderSection<Subject>(
  section: Section<Subject>,
  subject: Subject,
  page: Page,
  prefix = "",
): RenderedSection[] {
  const body = section.body(subject, page);
  const title = typeof section.title === "string" ? section.title : section.title(subject);
  return body ? [wrapSection(page.id(`${prefix} ${title}`), title, page.level, body)] : [];
}

export function contentsList(sections: readonly RenderedSection[]): Content {
  const item = ({ id, title, children }: RenderedSection): Markup =>
    markup`<li><a href="#${id}">${title}</a>${contentsList(children)}</li>`;
  return sections.length > 0 && markup`<ol>${sections.map(item)}</ol>`;
}
