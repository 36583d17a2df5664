import type { InputError } from "../../../input_error.ts";
import { type Frame, looksLikeValue } from "../../../table/headers/find_header.ts";
import { holdsDates, isRunning, likelyNumber, sampleValues } from "../../../table/headers/sample.ts";
import { columnSetting, listSetting, quoteAll, rowError, setting, tableError } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import { suggest } from "../../../text/suggest.ts";
import { ageUnit } from "../../../units/spellings.ts";
import type { ReadOptions } from "../options.ts";
import { areSurvivors } from "../readouts/count_sample.ts";
import { codeOf, statedCodes, statusBeside, statusOfWord } from "../status/status_words.ts";
import { type Columns, freeColumns, guessedRole, listsSetting, type Role } from "./columns.ts";
import { isIdentifier, namesUnits, parseHeader, saysReadout, suggestsStress } from "./header_names.ts";
import { ageUnitOf } from "./stated_units.ts";

/** Gives the roles that no header names to the columns whose values show them. */
export function rolesByContent(frame: Frame, columns: Columns, options: ReadOptions): void {
  const lacks = (...wanted: Role[]): boolean => wanted.every((role) => columns.roles[role] === undefined);
  if (lacks("time", "lower", "upper", "failures", "suspensions", "inService", "failedOn", "removedOn")) {
    findTime(frame, columns);
  }
  if (lacks("status", "failures", "suspensions", "failedOn")) findStatus(frame, columns, options);
  if (options.layout === "readouts" && lacks("id", "count")) findUnitId(frame, columns);
  if (lacks("timeUnit", "inService")) findTimeUnit(frame, columns);
}

function adopt(frame: Frame, { roles, warnings }: Columns, role: Role, column: number, reason: string): void {
  roles[role] = column;
  const header = frame.written[column];
  const isExpected = header && (role === "time" ? saysReadout(header) : parseHeader(header).sense === "perhapsStatus");
  if (header && !isExpected) warnings.push(guessedRole(frame, role, column, reason));
}

function findTime(frame: Frame, columns: Columns): void {
  const { headers } = frame;
  const free = freeColumns(frame, columns);
  const numeric = free.filter((column) => sampleValues(frame, column).some(looksLikeValue));
  const candidates = free.length === 1 && headers.length === 1
    ? free
    : numeric.filter((column) => !isIdentifier(headers[column]));
  const withUnit = candidates.filter((column) => ageUnit(frame.units[column]) ?? parseHeader(headers[column]).unit);
  if (candidates.length > 1 && withUnit.length === 1 && !holdsDates(frame, withUnit[0])) {
    return adopt(frame, columns, "time", withUnit[0], "being the only column with a unit of age");
  }
  if (candidates.length !== 1 || (suggestsStress(headers[candidates[0]]) && headers.length > 1)) {
    throw noTime(frame, candidates);
  }
  adopt(frame, columns, "time", candidates[0], "being the only column of numbers");
}

function findStatus(frame: Frame, columns: Columns, options: ReadOptions): void {
  const { roles } = columns;
  const free = freeColumns(frame, columns);
  const stated = new Set(statedCodes(options).map(([code]) => code));
  const holding = free.filter((column) => {
    const codes = new Set(frame.sample.map(({ cells }) => codeOf(cells[column] ?? "")));
    return codes.size <= stated.size + 1 && !codes.isDisjointFrom(stated) ||
      codes.isSupersetOf(stated) && !isIdentifier(frame.headers[column]);
  });
  if (stated.size > 0 && holding.length === 1 && roles.mode === undefined) return void (roles.status = holding[0]);
  if (roles.upper !== undefined) return;

  const found = free.filter((column) => {
    const values = sampleValues(frame, column);
    const meanings = new Set(values.map((value) => statusOfWord(value) ?? statusBeside(value, values)));
    const isExpected = parseHeader(frame.headers[column]).sense === "perhapsStatus" || !frame.written[column];
    return !meanings.has(undefined) && meanings.has("failure") && (isExpected || meanings.has("suspension"));
  });
  if (found.length === 1) adopt(frame, columns, "status", found[0], "since it holds words for failure and suspension");
}

/** In a log of readouts, the name of each unit comes once for each. */
function findUnitId(frame: Frame, columns: Columns): void {
  const found = freeColumns(frame, columns).filter((column) => {
    const values = sampleValues(frame, column);
    const distinct = new Set(values).size;
    return namesUnits(frame.headers[column]) && distinct > 1 && distinct < values.length;
  });
  if (found.length === 1 && columns.roles.status !== undefined) columns.roles.id = found[0];
}

function findTimeUnit(frame: Frame, columns: Columns): void {
  const found = freeColumns(frame, columns).filter((column) => {
    const values = sampleValues(frame, column);
    // S, Y and D alone are more often codes than units.
    return values.every((value) => ageUnit(value)) && values.some((value) => value.length > 1 || value === "h");
  });
  // A header that states the unit itself leaves such a column to some other quantity.
  if (found.length === 1 && !ageUnitOf(frame, columns)) columns.roles.timeUnit = found[0];
}

/** A header such as "N" or "Units" counts the units of each row, unless it numbers them. */
export function findCount(frame: Frame, columns: Columns): void {
  const { roles } = columns;
  if (roles.count !== undefined) return;
  for (const column of freeColumns(frame, columns)) {
    const values = sampleValues(frame, column);
    const header = frame.headers[column];
    if (parseHeader(header).sense !== "perhapsCount") continue;
    const isSerial = values.length > 2 && values.every((value, i) => Number(value) === i + 1);
    if (isSerial || values.length === 0 || !values.every((value) => /^\d/.test(value))) continue;
    if (new Set(values).size === values.length || roles.count !== undefined) {
      throw tableError(
        frame.table,
        `${quote(header)} could count the units of each row, or be their serial number. Set ` +
          `${columnSetting({ count: header })} or ${listSetting("ignoreColumns", header)}.`,
      );
    }
    roles.count = column;
  }
}

