import { type Content, type Markup, markup } from "../markup.ts";
import type { Page, Section } from "../page.ts";

/** A section that has been written. */
export interface Written {
  readonly id: string;
  readonly title: string;
  readonly content: Markup;
  readonly children: readonly Written[];
}

export function written(
  id: string,
  title: string,
  level: number,
  body: Content,
  children: readonly Written[] = [],
): Written {
  const content = markup`<section id="${id}"${children.length > 0 && markup` class="chapter"`}>
    <h${level}>${title}</h${level}>
    ${body}${children.map((child) => child.content)}</section>\n`;
  return { id, title, content, children };
}

/** Empty if the section has nothing to say. */
export function write<Subject>(section: Section<Subject>, subject: Subject, page: Page, prefix = ""): Written[] {
  const body = section.body(subject, page);
  const title = typeof section.title === "string" ? section.title : section.title(subject);
  return body ? [written(page.id(`${prefix} ${title}`), title, page.level, body)] : [];
}

export function contentsList(sections: readonly Written[]): Content {
  const item = ({ id, title, children }: Written): Markup =>
    markup`<li><a href="#${id}">${title}</a>${contentsList(children)}</li>`;
  return sections.length > 0 && markup`<ol>${sections.map(item)}</ol>`;
}
