import { quote } from "../../../text/quote.ts";
import { ageUnit } from "../../../units/spellings.ts";
import { namesUnits } from "../columns/header_names.ts";
import { statesLevel } from "../columns/wide_columns.ts";
import { answerOf, codeOf } from "../status/status_words.ts";
import { type ColumnContent, FAILED } from "./column_content.ts";
import { asGroup, asStatus, type ColumnDoubt, type Guess, type Harmless, naming } from "./guesses.ts";
import { repeatedUnits } from "./repeated_units.ts";

export function judgeLabels(column: ColumnContent): Harmless | ColumnDoubt {
  const { header, texts, around, columns: { roles }, contradiction } = column;
  if (contradiction) {
    const guess: Guess = around.lacksStatus ? asStatus(column) : ["the status of that row is wrong", "correct it"];
    const outcome = column.profile.values.get(contradiction)!.tags === FAILED ? "failure" : "suspension";
    return { found: `holds ${quote(contradiction)} on a row that was read as a ${outcome}`, guesses: [guess] };
  }
  if (roles.timeUnit === undefined && texts.some((text) => text.length > 1 && ageUnit(text))) {
    return { guesses: [naming(column, "timeUnit", "it gives the unit of each time")] };
  }
  const harmless = harmlessLabels(column);
  if (harmless) return harmless;

  const repeated = repeatedUnits(column);
  if (repeated) return repeated;
  const mayBeMode = roles.mode === undefined &&
    (around.lacksStatus ? texts.length > 2 : column.followsTheOutcome || !around.hasBothOutcomes);
  const guesses = [
    around.lacksStatus && !namesUnits(header) && asStatus(column),
    mayBeMode && naming(column, "mode", "it names the failure mode"),
    !column.hasGaps && asGroup(column),
  ].filter((guess) => guess !== false);
  return { guesses: guesses.length ? guesses : [asGroup(column)] };
}

/** Names, or remarks that add nothing to the status. */
function harmlessLabels(column: ColumnContent): Harmless | undefined {
  const { texts, words, hasGaps, around: { lacksStatus } } = column;
  const areAnswers = texts.length > 1 && texts.every((text) => answerOf(codeOf(text)) !== undefined);
  if (
    areAnswers || texts.every(statesLevel) || (column.columns.readouts && texts.some(statesLevel)) ||
    (lacksStatus && /\b(fail|stat(?!ion)|result)/.test(words))
  ) return undefined;
  const isForRemarks = /\b(comment|remark|note|reason|descr)/.test(words);
  if (!column.isDistinct) return column.followsTheOutcome && (hasGaps || isForRemarks) ? "remarks" : undefined;
  // In a short table, a few codes or levels may all differ by chance. Names have digits, or lead their rows.
  const areWords = !hasGaps && texts.every((text) => /^[^\d ]+$/.test(text));
  if (areWords && column.isShort && !column.leads && !isForRemarks) return undefined;
  if (!hasGaps && texts.every((text) => text.length <= 2 || (/\d/.test(text) && text.split(" ").length <= 3))) {
    return "names";
  }
  // Where all units would count as failed, a remark in any language may say which did not.
  return lacksStatus ? areWords && column.leads && !column.isShort ? "names" : undefined : "remarks";
}
