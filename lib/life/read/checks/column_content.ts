import { parseNumber } from "../../../table/cells/number_text.ts";
import { type ColumnProfile, MOST_LEVELS } from "../../../table/column_profile.ts";
import { areDates, isRunning, likelyNumber, sampleValues } from "../../../table/headers/sample.ts";
import { isMissing, wordsOf } from "../../../text/words.ts";
import { ageUnit, stressUnit } from "../../../units/spellings.ts";
import { type Columns, freeColumns, usedColumns } from "../columns/columns.ts";
import { isIdentifier, namesLots, namesUnits, parseHeader, suggestsStress } from "../columns/header_names.ts";
import { stressUnitOf } from "../columns/stated_units.ts";
import type { LifeContext } from "../options.ts";
import { deniesFailure, statusOfWord, suggestsNoFailure } from "../status/status_words.ts";

/** The tags of a row. */
export const FAILED = 1;
export const SUSPENDED = 2;

/** Fewer counts or codes than this could all differ and lie close together by chance. */
const FEWEST_NUMBERED_ROWS = 6;

/** Whole numbers with this many digits, all of one length, are serial numbers. */
const SERIAL_DIGITS = 6;

/** Two columns are in proportion if their ratio varies by no more than rounding would make it. */
const ROUNDING = 0.02;

/** What the rest of the table says. */
export interface Surroundings {
  /** No column says which units failed, so that all of them are taken to have. */
  readonly lacksStatus: boolean;
  readonly hasBothOutcomes: boolean;
  /** A value of the column which says that a unit did not fail. */
  readonly remark?: string;
}

/** The facts about a column that is not read, from its profile and from the first rows. */
export class ColumnContent {
  readonly header: string;
  readonly words: string;
  readonly texts: readonly string[];
  /** Its distinct values as numbers, if most of them are. */
  readonly numbers: readonly number[] | undefined;
  readonly holdsDates: boolean;
  readonly stressUnit: string | undefined;
  /** The header of the column of ages, if there is one. */
  readonly timeHeader: string | undefined;
  /** The first rows that have an age. */
  readonly #rows: readonly { text: string; value: number; time: number; cells: readonly string[] }[];

