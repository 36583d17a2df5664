import { parseHeader } from "../columns/header_names.ts";
import { codeOf, type Status, statusOfAnswer, statusOfWord } from "./status_words.ts";

/** A code and its words, as in `1 = failed`. */
const LEGEND = /([\p{L}\d]+) ?[=:] ?([\p{L} -]+?)(?=[^\p{L} -]| \S+ ?[=:]|$)/gu;

/** The pattern takes quadratic time, so only this much of a header is searched. */
const SEARCHED_LENGTH = 200;

export interface HeaderLegend {
  /** What a legend such as `Status (1 = failed)` says of each code. */
  readonly codes: Map<string, Status>;
  /** What "yes" means under a header that asks a question, such as `Failed`. */
  readonly yes?: Status;
}

export function legendOf(header: string): HeaderLegend {
  const { sense = "", remark = "" } = parseHeader(header);
  const asked = /^fail(ed|ures)$/.test(sense)
    ? "failure"
    : /^suspen(ded|sions)$/.test(sense)
    ? "suspension"
    : undefined;
  const codes = new Map<string, Status>();
  for (const [, code, words] of header.slice(0, SEARCHED_LENGTH).matchAll(LEGEND)) {
    const meaning = statusOfWord(words) ?? statusOfAnswer(codeOf(words), asked);
    if (meaning) codes.set(codeOf(code), meaning);
  }
  // A remark that was not understood may turn the header's meaning round.
  const isPlain = /^(|[01yntf][/, ]+[01yntf]|yes\W+no|true\W+false)$/i.test(remark);
  return { codes, yes: codes.size === 0 && isPlain ? asked : undefined };
}
