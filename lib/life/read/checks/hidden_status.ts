import { setting } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import { countsSample, parseHeader } from "../columns/header_names.ts";
import { answerOf, codeOf, statusBeside, statusOfWord } from "../status/status_words.ts";
import type { ColumnContent } from "./column_content.ts";
import { asCount, asFailureDates, asFailuresAmong, asStatus, asSuspensionTimes, type ColumnDoubt } from "./guesses.ts";

/** A sure sign of units that did not fail, where all would be taken to have. */
export function hiddenStatus(column: ColumnContent): ColumnDoubt | undefined {
  const { header, words, texts, around: { remark } } = column;
  const { sense = "" } = parseHeader(header);
  if (column.numbers && (countsSample(header) || sense === "suspensions")) {
    return {
      stops: true,
      guesses: [[
        "it counts units that did not fail, at readouts of one sample",
        `set ${setting("layout", "readouts")}`,
      ], [
        "each row is other units, seen once",
        `set ${setting("layout", "inspected-once")}`,
      ], asCount(column)],
    };
  }
  if (column.holdsDates) {
    const endsLife = column.hasGaps && /\b(fail|return|rma|claim|repair)/.test(words);
    return endsLife ? { stops: true, guesses: [asFailureDates(column)] } : undefined;
  }
  if (column.numbers && header.includes("%") && /\bfail/.test(words)) {
    return {
      stops: true,
      guesses: [[
        "it is the share of units that failed",
        `give their number in its place, and set ${setting("sampleSize", "N")}`,
      ]],
    };
  }
  const meanings = texts.map((text) => statusOfWord(text) ?? statusBeside(text, texts));
  const answers = new Set(texts.map((text) => answerOf(codeOf(text))));
  const isFlag = !answers.has(undefined) &&
    (answers.size > 1 || /\b(fail|stat(?!ion)|event|dead|broke|flag)/.test(words));
  const namesStatus = /^(status|failed|suspended|suspensions|suspensionTime|failedOn)$/.test(sense) ||
    /\b(cens|suspen|surviv)/.test(words);
  // Units that are lettered from A have a C and an F among them.
  const areLetters = column.isDistinct && meanings.includes(undefined) && texts.every((text) => /^.[*†+]?$/.test(text));
  const holdsStatus = !areLetters && meanings.includes("suspension") &&
    (meanings.includes("failure") || sense === "perhapsStatus");
  // "Failed" beside one other label is no remark.
  const opposesFailure = texts.length === 2 && !column.hasGaps &&
    texts.filter((text) => /^fail(ed|ure)?$/i.test(text)).length === 1 &&
    meanings.includes(undefined) && column.profile.repeated !== undefined;
  if (!(isFlag || holdsStatus || namesStatus || opposesFailure || remark)) return undefined;
  const holdsTimes = namesStatus && texts.some((text) => /^\d{2}/.test(text));
  const size = column.sizeHeader;
  const asFailures = column.numbers && size !== undefined ? [asFailuresAmong(column, size)] : [];
  return {
    stops: true,
    found: remark && `holds ${quote(remark)}`,
    guesses: [holdsTimes ? asSuspensionTimes(column) : asStatus(column), ...asFailures],
  };
}
