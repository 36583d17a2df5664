import { parseDate } from "../../../table/cells/date_text.ts";
import { NumberColumn } from "../../../table/cells/number_column.ts";
import { columnSetting, setting } from "../../../table/messages.ts";
import type { Cursor } from "../../../table/table.ts";
import { isMissing } from "../../../text/words.ts";
import { type Status, suggestsNoFailure } from "../status/status_words.ts";

/** Reads ages, which may be marked as censored: `120+`, `>120` or `<120`. */
export class TimeColumn extends NumberColumn {
  /** What the mark on the time last read says of it. */
  get marked(): Status | undefined {
    if (this.mark === undefined) return undefined;
    return this.mark === "<" || this.mark === "≤" ? "left-censored" : "suspension";
  }

  /** The cell is empty, or has a word such as "runout" in place of a time. */
  isUntimed(row: Cursor): boolean {
    if (!Number.isNaN(row.plain(this.column, this.context.decimal.code))) return false;
    const text = row.text(this.column);
    return isMissing(text) || (!/\d/.test(text) && suggestsNoFailure(text));
  }

  protected override noteMark(mark: string, row: Cursor): void {
    super.noteMark(mark, row);
    this.context.log.mark(mark, this.marked!, row.number);
  }

  protected override hint(text: string): string {
    if (!/\d/.test(text) && suggestsNoFailure(text)) {
      return ` If the unit ran to the end of the test, set ${setting("endOfTest", "AGE")}.`;
    }
    if (parseDate(text)) {
      const header = this.context.frame.headers[this.column];
      return ` For dates, name the columns, as in ${columnSetting({ inService: "HEADER", failedOn: header })}.`;
    }
    if (/^[\d.,]+ ?(\*|[sfc])$|^\([\d.,]+\)$/i.test(text)) return " Mark a suspension as 120+, or in a status column.";
    if (/^[\d.,]+ ?(-|–|to) ?[\d.,]+$/.test(text)) return " Give an interval in two columns, lower and upper.";
    return super.hint(text);
  }
}
