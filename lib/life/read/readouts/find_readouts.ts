import type { Frame } from "../../../table/headers/find_header.ts";
import { isRunning } from "../../../table/headers/sample.ts";
import { columnSetting } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import { type Columns, freeColumns, guessedRole, type ReadoutColumns } from "../columns/columns.ts";
import {
  countHint,
  namesUnits,
  parseHeader,
  saysCumulative,
  saysReadout,
  suggestsStress,
} from "../columns/header_names.ts";
import { stressUnitOf } from "../columns/stated_units.ts";
import type { ReadOptions } from "../options.ts";
import { statedCodes } from "../status/status_words.ts";
import { areSurvivors, type CountColumns, CountSample, FEWEST_UNITS, MANY_UNITS } from "./count_sample.ts";
import { fractionOf, isCount } from "./counts.ts";

/** Sample sizes differ by no more than this factor. The counts beside a status differ by far more. */
const SIZES_AGREE = 1.25;

/** Lots of unequal size, or a sample from which units are taken, still differ by no more than this factor. */
const LOTS_DIFFER = 4;

/** Sizes that fall by just the failures at this many readouts leave no doubt of the columns' roles. */
const CONCLUSIVE_STEPS = 2;

/** Pairs of unnamed columns are tried, so their number is bounded. */
const MOST_SPARE_COLUMNS = 6;

/**
 * Whether the table counts units at readouts: because the options say so, or because its counts make no sense
 * otherwise. If so, gives its columns their roles. Which reading the counts allow is settled once all rows are read.
 */
export function findReadouts(frame: Frame, columns: Columns, options: ReadOptions): ReadoutColumns | undefined {
  const { roles } = columns;
  const time = roles.upper ?? roles.time;
  if (time === undefined || roles.failedOn !== undefined) return undefined;
  const sample = new CountSample(frame, columns, time);
  const hasStatus = roles.status !== undefined;
  const mayCount = hasStatus && !options.columns?.status && statedCodes(options).length === 0;
  if (sample.rows.length === 0 || (hasStatus && !mayCount)) return undefined;

  const fraction = findFraction(sample);
  const isCountHeader = hasStatus && /^fail(ed|ure)?$/i.test(frame.headers[roles.status!]) &&
    sample.textsIn(roles.status!).every(isCount);
  if (hasStatus && fraction !== roles.status && !isCountHeader) return undefined;
  const named = namedCounts(sample, options, fraction ?? roles.failures ?? roles.status);
  const found = fraction !== undefined
    ? { failures: fraction, suspensions: named.suspensions }
    : options.layout
    ? withUnnamed(sample, named, true)
    : provenCounts(sample, named, options);
  if (!found || (options.layout && hasStatus && isStatusAfterAll(sample, found, options))) return undefined;

  const reason = "as the counts add up under that reading";
  for (const role of ["failures", "count", "survivors"] as const) {
    if (
      found[role] !== undefined && !Object.values(named).includes(found[role]) &&
      !sample.proves(found, CONCLUSIVE_STEPS)
    ) {
      columns.warnings.push(guessedRole(frame, role, found[role], reason));
    }
  }
  for (const role of ["status", "failures", "count", "survivors", "suspensions"] as const) delete roles[role];
  const used = {
    ...found,
    count: found.survivors === undefined || found.failures === undefined ? found.count : undefined,
  };
  Object.assign(roles, Object.fromEntries(Object.entries(used).filter(([, column]) => column !== undefined)));
  const header = frame.headers[found.failures ?? -1] ?? "";
  return {
    lots: sample.partition(found).keys,
    fraction: fraction === undefined ? undefined : /^(pass|good|surviv|ok)/i.test(header) ? "passed" : "failed",
    derived: freeColumns(frame, columns).filter((column) => isDerived(sample, found, column)),
    saysCumulative: saysCumulative(header),
  };
}

/** A column of cells such as `1/77`. Without a zero or a header to say so, they could be dates. */
function findFraction(sample: CountSample): number | undefined {
  const { frame, columns } = sample;
  const { failures, status } = columns.roles;
  return [failures, status, ...freeColumns(frame, columns)].filter((column) => column !== undefined).find((column) => {
    const fractions = sample.textsIn(column).map(fractionOf);
    return fractions.length > 0 && !fractions.includes(undefined) &&
      (fractions.some((fraction) => fraction![0] === 0) || /fail|rej|pass|result/i.test(frame.headers[column]));
  });
}

