import { firstMatch, fold, oneOf, wordsOf } from "../../text/words.ts";

export type Status = "failure" | "suspension" | "left-censored" | "interval-censored";

const WORDS: Readonly<Record<Status, RegExp>> = {
  "failure": oneOf(
    "f, fail, fails, failed, failure, exact( failure)?, event, dead, death, died, broken, broke, fractured?",
    "uncensored, not censored, ausfall, ausgefallen, defekt, defaillance, defaillant, panne, falla, fallo",
  ),
  "suspension": oneOf(
    "s, c, rc, susp, suspend, suspended, suspension, cens, censor, censored, right( ?censored)?, survived, survivor",
    "surviving, (still )?(running|working|operating|alive|in service), ok, pass, passed, run ?out, removed, withdrawn",
    "unfailed, not failed, no failure, did not fail, zensiert, intakt, censure, suspendu, censurado, suspendido",
  ),
  "left-censored": oneOf("l, lc, left( ?censored)?"),
  "interval-censored": oneOf("i, ic, interval( ?censored)?"),
};

/** What a word means under any header. Codes such as 0, 1, yes and no mean nothing by themselves. */
export function statusOfWord(text: string): Status | undefined {
  if (text.length > 30 || /[?<>]/.test(text)) return undefined;
  return firstMatch(WORDS, wordsOf(text));
}

/** One spelling of a status code: `1.0` is `1`, and `Failed.` is `failed`. */
export function codeOf(text: string): string {
  return fold(text).replace(/(?<=\d)[.,]0+$|(?<=\p{L})\.$/u, "");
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
