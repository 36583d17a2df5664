import type { Results } from "../../kinds/schemas.ts";
import { markdown } from "../markdown.ts";
import type { Content } from "../markup.ts";
import type { Page, Section } from "../page.ts";

export const notes: Section<Results> = {
  title: "Notes",
  body: (results: Results, page: Page): Content => results.notes && markdown(results.notes, page.level),
};
