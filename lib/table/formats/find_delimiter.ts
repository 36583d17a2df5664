import { InputError } from "../../input_error.ts";
import { quote } from "../../text/quote.ts";
import { ageUnit } from "../../units/spellings.ts";
import { parseNumber } from "../cells/number_text.ts";
import { looksLikeValue, SAMPLE_ROWS, sampleOf } from "../headers/find_header.ts";
import { MAX_COLUMNS } from "../limits.ts";
import { setting, tableError } from "../messages.ts";
import type { TableOptions, Vocabulary } from "../options.ts";
import type { Table } from "../table.ts";
import { CsvCursor } from "./csv_cursor.ts";

/** In order of precedence: a comma or a space may be part of a number, and the others may not. */
export const DELIMITERS = { tab: "\t", semicolon: ";", pipe: "|", comma: ",", space: " " } as const;

/** A delimiter that the rows of the sample use occurs within this many bytes. */
const SEARCHED_BYTES = 1_000_000;

type Delimiter = keyof typeof DELIMITERS;
type Origin = Pick<Table, "name" | "key">;

/** How the first rows fall apart under one delimiter. */
interface Split {
  readonly delimiter: Delimiter;
  /** The rows that have several cells, one of them a value. */
  readonly data: readonly string[][];
  /** The most columns that one row names. */
  readonly named: number;
}

/** The delimiter under which a header names the most columns, or else the most rows split. None for one column. */
export function findDelimiter(
  origin: Origin,
  utf8: Uint8Array,
  options: TableOptions,
  vocabulary: Vocabulary,
): Delimiter | undefined {
  const lines = firstRows(origin, utf8, "\n").map(([line]) => line);
  const splitBy = (delimiter: Delimiter): Split => {
    const rows = firstRows(origin, utf8, DELIMITERS[delimiter]).filter((cells) => cells.length > 1);
    const data = rows.filter((cells) => cells.some(looksLikeValue));
    // The words of a title are no columns, so under spaces a header must be as wide as the data.
    const headers = delimiter === "space" ? rows.filter((cells) => cells.length === data.at(-1)?.length) : rows;
    return { delimiter, data, named: Math.max(0, ...headers.map((cells) => vocabulary.headerScore(cells))) };
  };
  const marks = ["tab", "semicolon", "pipe", "comma"] as const;
  const present = marks.filter((name) => utf8.subarray(0, SEARCHED_BYTES).includes(DELIMITERS[name].charCodeAt(0)));
  const declared = present.find((name) => lines[0] === `sep=${DELIMITERS[name]}`);
  const crowded = present.find((name) => lines.some((line) => line.split(DELIMITERS[name]).length > MAX_COLUMNS));
  if (declared ?? crowded) return declared ?? crowded;

  // Named columns come first. The number of rows that split, at most the sample, breaks ties.
  const weight = ({ named, data }: Split): number => named * (SAMPLE_ROWS + 1) + data.length;
  const splits = present.map(splitBy);
  const best = splits.toSorted((a, b) => weight(b) - weight(a)).at(0);
  if (best && (best.named > 1 || (best.delimiter !== "comma" && best.data.length > 0))) return best.delimiter;
  if (hasOneHeader(lines, vocabulary)) return undefined;
  const spaced = splitBy("space");
  const isSpaced = spaced.data.length > lines.length / 2 - 1;
  if (isSpaced && spaced.named > 1 && !best?.named) return "space";
  if (!vocabulary.severalColumns && isOneColumn(origin, lines, options)) {
    return lines.every((line) => /\d \d/.test(line)) ? "space" : undefined;
  }
  if (best && weight(best) > 0) return best.delimiter;
  return isSpaced && spaced.data.length > 0 ? "space" : best?.delimiter;
}

function firstRows(origin: Origin, utf8: Uint8Array, delimiter: string): string[][] {
  const rows: string[][] = [];
  try {
    for (const row of sampleOf(new CsvCursor(origin, utf8, delimiter.charCodeAt(0)))) rows.push(row.cells);
  } catch (error) {
    // A wrong delimiter may well break a rule. The right one reports its own faults when the rows are read.
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}

/** Whether a line has a delimiter, other than in brackets or before a unit, as in `Time, h`. */
function isDelimited(line: string): boolean {
  return /[,;|]/.test(line.replace(/\([^()]*\)/, "").replace(/, (\w+)$/, (all, unit) => ageUnit(unit) ? "" : all));
}

/** `Time to failure` over `120 h` is one column, though both fall into words. */
function hasOneHeader(lines: readonly string[], vocabulary: Vocabulary): boolean {
  const at = lines.findIndex((line) => vocabulary.headerScore([line]) > 0);
  return at >= 0 && !isDelimited(lines[at]) && looksLikeValue(lines[at + 1] ?? "");
}

/** Most lines are single numbers, and the header, if there is one, has no comma that could match one in them. */
function isOneColumn(origin: Origin, lines: readonly string[], options: TableOptions): boolean {
  const isNumber = (line: string): boolean => /^\+?$/.test(parseNumber(line)?.suffix ?? "none");
  const first = lines.findIndex(isNumber);
  const numbers = lines.filter(isNumber);
  if (first < 0 || numbers.length <= (lines.length - first) / 2) return false;
  if (first > 0) return !isDelimited(lines[first - 1]) || !numbers.some((line) => line.includes(","));
  if (options.decimal || !numbers.every((line) => /^\d+,(0|[1-9]\d*)$/.test(line))) return true;
  const fix = `For one number, set ${setting("decimal", "comma")}. For two columns, add a row of headers.`;
  throw tableError(origin, `there is no header, so ${quote(lines[0])} could be one number or two columns. ${fix}`);
}
