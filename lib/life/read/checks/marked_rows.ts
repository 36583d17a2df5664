import { leaveOut, listSetting, rowName } from "../../../table/messages.ts";
import type { Cursor } from "../../../table/table.ts";
import { counted } from "../../../text/quote.ts";
import type { LifeContext } from "../options.ts";

/** Fewer rows may alternate by chance. */
const FEWEST_BANDED_ROWS = 5;

/** Finds the rows of a sheet that are set apart only to the eye: by colour, by type, by a note or by a line through them. */
export class MarkedRows {
  readonly #rows: number[] = [];
  /** For each row, the columns in which it has text. */
  readonly #filled: boolean[][] = [];

  constructor(private readonly context: LifeContext) {}

  see(row: Cursor): void {
    this.#rows.push(row.number);
    this.#filled.push(this.context.frame.headers.map((_, column) => !row.isEmpty(column)));
  }

  /** Colour beside a status only repeats it, but a row that is struck out may be meant as deleted. */
  report(lacksStatus: boolean): void {
    const { frame: { table, headers }, log } = this.context;
    const struck = this.#rows.filter((row, i) =>
      table.looks!.get(row)?.some((look, column) => look?.isStruck && this.#filled[i][column])
    );
    const coloured = lacksStatus ? headers.map((_, column) => this.#unlikeIn(column)).find((rows) => rows.length) : [];
    const marked = struck.length ? struck : coloured ?? [];
    if (marked.length === 0) return;
    const how = struck.length ? "struck through" : "set apart by colour, type or a note";
    const found = `The sheet has ${counted(marked.length, "row")} ${how}, first ${rowName(table, marked[0])}.`;
    const fixes = [
      lacksStatus && "If the marks say which units failed, add a status column.",
      struck.length > 0 && leaveOut(...struck),
      `If the marks mean nothing, set ${listSetting("acceptWarnings", "marked-rows")}.`,
    ].filter(Boolean).join(" ");
    log.warn("marked-rows", `${found} Such rows were read like any other. ${fixes}`);
  }

  /** The rows that differ from the column's plain look or, if it has none, from its first. Bands mean nothing. */
  #unlikeIn(column: number): number[] {
    const isBlank = !this.#filled.some((filled) => filled[column]);
    const rows = this.#rows.filter((_, i) => isBlank || this.#filled[i][column]);
    const looks = rows.map((row) => {
      const { font = "", fill = "", hasNote = false } = this.context.frame.table.looks!.get(row)?.[column] ?? {};
      return (isBlank ? fill : font + fill) + (hasNote ? "note" : "");
    });
    if (rows.length >= FEWEST_BANDED_ROWS && looks.every((look, i) => look === looks[i % 2])) return [];
    const usual = looks.includes("") ? "" : looks[0];
    return rows.filter((_, i) => looks[i] !== usual);
  }
}
