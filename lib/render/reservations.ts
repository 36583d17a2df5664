import type { EntryDigest, RequirementVerdict } from "../results/digest.ts";
import type { Reservation } from "../results/verdict.ts";
import { type Content, markup } from "./markup.ts";
import { verdictName } from "./verdict.ts";

/** A reservation or a warning, and the names of what it bears on. A warning bears on all, and may name nothing. */
export interface Concern extends Reservation {
  readonly requirements: string[];
  readonly advice: string[];
  isWarning: boolean;
}

/** Each of an entry's reservations and warnings once, however many claims share it. */
export function concernsOf({ verdicts, rows, warnings }: EntryDigest): Concern[] {
  const found = new Map<string, Concern>();
  const concern = ({ code, text }: Reservation): Concern => {
    if (!found.has(text)) found.set(text, { code, text, requirements: [], advice: [], isWarning: false });
    return found.get(text)!;
  };
  for (const warning of warnings) concern(warning).isWarning = true;
  for (const verdict of verdicts) {
    for (const reservation of verdict.reservations) concern(reservation).requirements.push(verdictName(verdict));
  }
  for (const { key, headlines } of rows) {
    for (const headline of headlines) {
      const name = rows.length > 1 ? `${headline.label} (${key})` : headline.label;
      const reservations = headline.measure === "text" && headline.advice?.reservations || [];
      for (const reservation of reservations) concern(reservation).advice.push(name);
    }
  }
  return [...found.values()];
}

/** Whether it bears on more than advice, which nobody may have asked for. */
export function isPressing({ isWarning, requirements }: Concern): boolean {
  return isWarning || requirements.length > 0;
}

export function bearsOn({ isWarning, requirements, advice }: Concern): string {
  return isWarning ? "Every result" : [...requirements, ...advice].join("; ");
}

/** Whether a verdict needs its words wherever it is shown: a bare "met" would say too much. */
export function needsAttention({ verdict, reservations }: RequirementVerdict): boolean {
  return verdict !== "met" || reservations.length > 0;
}

export function reservationText({ code, text }: Reservation): string {
  return `Reservation [${code}]: ${text}`;
}

export function reservationMarkup({ code, text }: Reservation): Content {
  return markup`${text} <code>${code}</code>`;
}

/** `subject` names the entry, where that is not plain. */
export function concernMarkup(concern: Concern, subject: string): Content {
  return markup`${subject && markup`<b>${subject}:</b> `}${reservationMarkup(concern)}
    <small>Bears on: ${bearsOn(concern)}</small>`;
}
