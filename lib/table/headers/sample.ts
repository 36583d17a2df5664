import { isMissing } from "../../text/words.ts";
import { parseDate } from "../cells/date_text.ts";
import { parseNumber, withoutMarks } from "../cells/number_text.ts";
import { type Frame, looksLikeValue } from "./find_header.ts";

/** The cells of one column in the first rows of data, without the missing ones. */
export function sampleValues(frame: Frame, column: number): string[] {
  return frame.sample.map(({ cells }) => cells[column] ?? "").filter((cell) => !isMissing(cell));
}

/**
 * A cell's number under the likelier decimal mark, or NaN. It serves to judge what a column holds; the numbers that
 * are analysed are read by `NumberColumn`, which never guesses the mark.
 */
export function likelyNumber({ table }: Frame, text: string | undefined = ""): number {
  const written = parseNumber(withoutMarks(text));
  if (!written || !looksLikeValue(text)) return NaN;
  const [first, second] = table.delimiter === "semicolon"
    ? [written.comma, written.point]
    : [written.point, written.comma];
  return Number.isNaN(first) ? second : first;
}

export function holdsDates(frame: Frame, column: number): boolean {
  return areDates(sampleValues(frame, column));
}

/** Most are dates, other than bare digits such as 20240131, which may be anything. */
export function areDates(values: readonly string[]): boolean {
  return values.filter((value) => !/^\d+$/.test(value) && parseDate(value)).length > values.length / 2;
}

/** Whether the numbers go up by one from each to the next. */
export function isRunning(numbers: readonly number[]): boolean {
  return numbers.every((number, i) => Number.isInteger(number) && number === numbers[0] + i);
}
