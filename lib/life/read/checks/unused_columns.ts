import { ColumnProfile } from "../../../table/column_profile.ts";
import { listSetting, quoteAll, tableError } from "../../../table/messages.ts";
import { type Cursor, POINT } from "../../../table/table.ts";
import { quote } from "../../../text/quote.ts";
import { type Columns, freeColumns } from "../columns/columns.ts";
import type { LifeContext } from "../options.ts";
import { saysStillWorking } from "../status/status_words.ts";
import { ColumnContent, FAILED, SUSPENDED } from "./column_content.ts";
import type { ColumnDoubt, Harmless } from "./guesses.ts";
import { judgeColumn } from "./judge_column.ts";

/** How many of a column's values a message quotes. */
const SHOWN_VALUES = 4;

export interface UnusedColumn {
  readonly header: string;
  /** Why it cannot change the result; or "doubtful", if it could. */
  readonly reason: Harmless | "ignored" | "doubtful";
  /** Its values in ascending order, if they are few and all numbers. */
  readonly levels?: readonly number[];
  /** The unit of stress that its header or its cells state, such as C or V. */
  readonly unit?: string;
  readonly candidate?: "stress" | "group";
}

/** Accounts for the columns that are not read, by what they hold. */
export class UnusedColumns {
  readonly #profiles: ColumnProfile[];
  /** By column: a remark which says that a unit did not fail, where nothing else would. */
  readonly #remarks: string[] = [];
  readonly #lacksStatus: boolean;
  #width: number;
  #tags = 0;

  constructor(private readonly context: LifeContext, private readonly columns: Columns) {
    const { frame } = context;
    this.#profiles = freeColumns(frame, columns).map((column) => new ColumnProfile(column, frame.headers[column]));
    this.#width = frame.headers.length;
    const { status, upper, suspensions, failedOn } = columns.roles;
    this.#lacksStatus = (status ?? upper ?? suspensions ?? failedOn ?? columns.readouts) === undefined;
  }

  see(row: Cursor, tags: number): void {
    this.#tags |= tags;
    for (; this.#width < row.width; this.#width++) {
      this.#profiles.push(new ColumnProfile(this.#width, `column ${this.#width + 1}`));
    }
    for (let i = 0; i < this.#profiles.length; i++) {
      const profile = this.#profiles[i];
      profile.see(row, tags);
      if (!this.#lacksStatus || profile.isComplete || !Number.isNaN(row.plain(profile.column, POINT))) continue;
      if (saysStillWorking(row.text(profile.column))) this.#remarks[profile.column] ??= row.text(profile.column);
    }
  }

  /** Neither a column nor a mark on a time has said which units failed. */
  get lacksStatus(): boolean {
    return this.#lacksStatus && this.#tags !== (FAILED | SUSPENDED);
  }

  /** Names every unused column, warns of one that may bear on the result, and throws for one that surely does. */
  report(): UnusedColumn[] {
    const { context: { frame }, columns } = this;
    const unused = this.#profiles.filter(({ column, values }) => values.size > 0 || frame.written[column]).map(
      (profile): UnusedColumn => {
        const content = new ColumnContent(this.context, columns, profile, {
          lacksStatus: this.lacksStatus,
          hasBothOutcomes: this.#tags === (FAILED | SUSPENDED),
          remark: this.#remarks[profile.column] ?? profile.texts.find(saysStillWorking),
        });
        const verdict = judgeColumn(content);
        if (typeof verdict !== "string") this.#raise(profile, verdict);
        return {
          header: profile.header,
          reason: typeof verdict === "string" ? verdict : "doubtful",
          ...content.asFactor(),
        };
      },
    );
    const all = [
      ...columns.ignored.map((column): UnusedColumn => ({ header: frame.headers[column], reason: "ignored" })),
      ...unused,
    ];
    if (all.length) {
      this.context.log.notes.push(`Columns that were not used: ${quoteAll(all.map(({ header }) => header))}.`);
    }
    return all;
  }

  #raise({ header, texts }: ColumnProfile, { code = "unused-column", found, guesses, stops }: ColumnDoubt): void {
    const holds = `holds ${quoteAll(texts.slice(0, SHOWN_VALUES))}${
      texts.length > SHOWN_VALUES ? " among others" : ""
    }`;
    const advice = guesses.map(([question, fix]) => `If ${question}, ${fix}.`).join(" ");
    const message = `column ${quote(header)}, which ${found ?? holds}, ${stops ? "has no role" : "was not used"}. ` +
      `${advice} If it does not matter, set ${listSetting("ignoreColumns", header)}.`;
    if (stops) throw tableError(this.context.frame.table, `the ${message}`);
    this.context.log.warn(code, `The ${message}`, header);
  }
}