/** The columns of counts that a role or a header names. */
function namedCounts(sample: CountSample, options: ReadOptions, failures: number | undefined): CountColumns {
  const { frame, columns } = sample;
  const { roles } = columns;
  const free = freeColumns(frame, columns).filter((column) => sample.holdsCounts(column));
  const hinted = (hint: string): number[] => free.filter((column) => countHint(frame.headers[column]) === hint);
  const isSerial = (column: number): boolean => sample.rows.length > 2 && isRunning(sample.numbersIn(column));
  const stays = roles.suspensions !== undefined && !options.columns?.suspensions &&
    countHint(frame.headers[roles.suspensions]) === "survivors";
  const [failed] = hinted("failures").filter((column) => !isSerial(column) || saysCumulative(frame.headers[column]))
    .sort((a, b) => Number(saysCumulative(frame.headers[a])) - Number(saysCumulative(frame.headers[b])));
  return {
    failures: failures ?? failed,
    count: roles.count ?? hinted("count").find((column) => !isSerial(column)),
    survivors: roles.survivors ?? (stays ? roles.suspensions : hinted("survivors").at(0)),
    suspensions: (stays ? undefined : roles.suspensions) ?? hinted("suspensions").at(0),
  };
}

/** Adds the columns that no header names, where the arithmetic proves them or, if `anyway`, only one choice fits. */
function withUnnamed(sample: CountSample, named: CountColumns, anyway: boolean): CountColumns | undefined {
  const { frame, columns } = sample;
  const hasSize = (named.count ?? named.survivors) !== undefined;
  if ((named.failures !== undefined && hasSize) || givesTestedAndPassed(sample, named)) return named;
  const spare = freeColumns(frame, columns).filter((column) =>
    sample.holdsCounts(column) && !Object.values(named).includes(column) && !suggestsStress(frame.headers[column]) &&
    !namesUnits(frame.headers[column]) && !stressUnitOf(frame, column)
  ).slice(0, MOST_SPARE_COLUMNS);
  const choices = (named.failures === undefined ? spare : [named.failures])
    .flatMap((failures) => (hasSize ? [named.count] : spare).map((count) => ({ ...named, failures, count })))
    .filter(({ failures, count }) => failures !== count);
  const proven = choices.find((choice) => sample.proves(choice));
  if (proven || !anyway) return proven;
  const fitting = choices.filter(({ failures, count }) => count === undefined || sample.isNeverAbove(failures, count));
  if (fitting.length === 1) return fitting[0];
  const falling = spare.filter((column) => areSurvivors(sample.numbersIn(column)));
  if (named.failures === undefined && !hasSize && falling.length === 1 && spare.length === 1) {
    return { ...named, survivors: falling[0] };
  }
  // Units at risk or still working give the failures by their differences. A plain count stands for failures itself.
  if (named.failures === undefined && columns.roles.count === undefined && hasSize) {
    return { suspensions: named.suspensions, survivors: named.survivors ?? named.count };
  }
  return named.failures === undefined ? undefined : named;
}

/** The failures are then the difference. */
function givesTestedAndPassed(sample: CountSample, { count, survivors }: CountColumns): boolean {
  return count !== undefined && survivors !== undefined && sample.isNeverAbove(survivors, count) &&
    sample.numbersIn(survivors).some((units) => units > 1);
}

/** Without a layout in the options: the counts, unless the table is as well read by its rows. */
function provenCounts(sample: CountSample, named: CountColumns, options: ReadOptions): CountColumns | undefined {
  const { frame, columns: { roles } } = sample;
  const { failures, suspensions } = named;
  const size = named.survivors ?? named.count;
  if (failures === undefined) return roles.survivors === undefined ? withUnnamed(sample, named, false) : named;
  const isFlag = failures === roles.status && sample.numbersIn(failures).every((value) => !(value > 1));
  if (size === undefined) {
    const asSurvivors = { failures, survivors: suspensions };
    if (suspensions !== undefined && !options.columns?.suspensions && sample.proves(asSurvivors)) return asSurvivors;
    const isReadout = !isFlag && roles.lower === undefined && saysReadout(frame.headers[sample.time]);
    const isOfSample = options.sampleSize !== undefined && failures !== (roles.failures ?? roles.status);
    return withUnnamed(sample, named, false) ??
      (isReadout || isOfSample || saysCumulative(frame.headers[failures]) ? named : undefined);
  }
  if (sample.proves(named)) return named;
  // A header such as "Failure strain" only sounds like a count.
  const isOnlyHinted = failures !== (roles.failures ?? roles.status) && !saysCumulative(frame.headers[failures]);
  if (isOnlyHinted && size === named.count && !sample.isNeverAbove(failures, size)) return undefined;
  if (isFlag && areSampleSizes(sample, failures, size)) return named;
  if (isFlag) return void doubtStatus(sample, failures, size);
  if (size !== roles.suspensions || named.count !== undefined) return named;
  // Suspensions come and go from row to row, but the units still working never rise.
  const { lots, reading } = sample.partition(named);
  return reading && lots.flat().every(({ size }) => size > 0) ? named : undefined;
}

