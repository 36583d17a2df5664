import type { Change, EntryDigest, Fact, ReportDigest } from "../results/digest.ts";
import { capitalized, plainPercent, signedPercent } from "../results/format.ts";
import { VERDICTS } from "./verdict.ts";

/** A smaller relative change in a number is not reported: it would not show in a headline's three digits. */
const NOTICEABLE = 0.005;

function entryFacts({ verdicts, facts }: EntryDigest): Fact[] {
  const judged = verdicts.flatMap(({ key, name, condition, group, verdict, confidence, bound }) => {
    const label = [name, condition !== null && `at ${condition}`, group && `(${group})`].filter(Boolean).join(" ");
    const measure = confidence === null ? "value" : `${plainPercent(confidence)} bound`;
    return [
      { key: `verdict ${key}`, label, text: VERDICTS[verdict].text },
      { key: `bound ${key}`, label: `${label}: ${measure}`, ...bound },
    ];
  });
  return [...judged, ...facts];
}

function reportFacts({ confidence, intervals, entries }: ReportDigest): Fact[] {
  return [
    { key: "intervals", label: "Intervals", text: `${plainPercent(confidence)}, ${intervals}` },
    ...entries.map(({ kind, id, words }) => (
      { key: `${kind} ${id}`, label: `${capitalized(words.noun)} ${id}`, text: "present" }
    )),
  ];
}

/** A spec can ask the same thing twice. The second is then matched with the second. */
function byKey(facts: readonly Fact[]): Map<string, Fact> {
  const found = new Map<string, Fact>();
  for (const fact of facts) {
    let key = fact.key;
    while (found.has(key)) key += "\n";
    found.set(key, fact);
  }
  return found;
}

function differences(dataset: string | null, earlier: readonly Fact[], current: readonly Fact[]): Change[] {
  const old = byKey(earlier);
  const now = byKey(current);
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((key) => {
    const before = old.get(key);
    const after = now.get(key);
    const ratio = before?.value && after?.value && before.unit === after.unit ? after.value / before.value - 1 : null;
    if (ratio === null ? before?.text === after?.text : Math.abs(ratio) < NOTICEABLE) return [];
    const what = (after ?? before!).label;
    const relative = ratio === null ? null : signedPercent(ratio);
    return [{ dataset, what, before: before?.text ?? "absent", after: after?.text ?? "absent", relative }];
  });
}

/** What a reviewer who signed `baseline` needs to look at again. Entries are matched by kind and id. */
export function changesSince(baseline: ReportDigest, report: ReportDigest): Change[] {
  return [
    ...differences(null, reportFacts(baseline), reportFacts(report)),
    ...report.entries.flatMap((entry) => {
      const earlier = baseline.entries.find(({ kind, id }) => kind === entry.kind && id === entry.id);
      return earlier ? differences(entry.id, entryFacts(earlier), entryFacts(entry)) : [];
    }),
  ];
}
