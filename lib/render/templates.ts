import print from "../../templates/print.css" with { type: "text" };
import report from "../../templates/report.html" with { type: "text" };
import script from "../../templates/script.js" with { type: "text" };
import site from "../../templates/site.html" with { type: "text" };
import style from "../../templates/style.css" with { type: "text" };
import theme from "../../templates/theme.css" with { type: "text" };
import { InputError } from "../input_error.ts";
import { suggest } from "../text/suggest.ts";
import { type Content, Markup, serialize } from "./markup.ts";

export const TEMPLATE_NAMES = ["report.html", "site.html", "theme.css", "style.css", "print.css", "script.js"] as const;

export type TemplateName = typeof TEMPLATE_NAMES[number];

/** Texts that replace the built-in files of the same name; `theme.css` is laid over the built-in one. */
export type Templates = Partial<Record<TemplateName, string>>;

const BUILT_IN: Required<Templates> = {
  "report.html": report,
  "site.html": site,
  "theme.css": theme,
  "style.css": style,
  "print.css": print,
  "script.js": script,
};

/** Fills a layout's `{{slots}}` in one pass, so that braces in a user's text stay text. */
export function fillLayout(
  layout: "report.html" | "site.html",
  slots: Readonly<Record<string, Content>>,
  overrides: Templates = {},
  pageRules = "",
): string {
  const text = (name: TemplateName): string => overrides[name] ?? BUILT_IN[name];
  // A theme that sets one colour must not unset the fonts and the colours of the verdicts.
  const themes = overrides["theme.css"] === undefined ? theme : `${text("theme.css")}\n@layer built-in {\n${theme}}`;
  const all: Record<string, Content> = {
    ...slots,
    style: new Markup(
      `<style>\n${themes}\n${text("style.css")}\n${pageRules}\n${text("print.css")}</style>`,
    ),
    script: new Markup(`<script type="module">\n${text("script.js")}</script>`),
  };
  return text(layout).replace(/\{\{\s*(\w+)\s*\}\}/g, (_, name: string) => {
    if (Object.hasOwn(all, name)) return serialize(all[name]);
    const known = Object.keys(all);
    const hint = suggest(name, known) || ` The slots are ${known.join(", ")}.`;
    throw new InputError(`template ${layout}: unknown slot "${name}".${hint}`);
  });
}
