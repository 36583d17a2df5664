import { columnName, type Frame, looksLikeValue } from "../../../table/headers/find_header.ts";
import { holdsDates, isRunning, sampleValues } from "../../../table/headers/sample.ts";
import { columnSetting, listSetting, quoteAll, tableError } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import { codeOf } from "../status/status_words.ts";
import { listsSetting, type Role, type Roles } from "./columns.ts";
import { countHint, countsSample, isIdentifier, parseHeader, type Sense, suggestsStress } from "./header_names.ts";

/** R writes a status as 0 and 1, or as 1 and 2. A larger number is a count. */
const LARGEST_CODE = 2;

const DATES = ["inService", "failedOn", "removedOn"] as const;

/** Finds columns by what their headers say, for the roles that the options leave open. */
class Search {
  readonly #senses: ReadonlyMap<number, Sense | undefined>;
  readonly #chosen: ReadonlySet<string>;

  constructor(readonly frame: Frame, readonly roles: Roles, readonly free: readonly number[]) {
    this.#senses = new Map(free.map((column) => [column, senseOf(frame, column)]));
    this.#chosen = new Set(Object.keys(roles));
  }

  find(...wanted: (Sense | undefined)[]): number[] {
    return this.free.filter((column) => wanted.includes(this.#senses.get(column)));
  }

  has(...wanted: readonly Role[]): boolean {
    return wanted.some((role) => this.roles[role] !== undefined);
  }

  isChosen(role: Role): boolean {
    return this.#chosen.has(role);
  }

  /** Gives the role to the one of `columns` that holds anything. */
  assign(role: Role, columns: readonly number[] = this.find(role as Sense)): void {
    if (this.#chosen.has(role) || columns.length === 0) return;
    const filled = columns.filter((column) => sampleValues(this.frame, column).length > 0);
    if (filled.length > 1) {
      const names = filled.map((column) => this.frame.headers[column]);
      const lists = role === "time" && filled.length === 2 && !this.has("status") && !this.find("status").length
        ? ` For a list of failures beside one of suspensions, set ${listsSetting(this.frame, filled)}.`
        : "";
      const blocks = role !== "time" && this.find("time").length === filled.length
        ? " If each belongs to a block with its own times, put the blocks one under the other, with a status column."
        : "";
      const fix = `Choose one, as in ${columnSetting({ [role]: columnName(this.frame, filled[0]) })}.${lists}${blocks}`;
      throw tableError(this.frame.table, `the columns ${quoteAll(names)} could each be the ${role}. ${fix}`);
    }
    this.roles[role] = filled[0] ?? columns[0];
  }

  /** Whether a column holds codes, such as 0, 1 and yes, and no times. */
  holdsCodes(column: number): boolean {
    const values = sampleValues(this.frame, column);
    return values.length > 0 && values.every((value) => /^([01]|\D+)$/.test(codeOf(value)));
  }
}

/** Adds to `roles`. Ages come before dates, and both before separate lists of failures and suspensions. */
export function rolesByName(frame: Frame, roles: Roles, free: readonly number[]): void {
  const search = new Search(frame, roles, free);
  search.assign("count");
  search.assign("mode");
  if (!search.has("inService", "removedOn") && !(search.has("failedOn") && search.find("inService").length)) {
    findAges(search);
  }
  if (search.has("time", "lower", "upper")) return findOutcome(search);
  if (!search.has(...DATES) && search.find("inService").length === 0) return findLists(search);
  for (const role of DATES) search.assign(role);
  search.assign("status", search.find("status", "failed", "suspended"));
}

/** The header's sense, once it is known whether the column holds dates. */
function senseOf(frame: Frame, column: number): Sense | undefined {
  const { sense, words } = parseHeader(frame.written[column] ?? "");
  if (sense === undefined) return undefined;
  if (!holdsDates(frame, column)) {
    return words === "removed" && sampleValues(frame, column).length ? "suspensions" : sense;
  }
  if (sense === "start" || sense === "entry" || sense === "inService") return "inService";
  if (sense === "failed" || sense === "failureTime" || sense === "failedOn") return "failedOn";
  return /^(end|suspended|suspensionTime|removedOn)$/.test(sense) ? "removedOn" : undefined;
}

function findAges(search: Search): void {
  const { roles } = search;
  search.assign("entry");
  if (search.has("time")) return;
  const hasUpper = search.has("upper");
  const starts = search.has("entry", "lower") ? [] : search.find("start");
  search.assign("lower");
  const isInterval = search.has("lower") || starts.length > 0;
  search.assign("upper", isInterval ? search.find("upper", "end") : search.find("upper"));
  // Beside a list of suspension times, the failure times are a list too.
  const isList = search.has("suspensions") || search.find("suspensionTime", "suspensions").length > 0 ||
    search.find("suspended").some((column) => !search.holdsCodes(column));
  const times = isList ? search.find("time") : search.find("time", "failureTime");
  if (!hasUpper) search.assign("time", times.length || isInterval ? times : search.find("end"));
  if (roles.time !== undefined) checkNotClock(search, roles.time);
  const end = roles.upper ?? roles.time;
  if (starts.length && !search.has("lower") && end !== undefined) findStart(search, starts, end);
}

/** In a log, the time beside a date is the time of day. */
function checkNotClock({ frame, free }: Search, time: number): void {
  const values = sampleValues(frame, time);
  const header = frame.headers[time];
  const isClock = values.length > 0 && values.every((value) => /^([01]?\d|2[0-3]):\d\d:\d\d/.test(value));
  if (!isClock || !free.some((column) => holdsDates(frame, column))) return;
  const fix = `If it is each unit's age, set ${columnSetting({ time: header })}. If not, set ${
    listSetting("ignoreColumns", header)
  }.`;
  throw tableError(frame.table, `${quote(header)} stands beside dates, and looks like the time of day. ${fix}`);
}

/** Start and End are an inspection interval in Minitab, and the span for which a unit was watched in R. */
function findStart(search: Search, starts: readonly number[], end: number): void {
  const { frame } = search;
  const start = frame.headers[starts[0]];
  const flags = search.find("failed", "suspended");
  const hasStatus = search.has("status") || search.find("status").length > 0 ||
    flags.length === 1 && !search.free.some((column) => countsSample(frame.headers[column])) &&
      sampleValues(frame, flags[0]).every((value) => !(Number(value) > LARGEST_CODE));
  const hasOpenEnd = sampleValues(frame, end).length < frame.sample.length;
  if (!search.has("time") && (!hasStatus || hasOpenEnd)) return search.assign("lower", starts);
  const doubt = `could be the age at which watching began, or the last inspection before ${quote(frame.headers[end])}.`;
  const fix = `Set ${columnSetting({ entry: start })} or ${columnSetting({ lower: start })}, or leave it out with ` +
    `${listSetting("ignoreColumns", start)}.`;
  throw tableError(frame.table, `${quote(start)} ${doubt} ${fix}`);
}

/** Beside a time or an interval: a status, or the numbers of units that failed and were suspended. */
function findOutcome(search: Search): void {
  if (search.has("status", "failedOn")) return;
  const { frame, roles } = search;
  const failed = search.find("failed", "failures").filter((column) => !numbersTheFailures(search, column));
  // Beside another column of suspensions, "Survived" counts the units that stay on test.
  const suspended = search.find("suspended", "suspensions")
    .filter((column, _, all) =>
      all.length === 1 && !search.has("suspensions") || countHint(frame.headers[column]) !== "survivors"
    );
  const hasBoth = (failed.length > 0 || search.has("failures")) && (suspended.length > 0 || search.has("suspensions"));
  if (hasBoth && search.find("status").length === 0) {
    search.assign("failures", failed);
    return search.assign("suspensions", suspended);
  }
  if (search.has("failures", "survivors")) return search.assign("failures", failed);
  search.assign("status", search.find("status", "failed", "suspended"));
  if (!search.has("status")) search.assign("failures", failed);
  if (search.has("status", "failures", "upper") || roles.time === undefined) return;
  search.assign("failedOn", search.find("failedOn").filter((column) => holdsDates(frame, column)));
}

/** "No. of failure" over 1, 2, 3, before the time, numbers the rows. */
function numbersTheFailures({ frame, roles }: Search, column: number): boolean {
  const numbers = sampleValues(frame, column).map(Number);
  const isSingular = /^(number|no|nr|num)( of)? failure$/.test(parseHeader(frame.headers[column]).words);
  return numbers.length > 2 && numbers[0] === 1 && isRunning(numbers) && (isSingular || column < (roles.time ?? 0));
}

function findLists(search: Search): void {
  const { frame } = search;
  const { headers } = frame;
  search.assign("status");
  if (!search.has("status")) {
    search.assign(
      "status",
      search.find("failed", "suspended").filter((at) => search.holdsCodes(at)),
    );
  }
  // "Failures" alone heads times, but beside a year or a time with an unknown header it counts units.
  const [unsure] = search.has("failures")
    ? []
    : search.find("failures", "failed").filter((at) => at !== search.roles.status);
  const isOtherNumber = (column: number): boolean =>
    Boolean(frame.written[column]) && !isIdentifier(headers[column]) && !suggestsStress(headers[column]) &&
    sampleValues(frame, column).some(looksLikeValue);
  const other = search.find(undefined).find(isOtherNumber);
  if (
    unsure !== undefined &&
    (other !== undefined || /\b(n|no|num|number|qty|quantity|count|units)\b/.test(parseHeader(headers[unsure]).words))
  ) {
    const fix = `For times, set ${columnSetting({ failures: headers[unsure] })}. For counts, name the time, as in ` +
      `${columnSetting({ time: other === undefined ? "HEADER" : headers[other] })}.`;
    throw tableError(frame.table, `${quote(headers[unsure])} could hold times or counts of units. ${fix}`);
  }
  if (search.has("status")) {
    return search.assign("time", search.has("failures") ? [] : search.find("failures", "failureTime"));
  }
  search.assign("failures", search.find("failures", "failed", "failureTime"));
  search.assign("suspensions", search.find("suspensions", "suspended", "suspensionTime"));
  const { failures, suspensions } = search.roles;
  if (failures === undefined || suspensions === undefined || search.isChosen("suspensions")) return;
  if (
    search.holdsCodes(suspensions) && sampleValues(frame, suspensions).includes("0") && !search.holdsCodes(failures)
  ) {
    const header = headers[suspensions];
    const fix = `For a status, set ${columnSetting({ time: headers[failures], status: header })}. For times, set ${
      columnSetting({ suspensions: header })
    }.`;
    throw tableError(
      frame.table,
      `${quote(header)} holds only 0 and 1, which look like a status and not like times. ${fix}`,
    );
  }
}
