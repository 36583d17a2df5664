import type { Labels, Observations } from "../../nonparametric/observations.ts";
import { LabelSet } from "../../table/cells/label_column.ts";
import { Measure, NumberColumn } from "../../table/cells/number_column.ts";
import { badCell } from "../../table/context.ts";
import { acceptance, listSetting, quoteAll, rowName, tableError } from "../../table/messages.ts";
import type { Cursor } from "../../table/table.ts";
import { counted, quote } from "../../text/quote.ts";
import { suggest } from "../../text/suggest.ts";
import { fold, isMissing } from "../../text/words.ts";
import { stressUnit } from "../../units/spellings.ts";
import type { Columns } from "./columns/columns.ts";
import { stressUnitOf } from "./columns/stated_units.ts";
import { levelInHeader } from "./columns/wide_columns.ts";
import type { LifeContext } from "./options.ts";
import { deniesFailure, statusOfWord } from "./status/status_words.ts";

/** The mode of a failure whose cell is empty. */
const NOT_STATED = "(not stated)";

/** On suspensions, a column of modes may hold a different remark on every row. */
const REMEMBERED_TEXTS = 10_000;

type AttributeColumns = Pick<Observations, "levels" | "profiles" | "mode" | "group">;

/** Something that each observation has beside its times: a stress level, a profile, a mode or a group. */
export interface Attribute {
  /** A level, or the number of a name. `column` is where the observation's time stands. */
  read(row: Cursor, column: number, failed: boolean): number;
  /** Returns `found` with this attribute added. */
  finish(values: Float64Array, found: AttributeColumns): AttributeColumns;
}

export function attributesOf(context: LifeContext, { roles, stresses, group, wide }: Columns): Attribute[] {
  const { headers } = context.frame;
  const attributes: Attribute[] = [];
  const stress = (key: string, at?: number): Attribute =>
    context.options.stresses![key].profiles ? profileAttribute(context, key, at) : levelAttribute(
      key,
      at === undefined ? levelsInHeaders(context, key, wide!.columns) : levelsIn(context, key, at),
    );
  for (const [key, column] of stresses) attributes.push(stress(key, column));
  if (wide?.stress !== undefined) attributes.push(stress(wide.stress));
  else if (wide || group !== undefined) {
    const names = new LabelSet(context);
    attributes.push({
      read(row, column): number {
        const text = group === undefined ? headers[column] : row.text(group);
        if (text) return names.indexOf(text, row, group ?? column);
        throw badCell(context, row, group!, "the group is missing. Every row needs one.");
      },
      finish: (values, found) => ({ ...found, group: names.labels(new Int32Array(values)) }),
    });
  }
  if (roles.mode !== undefined) {
    attributes.push(
      modeAttribute(context, roles.mode, (roles.status ?? roles.failedOn) !== undefined && roles.status !== roles.mode),
    );
  }
  return attributes;
}

function levelAttribute(key: string, read: Attribute["read"]): Attribute {
  return { read, finish: (values, found) => ({ ...found, levels: new Map([...found.levels ?? [], [key, values]]) }) };
}

/** The stress's unit, which a header must not contradict: Celsius taken for Kelvin changes a life many times over. */
function agreedUnit({ frame, options }: LifeContext, key: string, column: number, stated?: string): string | undefined {
  const given = stressUnit(options.stresses![key].unit);
  if (given && stated && given !== stated) {
    const message = `${quote(frame.headers[column])} is in ${stated}, but the stress ${
      quote(key)
    } has the unit ${given}.`;
    throw tableError(
      { ...frame.table, key: ["stresses", key, "unit"] },
      `${message} Set its unit under \`stresses\` (--stress) to ${stated}.`,
    );
  }
  return given ?? stated;
}

function levelsIn(context: LifeContext, key: string, column: number): Attribute["read"] {
  const unit = agreedUnit(context, key, column, stressUnitOf(context.frame, column));
  const levels = new NumberColumn(context, column, new Measure(context, stressUnit, unit));
  return (row) => levels.required(row, "stress level");
}

