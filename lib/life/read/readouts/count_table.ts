import {
  acceptance,
  columnSetting,
  leaveOut,
  quoteAll,
  rowError,
  setting,
  tableError,
} from "../../../table/messages.ts";
import type { Cursor } from "../../../table/table.ts";
import { counted, quote } from "../../../text/quote.ts";
import type { Columns } from "../columns/columns.ts";
import { saysReadout } from "../columns/header_names.ts";
import type { LifeContext } from "../options.ts";
import { type CountReading, type Counts, lotsOf, provenSteps, readingsOf, type ReadoutOutcome } from "./counts.ts";

/** From this many rows on, a single failure on most rows and none without shows a list of failure times. */
const FEWEST_FAILURE_TIMES = 5;

export interface Readout extends Counts {
  readonly row: Cursor;
  /** The start of the row's interval, if the table gives it. */
  readonly since: number;
}

/** All the rows of a table of counts, and the choice among the ways to read them. */
export class CountTable {
  readonly #lots: Readout[][];
  readonly #byOrder: boolean;
  readonly #hasSizes: boolean;
  /** The failures follow only from the fall in the units still working. */
  readonly #hasOnlySurvivors: boolean;
  /** The headers of the counts, for messages. */
  readonly #named: string;

  constructor(
    private readonly context: LifeContext,
    private readonly columns: Columns,
    private readonly rows: readonly Readout[],
  ) {
    const { failures, count, survivors, suspensions } = columns.roles;
    ({ lots: this.#lots, byOrder: this.#byOrder } = lotsOf(rows));
    this.#hasOnlySurvivors = (failures ?? count) === undefined;
    this.#hasSizes = rows.some(({ size }) => size >= 0);
    const counts = [failures, count, survivors, suspensions].filter((column) => column !== undefined);
    this.#named = quoteAll(counts.sort((a, b) => a - b).map((column) => context.frame.headers[column]));
  }

  asInspectedOnce({ row, failed, size, removed }: Readout): ReadoutOutcome {
    const { roles } = this.columns;
    const suspended = !this.#hasSizes && roles.suspensions !== undefined
      ? removed
      : roles.survivors === undefined
      ? size - failed
      : size;
    if (failed >= 0 && suspended >= 0) return { failed, suspended };
    const found = suspended < 0
      ? "more units failed than were inspected."
      : "it does not say both how many units were inspected and how many had failed.";
    const fix = this.#hasSizes && failed >= 0
      ? leaveOut(row.number)
      : `Name the columns, as in ${columnSetting({ count: "HEADER", failures: "HEADER" })}.`;
    throw rowError(this.context.frame.table, row.number, `${found} ${fix}`);
  }

  asReadouts(record: (row: Readout, since: number, outcome: ReadoutOutcome) => void): void {
    const { log, options } = this.context;
    const reading = this.#choose();
    const isExact = !options.layout && this.#listsFailureTimes();
    this.#lots.forEach((lot, i) =>
      lot.forEach((row, at) => {
        const since = row.since >= 0 ? row.since : isExact ? row.time : lot[at - 1]?.time ?? 0;
        record(row, since, reading.outcomes[i][at]);
      })
    );
    if (isExact) {
      const fix = `If they were found at readouts, set ${setting("layout", "readouts")}.`;
      return log.warn(
        "readouts",
        `Nearly every row has one failure, so each was taken to have happened at its row's time. ${fix}`,
      );
    }
    const lots = this.#lots.length > 1 ? `The units of each of ${this.#lots.length} lots` : "The same units";
    const counts = this.#hasOnlySurvivors
      ? "the fall in the units still working"
      : reading.cumulative
      ? "cumulative"
      : "the new ones";
    log.notes.push(
      `${lots} were checked at each readout. The failures are ${counts}, and each happened since the readout before.`,
    );
  }

  /** As in a Kaplan-Meier table, which has the same arithmetic as readouts. */
  #listsFailureTimes(): boolean {
    const { rows, context, columns: { roles } } = this;
    return rows.length >= FEWEST_FAILURE_TIMES && roles.lower === undefined &&
      !saysReadout(context.frame.headers[roles.time!]) &&
      rows.slice(0, -1).every(({ failed }) => failed > 0) &&
      rows.filter(({ failed }) => failed === 1).length > rows.length / 2;
  }

