import { significantDigits } from "../cells/number_text.ts";
import type { Frame, SampleRow } from "../headers/find_header.ts";
import { likelyNumber } from "../headers/sample.ts";
import { textsOf } from "../table.ts";
import type { RowShape } from "./row_shape.ts";

const SUMMARY = new RegExp(
  "^((grand |sub-? ?)?totals?|sum|summe|gesamt|mean|average|avg|median|mittelwert|mt[tb]f|count|m(in|ax)(imum)?|" +
    "st(an)?d(ard)?\\.? ?dev(iation)?)[.:]?( [^\\d]*)?$",
  "i",
);

/** These could also name a unit, so they count only in a row that is unlike those above it. */
const FITTED = /^(weibull )?(beta|eta|shape|scale|slope|sigma|mu|lambda|[βηλμσ]|[bl] ?\d\d?|r\^?[2²]|n)(?![\p{L}\d])/iu;

/** Longer tables are exports, below which nobody has added figures, and reading them twice would cost time. */
export const MOST_SEARCHED_ROWS = 20_000;

/** A block of totals and fitted values is no longer than this. */
export const MOST_SUMMARY_ROWS = 12;

/** With fewer rows, a sum or a mean is matched by chance too often. */
const FEWEST_DATA_ROWS = 3;

/** Significant digits that make a match no accident: for a sum, or with another sign; and for a mean with none. */
const TELLING_DIGITS = 3;
const CONCLUSIVE_DIGITS = 5;

export function isSummaryLabel(text: string): boolean {
  return SUMMARY.test(text);
}

/** Rows that have a number where the data do, but that their values or their form show to be something else. */
export interface Summaries {
  /** By row: the text by which to name it. */
  readonly sure: ReadonlyMap<number, string>;
  /** Rows that are read as data, though they may not be. `text` and `why`, as in "is a sum", are about the first. */
  readonly doubtful?: { readonly rows: readonly number[]; readonly text: string; readonly why: string };
}

interface RowOfValues extends SampleRow {
  /** One for each of the shape's value columns; NaN where there is none. */
  readonly numbers: readonly number[];
}

export function findSummaries(frame: Frame, shape: RowShape): Summaries {
  const { table } = frame;
  const sure = new Map<number, string>();
  if (table.size > MOST_SEARCHED_ROWS || table.keyed) return { sure };
  const rows = rowsWithNumbers(frame, shape);
  let doubtful: Summaries["doubtful"];
  for (let start = Math.max(FEWEST_DATA_ROWS, rows.length - MOST_SUMMARY_ROWS); start < rows.length; start++) {
    const data = new DataRows(rows.slice(0, start), shape);
    const block = rows.slice(start);
    if (block.some((row) => data.hasCodeOf(row))) continue;
    const [first] = block;
    const isSummary = data.isSummedUpBy(first);
    if (
      isSummary &&
      block.every((row) => data.isUnlike(row) || data.matchedBy(row) || isSummaryLabel(labelOf(row)))
    ) {
      return { sure: new Map(block.map((row) => [row.number, labelOf(row)])) };
    }
    const statistic = isSummary && data.matchedBy(first);
    const why = statistic
      ? `has the ${statistic} of the rows above it`
      : data.hasOtherLabel(first) && data.isFollowedByGap(first)
      ? "stands apart from the data, under another kind of label"
      : block.every((row) => data.hasWordForNumber(row)) && "has a word where the rows above it are numbered";
    if (why) doubtful ??= { rows: block.map(({ number }) => number), text: labelOf(first), why };
  }
  return { sure, doubtful: subtotals(rows, shape) ?? doubtful ?? summaryOnTop(rows, shape) };
}

function rowsWithNumbers(frame: Frame, { values }: RowShape): RowOfValues[] {
  const rows: RowOfValues[] = [];
  for (const row = frame.table.open(); row.next();) {
    if (row.number < frame.firstRow) continue;
    const numbers = values.map((column) => {
      const plain = row.plain(column, 0);
      return Number.isNaN(plain) ? likelyNumber(frame, row.text(column)) : plain;
    });
    if (numbers.some(Number.isFinite)) rows.push({ number: row.number, cells: textsOf(row), numbers });
  }
  return rows;
}

function labelOf({ cells }: RowOfValues): string {
  return cells.find(Boolean)!;
}

/** The form of a label: `A-17` and `BX-3` are both `a-9`. */
function formOf(text: string): string {
  if (/^\p{L}$/u.test(text)) return "letter";
  return text.replace(/\p{L}+/gu, "a").replace(/\d[\d.,]*/g, "9");
}

/** Whether `shown` is `exact`, rounded to as many decimals as it has. */
function isRounded(shown: number, exact: number): boolean {
  const decimals = String(shown).split(".")[1]?.length ?? 0;
  return Math.abs(shown - exact) <= 0.5 * 10 ** -decimals + 1e-9 * Math.abs(exact);
}