function levelsInHeaders(context: LifeContext, key: string, columns: readonly number[]): Attribute["read"] {
  const { frame: { table, headers, firstRow }, options, log } = context;
  const levels: number[] = [];
  const units = new Set<string>();
  for (const column of columns) {
    const header = headers[column];
    const written = levelInHeader(header);
    if (!written) {
      const fix = `Write it like "80 V", or set ${listSetting("ignoreColumns", header)}.`;
      throw tableError(table, `the header ${quote(header)} does not give one level of ${quote(key)}. ${fix}`);
    }
    const unit = stressUnit(written.suffix);
    if (unit) units.add(agreedUnit(context, key, column, unit)!);
    if (units.size > 1) throw tableError(table, `the headers give levels in ${quoteAll([...units])}. Use one unit.`);
    const readings = [...new Set([written.point, written.comma].filter(Number.isFinite))];
    levels[column] = readings.length === 1
      ? readings[0]
      : context.decimal.valueOf(written, header, firstRow - 1, column);
  }
  const unit = options.stresses![key].unit;
  const account = columns.map((column) => `${quote(headers[column])} as ${levels[column]}${unit ? ` ${unit}` : ""}`);
  log.notes.push(`Each column is one level of ${key}: ${account.join(", ")}.`);
  return (_, column) => levels[column];
}

function profileAttribute(context: LifeContext, key: string, at: number | undefined): Attribute {
  const names = Object.keys(context.options.stresses![key].profiles!).sort();
  const known = new Map(names.map((name, index) => [name, index]));
  const learn = (text: string, row: Cursor, column: number): number => {
    const alike = names.filter((name) => fold(name) === fold(text));
    if (alike.length === 1) return known.set(text, known.get(alike[0])!).get(text)!;
    const found = text ? `${quote(text)} is not a profile of ${quote(key)}.` : "the profile's name is missing.";
    throw badCell(context, row, column, `${found} The profiles are ${quoteAll(names)}.${suggest(text, names)}`);
  };
  return {
    read(row, column): number {
      const text = at === undefined ? context.frame.headers[column] : row.text(at);
      return known.get(text) ?? learn(text, row, at ?? column);
    },
    finish(values, found): AttributeColumns {
      const labels: Labels = { names, index: new Int32Array(values) };
      return { ...found, profiles: new Map([...found.profiles ?? [], [key, labels]]) };
    },
  };
}

function modeAttribute(context: LifeContext, at: number, hasStatus: boolean): Attribute {
  const { log, frame: { table, headers } } = context;
  const names = new LabelSet(context);
  const unnamed = { rows: 0, first: 0 };
  const onSuspensions = { rows: 0, first: 0 };
  const tally = (kind: typeof unnamed, row: Cursor): void => void (kind.rows++ === 0 && (kind.first = row.number));
  const sorts = new Map<string, "empty" | "working" | "name">();
  const sortOf = (text: string): "empty" | "working" | "name" => {
    // A single letter is a name: modes are often called A, B and C.
    const sort = isMissing(text)
      ? "empty"
      : text.length > 2 && statusOfWord(text) === "suspension"
      ? "working"
      : "name";
    if (sorts.size < REMEMBERED_TEXTS) sorts.set(text, sort);
    return sort;
  };
  return {
    read(row, _, failed): number {
      const text = row.text(at);
      const sort = sorts.get(text) ?? sortOf(text);
      if (!failed) {
        if (sort === "name" && text !== "0") tally(onSuspensions, row);
        return -1;
      }
      if (sort === "working") throw badCell(context, row, at, `the mode is ${quote(text)}, but the unit failed.`);
      if (sort === "empty") tally(unnamed, row);
      return names.indexOf(sort === "empty" ? NOT_STATED : text, row, at);
    },
    finish(values, found): AttributeColumns {
      const mode = names.labels(new Int32Array(values));
      if (mode.names.every((name) => name === NOT_STATED)) {
        log.notes.push(`No failure has a mode under ${quote(headers[at])}.`);
        return found;
      }
      const some = (kind: typeof unnamed, noun: string): string =>
        `${counted(kind.rows, "row")} of ${noun}, first ${rowName(table, kind.first)}`;
      if (unnamed.rows) {
        log.warn(
          "missing-mode",
          `No mode is given on ${some(unnamed, "failures")}. They form ${quote(NOT_STATED)}. ${
            acceptance("missing-mode")
          }`,
        );
      }
      const denial = hasStatus ? mode.names.find(deniesFailure) : undefined;
      if (denial) {
        log.warn(
          "guessed-status",
          `Units with the mode ${quote(denial)} counted as failures. If they did not fail, mark them as suspensions. ${
            acceptance("guessed-status")
          }`,
          headers[at],
        );
      }
      if (onSuspensions.rows) log.notes.push(`The mode was not used on ${some(onSuspensions, "suspensions")}.`);
      return { ...found, mode };
    },
  };
}