  constructor(
    readonly context: LifeContext,
    readonly columns: Columns,
    readonly profile: ColumnProfile,
    readonly around: Surroundings,
  ) {
    const { frame } = context;
    const { time, upper, failures } = columns.roles;
    const ages = time ?? upper ?? failures ?? -1;
    this.header = profile.header;
    this.words = wordsOf(this.header);
    this.texts = profile.texts;
    this.timeHeader = frame.headers[ages];
    this.holdsDates = areDates(this.texts);
    // Such as "18 pcs" or "50 Nm", whose units are not known.
    const areQuantities = this.texts.every((text) => /^[\d.,]+ [^\d ]+$/.test(text));
    const numbers = this.texts.map((text) => likelyNumber(frame, areQuantities ? text.replace(/ \D+$/, "") : text))
      .filter(Number.isFinite);
    this.numbers = !this.holdsDates && numbers.length > this.texts.length / 2 ? numbers : undefined;
    this.stressUnit = stressUnitOf(frame, profile.column) ?? stressUnit(this.header) ??
      stressUnit(parseNumber(this.texts[0] ?? "")?.suffix);
    this.#rows = frame.sample.map(({ cells }) => {
      const text = cells[profile.column] ?? "";
      return { text, value: likelyNumber(frame, text), time: likelyNumber(frame, cells[ages]), cells };
    }).filter(({ time, text }) => Number.isFinite(time) && !isMissing(text));
  }

  get hasGaps(): boolean {
    return this.profile.missing.rows > 0;
  }

  /** It stands before every column that is read. */
  get leads(): boolean {
    return usedColumns(this.columns).every(([, column]) => column > this.profile.column);
  }

  get isShort(): boolean {
    return this.texts.length < FEWEST_NUMBERED_ROWS;
  }

  get suggestsStress(): boolean {
    return suggestsStress(this.header) || (this.stressUnit !== undefined && this.header.length > 1);
  }

  get holdsWholeNumbers(): boolean {
    return this.numbers?.length === this.texts.length &&
      this.numbers.every((value) => Number.isInteger(value) && value >= 0);
  }

  /** No value comes twice or, if the header names units, none does within one stress level or group. */
  get isDistinct(): boolean {
    if (this.profile.repeated === undefined) return true;
    const { stresses, group } = this.columns;
    const { frame } = this.context;
    const unnamed = freeColumns(frame, this.columns).filter((column) =>
      namesLots(frame.headers[column]) ||
      suggestsStress(frame.headers[column]) && new Set(sampleValues(frame, column)).size < this.#rows.length / 2
    );
    const within = [...stresses.values(), group, ...unnamed].filter((column) => column !== undefined);
    const keys = new Set(
      this.#rows.map(({ text, cells }) => [text, ...within.map((column) => cells[column])].join("\n")),
    );
    return within.length > 0 && namesUnits(this.header) && keys.size === this.#rows.length;
  }

  /** Whole numbers that only tell the rows apart, in whatever order the rows stand. */
  get numbersTheRows(): boolean {
    const { numbers, texts } = this;
    if (!numbers || !this.holdsWholeNumbers || this.suggestsStress || this.hasGaps) return false;
    // Under a unit of age, 0, 1, 2 are the times of readouts.
    if (ageUnit(this.header) && this.header.length > 1) return false;
    const { leads } = this;
    const range = Math.max(...numbers) - Math.min(...numbers) + 1;
    // R and pandas write the rows' numbers under no header, with gaps where rows were dropped.
    if (leads && (isRunning(numbers) || this.context.frame.written[this.profile.column] === "")) return true;
    if (!this.isShort && (range === numbers.length || (leads && range < 2 * numbers.length))) {
      return true;
    }
    const isPadded = texts.some((text) => /^0\d/.test(text));
    const isLong = leads && texts[0].length >= SERIAL_DIGITS && numbers.some((value) => value % 10 !== 0) &&
      !parseHeader(this.header).unit;
    return (isPadded || isLong) && texts.every((text) => /^\d+$/.test(text) && text.length === texts[0].length);
  }

  /** The same ages in another unit. */
  get restatesTheTime(): boolean {
    const ratios = this.#rows.map(({ value, time }) => value / time);
    const varies = new Set(this.#rows.map(({ time }) => time)).size > 2;
    return varies && ratios.every((ratio) => Math.abs(ratio / ratios[0] - 1) < ROUNDING);
  }

  /** The larger its number, the greater the age, as with a rank or a logarithm. */
  get risesWithTheTime(): boolean {
    const sorted = this.#rows.toSorted((a, b) => a.time - b.time || a.value - b.value);
    return sorted.every(({ value }, i) => i === 0 || value >= sorted[i - 1].value);
  }

  /** Its numbers in order of age, if no age comes twice. */
  get series(): number[] {
    const sorted = this.#rows.toSorted((a, b) => a.time - b.time);
    return sorted.some(({ time }, i) => time === sorted[i - 1]?.time) ? [] : sorted.map(({ value }) => value);
  }

  /** A failure at age zero is rare, but a first reading there is usual. */
  get startsAtZero(): boolean {
    return this.#rows[0]?.time === 0;
  }

  /** The header of the units among which it may count: the count, or else whole numbers none of which is smaller than its own. */
  get sizeHeader(): string | undefined {
    const { frame } = this.context;
    const size = this.columns.roles.count ??
      freeColumns(frame, this.columns).find((other) =>
        other !== this.profile.column && !namesUnits(frame.headers[other]) && !suggestsStress(frame.headers[other]) &&
        this.#rows.every(({ cells, value }) => /^\d+$/.test(cells[other]) && Number(cells[other]) >= value)
      );
    return frame.headers[size ?? -1];
  }

  /** The last row of each of its values is a suspension, and no other is: the end of watching a system. */
  get endsEachHistory(): boolean {
    const status = this.columns.roles.status ?? -1;
    return [...Map.groupBy(this.#rows, ({ text }) => text).values()].every((rows) =>
      rows.findIndex(({ cells }) => statusOfWord(cells[status] ?? "") === "suspension") === rows.length - 1
    );
  }

  /** It stands beside numbers of failures with no survivors, or beside 0 and 1 that begin as readouts do, with a 0. */
  get couldBeSampleSize(): boolean {
    const { failures, suspensions, status, time } = this.columns.roles;
    if (this.suggestsStress || namesUnits(this.header) || parseHeader(this.header).remark || time === undefined) {
      return false;
    }
    if (failures !== undefined) return suspensions === undefined;
    const first = Math.min(...this.#rows.map(({ time }) => time));
    return status !== undefined && /^fail(ed|ure)?$/i.test(this.context.frame.headers[status]) &&
      this.#rows.some(({ time, cells }) => time === first && cells[status] === "0");
  }

  get isNeverAboveTheCount(): boolean {
    return this.#rows.every(({ value, cells }) => value <= Number(cells[this.columns.roles.count ?? -1]));
  }

  get isNeverAfterTheTime(): boolean {
    return this.#rows.length > 0 && this.#rows.every(({ value, time }) => value <= time);
  }

  /** Its numbers are of the size of the ages. */
  get couldBeTimes(): boolean {
    const largest = (key: "value" | "time"): number => Math.max(...this.#rows.map((row) => row[key] || 0));
    return largest("value") > largest("time") / 10;
  }

  /** Each value is found only on failures or only on suspensions, as a remark or a failure mode is. */
  get followsTheOutcome(): boolean {
    const counts = [...this.profile.values.values()];
    return this.around.hasBothOutcomes && counts.every(({ tags }) => tags !== (FAILED | SUSPENDED));
  }

  /** A value that says the opposite of what its row was read as. */
  get contradiction(): string | undefined {
    return this.texts.find((text) => {
      const { tags } = this.profile.values.get(text)!;
      if (tags === FAILED) return this.around.lacksStatus ? suggestsNoFailure(text) : deniesFailure(text);
      return tags === SUSPENDED && text.length > 2 && statusOfWord(text) === "failure";
    });
  }

  /** The ages of the first rows, by the value in this column. */
  get timesByValue(): number[][] {
    return [...Map.groupBy(this.#rows, ({ text }) => text).values()].map((rows) => rows.map(({ time }) => time));
  }

  /** Whether it could split the units into stress levels or groups. */
  asFactor(): { levels?: number[]; unit?: string; candidate?: "stress" | "group" } {
    const { texts, numbers, header, stressUnit: unit } = this;
    if (texts.length < 2 || texts.length > MOST_LEVELS) return {};
    const levels = numbers?.length === texts.length ? [...new Set(numbers)].sort((a, b) => a - b) : undefined;
    if (levels && levels.length > 1 && this.suggestsStress) return { levels, unit, candidate: "stress" };
    const rows = [...this.profile.values.values()].reduce((sum, { rows }) => sum + rows, this.profile.missing.rows);
    const { sense = "perhapsStatus" } = parseHeader(header);
    return texts.length <= rows / 2 && !isIdentifier(header) && sense === "perhapsStatus"
      ? { levels, unit, candidate: "group" }
      : {};
  }
}
