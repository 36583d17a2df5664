const RANGE = /(?<![\w!$])\$?([A-Z]{1,3})\$?(\d+):\$?([A-Z]{1,3})\$?(\d+)/g;
const REFERENCE = /(?<![\w!$])\$?[A-Z]{1,3}\$?(\d+)(?![\w(])/g;

/** The zero-based column and row of a reference such as B7. */
export function positionOf(reference: string): [number, number] {
  const [, letters = "", digits] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  return [[...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1, Number(digits) - 1];
}

/**
 * Which cells a formula at a zero-based position sums up: those above it in its own column, as AVERAGE(B2:B20) or the
 * totals row of a table does, or those above it in other columns. None if it also uses a cell of its own row.
 */
export function summedBy(formula: string, column: number, row: number): "own column" | "other columns" | undefined {
  if (/\[@|#This Row/i.test(formula)) return undefined;
  if ([...formula.matchAll(REFERENCE)].some(([, number]) => Number(number) === row + 1)) return undefined;
  if (/\((\d+,)?[\w.]*\[[^\]]+\]\)/.test(formula)) return "own column";
  const above = [...formula.matchAll(RANGE)].filter(([, , top, , bottom]) =>
    Number(top) < Number(bottom) && Number(bottom) <= row
  );
  if (above.length === 0) return undefined;
  const spans = ([, left, , right]: string[]): boolean =>
    positionOf(`${left}1`)[0] <= column && column <= positionOf(`${right}1`)[0];
  return above.some(spans) ? "own column" : "other columns";
}

/** Follows the formulas of a sheet, in the order of its cells, and finds those that sum up the rows above them. */
export class Formulas {
  /** By row, from 1: the columns of its summaries. */
  readonly summaries: Map<number, number[]> = new Map();
  /** By column: the last row in which a formula gives a value of the data. */
  readonly #lastOfData: number[] = [];
  /** By the number under which cells share a formula. */
  readonly #shared = new Map<string, { text: string; isSummary: boolean }>();

  /** Returns the formula's text, which a cell that shares it does not repeat, and whether it is a summary. */
  add(
    written: string,
    sharedAs: string | undefined,
    column: number,
    row: number,
  ): { text: string; isSummary: boolean } {
    const summed = written ? summedBy(written, column, row) : undefined;
    // A running total of another column is data, and shows it by standing on every row.
    const isSummary = summed === "own column" || (summed === "other columns" && this.#lastOfData[column] !== row - 1) ||
      this.#usesSummary(written, row);
    const formula = !written && this.#shared.get(sharedAs ?? "") || { text: written, isSummary };
    if (sharedAs !== undefined) this.#shared.set(sharedAs, formula);
    if (formula.isSummary) this.summaries.set(row + 1, [...this.summaries.get(row + 1) ?? [], column]);
    else this.#lastOfData[column] = row;
    return formula;
  }

  /** A fitted value is worked out from the summaries above it, and from nothing in its own row. */
  #usesSummary(formula: string, row: number): boolean {
    if (this.summaries.size === 0) return false;
    const cells = [...formula.matchAll(REFERENCE)].map(([reference]) => positionOf(reference.replaceAll("$", "")));
    return cells.every(([, at]) => at !== row) &&
      cells.some(([column, at]) => this.summaries.get(at + 1)?.includes(column));
  }
}
