import { type Headline, type HeadlineRow, verdictsOf } from "../../results/digest.ts";
import { counted, plainPercent } from "../../results/format.ts";
import { entryHeader, headlineIn, quantityTexts } from "../headlines.ts";
import { printable } from "../markup.ts";
import { overallVerdict, verdictName, VERDICTS } from "../verdict.ts";
import { type Broken, type KindTable, kindTables, rowLabel, sharedConfidence, type SiteReport } from "./reports.ts";

/** GitHub refuses a comment over 65,536 characters. */
const MAX_TABLE_LENGTH = 15_000;

/** One line of plain text. A word joiner keeps a forge from making a mention, a reference or a link of it. */
export function markdownText(text: string): string {
  return printable(text).replace(/\s+/g, " ").replace(/[\\`*_[\]<>|~&!$#]/g, "\\$&")
    .replace(/[@#]|:(?=\S)|www(?=\.)/gi, "$&&#8288;");
}

function table(title: string, headers: readonly string[], rows: readonly (readonly (string | null)[])[]): string[] {
  if (rows.length === 0) return [];
  const lines = [`| ${headers.join(" | ")} |`, `|${" --- |".repeat(headers.length)}`];
  let room = MAX_TABLE_LENGTH;
  for (const cells of rows) {
    const line = `| ${cells.map((cell) => markdownText((cell ?? "").slice(0, 600))).join(" | ")} |`;
    if ((room -= line.length) < 0) break;
    lines.push(line);
  }
  const left = rows.length + 2 - lines.length;
  return [`### ${title}`, lines.join("\n"), ...left > 0 ? [`And ${counted(left, "more row")}: see the site.`] : []];
}

function cell(row: HeadlineRow, column: Headline): string | null {
  if (column.measure === "text") return headlineIn(row, column).text ?? column.absent ?? null;
  const [estimate, interval] = quantityTexts(row, column);
  return interval ? `${estimate} (${interval})` : estimate;
}

function headlineTable(kind: KindTable): string[] {
  const { words, columns, reports } = kind;
  const level = sharedConfidence(kind);
  const intervals = words.hasIntervals ? `, with ${level === null ? "" : `${plainPercent(level)} `}intervals` : "";
  const rows = reports.flatMap(({ report, entries }) =>
    entries.flatMap((entry) =>
      entry.rows.map((row) => [
        [report.title, rowLabel(report, entry, row)].filter(Boolean).join(": "),
        ...columns.map((column) => cell(row, column)),
        String(entry.cautions.length),
      ])
    )
  );
  return table(words.topic + intervals, ["Report", ...columns.map(({ label }) => label), "Cautions"], rows);
}

/** For a pull request or a job summary: what needs attention comes first. */
export function summaryMarkdown(reports: readonly SiteReport[], broken: readonly Broken[]): string {
  const entries = reports.flatMap((report) => report.entries.map((entry) => ({ ...entry, report: report.title })));
  const entry = entryHeader(entries);
  const requirements = entries.flatMap(({ report, id, verdicts }) => verdicts.map((one) => ({ report, id, ...one })))
    .sort((a, b) => Number(a.verdict === "met") - Number(b.verdict === "met"))
    .map((one) => [VERDICTS[one.verdict].text, one.report, one.id, verdictName(one), one.sentence]);
  const changes = reports.flatMap(({ title, changes }) =>
    (changes ?? []).map(({ dataset, what, before, after, relative }) => [title, dataset, what, before, after, relative])
  );
  const unbuilt = broken.length ? ` **${counted(broken.length, "report")} not built.**` : "";
  return [
    "## Reliability reports",
    `**${overallVerdict(reports.flatMap(verdictsOf)).text}** in ${counted(reports.length, "report")}.${unbuilt}`,
    ...table("Not built", ["Spec", "Error"], broken.map(({ name, message }) => [name, message])),
    ...table("Requirements", ["Verdict", "Report", entry, "Requirement", "Finding"], requirements),
    ...table("Changes from the baseline", ["Report", entry, "What", "Before", "Now", "Change"], changes),
    ...changes.length === 0 && reports.some((one) => one.changes) ? ["Nothing has changed from the baseline."] : [],
    ...kindTables(reports).flatMap(headlineTable),
  ].join("\n\n") + "\n";
}
