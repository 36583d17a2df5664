import type { EntryDigest, Headline, HeadlineRow, KindWords, ReportDigest } from "../../results/digest.ts";
import { headlineColumns } from "../headlines.ts";

export interface SiteReport extends ReportDigest {
  /** The report's folder. */
  readonly name: string;
}

/** A spec that gave no report. */
export interface UnbuiltSpec {
  readonly name: string;
  readonly message: string;
}

/** The headlines of one kind, across the site. */
export interface KindTable {
  readonly words: KindWords;
  readonly columns: readonly Headline[];
  /** Those that have entries of this kind, with only those entries. */
  readonly reports: readonly { readonly report: SiteReport; readonly entries: readonly EntryDigest[] }[];
}

export function kindTables(reports: readonly SiteReport[]): KindTable[] {
  const byKind = Map.groupBy(reports.flatMap(({ entries }) => entries), ({ kind }) => kind);
  return [...byKind].map(([kind, all]) => ({
    words: all[0].words,
    columns: headlineColumns(all),
    reports: reports.map((report) => ({ report, entries: report.entries.filter((entry) => entry.kind === kind) }))
      .filter(({ entries }) => entries.length > 0),
  }));
}

/** What tells a row from the others of its report. */
export function rowLabel({ entries }: SiteReport, { title }: EntryDigest, { label }: HeadlineRow): string {
  return [entries.some((other) => other.title !== title) && title, label].filter(Boolean).join(", ");
}

/** The level of the intervals, if all the table's reports share one. */
export function sharedConfidence({ reports }: KindTable): number | null {
  const levels = new Set(reports.map(({ report }) => report.confidence));
  return levels.size === 1 ? [...levels][0] : null;
}
