import * as z from "zod";
import type { DatasetResults } from "../results/results.ts";
import type { Results } from "../kinds/schemas.ts";
import { fixed, MISSING, plainPercent, signedPercent, significant, withUnit } from "../results/format.ts";
import { requirementValue } from "./requirement_value.ts";
import { BURN_IN_VERDICTS, VERDICTS } from "./verdict.ts";
import { levelsText, modelLabel } from "./view.ts";
import { bLifeName, percentages } from "./words.ts";

export const changeSchema = z.object({
  dataset: z.string().nullable(),
  what: z.string(),
  before: z.string(),
  after: z.string(),
  relative: z.string().nullable(),
});

export type Change = z.infer<typeof changeSchema>;

/** A smaller relative change in a number is not reported. */
const NOTICEABLE = 0.005;

/** Something that a reviewer would compare. Numbers can be compared only within one `unit`. */
interface Fact {
  readonly text: string;
  readonly value?: number | null;
  readonly unit?: string | null;
}

function datasetFacts(dataset: DatasetResults): Map<string, Fact> {
  const { data, reading, unit, recommended, conditions } = dataset, found = new Map<string, Fact>();
  const add = (what: string, fact: Fact): void =>
    void found.set(found.has(what) ? `${what} (${found.size})` : what, fact);
  const at = (name: string): string => conditions.length > 1 ? ` at ${name}` : "";
  for (const requirement of dataset.requirements) {
    const { name, condition, verdict, bound, confidence } = requirement;
    add(`${name}${at(condition)}`, { text: VERDICTS[verdict].text });
    const text = bound === null ? MISSING : requirementValue(bound, requirement, unit);
    // Near 1, a reliability changes by little while the failures double, so any visible change counts.
    const value = requirement.metric === "reliability" ? null : bound;
    add(`${name}${at(condition)}: ${plainPercent(confidence)} bound`, { text, value, unit });
  }
  add("Data", { text: `${fixed(data.failures)} of ${fixed(data.units)} failed` });
  if (reading) add("Input hash", { text: reading.sha256.slice(0, 12) });
  if (dataset.stress) {
    for (const { name, levels } of conditions) add(`Stress at ${name}`, { text: levelsText(dataset, levels) });
  }
  add("Recommended model", { text: recommended === null ? "none" : modelLabel(dataset, recommended) });
  for (const { name, bLife, mttf } of dataset.fits.find(({ model }) => model === recommended)?.conditions ?? []) {
    const lives = [...percentages(bLife).map((key) => [bLifeName(key), bLife[key]] as const), ["MTTF", mttf] as const];
    for (const [label, { estimate: value }] of lives) {
      add(`${label}${at(name)}`, { text: value === null ? MISSING : withUnit(significant(value), unit), value, unit });
    }
  }
  for (const { condition, verdict } of dataset.burnIn) {
    add(`Burn-in${at(condition)}`, { text: BURN_IN_VERDICTS[verdict].text });
  }
  return found;
}

function differences(dataset: string | null, old: ReadonlyMap<string, Fact>, now: ReadonlyMap<string, Fact>): Change[] {
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((what) => {
    const before = old.get(what), after = now.get(what);
    const ratio = before?.value && after?.value && before.unit === after.unit ? after.value / before.value - 1 : null;
    if (ratio === null ? before?.text === after?.text : Math.abs(ratio) < NOTICEABLE) return [];
    const relative = ratio === null ? null : signedPercent(ratio);
    return [{ dataset, what, before: before?.text ?? "absent", after: after?.text ?? "absent", relative }];
  });
}

function reportFacts({ settings, datasets }: Results): Map<string, Fact> {
  return new Map([
    ["Intervals", { text: `${plainPercent(settings.confidence)}, ${settings.intervals}` }],
    ...datasets.map(({ id }) => [`Dataset ${id}`, { text: "present" }] as const),
  ]);
}

/** What a reviewer who signed `baseline` needs to look at again. Datasets are matched by id. */
export function changesSince(baseline: Results, results: Results): Change[] {
  return [
    ...differences(null, reportFacts(baseline), reportFacts(results)),
    ...results.datasets.flatMap((dataset) => {
      const earlier = baseline.datasets.find(({ id }) => id === dataset.id);
      return earlier ? differences(dataset.id, datasetFacts(earlier), datasetFacts(dataset)) : [];
    }),
  ];
}
