import { cellError } from "../../../table/context.ts";
import { sampleValues } from "../../../table/headers/sample.ts";
import { MAX_LABELS } from "../../../table/limits.ts";
import {
  columnSetting,
  listSetting,
  overLimit,
  quoteAll,
  rowError,
  rowName,
  spreadsheetHint,
  tableError,
} from "../../../table/messages.ts";
import type { Cursor } from "../../../table/table.ts";
import { quote } from "../../../text/quote.ts";
import { isMissing } from "../../../text/words.ts";
import type { LifeContext } from "../options.ts";
import { legendOf } from "./header_legend.ts";
import {
  codeOf,
  oppositeOf,
  otherStatus,
  statedCodes,
  type Status,
  statusBeside,
  statusOfAnswer,
  statusOfWord,
  suggestsNoFailure,
} from "./status_words.ts";

interface Code {
  readonly text: string;
  readonly meaning: Status;
  readonly firstRow: number;
  /** Its meaning comes from the options or from a legend in the header. */
  readonly stated: boolean;
  rows: number;
}

/** Says of each row whether its unit failed. */
export interface StatusReader {
  readonly column: number;
  read(row: Cursor): Status;
}

/**
 * Reads a status column. A code means what the options say; else what a legend in the header says, as in
 * `Status (1 = failed)`; else what the word means; else the opposite of the one other code, if that is stated; else, for 0, 1, yes and no, what the header asks.
 */
export class StatusColumn implements StatusReader {
  readonly #byText = new Map<string, Code>();
  readonly #byCode = new Map<string, Code>();
  readonly #stated: Map<string, Status>;
  /** The distinct codes in the first rows, without the empty one. */
  readonly #sampled: readonly string[];
  /** The code whose meaning follows from its being the only one that is not stated. */
  #implied: string | undefined;
  /** What "yes" means under this header. */
  readonly #yes: Status | undefined;
  readonly #header: string;

