import { looksLikeValue } from "../../../table/headers/find_header.ts";
import { sampleValues } from "../../../table/headers/sample.ts";
import { columnSetting, setting } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import { ageUnit } from "../../../units/spellings.ts";
import { freeColumns } from "../columns/columns.ts";
import { namesLots, namesUnits } from "../columns/header_names.ts";
import { statesLevel } from "../columns/wide_columns.ts";
import { answerOf, codeOf, statusOfWord } from "../status/status_words.ts";
import { type ColumnContent, FAILED } from "./column_content.ts";
import { AS_DEGRADATION, asGroup, asStatus, type ColumnDoubt, type Guess, type Harmless, naming } from "./guesses.ts";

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

/** An id that repeats: the rows are then the history of a unit, and not a unit each. */
function repeatedUnits(column: ColumnContent): ColumnDoubt | undefined {
  const { header, context: { frame }, columns, profile, timesByValue: histories, around } = column;
  const shared = histories.filter((times) => times.length > 1);
  const rises = shared.length > 1 && shared.every((times) => times.every((time, i) => i === 0 || time > times[i - 1]));
  const isSchedule = rises &&
    shared.every((times) => times.every((time, i) => time === shared[0][i] || i >= shared[0].length));
  const areMany = rises && !namesLots(header) && (histories.length > 2 || column.endsEachHistory) &&
    column.texts.every((text) => /\d/.test(text));
  if (profile.repeated === undefined || columns.readouts || !(namesUnits(header) || isSchedule || areMany)) {
    return undefined;
  }
  const found = `names ${quote(profile.repeated)} more than once`;
  const hasReadings = freeColumns(frame, columns).some((other) =>
    other !== profile.column && new Set(sampleValues(frame, other).filter(looksLikeValue)).size > histories.length
  );
  if (isSchedule && around.lacksStatus && hasReadings) {
    return { code: "repeated-id", stops: true, found, guesses: [AS_DEGRADATION] };
  }
  const asLog: Guess = [
    "the rows are a log of readouts",
    `set ${setting("layout", "readouts")} and ${columnSetting({ id: header })}`,
  ];
  const asRepairs: Guess = [
    "they are the repairs of a repairable system",
    "they are not life data: give each replaced part its own age",
  ];
  // Units that are checked on one schedule and pass more than once cannot each be a unit of their own.
  const startsWorking = statusOfWord(frame.sample[0].cells[columns.roles.status ?? -1] ?? "") === "suspension";
  const stops = isSchedule && namesUnits(header) && startsWorking && columns.roles.count === undefined;
  return {
    code: "repeated-id",
    stops,
    found,
    guesses: isSchedule ? [asLog, asGroup(column)] : [asRepairs, asLog, asGroup(column)],
  };
}
