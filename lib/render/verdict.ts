import type { RequirementVerdict, Tone } from "../results/digest.ts";
import type { Verdict } from "../results/verdict.ts";
import { counted, fixed } from "../results/format.ts";
import { type Markup, markup } from "./markup.ts";

export interface Badge {
  readonly tone: Tone;
  readonly text: string;
}

export const VERDICTS: Readonly<Record<Verdict, Badge>> = {
  "met": { tone: "good", text: "Met" },
  "not-met": { tone: "bad", text: "Not met" },
  "cannot-judge": { tone: "unsure", text: "Cannot be judged" },
};

function reservedWords(verdicts: readonly RequirementVerdict[]): string {
  return verdicts.some(({ reservations }) => reservations.length > 0) ? ", with reservations" : "";
}

/** One verdict in a few words, such as "Met, with reservations". */
export function verdictText(one: RequirementVerdict): string {
  return VERDICTS[one.verdict].text + (one.verdict === "met" ? reservedWords([one]) : "");
}

/** The worst of the verdicts, with its count. */
export function overallVerdict(requirements: readonly RequirementVerdict[]): Badge {
  const all = requirements.length;
  if (all === 0) return { tone: "neutral", text: "No requirements" };
  const among = (wanted: Verdict): number => requirements.filter(({ verdict }) => verdict === wanted).length;
  const worst = (["not-met", "cannot-judge"] as const).find(among) ?? "met";
  const { tone, text } = VERDICTS[worst];
  const subject = all === 1 ? "Requirement" : `${fixed(among(worst))} of ${counted(all, "requirement")}`;
  const reserved = worst === "met" ? reservedWords(requirements) : "";
  return { tone, text: `${subject} ${text.toLowerCase()}${reserved}` };
}

/** What tells a verdict from the others of its entry. */
export function verdictName({ name, condition, group }: RequirementVerdict): string {
  const scope = [condition, group].filter((part) => part !== null);
  return scope.length > 0 ? `${name} (${scope.join(", ")})` : name;
}

export function badge({ tone, text }: Badge): Markup {
  return markup`<span class="badge ${tone}">${text}</span>`;
}
