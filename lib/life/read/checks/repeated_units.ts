import { looksLikeValue } from "../../../table/headers/find_header.ts";
import { sampleValues } from "../../../table/headers/sample.ts";
import { columnSetting, setting } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import { freeColumns } from "../columns/columns.ts";
import { namesLots, namesUnits } from "../columns/header_names.ts";
import { statusOfWord } from "../status/status_words.ts";
import type { ColumnContent } from "./column_content.ts";
import { AS_DEGRADATION, asGroup, type ColumnDoubt, type Guess } from "./guesses.ts";

/** An id that repeats: the rows are then the history of a unit, and not a unit each. */
export function repeatedUnits(column: ColumnContent): ColumnDoubt | undefined {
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
