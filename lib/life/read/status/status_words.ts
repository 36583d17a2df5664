import { firstMatch, fold, oneOf, wordsOf } from "../../../text/words.ts";
import type { InputOptions } from "../../spec/input.ts";

export type Status = "failure" | "suspension" | "left-censored" | "interval-censored";

const WORDS: Readonly<Record<Status, RegExp>> = {
  "failure": oneOf(
    "f, fail, fails, failed, failure, exact( failure)?, event, dead, death, died, broken, broke, fractured?",
    "uncensored, not censored, ausfall, ausgefallen, defekt, defaillance, defaillant, panne, falla, fallo",
    "ng, nok, not ok, n i o",
  ),
  "suspension": oneOf(
    "s, c, rc, susp, suspend, suspended, suspension, cens, censor, censored, right( ?censored)?, survived, survivor",
    "surviving, (still )?(running|working|operating|alive|in service), ok, pass, passed, run ?out, removed, withdrawn",
    "unfailed, not failed, no failure, did not fail, zensiert, intakt, censure, suspendu, censurado, suspendido",
    "r ?o, dnf, i o, durchlaufer, end of test, eot, test (ended|stopped|completed?|terminated)",
  ),
  "left-censored": oneOf("l, lc, left( ?censored)?"),
  "interval-censored": oneOf("i, ic, interval( ?censored)?"),
};

/** A longer text is a remark. */
const LONGEST_STATUS = 30;

/** What a word means under any header. Codes such as 0, 1, yes and no mean nothing by themselves. */
export function statusOfWord(text: string): Status | undefined {
  if (text.length > LONGEST_STATUS || /[?<>]/.test(text)) return undefined;
  return firstMatch(WORDS, wordsOf(text));
}

/** P is a pass where the only other code is F. Beside others it could be anything, such as "primary". */
export function statusBeside(text: string, others: readonly string[]): Status | undefined {
  const isPassOrFail = (other: string): boolean => /^p$/i.test(other) || statusOfWord(other) === "failure";
  return /^p$/i.test(text) && others.every(isPassOrFail) ? "suspension" : undefined;
}

const STILL_WORKING = /\b(suspen|censor|surviv|unfailed|not fail|no fail|still (run|work|op|in)|run ?out|withdrawn)/i;
const NO_FAULT =
  /\b(no (fault|failure|defect|trouble|problem)|n[ft]f\b|(did )?not fail|still (running|working)|surviv|suspended|censored)/i;
/** Words that deny something, or speak of a plan, in other languages. "No output" is a failure, so English is not here. */
const DENIAL =
  /^(kein|ohne|nicht|sans|pas de|aucun|sin |ningun|nessun|geen|ingen|brak|[无未無])|なし|planm|geplant|pr[eéä]vent/i;
const NO_FAILURE =
  /\b(end of (test|study)|schedul|prevent[ai]|planned|upgrade|test (was )?(stop|end|abort)|discontinued)|^(active|in service|stopped)$/i;

/** A remark that contradicts a status of failure. */
export function deniesFailure(text: string): boolean {
  return NO_FAULT.test(text);
}

/** A remark which says that a unit did not fail. */
export function saysStillWorking(text: string): boolean {
  return STILL_WORKING.test(text);
}

/** A remark which suggests it, such as a reason for removal that is no failure. */
export function suggestsNoFailure(text: string): boolean {
  return STILL_WORKING.test(text) || NO_FAULT.test(text) || NO_FAILURE.test(text) || DENIAL.test(text) ||
    (text.length > 1 && statusOfWord(text) === "suspension");
}

const CODE_KEYS = {
  failureCodes: "failure",
  suspensionCodes: "suspension",
  leftCensoredCodes: "left-censored",
  intervalCodes: "interval-censored",
} as const;

type CodeKey = keyof typeof CODE_KEYS;

/** The codes that the options give, each with its meaning and its key. */
export function statedCodes(options: Pick<InputOptions, CodeKey>): [code: string, meaning: Status, key: CodeKey][] {
  return (Object.keys(CODE_KEYS) as CodeKey[])
    .flatMap((key) =>
      (options[key] ?? []).map((code): [string, Status, CodeKey] => [codeOf(String(code)), CODE_KEYS[key], key])
    );
}

/** One spelling of a status code: `1.0` is `1`, and `Failed.` is `failed`. */
export function codeOf(text: string): string {
  return fold(text).replace(/(?<!\d), ?|, /g, " ").replace(/(?<=\d)[.,]0+$|(?<=\p{L})\.$/u, "");
}

const PAIRS = [
  ["1", "0"],
  ["true", "false"],
  ["yes", "no"],
  ["y", "n"],
  ["t", "f"],
  ["x", ""],
  ["ja", "nein"],
  ["wahr", "falsch"],
  ["oui", "non"],
  ["vrai", "faux"],
];

/** Whether a code answers yes or no, if it is such an answer. */
export function answerOf(code: string): boolean | undefined {
  const pair = PAIRS.find((pair) => pair.includes(code));
  return pair && pair[0] === code;
}

/** 0 for 1, yes for no, and so on. */
export function oppositeOf(code: string): string | undefined {
  return PAIRS.find((pair) => pair.includes(code))?.find((other) => other !== code);
}

/** A suspension for any kind of failure, and a failure for a suspension. */
export function otherStatus(status: Status): Status {
  return status === "suspension" ? "failure" : "suspension";
}

/** What a code such as 1 or no means, where "yes" means the given status. */
export function statusOfAnswer(code: string, yes: Status | undefined): Status | undefined {
  const answer = answerOf(code);
  if (!yes || answer === undefined) return undefined;
  return answer ? yes : otherStatus(yes);
}
