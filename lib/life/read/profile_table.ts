import { Measure, NumberColumn } from "../../table/cells/number_column.ts";
import { contextOf, type TableContext } from "../../table/context.ts";
import { textTable } from "../../table/formats/open_table.ts";
import { findHeader, type Frame } from "../../table/headers/find_header.ts";
import { sampleValues } from "../../table/headers/sample.ts";
import { quoteAll, tableError } from "../../table/messages.ts";
import type { Source } from "../../table/options.ts";
import { forEachDataRow } from "../../table/rows/data_rows.ts";
import { quote } from "../../text/quote.ts";
import { ageUnit, stressUnit } from "../../units/spellings.ts";
import { lifeVocabulary, parseHeader } from "./columns/header_names.ts";
import { stressUnitOf } from "./columns/stated_units.ts";
import type { ReadOptions } from "./options.ts";

/** What the dataset's entry says. The table's headers must not contradict the units. */
export interface ProfileOptions extends Pick<ReadOptions, "unit" | "decimal"> {
  readonly levelUnit?: string;
}

interface ProfileColumns {
  readonly time: number;
  readonly end?: number;
  readonly level: number;
  /** `time` holds the length of each step, and not its start. */
  readonly isLength?: boolean;
}

/**
 * Reads a stress profile with the columns time and level; start, end and level; or duration and level. The level may
 * have any header. With no header, the columns are time and level, or start, end and level.
 */
export function readProfileTable(source: Source, given: ProfileOptions = {}): { time: number; level: number }[] {
  const vocabulary = { ...lifeVocabulary({}), severalColumns: true };
  const frame = findHeader(textTable(source, {}, vocabulary), {}, vocabulary);
  const { time, end, level, isLength } = profileColumns(frame);
  const values = end === undefined ? [time] : [time, end];
  const used = [...values, level];
  const context = contextOf(frame, { decimal: given.decimal }, used);
  const { log } = context;
  const stated = ageUnit(frame.units[time]) ?? parseHeader(frame.headers[time]).unit;
  const ages = measureOf(context, time, ageUnit, stated, given.unit);
  const stress = measureOf(context, level, stressUnit, stressUnitOf(frame, level), given.levelUnit);
  const times = new NumberColumn(context, time, ages);
  const levels = new NumberColumn(context, level, stress);
  const ends = end === undefined ? undefined : new NumberColumn(context, end, ages);

  const rows: { time: number; level: number }[] = [];
  let reached = 0;
  forEachDataRow(frame, { used, values, ignored: [] }, log, (row) => {
    const value = times.age(row, times.required(row, "time"));
    const start = isLength ? reached : value;
    if (rows.length && (ends ? start !== reached : start < reached)) {
      const previous = reached >= 0 ? `ends at ${reached}` : "has no end";
      const before = ends ? `the step before it ${previous}` : `it follows ${reached}`;
      throw times.fault(row, `the time is ${start}, but ${before}. List the steps in order, with no gap.`);
    }
    reached = ends ? ends.optional(row) : isLength ? start + value : start;
    if (ends && reached <= start) throw ends.fault(row, `the step ends at ${reached}, which is not after its start.`);
    rows.push({ time: start, level: levels.required(row, "level") });
  });
  for (const finish of context.atEnd) finish();
  if (rows.length === 0) throw tableError(frame.table, "the profile has no rows.");
  // The report has no place for a warning about a profile, so a doubt stops the reading.
  if (log.warnings.length) throw tableError(frame.table, `the profile is in doubt. ${log.warnings[0].message}`);
  return rows;
}

function measureOf(
  context: TableContext,
  column: number,
  known: typeof ageUnit,
  stated?: string,
  given?: string,
): Measure {
  if (known(stated) && known(given) && known(stated) !== known(given)) {
    const message = `${quote(context.frame.headers[column])} is in ${stated}, but the spec's unit is ${given}.`;
    throw tableError(context.frame.table, `${message} Make them agree.`);
  }
  return new Measure(context, known, known(stated) ?? known(given));
}

function profileColumns(frame: Frame): ProfileColumns {
  const { headers, written, table } = frame;
  const parsed = headers.map(parseHeader);
  const filled = headers.map((_, column) => column).filter((column) => sampleValues(frame, column).length > 0);
  if (written.length === 0 && filled.length === 2) return { time: filled[0], level: filled[1] };
  if (written.length === 0 && filled.length === 3) return { time: filled[0], end: filled[1], level: filled[2] };

  const named = (pattern: RegExp): number[] => filled.filter((at) => pattern.test(parsed[at].sense ?? ""));
  const starts = named(/^(start|lower)$/);
  const ends = named(/^(end|upper)$/);
  const ages = named(/^time$/);
  const times = starts.length ? starts : ages;
  const rest = filled.filter((at) =>
    ![...starts, ...ends, ...ages].includes(at) && !/^(step|stage|segment|no|number)\b/.test(parsed[at].words) &&
    sampleValues(frame, at).some((value) => /^\W?\d/.test(value))
  );
  const levels = rest.length > 1 ? rest.filter((at) => parsed[at].words === "level") : rest;
  if (times.length !== 1 || levels.length !== 1) {
    const message = "a profile needs the columns time and level, or start, end and level.";
    throw tableError(table, `${message} The columns are ${quoteAll(headers)}.`);
  }
  return { time: times[0], end: ends.at(0), level: levels[0], isLength: parsed[times[0]].words.includes("duration") };
}
