import { parseDate } from "../../../table/cells/date_text.ts";
import { NumberColumn } from "../../../table/cells/number_column.ts";
import { columnSetting } from "../../../table/messages.ts";
import type { Cursor } from "../../../table/table.ts";
import type { Status } from "../status_words.ts";

/** Reads ages, which may be marked as censored: `120+`, `>120` or `<120`. */
export class TimeColumn extends NumberColumn {
  /** What the mark on the time last read says of it. */
  get marked(): Status | undefined {
    if (this.mark === undefined) return undefined;
    return this.mark === "<" || this.mark === "≤" ? "left-censored" : "suspension";
  }

  protected override noteMark(mark: string, row: Cursor): void {
    super.noteMark(mark, row);
    this.context.log.mark(mark, this.marked!, row.number);
  }

  protected override hint(text: string): string {
    if (parseDate(text)) {
      const header = this.context.frame.headers[this.column];
      return ` For dates, name the columns, as in ${columnSetting("failedOn", header)} with inService.`;
    }
    if (/^[\d.,]+ ?(\*|[sfc])$|^\([\d.,]+\)$/i.test(text)) return " Mark a suspension as 120+, or in a status column.";
    if (/^[\d.,]+ ?(-|–|to) ?[\d.,]+$/.test(text)) return " Give an interval in two columns, lower and upper.";
    return super.hint(text);
  }
}