/** Beside failures that are all 0 or 1, and so could be a status: whether the counts are too alike for that. */
function areSampleSizes(sample: CountSample, failures: number, size: number): boolean {
  const sizes = sample.numbersIn(size).filter(Number.isFinite);
  const least = Math.min(...sizes);
  const times = sample.numbersIn(sample.time);
  const startsClean = !sample.numbersIn(failures)[times.indexOf(Math.min(...times))];
  if (startsClean && least >= MANY_UNITS && failInBulk(sample, failures, size)) return true;
  return least >= (startsClean ? FEWEST_UNITS : MANY_UNITS) && Math.max(...sizes) <= SIZES_AGREE * least;
}

/** Read as a status, every 1 would be several units failing at one age, about as many as any row has. */
function failInBulk(sample: CountSample, failures: number, size: number): boolean {
  const sizes = sample.numbersIn(size);
  const failed = sizes.filter((_, i) => sample.numbersIn(failures)[i] === 1);
  return failed.length > 0 && Math.min(...sizes) > 1 && Math.min(...failed) >= Math.max(...sizes) / LOTS_DIFFER;
}

/** The table is read by its rows, but its 0 and 1 could as well count the failures in samples. */
function doubtStatus(sample: CountSample, failures: number, size: number): void {
  const { frame: { headers }, columns } = sample;
  const countsRows = size === columns.roles.count || parseHeader(headers[size]).sense === "perhapsCount";
  if (!countsRows || !failInBulk(sample, failures, size)) return;
  const sizes = sample.numbersIn(size);
  if (
    Math.min(...sizes) < FEWEST_UNITS &&
    !(sample.numbersIn(failures)[0] === 0 && sizes.every((units, i) => !(units > sizes[i - 1])))
  ) return;
  const header = headers[failures];
  const message =
    `A 1 under ${quote(header)} was taken to mean that all the units under ${quote(headers[size])} failed. ` +
    `Confirm it with ${columnSetting({ status: header })}. If it counts the failures among them, set ${
      columnSetting({ failures: header })
    }.`;
  columns.warnings.push({ code: "guessed-column", message, column: header });
}

/** Under a stated layout, 0 and 1 are a status where each row is one unit, or the sizes beside them cannot be samples. */
function isStatusAfterAll(sample: CountSample, found: CountColumns, { layout, sampleSize }: ReadOptions): boolean {
  if (!sample.numbersIn(found.failures!).every((value) => !(value > 1))) return false;
  const size = found.survivors ?? found.count;
  if (size === undefined) return sampleSize === undefined && found.suspensions === undefined;
  const { reading, byOrder } = sample.partition(found);
  return !areSampleSizes(sample, found.failures!, size) && (byOrder || (layout === "readouts" && !reading));
}

/** A percentage, a running total of the failures, or a size that differs from the one used by the failures. */
function isDerived(sample: CountSample, { failures, count, survivors }: CountColumns, column: number): boolean {
  const header = sample.frame.headers[column];
  if (/%|percent|\b(rate|ppm)\b/i.test(header) && !suggestsStress(header)) return true;
  if (failures === undefined || !sample.holdsCounts(column)) return false;
  const failed = sample.numbersIn(failures).map((value) => value || 0);
  const sizes = sample.numbersIn(survivors ?? count ?? column);
  const values = sample.numbersIn(column);
  return column === count || values.every((value, i) => Math.abs(value - sizes[i]) === failed[i]) ||
    values.every((value, i) =>
      value === failed[i] || value === values[i - 1] + failed[i] || value === failed[i] - failed[i - 1]
    );
}
