import { digestReport } from "../kinds/digest_report.ts";
import { itemsOf } from "../kinds/entries.ts";
import { KINDS, type Results } from "../kinds/schemas.ts";
import { type PageOptions, reportFiles } from "../render/report/report_page.ts";
import { upgradeResults } from "../kinds/upgrade_results.ts";

export interface RenderOptions extends PageOptions {
  /** Stands in for a missing title. */
  readonly name?: string;
  /** Earlier results, against which changes are listed. */
  readonly baseline?: Results;
}

// Every kind's sections are loaded with this module, so that `renderReport` can return at once.
const PRESENTATIONS = new Map(
  await Promise.all(KINDS.map(async (kind) => [kind, (await kind.loadPresentation()).presentation] as const)),
);

/** The files of one report by relative path: `index.html`, `figures/*.svg` and `tables/*.csv`. */
export function renderReport(given: Results, options: RenderOptions = {}): Map<string, string> {
  const results = upgradeResults(given);
  const digest = digestReport(results, options.name, options.baseline);
  const items = itemsOf(results);
  const kinds = [...Map.groupBy(items, ({ kind }) => kind)].map(([kind, alike]) => {
    const { views, sections, method } = PRESENTATIONS.get(kind)!;
    const entries = alike.map(({ item }) => item);
    const parts = views(entries, results.settings).map((view, i) => [alike[i], { view, sections }] as const);
    return { parts, method: method(entries, results.settings) };
  });
  const parts = new Map(kinds.flatMap(({ parts }) => parts));
  const chapters = items.map((item, i) => ({ ...parts.get(item)!, entry: digest.entries[i] }));
  return reportFiles({ envelope: results, digest, chapters, methods: kinds.map(({ method }) => method) }, options);
}
