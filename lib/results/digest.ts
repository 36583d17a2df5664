/**
 * What an entry's results come to, in a form that is the same for every kind. All that spans entries reads only this:
 * the index, the summary, JUnit, the terminal, the exit status, a report's header and overview, and the baseline.
 * A `key` names the same thing in every release, whatever its wording.
 * @module
 */
import { MISSING, significant, withUnit } from "./format.ts";
import type { Quantity } from "./quantity.ts";
import type { Reservation, Verdict } from "./verdict.ts";

export type Tone = "good" | "bad" | "unsure" | "neutral";

interface Labelled {
  readonly key: string;
  readonly label: string;
  /** For the index, whose readers have no report beside it. */
  readonly longLabel?: string;
}

export interface QuantityHeadline extends Labelled {
  /** A time is in its row's unit. */
  readonly measure: "time" | "probability" | "number";
  readonly quantity?: Quantity;
}

export interface TextHeadline extends Labelled {
  readonly measure: "text";
  readonly text: string | null;
  /** What to say in place of a null text, in lower case. */
  readonly absent?: string;
  /** Advice has a code, a tone for its badge, and reservations as a verdict has. */
  readonly advice?: { readonly code: string; readonly tone: Tone; readonly reservations: readonly Reservation[] };
}

export type Headline = QuantityHeadline | TextHeadline;

/** The headlines of one case of an entry, such as a use condition. */
export interface HeadlineRow {
  readonly key: string;
  /** Empty where the entry needs no cases told apart. */
  readonly label: string;
  readonly unit: string | null;
  /** The data behind the row, such as "12 of 70" and "failed". */
  readonly sample?: { readonly count: string; readonly of: string };
  readonly headlines: readonly Headline[];
}

/** A value that a baseline compares: as a number if both sides have one in the same unit, and else as text. */
export interface Compared {
  readonly text: string;
  readonly value?: number | null;
  readonly unit?: string | null;
}

export interface Fact extends Compared {
  readonly key: string;
  readonly label: string;
}

export interface RequirementVerdict {
  /** Of all that the requirement asks, and of nothing else. */
  readonly key: string;
  /** The key of the row that it is about. */
  readonly row: string;
  readonly name: string;
  /** Null where the entry has only one. */
  readonly condition: string | null;
  /** Such as "lot B"; null for all units together. */
  readonly group: string | null;
  readonly verdict: Verdict;
  readonly sentence: string;
  readonly reservations: readonly Reservation[];
  /** Of the bound. Null where no data are behind the verdict, and the bound is the value itself. */
  readonly confidence: number | null;
  readonly bound: Compared;
}

export interface Digest {
  readonly rows: readonly HeadlineRow[];
  readonly verdicts: readonly RequirementVerdict[];
  /** All that a reader should know before relying on the entry. */
  readonly cautions: readonly Reservation[];
  /** What whoever builds the report should put right, such as a doubt about a file. */
  readonly warnings: readonly Reservation[];
  /** What a baseline compares, beside the verdicts and their bounds. */
  readonly facts: readonly Fact[];
  /** The tables that were read. `file` is null for one that is written in the spec. */
  readonly inputs: readonly { readonly file: string | null; readonly sha256: string }[];
}

/** The words around a table of one kind's headlines. */
export interface KindWords {
  /** The table's subject, such as "Life". */
  readonly topic: string;
  /** One entry and several, in lower case. */
  readonly noun: string;
  readonly plural: string;
  /** What the headlines mean. */
  readonly legend: string;
  readonly hasIntervals: boolean;
}

export interface EntryDigest extends Digest {
  readonly kind: string;
  readonly words: KindWords;
  readonly id: string;
  /** Its id, if it has no title. */
  readonly title: string;
}

export interface Change {
  /** The id of the dataset or analysis; null for the report as a whole. */
  readonly dataset: string | null;
  readonly what: string;
  readonly before: string;
  readonly after: string;
  readonly relative: string | null;
}

export interface ReportDigest {
  readonly title: string;
  readonly part: string | null;
  readonly revision: string | null;
  readonly confidence: number;
  readonly intervals: string;
  readonly entries: readonly EntryDigest[];
  /** Null without a baseline. */
  readonly changes: readonly Change[] | null;
}

export function quantityFact(key: string, label: string, { estimate }: Quantity, unit: string | null): Fact {
  return {
    key,
    label,
    text: estimate === null ? MISSING : withUnit(significant(estimate), unit),
    value: estimate,
    unit,
  };
}

export function verdictsOf({ entries }: ReportDigest): RequirementVerdict[] {
  return entries.flatMap(({ verdicts }) => verdicts);
}
