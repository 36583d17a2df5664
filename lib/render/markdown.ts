import MarkdownIt from "markdown-it";
import { Markup, withoutControls } from "./markup.ts";

type Parser = InstanceType<typeof MarkdownIt>;

let parser: Parser | undefined;

function createParser(): Parser {
  const created = new MarkdownIt({ html: false });
  // A relative link would break, or lead out of the site, once the page is published.
  created.validateLink = (url: string): boolean =>
    /^(https?:\/\/|mailto:|#|data:image\/(png|jpeg|gif|webp);)/i.test(url);
  const image = created.renderer.rules.image;
  created.renderer.rules.image = (tokens, i, ...rest): string => {
    const source = String(tokens[i].attrGet("src"));
    const { escapeHtml } = created.utils;
    if (source.startsWith("data:")) return image(tokens, i, ...rest);
    return `<a href="${escapeHtml(source)}">${escapeHtml(tokens[i].content || source)}</a>`;
  };
  return created;
}

/** Notes from a spec. Raw HTML stays text, a remote image becomes a link, and headings go below `parentLevel`. */
export function markdown(text: string, parentLevel: number): Markup {
  parser ??= createParser();
  const tokens = parser.parse(withoutControls(text), {});
  for (const token of tokens) {
    if (token.type.startsWith("heading_")) token.tag = `h${Math.min(6, Number(token.tag[1]) + parentLevel)}`;
    if (token.type === "table_open") token.attrSet("tabindex", "0");
  }
  return new Markup(`<div class="notes">${parser.renderer.render(tokens, parser.options, {})}</div>`);
}