function summaryOnTop([first, ...rest]: readonly RowOfValues[], shape: RowShape): Summaries["doubtful"] {
  if (rest.length < FEWEST_DATA_ROWS) return undefined;
  const data = new DataRows(rest, shape);
  const statistic = data.isUnlike(first) && !data.hasCodeOf(first) && data.matchedBy(first);
  return statistic
    ? { rows: [first.number], text: labelOf(first), why: `has the ${statistic} of the rows below it` }
    : undefined;
}

/** The rows with no code that are each the sum of the rows since the one before, or of all above them. */
function subtotals(rows: readonly RowOfValues[], { values, code }: RowShape): Summaries["doubtful"] {
  const found: RowOfValues[] = [];
  let sum = 0;
  let total = 0;
  for (const [above, row] of rows.entries()) {
    const [value] = row.numbers;
    const equals = (exact: number): boolean => Math.abs(value - exact) <= 1e-9 * exact;
    const isSum = found.length > 0
      ? equals(sum) || equals(total)
      : equals(sum) && above >= FEWEST_DATA_ROWS && significantDigits(value) >= TELLING_DIGITS;
    if (isSum && !(code && row.cells[code.column])) {
      found.push(row);
      sum = 0;
    } else {
      sum += value || 0;
      total += value || 0;
    }
  }
  if (found.length === 0) return undefined;
  const text = found[0].cells[values[0]];
  return { rows: found.map(({ number }) => number), text, why: "is the sum of the rows above it" };
}

/** The rows that are taken for data, against which a later row is judged. */
class DataRows {
  /** The columns, other than those of values, that every row fills. */
  readonly #filled: number[];

  constructor(private readonly rows: readonly RowOfValues[], private readonly shape: RowShape) {
    this.#filled = [...rows[0].cells.keys()]
      .filter((column) => !shape.values.includes(column) && rows.every(({ cells }) => cells[column]));
  }

  hasCodeOf({ cells }: RowOfValues): boolean {
    const { code } = this.shape;
    const text = code && cells[code.column];
    return Boolean(text) && (code!.isKnown(text!) || this.rows.some((row) => row.cells[code!.column] === text));
  }

  isFollowedByGap({ number }: RowOfValues): boolean {
    const last = this.rows.at(-1)!.number;
    return number > last + 1 && last === this.rows.at(-2)!.number + 1;
  }

  /** The row's first label has another form than the one that all the data share. */
  hasOtherLabel({ cells }: RowOfValues): boolean {
    const [column] = this.#filled;
    if (!cells[column] || column > this.shape.values[0]) return false;
    const form = formOf(this.rows[0].cells[column]);
    return formOf(cells[column]) !== form && this.rows.every((row) => formOf(row.cells[column]) === form);
  }

  hasWordForNumber(row: RowOfValues): boolean {
    const [column] = this.#filled;
    return this.hasOtherLabel(row) && /\d/.test(this.rows[0].cells[column]) && !/\d/.test(row.cells[column]);
  }

  isUnlike(row: RowOfValues): boolean {
    // A remark after the values may be missing from any row.
    const { used, values } = this.shape;
    const isNeeded = (column: number): boolean => column < values[0] || used.includes(column);
    return this.#filled.some((column) => isNeeded(column) && !row.cells[column]) || this.hasOtherLabel(row);
  }

  /** The statistic that each of the row's numbers is of its column, if there is one. */
  matchedBy({ numbers }: RowOfValues): "sum" | "mean" | "deviation" | undefined {
    const statistics = numbers.map((_, i) => {
      const column = this.rows.map((row) => row.numbers[i]).filter(Number.isFinite);
      const sum = column.reduce((total, value) => total + value, 0);
      const mean = sum / column.length;
      const squares = column.reduce((total, value) => total + (value - mean) ** 2, 0);
      // The mean of equal values is one more of them.
      return {
        sum: column.length > 1 ? sum : NaN,
        mean: squares > 0 ? mean : NaN,
        deviation: Math.sqrt(squares / (column.length - 1)),
      };
    });
    return (["sum", "mean", "deviation"] as const)
      .find((name) => numbers.every((value, i) => Number.isNaN(value) || isRounded(value, statistics[i][name])));
  }

  isSummedUpBy(row: RowOfValues): boolean {
    const label = labelOf(row);
    const isApart = this.isUnlike(row) || this.isFollowedByGap(row);
    if (isSummaryLabel(label) && this.rows.some(({ cells }) => cells.includes(label))) return false;
    if (FITTED.test(label) && (this.hasOtherLabel(row) || (isApart && /^\D{2,}$/.test(label)))) return true;
    const statistic = this.matchedBy(row);
    if (isSummaryLabel(label)) return statistic !== undefined || this.hasOtherLabel(row);
    if (!statistic) return false;
    const digits = significantDigits(row.numbers.find(Number.isFinite)!);
    if (statistic === "sum") return isApart || (digits >= TELLING_DIGITS && this.rows.length > FEWEST_DATA_ROWS);
    const isSorted = this.rows.length > FEWEST_DATA_ROWS &&
      this.rows.every(({ numbers }, i) => i === 0 || numbers[0] >= this.rows[i - 1].numbers[0]);
    return digits >= (isApart || isSorted ? TELLING_DIGITS : CONCLUSIVE_DIGITS);
  }
}
