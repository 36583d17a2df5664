import { parseDate } from "../../../table/cells/date_text.ts";
import type { Frame } from "../../../table/headers/find_header.ts";
import { columnSetting, tableError } from "../../../table/messages.ts";
import { isSummaryLabel } from "../../../table/rows/summary_rows.ts";
import { isMissing } from "../../../text/words.ts";
import { parseHeader } from "./header_names.ts";

/** Fewer periods make no pattern. */
const FEWEST_PERIODS = 3;

/** Such as `Feb-24`, `2024-02`, `Q1 2024` or a date. */
function isPeriod(text: string): boolean {
  return /^(\p{L}{3,9}\.?[-/ ']?(20)?\d\d|20\d\d[-/ ]?[mq]?\d\d?|\d\d?[-/.]20\d\d|q\d[-/ ]\d+)$/iu.test(text) ||
    parseDate(text) !== undefined;
}

/** Shipments by period, with returns in a triangle beside them: each later lot has one period less. */
export function refuseNevadaChart({ table, written, sample }: Frame): void {
  if (
    written.some((header) =>
      /^(time|failureTime|lower|upper)$/.test(parseHeader(header).sense ?? "") && !/\d/.test(header)
    )
  ) return;
  const rows = sample.map(({ cells }) => cells.filter((cell) => !isMissing(cell)))
    .filter(([label, ...counts]) =>
      label && !isSummaryLabel(label) && counts.length > 0 && counts.every((cell) => /^\d[\d,.]*$/.test(cell))
    );
  const shrinks = rows.filter((cells, i) => i > 0 && cells.length === rows[i - 1].length - 1).length;
  const isTriangle = shrinks >= FEWEST_PERIODS - 1 && shrinks >= rows.length - 2;
  const areLots = rows.every(([, shipped, ...returns]) => returns.every((count) => count.length < shipped.length));
  const hasPeriods = [written, sample[0]?.cells ?? []].some((cells) => cells.filter(isPeriod).length >= FEWEST_PERIODS);
  if (rows.length < FEWEST_PERIODS || !areLots || !(isTriangle || hasPeriods)) return;
  throw tableError(
    table,
    "it looks like a Nevada chart: shipments by period, and their returns in each later period. That is not read as " +
      "life data. Give each lot's returns as rows of lower, upper and count, and its survivors with an empty upper. " +
      `If a column does hold the units' ages, name it, as in ${columnSetting({ time: "HEADER" })}.`,
  );
}
