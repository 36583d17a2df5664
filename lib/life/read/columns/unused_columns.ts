import { type Frame, looksLikeValue } from "../../../table/headers/find_header.ts";
import { columnSetting, quoteAll, setting, tableError } from "../../../table/messages.ts";
import type { ReadingLog } from "../../../table/reading_log.ts";
import type { Cursor } from "../../../table/table.ts";
import { quote } from "../../../text/quote.ts";
import { isMissing, wordsOf } from "../../../text/words.ts";
import { answerOf, codeOf, statusOfWord } from "../status_words.ts";
import { type Columns, usedColumns } from "./columns.ts";
import { isIdentifier, parseHeader, suggestsStress } from "./header_names.ts";

/** A column with more distinct values than this is neither a stress nor a group. */
const MAX_VALUES = 50;

const STILL_WORKING = /\b(suspen|censor|surviv|unfailed|not fail|no fail|still (run|work|op|in)|run ?out|withdrawn)/i;

const COUNTS =
  /\b(counts?|qty|quantity|freq|frequency|weights?|wt|n|number of|no of|units|at risk|tested|sample size)\b/;

/** Why an unused column may matter: "If it `question`, `fix`". */
interface Doubt {
  readonly question: string;
  readonly fix: string;
  /** The reading cannot go on. */
  readonly stops?: boolean;
  /** The value to quote, if not the first few. */
  readonly shown?: string;
}

/** What the columns that are not read hold, gathered row by row. */
export class UnusedColumns {
  /** By column: its distinct values, up to one more than the limit. */
  readonly values: Set<string>[] = [];
  /** By column: a remark which says that a unit did not fail. */
  readonly #remarks: string[] = [];
  readonly #skip: ReadonlySet<number>;
  readonly #last: number;
  readonly #open: number[];
  /** No column says which units failed, so that all of them are taken to have. */
  readonly #allFail: boolean;

  constructor(private readonly frame: Frame, private readonly columns: Columns) {
    this.#skip = new Set([...usedColumns(columns).map(([, column]) => column), ...columns.ignored]);
    this.#last = frame.headers.length;
    this.#open = frame.headers.map((_, column) => column).filter((column) => !this.#skip.has(column));
    const { status, upper, suspensions, failedOn } = columns.roles;
    this.#allFail = (status ?? upper ?? suspensions ?? failedOn) === undefined;
  }

  see(row: Cursor): void {
    for (let i = 0; i < this.#open.length; i++) this.#seeCell(row, this.#open[i]);
    for (let column = this.#last; column < row.width; column++) this.#seeCell(row, column);
  }

  isComplete(column: number): boolean {
    return this.values[column].size <= MAX_VALUES;
  }

  #seeCell(row: Cursor, column: number): void {
    if (row.isEmpty(column)) return;
    const values = this.values[column] ??= new Set();
    if (values.size <= MAX_VALUES) values.add(row.text(column));
    if (this.#allFail && Number.isNaN(row.plain(column, 46)) && STILL_WORKING.test(row.text(column))) {
      this.#remarks[column] ??= row.text(column);
    }
  }

  /** Names every unused column, warns of one that may bear on the result, and throws for one that surely does. */
  report(log: ReadingLog): void {
    const { headers, table } = this.frame;
    const unused = this.columns.ignored.map((column) => headers[column]);
    this.values.forEach((distinct, column) => {
      const header = headers[column] ?? `column ${column + 1}`;
      const values = [...distinct].filter((value) => !isMissing(value));
      unused.push(header);
      const doubt = values.length
        ? this.#grave(column, header, values) ?? this.#mild(column, header, values)
        : undefined;
      if (!doubt) return;
      const shown = doubt.shown ?? `${quoteAll(values.slice(0, 4))}${values.length > 4 ? " among others" : ""}`;
      const message =
        `column ${quote(header)}, which holds ${shown}, ${doubt.stops ? "has no role" : "was not used"}. ` +
        `If it ${doubt.question}, ${doubt.fix}; if not, leave it out with ${setting("ignoreColumns", header)}.`;
      if (doubt.stops) throw tableError(table, `the ${message}`);
      log.warn("unused-column", `The ${message}`, header);
    });
    if (unused.length) log.notes.push(`Columns that were not used: ${quoteAll(unused)}.`);
  }

  /** A sign of units that did not fail, where all would be taken to have. */
  #grave(column: number, header: string, values: readonly string[]): Doubt | undefined {
    if (!this.#allFail) return undefined;
    const { sense } = parseHeader(header);
    const words = wordsOf(header);
    const remark = this.#remarks[column];
    const countsUnits = /\b(at risk|tested|sample size|surviv|remaining)/.test(words) || sense === "suspensions";
    if (countsUnits && values.every(looksLikeValue)) {
      const fix = "give the units that did not fail rows of their own, with a status and a count";
      return { stops: true, question: "counts units that did not fail", fix };
    }
    const meanings = values.map(statusOfWord);
    const answers = new Set(values.map((value) => answerOf(codeOf(value))));
    const isFlag = !answers.has(undefined) && (answers.size > 1 || /\b(fail|stat|event|dead|broke|flag)/.test(words));
    const namesStatus = /^(status|failed|suspended|suspensions|suspensionTime|failedOn)$/.test(sense ?? "") ||
      /\b(cens|suspen|surviv)/.test(words);
    const holdsStatus = meanings.includes("suspension") && (meanings.includes("failure") || sense === "perhapsStatus");
    const question = "says which units failed";
    if (isFlag || holdsStatus || (namesStatus && !values.some((value) => /^\d{2}/.test(value)))) {
      return { stops: true, question, fix: `set ${columnSetting("status", header)}` };
    }
    const fix = "add a status column, or a + after the time of each suspension";
    return namesStatus || remark ? { stops: true, question, fix, shown: remark && quote(remark) } : undefined;
  }

  #mild(column: number, header: string, values: readonly string[]): Doubt | undefined {
    const { sense } = parseHeader(header);
    const words = wordsOf(header);
    const { roles } = this.columns;
    const naming = (role: string, question: string): Doubt => ({ question, fix: `set ${columnSetting(role, header)}` });
    const isNumeric = values.every((value) => looksLikeValue(value) && !/\d[-/]\d/.test(value));
    const hintsAtStatus = values.some((value) => statusOfWord(value) === "suspension") || /\b(fail|stat)/.test(words);
    if (this.#allFail && hintsAtStatus) return naming("status", "says which units failed");
    if (!isNumeric) return undefined;
    if (suggestsStress(header) && values.length > 1) {
      return { question: "is a stress, whose levels must not be pooled", fix: "set `stresses` (--stress)" };
    }
    if (
      roles.count === undefined && COUNTS.test(words) && !isIdentifier(header) && !/hz/.test(words) &&
      !values.join().includes(".")
    ) {
      return naming("count", "counts the units of each row");
    }
    if (roles.entry === undefined && /\b(entry|entered|trunc|start|begin|initial)/.test(words)) {
      return naming("entry", "is the age at which watching began");
    }
    const isLifeData = /^(failures|suspensions|suspensionTime|lower|upper)$/.test(sense ?? "");
    const isUnnamed = !this.frame.written[column] && column > 0;
    return isLifeData || isUnnamed ? { question: "holds life data", fix: "give its role under `columns`" } : undefined;
  }
}
