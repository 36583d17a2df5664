import { quote } from "../../text/quote.ts";
import { fold } from "../../text/words.ts";
import { cellError, type TableContext } from "../context.ts";
import { MAX_LABELS } from "../limits.ts";
import { overLimit, quoteAll, setting } from "../messages.ts";
import type { Cursor } from "../table.ts";

/** Numbers the distinct names of modes, groups or profiles. Names that differ only in letter case are one. */
export class LabelSet {
  readonly #byText = new Map<string, number>();
  readonly #byFolded = new Map<string, number>();
  readonly #spellings: string[][] = [];

  constructor(private readonly context: TableContext) {}

  /** `text` comes from the cell at `row` and `column`, or from that column's header. */
  indexOf(text: string, row: Cursor, column: number): number {
    return this.#byText.get(text) ?? this.#add(text, row, column);
  }

  #add(text: string, row: Cursor, column: number): number {
    if (this.#byText.size >= MAX_LABELS) {
      throw cellError(this.context, row, column, overLimit("the column has", MAX_LABELS, "distinct value"));
    }
    const folded = fold(text);
    const index = this.#byFolded.get(folded) ?? this.#spellings.push([]) - 1;
    this.#spellings[index].push(text);
    this.#byFolded.set(folded, index);
    this.#byText.set(text, index);
    return index;
  }

  /** Sorts the names and renumbers `index` in place, so that the order of the rows does not matter. */
  labels(index: Int32Array): { names: string[]; index: Int32Array } {
    const { log, frame } = this.context;
    const chosen = this.#spellings.map((spellings) => spellings.sort()[0]);
    const names = chosen.toSorted();
    const ranks = chosen.map((name) => names.indexOf(name));
    for (let row = 0; row < index.length; row++) if (index[row] >= 0) index[row] = ranks[index[row]];
    for (const spellings of this.#spellings) {
      if (spellings.length > 1) log.notes.push(`${quoteAll(spellings)} were taken as one name.`);
    }
    const accented = frame.table.encodingAssumed ? names.find((name) => /[^ -~]/.test(name)) : undefined;
    if (accented) {
      log.warn(
        "encoding",
        `The file is not UTF-8, and was read as Windows-1252. If ${quote(accented)} is misspelt, name the encoding, ` +
          `as in ${setting("encoding", "windows-1250")}.`,
      );
    }
    return { names, index };
  }
}
