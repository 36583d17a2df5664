import { type Headline, type HeadlineRow, verdictsOf } from "../../results/digest.ts";
import { counted, plainPercent } from "../../results/format.ts";
import { entryHeader, headlineIn, quantityTexts } from "../headlines.ts";
import { withoutControls } from "../markup.ts";
import { bearsOn, concernsOf, isPressing } from "../reservations.ts";
import { overallVerdict, verdictName, verdictText } from "../verdict.ts";
import {
  type KindTable,
  kindTables,
  rowLabel,
  sharedConfidence,
  type SiteReport,
  type UnbuiltSpec,
} from "./reports.ts";

/** GitHub refuses a comment over 65,536 characters. The tables share this many, which leaves room for the rest. */
const MAX_TABLES_LENGTH = 62_000;

/** So that no one cell takes a table's whole share. */
const MAX_CELL_LENGTH = 1000;

interface SummaryTable {
  readonly title: string;
  readonly headers: readonly string[];
  readonly rows: readonly (readonly (string | null)[])[];
}

/** One line of plain text. A word joiner keeps a forge from making a mention, a reference or a link of it. */
export function markdownText(text: string): string {
  return withoutControls(text).replace(/\s+/g, " ").replace(/[\\`*_[\]<>|~&!$#]/g, "\\$&")
    .replace(/[@#]|:(?=\S)|www(?=\.)/gi, "$&&#8288;");
}

function tableText({ title, headers, rows }: SummaryTable, room: number): string[] {
  const lines = [`| ${headers.join(" | ")} |`, `|${" --- |".repeat(headers.length)}`];
  for (const cells of rows) {
    const line = `| ${cells.map((cell) => markdownText((cell ?? "").slice(0, MAX_CELL_LENGTH))).join(" | ")} |`;
    if ((room -= line.length + 1) < 0) break;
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

function headlineTable(kind: KindTable): SummaryTable {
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
  return {
    title: words.topic + intervals,
    headers: ["Report", ...columns.map(({ label }) => label), "Cautions"],
    rows,
  };
}

/** For a pull request or a job summary: what needs attention comes first. */
export function summaryMarkdown(reports: readonly SiteReport[], broken: readonly UnbuiltSpec[]): string {
  const entries = reports.flatMap((report) => report.entries.map((entry) => ({ ...entry, report: report.title })));
  const entry = entryHeader(entries);
  const requirements = entries.flatMap(({ report, id, verdicts }) => verdicts.map((one) => ({ report, id, ...one })))
    .sort((a, b) => Number(a.verdict === "met") - Number(b.verdict === "met"))
    .map((one) => [verdictText(one), one.report, one.id, verdictName(one), one.sentence]);
  // Should the table be cut, the rows that bear only on advice are the first to go.
  const concerns = entries.flatMap((entry) => concernsOf(entry).map((concern) => ({ entry, ...concern })))
    .sort((a, b) => Number(isPressing(b)) - Number(isPressing(a)))
    .map((one) => [one.entry.report, one.entry.id, one.code, one.text, bearsOn(one)]);
  const changes = reports.flatMap(({ title, changes }) =>
    (changes ?? []).map(({ dataset, what, before, after, relative }) => [title, dataset, what, before, after, relative])
  );
  const tables = [
    { title: "Not built", headers: ["Spec", "Error"], rows: broken.map(({ name, message }) => [name, message]) },
    { title: "Requirements", headers: ["Verdict", "Report", entry, "Requirement", "Finding"], rows: requirements },
    { title: "Reservations", headers: ["Report", entry, "Code", "Reservation", "Bears on"], rows: concerns },
    {
      title: "Changes from the baseline",
      headers: ["Report", entry, "What", "Before", "Now", "Change"],
      rows: changes,
    },
    ...kindTables(reports).map(headlineTable),
  ].filter(({ rows }) => rows.length > 0);
  const unbuilt = broken.length ? ` **${counted(broken.length, "report")} not built.**` : "";
  return [
    "## Reliability reports",
    `**${overallVerdict(reports.flatMap(verdictsOf)).text}** in ${counted(reports.length, "report")}.${unbuilt}`,
    ...changes.length === 0 && reports.some((one) => one.changes) ? ["Nothing has changed from the baseline."] : [],
    ...tables.flatMap((table) => tableText(table, MAX_TABLES_LENGTH / tables.length)),
  ].join("\n\n") + "\n";
}
