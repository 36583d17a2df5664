import { looksLikeValue, sampleOf, type SampleRow } from "../../../table/headers/find_header.ts";
import { quoteAll, setting, tableError } from "../../../table/messages.ts";
import { isSummaryLabel } from "../../../table/rows/summary_rows.ts";
import { type Cursor, RowsCursor, type Table } from "../../../table/table.ts";
import { isMissing } from "../../../text/words.ts";
import { ageUnit } from "../../../units/spellings.ts";
import { lifeVocabulary, namesUnits } from "../columns/header_names.ts";
import { statesLevel } from "../columns/wide_columns.ts";
import type { ReadOptions } from "../options.ts";
import { statusOfWord } from "../status/status_words.ts";
import { fractionOf, isCount } from "./counts.ts";

/** The header and some rows below it lie within this many. */
const FIRST_ROWS = 50;

/** The time in a header such as `168 h` or `Fails at 1,000 cycles`, as it is written. */
function readoutIn(header: string, mayBeBare: boolean): { number: string; unit?: string } | undefined {
  const [, words, number, suffix] = /^(\D*?)(\d[\d.,]*) ?(\p{L}*)\.?$/u.exec(header) ?? [];
  const unit = ageUnit(suffix);
  return unit || (mayBeBare && number && !words && !suffix) ? { number, unit } : undefined;
}

/** Distinct times beside some other header. Bare numbers must rise, and have no header above them, or they are data. */
function isHeaderOfReadouts(rows: readonly SampleRow[], at: number, readouts: readonly number[]): boolean {
  const { cells } = rows[at];
  const times = readouts.map((column) => readoutIn(cells[column], true)!);
  if (!cells.some((cell, column) => !readouts.includes(column) && /^\D|^$/.test(cell))) return false;
  if (times.every(({ unit }) => unit)) return new Set(times.map(({ number }) => number)).size === times.length;
  const values = times.map(({ number }) => Number(number.replace(/\D/g, "")));
  return values.every((value, i) => i === 0 || value > values[i - 1]) &&
    !readouts.every((column) => rows[at - 1]?.cells[column]);
}

/**
 * A table with a row for each lot or unit and a column for each readout, as one with a row for each of its cells, and
 * the options under which to read that. Undefined for any other table.
 */
export function stackedReadouts(
  table: Table,
  options: ReadOptions,
): { table: Table; options: ReadOptions } | undefined {
  if (options.columns?.time || (options.layout && options.layout !== "readouts")) return undefined;
  const rows = [...sampleOf(table.open()).take(FIRST_ROWS)];
  const readoutsOf = (cells: readonly string[]): number[] =>
    [...cells.keys()].filter((column) => readoutIn(cells[column], options.layout !== undefined));
  const at = rows.findIndex(({ cells }) => readoutsOf(cells).length > 1);
  if (at < 0 || !isHeaderOfReadouts(rows, at, readoutsOf(rows[at].cells))) return undefined;
  const { headerScore } = lifeVocabulary(options);
  // Times above or below another header are facts about the test, or data.
  if (
    rows.some(({ cells }, i) =>
      i !== at && cells.filter(Boolean).length > 1 && !cells.some((cell) =>
        looksLikeValue(cell) || statusOfWord(cell)
      ) && headerScore(cells) > 0 &&
      i < at + 3
    )
  ) return undefined;
  const header = rows[at];
  const readouts = readoutsOf(header.cells);
  const units = new Set(readouts.map((column) => readoutIn(header.cells[column], true)!.unit));
  const below = rows.slice(at + 1).map(({ cells }) => cells);
  const texts = below.flatMap((cells) => readouts.map((column) => cells[column] ?? "")).filter((text) =>
    !isMissing(text)
  );
  const areCounts = texts.every((text) => isCount(text) || fractionOf(text));
  const areStatuses = texts.every((text) => /^\D+$/.test(text));
  const others = [...header.cells.keys()].filter((column) => !readouts.includes(column));
  const hasTime = headerScore(others.map((column) => header.cells[column])) > 0;
  if (texts.length === 0 || units.size > 1 || hasTime) return undefined;
  if (!areCounts && !areStatuses) {
    if (!texts.every(looksLikeValue)) return undefined;
    const fix = `Give the time at which each unit failed. If every column holds times, set ${
      setting("layout", "column-per-group")
    }.`;
    throw tableError(
      table,
      `it looks like degradation data: a reading of each unit at each time. That is not life data. ${fix}`,
    );
  }

  const namesRows = (column: number): boolean => {
    const labels = below.map((cells) => cells[column]).filter(Boolean);
    return new Set(labels).size === labels.length &&
      (namesUnits(header.cells[column]) || labels.every((label) => /^\D/.test(label) && !statesLevel(label)));
  };
  const names = others.flatMap((column, i) => namesRows(column) ? `column ${i + 1}` : []);
  const [unit] = units;
  const time = `Readout${unit ? ` (${unit})` : ""}`;
  const outcome = areCounts ? "Failures" : "Status";
  const stacked: Cursor[] = [
    rowOf(header.number, [...others.map((column) => header.cells[column]), time, outcome, "Row"]),
  ];
  for (const row = table.open(); row.next();) {
    if (row.number <= header.number) continue;
    const labels = others.map((column) => row.text(column));
    if (isSummaryLabel(labels.find(Boolean) ?? "")) stacked.push(rowOf(row.number, labels));
    else {
      for (const column of readouts.filter((column) => !isMissing(row.text(column)))) {
        stacked.push(
          rowOf(row.number, [
            ...labels,
            readoutIn(header.cells[column], true)!.number,
            row.text(column),
            `${row.number}`,
          ]),
        );
      }
    }
  }
  const notes = [
    ...table.notes ?? [],
    `The columns ${quoteAll(readouts.map((column) => header.cells[column]))} are readouts.`,
  ];
  return {
    table: {
      ...table,
      looks: undefined,
      notes,
      size: stacked.length,
      summaryCells: undefined,
      formatWarnings: undefined,
      open: () => cursorOver(stacked),
    },
    options: {
      ...options,
      layout: "readouts",
      headerRow: undefined,
      ignoreColumns: [...options.ignoreColumns ?? [], ...names],
      columns: { ...options.columns, time, id: "Row", [areCounts ? "failures" : "status"]: outcome },
    },
  };
}

function rowOf(number: number, cells: readonly string[]): Cursor {
  const row = new RowsCursor([cells], number);
  row.next();
  return row;
}

/** Several of the rows may have one number. */
function cursorOver(rows: readonly Cursor[]): Cursor {
  let at = -1;
  return {
    next: () => ++at < rows.length,
    get number(): number {
      return rows[at].number;
    },
    get width(): number {
      return rows[at].width;
    },
    isEmpty: (column) => rows[at].isEmpty(column),
    text: (column) => rows[at].text(column),
    plain: (column, mark) => rows[at].plain(column, mark),
  };
}
