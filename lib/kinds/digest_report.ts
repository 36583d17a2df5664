import { changesSince } from "../render/changes.ts";
import type { ReportDigest } from "../results/digest.ts";
import { itemsOf } from "./entries.ts";
import type { Results } from "./schemas.ts";

/** `name` stands in for a missing title. */
export function digestReport(results: Results, name?: string, baseline?: Results): ReportDigest {
  const items = itemsOf(results);
  const only = items.length === 1 ? items[0].item : undefined;
  const digest = {
    title: results.title || only?.title || name || only?.id || "Reliability report",
    part: results.document.part ?? null,
    revision: results.document.revision ?? null,
    confidence: results.settings.confidence,
    intervals: results.settings.intervals,
    entries: items.map(({ kind, item }) => (
      { kind: kind.name, words: kind.words, id: item.id, title: item.title || item.id, ...kind.digest(item) }
    )),
    changes: null,
  };
  return baseline ? { ...digest, changes: changesSince(digestReport(baseline), digest) } : digest;
}