  #choose(): CountReading {
    const { context: { options, frame, log }, columns: { roles, readouts } } = this;
    const sampleSize = this.#sampleSize();
    const stated = options.failureCounts ?? (readouts!.saysCumulative ? "cumulative" : undefined);
    const readings = readingsOf(this.#lots, roles.survivors === undefined ? "count" : "survivors", sampleSize)
      .filter(({ cumulative }) => !stated || cumulative === (stated === "cumulative"));
    const [best] = readings;
    if (!best) {
      const found = `the counts under ${this.#named} do not add up as ${
        stated ? `${stated} failures at ` : ""
      }readouts of the same units.`;
      const lots = `If there are several lots, name their column, as in ${columnSetting({ id: "HEADER" })}.`;
      throw tableError(
        frame.table,
        `${found} If each row is other units, seen once, set ${
          setting("layout", "inspected-once")
        }. ${lots}${this.#otherwise()}`,
      );
    }
    if (!options.layout && !stated && !this.#isProven(best)) {
      const same = `If the same units were checked at each time, set ${setting("layout", "readouts")}.`;
      const other = `If each row is other units, seen once, set ${setting("layout", "inspected-once")}.`;
      throw tableError(
        frame.table,
        `the counts under ${this.#named} can be read in two ways. ${same} ${other}${this.#otherwise()}`,
      );
    }
    this.#checkRival(best, readings);
    if (best.missing > 0) {
      const found = `The counts under ${this.#named} fall by ${counted(best.missing, "unit")} more than failed.`;
      log.warn(
        "readouts",
        `${found} Such units were taken as removed, still working, at the last readout that counts them. ${
          acceptance("readouts")
        }`,
      );
    }
    if (this.#byOrder) {
      const found = `A time comes twice, so the rows were taken as ${this.#lots.length} lots, in their order.`;
      log.warn(
        "readouts",
        `${found} Name the lots' column, as in ${columnSetting({ id: "HEADER" })}.${this.#otherwise()}`,
      );
    }
    return best;
  }

  /** The size of a table's one lot, where the options give it. Warns or throws where the rows do not. */
  #sampleSize(): number {
    const { context: { options: { sampleSize }, frame, log }, columns: { roles } } = this;
    const fix = setting("sampleSize", "N");
    if (this.#hasOnlySurvivors) {
      if (sampleSize === undefined && this.#lots.some(([first]) => first.time > 0)) {
        log.warn(
          "readouts",
          `No row gives the units at the start, so none is taken to have failed by the first readout. To give their number, set ${fix}.`,
        );
      }
    } else if (this.#hasSizes) {
      const unknown = this.#lots.find(([first]) => Number.isNaN(first.size))?.[0].row.number;
      if (unknown) {
        throw rowError(
          frame.table,
          unknown,
          `it does not say how many units were on test. Fill it in. ${leaveOut(unknown)}`,
        );
      }
      return NaN;
    } else if (roles.suspensions === undefined && sampleSize === undefined) {
      throw tableError(
        frame.table,
        `${this.#named} counts failures at readouts, but nothing says how many units were on test. Set ${fix}, or name their column, as in ${
          columnSetting({ count: "HEADER" })
        }.`,
      );
    }
    if (sampleSize === undefined || this.#lots.length === 1) return sampleSize ?? NaN;
    throw tableError(
      frame.table,
      `there are ${this.#lots.length} lots, and \`sampleSize\` (--sample-size) cannot say how large each is. Add a column of sample sizes.`,
    );
  }

  #isProven(reading: CountReading): boolean {
    const { rows, columns: { roles } } = this;
    if (roles.lower !== undefined || this.#hasOnlySurvivors || this.#lots.every((lot) => lot.length === 1)) {
      return true;
    }
    // Units that are inspected once leave survivors on nearly every row. Removals from a test are rare.
    if (!this.#hasSizes) return rows.filter(({ removed }) => removed > 0).length <= rows.length / 2;
    return provenSteps(this.#lots, reading) > 0;
  }

  /**
   * New and cumulative failures may both fit. One is taken, with a warning, only where the units on test fall by just
   * those failures, or where the failures and suspensions of the rows make up the whole sample.
   */
  #checkRival(best: CountReading, readings: readonly CountReading[]): void {
    const { frame, log, options: { sampleSize } } = this.context;
    const differs = ({ outcomes }: CountReading): boolean =>
      outcomes.some((lot, i) => lot.some(({ failed }, at) => failed !== best.outcomes[i][at].failed));
    if (
      !readings.some((other) => other.cumulative !== best.cumulative && other.missing <= best.missing && differs(other))
    ) return;
    const header = frame.headers[this.columns.roles.failures ?? this.columns.roles.survivors!];
    const [taken, other] = best.cumulative ? ["cumulative", "new"] : ["new", "cumulative"];
    const fix = `Set ${setting("failureCounts", taken)} or ${setting("failureCounts", other)}.`;
    const found = `${quote(header)} could count the failures between readouts, or all so far`;
    const listed = this.rows.reduce((sum, { failed, removed }) => sum + failed + removed, 0);
    const isBorneOut = this.#hasSizes
      ? provenSteps(this.#lots, best) > 0
      : this.columns.roles.suspensions !== undefined && listed === (sampleSize ?? listed);
    if (!isBorneOut) throw tableError(frame.table, `${found}. ${fix}`);
    log.warn("readouts", `${found}. They were taken as ${taken}. ${fix}`, header);
  }

  /** How to have the table read by its rows, where it could be. */
  #otherwise(): string {
    const { context: { frame: { headers }, options }, columns: { roles: { failures, survivors, count }, readouts } } =
      this;
    if (options.layout || failures === undefined || readouts!.fraction) return "";
    if (survivors !== undefined) {
      return ` If ${quote(headers[survivors])} counts the units that left the test at each time, set ${
        columnSetting({ suspensions: headers[survivors] })
      }.`;
    }
    const isFlag = count !== undefined && this.rows.every(({ failed }) => failed <= 1);
    return isFlag
      ? ` If ${quote(headers[failures])} is the status of all the units of its row, set ${
        columnSetting({ status: headers[failures] })
      }.`
      : "";
  }
}