function noTime(frame: Frame, candidates: readonly number[]): InputError {
  const { table, headers, written, sample } = frame;
  if (sample.length === 0) return tableError(table, `there are no rows of data below ${quoteAll(headers)}.`);
  const dates = candidates.filter((column) => holdsDates(frame, column));
  const numbers = candidates.filter((column) => !dates.includes(column));
  const bySpread = numbers.toSorted((a, b) => spreadOf(frame, b) - spreadOf(frame, a)).map((column) => headers[column]);
  const near = [...bySpread, ...headers].find((header) => suggest(header, ["time", "hours", "cycles"]));
  const readouts = survivorCounts(frame, numbers);
  const fixes = [`Name it, as in ${columnSetting({ time: readouts?.time ?? near ?? bySpread.at(0) ?? "HEADER" })}.`];
  if (readouts) {
    fixes.push(
      `For counts of the units still working, set ${setting("layout", "readouts")} and ${columnSetting(readouts)}.`,
    );
  }
  const ends = intervalEnds(frame, numbers);
  if (ends) {
    fixes.push(
      `For the ends of intervals, set ${columnSetting({ lower: headers[ends[0]], upper: headers[ends[1]] })}.`,
    );
  }
  const meter = meterReadings(frame, numbers);
  if (meter) fixes.push(`For a meter's readings at fitting and at the end, set ${columnSetting(meter)}.`);
  const lengths = new Set(numbers.map((column) => sampleValues(frame, column).length));
  if (numbers.length === 2 && lengths.size === 2) {
    fixes.push(`For a list of failures beside one of suspensions, set ${listsSetting(frame, numbers)}.`);
  }
  if (dates.length > 1) {
    fixes.push(
      `For ages from dates, set ${columnSetting({ inService: headers[dates[0]], failedOn: headers[dates[1]] })}.`,
    );
  }
  const across = sample.find(({ cells }) =>
    parseHeader(cells[0]).sense === "time" && cells.filter(looksLikeValue).length > 2
  );
  if (across) {
    return rowError(
      table,
      across.number,
      `the times run across, beside ${quote(across.cells[0])}. Transpose the table, so that each unit has a row.`,
    );
  }
  if (written.length === 0) {
    const readouts = headers.length > 3
      ? ` If the first row holds the times of readouts, set ${setting("layout", "readouts")}.`
      : "";
    return tableError(table, `there is no header to say which column is the time. ${fixes.join(" ")}${readouts}`);
  }
  if (numbers.length > 1) {
    fixes.push(
      `If every column holds times, set ${
        setting("layout", "column-per-group")
      }, or column-per-level for the levels of a stress.`,
    );
  }
  return tableError(table, `no header names the time. The columns are ${quoteAll(headers)}. ${fixes.join(" ")}`);
}

/** Times differ from row to row, and by more than the rows' numbers, their counts or their stresses do. */
function spreadOf(frame: Frame, column: number): number {
  const numbers = sampleValues(frame, column).map((text) => likelyNumber(frame, text)).filter(Number.isFinite);
  return isRunning(numbers) ? 0 : new Set(numbers).size * (Math.max(...numbers) - Math.min(...numbers));
}

/** Two neighbouring columns of which the second is never the smaller, and is sometimes open. */
function intervalEnds(frame: Frame, columns: readonly number[]): [number, number] | undefined {
  const lower = columns.find((column) => {
    const pairs = frame.sample.map(({ cells }) => [column, column + 1].map((at) => likelyNumber(frame, cells[at])));
    return columns.includes(column + 1) && !isRunning(pairs.map(([start]) => start)) &&
      pairs.every(([start, end]) => !(start > end)) && pairs.some(([start, end]) => Number.isNaN(end) || start === 0);
  });
  return lower === undefined ? undefined : [lower, lower + 1];
}

/** A column that rises, as the times of readouts do, and then whole numbers that fall. */
function survivorCounts(frame: Frame, columns: readonly number[]): Record<"time" | "survivors", string> | undefined {
  if (columns.length !== 2) return undefined;
  const [times, counts] = columns.map((column) => frame.sample.map(({ cells }) => likelyNumber(frame, cells[column])));
  const rises = times.every((time, i) => i === 0 || time > times[i - 1]);
  const numbersTheRows = times[0] === 1 && isRunning(times) && !ageUnit(frame.headers[columns[0]]);
  return rises && !numbersTheRows && counts.every(Number.isInteger) && areSurvivors(counts)
    ? { time: frame.headers[columns[0]], survivors: frame.headers[columns[1]] }
    : undefined;
}

/** Two neighbouring columns of which the second is always the larger. */
function meterReadings(frame: Frame, columns: readonly number[]): Record<"meterAtStart" | "time", string> | undefined {
  const start = columns.find((column) =>
    columns.includes(column + 1) && spreadOf(frame, column) > 0 &&
    frame.sample.every(({ cells }) => likelyNumber(frame, cells[column]) < likelyNumber(frame, cells[column + 1]))
  );
  return start === undefined ? undefined : { meterAtStart: frame.headers[start], time: frame.headers[start + 1] };
}
