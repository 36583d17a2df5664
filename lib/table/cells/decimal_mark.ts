import { quote } from "../../text/quote.ts";
import type { Frame } from "../headers/find_header.ts";
import { leaveOut, rowError, rowName, setting } from "../messages.ts";
import type { ReadingLog } from "../reading_log.ts";
import { COMMA, POINT } from "../table.ts";
import { type Evidence, findEvidence, onlyWay } from "./convention.ts";
import { parseNumber, withoutMarks, type Written } from "./number_text.ts";

type Mark = "point" | "comma";

const TWO_WAYS = "can be read in two ways, and no other number shows which is meant.";
const CODES = { point: POINT, comma: COMMA };

/** Rows searched before a point is taken as decimal. A comma after them is an error, so nothing is misread. */
const LOOK_AHEAD = 10_000;

function markShownBy(text: string): Mark | undefined {
  const written = parseNumber(withoutMarks(text));
  return written && onlyWay(written, "point", "comma");
}

/** One decimal mark holds for all the numbers of a table. It is settled at the first number that depends on it. */
export class DecimalMark {
  /** The mark's character code for `Cursor.plain`; 0 until it is settled. */
  code = 0;
  mark: Mark | undefined;
  #evidence: Evidence<Mark> | undefined;
  #hasThousands = false;

  constructor(
    private readonly frame: Frame,
    private readonly columns: readonly number[],
    private readonly log: ReadingLog,
    given: Mark | undefined,
  ) {
    if (given) this.#use(given);
  }

  valueOf(written: Written, text: string, row: number, column: number): number {
    if (written.point === written.comma) return written.point;
    const { table, headers } = this.frame;
    const mark = this.mark ?? this.#settle(written, text, row, column);
    const value = written[mark];
    const evidence = this.#evidence;
    const firstGrouped = !this.#hasThousands &&
      Math.abs(value) > Math.abs(written[mark === "point" ? "comma" : "point"]);
    if (!firstGrouped && !Number.isNaN(value)) return value;
    const because = evidence && `${quote(evidence.text)} in ${rowName(table, evidence.row)} implies a decimal ${mark}`;
    if (Number.isNaN(value)) {
      const message = `${quote(text)} does not fit the other numbers: ${because ?? `the decimal mark is a ${mark}`}.`;
      throw rowError(table, row, `${message} Write all numbers in one way. ${leaveOut(row)}`, headers[column]);
    }
    this.#hasThousands = true;
    const account = `${quote(text)} in ${rowName(table, row)} was read as ${value}${because ? `, as ${because}` : ""}.`;
    if (!because || table.delimiter === "semicolon" || this.#showsBothMarks()) this.log.notes.push(account);
    else if (mark === "point") this.log.warn("decimal-mark", `${account} Confirm it with ${setting("decimal", mark)}.`);
    else {
      // One mistyped mark, 2,5 among 1.645 and 1.981, would multiply all the others by a thousand.
      const fix = `If it means ${value}, set ${setting("decimal", mark)}. If not, write all numbers in one way.`;
      throw rowError(table, row, `${quote(text)} has a point, but ${because}. ${fix}`, headers[column]);
    }
    return value;
  }

  /** Some number, such as 1.234,5, shows that thousands are grouped. */
  #showsBothMarks(): boolean {
    return findEvidence(this.frame, this.columns, (cell) => /\d[.,]\d+[.,]\d/.test(cell) || undefined) !== undefined;
  }

  #use(mark: Mark): Mark {
    this.code = CODES[mark];
    return this.mark = mark;
  }

  #settle(written: Written, text: string, row: number, column: number): Mark {
    const { table, headers } = this.frame;
    // Spreadsheets separate cells by semicolons only where the comma is the decimal mark, and a point groups thousands.
    const mustAsk = text.includes(",") || table.delimiter === "semicolon";
    const lastRow = mustAsk ? Infinity : row + LOOK_AHEAD;
    this.#evidence = findEvidence(this.frame, this.columns, markShownBy, lastRow);
    const shown = this.#evidence?.way ?? onlyWay(written, "point", "comma");
    if (shown) return this.#use(shown);

    const choice = `${setting("decimal", "point")} for ${written.point}, or ${setting("decimal", "comma")} for ` +
      `${written.comma}`;
    if (mustAsk) {
      const message = `${quote(text)} ${TWO_WAYS} Set ${choice}.`;
      throw rowError(table, row, message, headers[column]);
    }
    const cells = this.frame.sample.map(({ cells }) => withoutMarks(cells[column] ?? ""));
    const couldBeGrouped = cells.some((cell) => /^\d{2,3}\+?$/.test(cell)) &&
      !cells.some((cell) => /^\d{4}/.test(cell));
    if (couldBeGrouped && table.delimiter !== "comma" && !table.keyed && !table.key) {
      this.log.warn(
        "decimal-mark",
        `The point in ${quote(text)} was taken as a decimal mark. To be sure, set ${choice}.`,
      );
    }
    return this.#use("point");
  }
}