  /** With `namesModes`, any text that does not mean a suspension is the mode of a failure. */
  constructor(private readonly context: LifeContext, readonly column: number, private readonly namesModes = false) {
    const { options, frame } = context;
    this.#header = frame.headers[column];
    ({ codes: this.#stated, yes: this.#yes } = legendOf(this.#header));
    this.#sampled = [...new Set(sampleValues(frame, column).map(codeOf))];
    if (options.failureCodes || options.suspensionCodes) this.#stated.clear();
    const given = statedCodes(options);
    for (const [code, meaning, key] of given) {
      const [, , first] = given.find(([other]) => other === code)!;
      if (first !== key) {
        throw tableError(
          { ...frame.table, key: [key] },
          `${quote(code)} is among both ${first} and ${key}. Keep it in one.`,
        );
      }
      this.#stated.set(code, meaning);
    }
    context.atEnd.push(() => this.#finish());
  }

  read(row: Cursor): Status {
    const text = row.text(this.column);
    const code = this.#byText.get(text) ?? this.#learn(row, text);
    code.rows++;
    return code.meaning;
  }

  #learn(row: Cursor, text: string): Code {
    const key = codeOf(text);
    if (this.#byText.size >= MAX_LABELS) {
      throw cellError(this.context, row, this.column, overLimit("the column has", MAX_LABELS, "distinct value"));
    }
    if (!this.#byCode.has(key)) {
      const opposite = this.namesModes ? undefined : this.#stated.get(oppositeOf(key) ?? key);
      const stated = this.#stated.get(key) ?? (opposite && otherStatus(opposite));
      const meaning = stated ?? this.#meaningOf(key);
      if (!meaning) throw cellError(this.context, row, this.column, this.#question(text));
      this.#byCode.set(key, { text, meaning, firstRow: row.number, stated: stated !== undefined, rows: 0 });
    }
    this.#byText.set(text, this.#byCode.get(key)!);
    return this.#byCode.get(key)!;
  }

  #meaningOf(code: string): Status | undefined {
    const word = statusOfWord(code);
    const beside = (neighbour: string): boolean => this.#sampled.includes(neighbour);
    if (this.namesModes) {
      if (code === "c" && beside("b")) return "failure";
      if (isMissing(code) || /^[0cs]$/.test(code)) return undefined;
      return word === "suspension" ? word : "failure";
    }
    const isFalse = code === "f" && beside("t");
    if (word && !isFalse) return word;
    return this.#byElimination(code) ?? statusOfAnswer(code, this.#yes) ?? statusBeside(code, this.#sampled);
  }

  /** Of two codes, stating one settles the other. */
  #byElimination(code: string): Status | undefined {
    const others = this.#sampled.filter((other) => other !== code);
    const meanings = new Set(
      (others.length ? others : [...this.#stated.keys()]).map((other) => this.#stated.get(other)),
    );
    const [meaning] = meanings;
    if (
      isMissing(code) || this.#implied !== undefined || meanings.size !== 1 || !meaning ||
      (others.length === 0 && this.#yes)
    ) return undefined;
    this.#implied = code;
    return otherStatus(meaning);
  }

  #question(text: string): string {
    if (text.startsWith("=")) return `${quote(text)} is no status.${spreadsheetHint(text)}`;
    const code = codeOf(text);
    const unknown = this.#sampled.filter((other) => other !== code && !this.#stated.has(other) && !statusOfWord(other));
    const name = text.includes(",") ? code : text;
    const either = `${listSetting("failureCodes", name)} or ${listSetting("suspensionCodes", name)}`;
    if (this.namesModes) {
      return `the mode is ${
        text ? quote(text) : "empty"
      }, and no column gives a status. Say whether the unit failed: ` +
        `set ${either}, or add a status column.`;
    }
    if (!text) return `the status is missing. Fill it in with F or S, or say what an empty cell means with ${either}.`;
    if (code === "0" || code === "1") {
      return "the header does not say whether 1 is a failure, as in R, or a suspension, as in JMP. Set " +
        `${listSetting("failureCodes", "1")} or ${listSetting("failureCodes", "0")}.`;
    }
    const isInterval = ["0", "1"].every((other) => this.#sampled.includes(other)) && (code === "2" || code === "3");
    const asInR = isInterval
      ? ` For R's codes of intervals, set ${listSetting("leftCensoredCodes", "2")} and ${
        listSetting("intervalCodes", "3")
      }.`
      : "";
    const more = unknown.length ? ` The column also holds ${quoteAll(unknown)}.` : "";
    const asOther = this.context.options.columns?.status
      ? ""
      : ` If the column is no status, set ${listSetting("ignoreColumns", this.#header)}.`;
    const role = this.#yes === "failure" ? "failures" : "suspensions";
    const asCount = this.#yes && /^\d+$/.test(code)
      ? ` If it counts units, set ${columnSetting({ [role]: this.#header })}.`
      : "";
    const asMode = !asCount && (this.#yes === "failure" || unknown.length > 1)
      ? ` If it names a mode, set ${columnSetting({ mode: this.#header })}.`
      : "";
    return `${quote(text)} is not a known status.${
      spreadsheetHint(text)
    } Say what it means with ${either}.${more}${asInR}${asCount}${asMode}${asOther}`;
  }

  #finish(): void {
    const { frame: { table }, log } = this.context;
    const codes = [...this.#byCode.values()];
    const guessed = (code: string): Code | undefined =>
      this.#byCode.get(code)?.stated ? undefined : this.#byCode.get(code);
    const fault = ({ firstRow }: Code, message: string): Error => rowError(table, firstRow, message, this.#header);
    const blank = guessed("");
    const double = guessed("c") ?? guessed("removed");
    const implied = this.#implied === undefined ? undefined : this.#byCode.get(this.#implied);
    const rest = codes.filter((code) => code !== implied && code !== blank);
    if (implied && (rest.length === 0 || rest.some(({ stated }) => !stated))) {
      throw fault(implied, this.#question(implied.text));
    }
    if (blank && codes.some((code) => code !== blank && code.meaning === blank.meaning)) {
      throw fault(blank, this.#question(""));
    }
    if (guessed("t") && guessed("f")?.meaning === guessed("t")!.meaning) {
      throw fault(guessed("f")!, this.#question("F"));
    }
    // C stands for "complete" where S marks the suspensions, and a unit may be "removed" because it failed.
    if (double && codes.length > 1 && codes.every(({ meaning }) => meaning === "suspension") && !this.namesModes) {
      const message = `the codes ${quoteAll(codes.map(({ text }) => text))} would all mean a suspension.`;
      throw fault(
        double,
        `${message} Set ${listSetting("failureCodes", double.text)} or ${listSetting("suspensionCodes", double.text)}.`,
      );
    }
    if (blank) {
      const place = `${quote(this.#header)}, first in ${rowName(table, blank.firstRow)}`;
      log.warn(
        "guessed-status",
        `An empty cell under ${place}, was read as a ${blank.meaning}. Confirm it with ${
          listSetting(blank.meaning === "failure" ? "failureCodes" : "suspensionCodes", "")
        }.`,
        this.#header,
      );
    }
    // A code of the user's own shows that the table has its own letters, in which F need not be a failure.
    const letter = codes.find(({ stated, text }) => !stated && /^\p{L}$/u.test(text));
    const alike = codes.find(({ stated, meaning }) => stated && meaning === letter?.meaning);
    if (letter && alike && codes.length === 2 && !this.namesModes) {
      const found = `Both ${quoteAll([alike.text, letter.text])} under ${quote(this.#header)} were read as a`;
      const fix = `Add ${
        quote(letter.text)
      } to \`failureCodes\` (--failure-codes) or \`suspensionCodes\` (--suspension-codes).`;
      log.warn("guessed-status", `${found} ${letter.meaning}. ${fix}`, this.#header);
    }
    const unsure = codes.filter(({ meaning, stated, text }) =>
      this.namesModes && meaning === "failure" && !stated && suggestsNoFailure(text)
    ).map(({ text }) => text);
    if (unsure.length) {
      const fix = `Set ${listSetting("suspensionCodes", ...unsure)} or ${listSetting("failureCodes", ...unsure)}.`;
      log.warn(
        "guessed-status",
        `No column gives a status, so ${quoteAll(unsure)} under ${quote(this.#header)} counted as failures. ${fix}`,
        this.#header,
      );
    }
    const shown = this.namesModes ? codes.filter(({ meaning }) => meaning !== "failure") : codes;
    const sorted = shown.toSorted((a, b) => a.meaning + a.text < b.meaning + b.text ? -1 : 1);
    log.codes.push(...sorted.map(({ text, meaning, rows }) => ({ code: text || "(empty)", meaning, rows })));
  }
}
