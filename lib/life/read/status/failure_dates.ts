import { isInEra, REMEMBERED_DATES } from "../../../table/cells/date_reader.ts";
import { parseDate } from "../../../table/cells/date_text.ts";
import { badCell } from "../../../table/context.ts";
import type { Cursor } from "../../../table/table.ts";
import { quote } from "../../../text/quote.ts";
import { isMissing } from "../../../text/words.ts";
import type { LifeContext } from "../options.ts";
import type { StatusReader } from "./status_column.ts";
import { type Status, statusOfWord } from "./status_words.ts";

/** Beside a time, a date of failure says that the unit failed, and an empty cell that it did not. */
export function failureDates(context: LifeContext, column: number): StatusReader {
  const known = new Map<string, Status>();
  const learn = (text: string, row: Cursor): Status => {
    const date = parseDate(text);
    const isWorking = isMissing(text) || statusOfWord(text) === "suspension";
    if (!isWorking && !(date && isInEra(date["day-first"] || date["month-first"]))) {
      throw badCell(
        context,
        row,
        column,
        `${quote(text)} is no date of failure. For a unit that has not failed, leave the cell empty.`,
      );
    }
    const status = isWorking ? "suspension" : "failure";
    if (known.size < REMEMBERED_DATES) known.set(text, status);
    return status;
  };
  context.log.notes.push(
    `A unit with a date under ${quote(context.frame.headers[column])} failed, and any other was suspended.`,
  );
  return { column, read: (row) => known.get(row.text(column)) ?? learn(row.text(column), row) };
}
