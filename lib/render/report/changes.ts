import type { ReportDigest } from "../../results/digest.ts";
import { text } from "../columns.ts";
import { entryHeader } from "../headlines.ts";
import { type Content, markup } from "../markup.ts";
import type { Page, Section } from "../page.ts";

export const changes: Section<ReportDigest> = {
  title: "Changes from the baseline",
  body({ changes: rows, entries }: ReportDigest, page: Page): Content {
    if (rows?.length === 0) return markup`<p>No data, verdict, model or headline number has changed.</p>`;
    return rows && page.table(rows, {
      name: "changes",
      stacked: true,
      title: "What differs from the earlier results",
      columns: [
        text(entryHeader(entries), ({ dataset }) => dataset),
        text("What", ({ what }) => what),
        text("Before", ({ before }) => before),
        text("Now", ({ after }) => after),
        text("Change", ({ relative }) => relative),
      ],
    });
  },
};
