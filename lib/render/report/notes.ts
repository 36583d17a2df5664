import type { ResultsEnvelope } from "../../results/envelope.ts";
import { markdown } from "../markdown.ts";
import type { Content } from "../markup.ts";
import type { Page, Section } from "../page.ts";

export const notes: Section<ResultsEnvelope> = {
  title: "Notes",
  body: (results: ResultsEnvelope, page: Page): Content => results.notes && markdown(results.notes, page.level),
};
