import { cellError } from "../../table/context.ts";
import { sampleValues } from "../../table/headers/find_header.ts";
import { MAX_LABELS } from "../../table/limits.ts";
import { columnSetting, overLimit, quoteAll, rowError, rowName, setting, tableError } from "../../table/messages.ts";
import type { Cursor } from "../../table/table.ts";
import { quote } from "../../text/quote.ts";
import { isMissing } from "../../text/words.ts";
import { parseHeader } from "./columns/header_names.ts";
import type { LifeContext } from "./options.ts";
import { answerOf, codeOf, oppositeOf, type Status, statusOfWord } from "./status_words.ts";

interface Code {
  readonly text: string;
  readonly meaning: Status;
  readonly firstRow: number;
  /** Its meaning comes from the options or from a legend in the header. */
  readonly stated: boolean;
  rows: number;
}

function other(status: Status): Status {
  return status === "failure" ? "suspension" : "failure";
}

/**
 * Reads a status column. A code means what the options say; else what a legend in the header says, as in
 * `Status (1 = failed)`; else what the word means; else, for 0, 1, yes and no, what the header asks.
 */
export class StatusColumn {
  readonly #byText = new Map<string, Code>();
  readonly #byCode = new Map<string, Code>();
  readonly #stated = new Map<string, Status>();
  /** What "yes" means under this header. */
  readonly #yes: Status | undefined;
  readonly #header: string;

  /** With `namesModes`, any text that does not mean a suspension is the mode of a failure. */
  constructor(private readonly context: LifeContext, readonly column: number, private readonly namesModes = false) {
    const { options, frame } = context;
    this.#header = frame.headers[column];
    const { sense, remark = "" } = parseHeader(this.#header);
    const asked = /^fail(ed|ures)$/.test(sense ?? "")
      ? "failure"
      : /^suspen(ded|sions)$/.test(sense ?? "")
      ? "suspension"
      : undefined;
    for (
      const [, code, words] of this.#header.slice(0, 200).matchAll(
        /([\p{L}\d]+) ?[=:] ?([\p{L} -]+?)(?=[^\p{L} -]| \S+ ?[=:]|$)/gu,
      )
    ) {
      const answer = answerOf(codeOf(words));
      const meaning = statusOfWord(words) ??
        (asked && answer !== undefined ? answer ? asked : other(asked) : undefined);
      if (meaning) this.#stated.set(codeOf(code), meaning);
    }
    // A remark that was not understood may turn the header's meaning round.
    this.#yes = this.#stated.size || !/^(|[01yntf][/, ]+[01yntf]|yes\W+no|true\W+false)$/i.test(remark)
      ? undefined
      : asked;
    if (options.failureCodes || options.suspensionCodes) this.#stated.clear();
    for (const code of options.failureCodes ?? []) this.#stated.set(codeOf(String(code)), "failure");
    for (const code of options.suspensionCodes ?? []) {
      if (this.#stated.get(codeOf(String(code))) === "failure") {
        const message = `${quote(code)} is among both failureCodes and suspensionCodes. Keep it in one.`;
        throw tableError({ ...frame.table, key: ["suspensionCodes"] }, message);
      }
      this.#stated.set(codeOf(String(code)), "suspension");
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
      const stated = this.#stated.get(key) ?? (opposite && other(opposite));
      const meaning = stated ?? this.#meaningOf(key);
      if (!meaning) throw cellError(this.context, row, this.column, this.#question(text));
      this.#byCode.set(key, { text, meaning, firstRow: row.number, stated: stated !== undefined, rows: 0 });
    }
    this.#byText.set(text, this.#byCode.get(key)!);
    return this.#byCode.get(key)!;
  }

  #meaningOf(code: string): Status | undefined {
    const word = statusOfWord(code);
    const answer = answerOf(code);
    const beside = (neighbour: string): boolean =>
      sampleValues(this.context.frame, this.column).some((text) => codeOf(text) === neighbour);
    if (this.namesModes) {
      if (code === "c" && beside("b")) return "failure";
      if (isMissing(code) || /^[0cs]$/.test(code)) return undefined;
      return word === "suspension" ? word : "failure";
    }
    const isFalse = code === "f" && beside("t");
    if (word && !isFalse) return word;
    return this.#yes && answer !== undefined ? answer ? this.#yes : other(this.#yes) : undefined;
  }

  #question(text: string): string {
    const code = codeOf(text);
    const either = `${setting("failureCodes", text)} or ${setting("suspensionCodes", text)}`;
    if (this.namesModes) {
      return `the mode is ${
        text ? quote(text) : "empty"
      }, and no column gives a status. Say whether the unit failed: ` +
        `set ${either}, or add a status column.`;
    }
    if (!text) return `the status is missing. Fill it in with F or S, or say what an empty cell means with ${either}.`;
    if (code === "0" || code === "1") {
      return "the header does not say whether 1 is a failure, as in R, or a suspension, as in JMP. Set " +
        `${setting("failureCodes", "1")} or ${setting("failureCodes", "0")}.`;
    }
    const role = this.#yes === "failure" ? "failures" : "suspensions";
    const asCount = this.#yes && /^\d+$/.test(code)
      ? ` If it counts units, set ${columnSetting(role, this.#header)}.`
      : "";
    const asMode = this.#yes === "failure" && !asCount
      ? ` If it names a mode, set ${columnSetting("mode", this.#header)}.`
      : "";
    return `${quote(text)} is not a known status. Use F or S, or say what it means with ${either}.${asCount}${asMode}`;
  }

  #finish(): void {
    const { frame: { table }, log } = this.context;
    const codes = [...this.#byCode.values()];
    const guessed = (code: string): Code | undefined =>
      this.#byCode.get(code)?.stated ? undefined : this.#byCode.get(code);
    const fault = ({ firstRow }: Code, message: string): Error => rowError(table, firstRow, message, this.#header);
    const blank = guessed("");
    const double = guessed("c") ?? guessed("removed");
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
        `${message} Set ${setting("failureCodes", double.text)} or ${setting("suspensionCodes", double.text)}.`,
      );
    }
    if (blank) {
      const place = `${quote(this.#header)}, first in ${rowName(table, blank.firstRow)}`;
      log.warn("guessed-status", `An empty cell under ${place}, was read as a ${blank.meaning}.`);
    }
    const shown = this.namesModes ? codes.filter(({ meaning }) => meaning !== "failure") : codes;
    const sorted = shown.toSorted((a, b) => a.meaning + a.text < b.meaning + b.text ? -1 : 1);
    log.codes.push(...sorted.map(({ text, meaning, rows }) => ({ code: text || "(empty)", meaning, rows })));
  }
}
