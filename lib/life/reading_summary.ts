import type { UnusedColumn } from "./read/checks/unused_columns.ts";
import type { LoadedData } from "./read/read_observations.ts";
import { summariseData } from "../nonparametric/summarise.ts";

import { counted } from "../text/quote.ts";

/** In words: why a column was not used. */
const UNUSED_REASONS: Readonly<Record<UnusedColumn["reason"], string>> = {
  ignored: "ignored",
  empty: "empty",
  constant: "one value",
  names: "names the rows",
  lots: "names the lots",
  dates: "dates",
  remarks: "remarks",
  derived: "follows from other columns",
  doubtful: "see the warning",
};

/** One line with the counts, columns and codes by which a misread file shows. */
export function readingSummary({ observations, reading, unused }: LoadedData): string {
  const { failures, suspensions } = summariseData(observations);
  const roles = reading.columns.map(({ role, header }) => `${role === `stress ${header}` ? "stress" : role}=${header}`);
  const codes = reading.codes.map(({ code, meaning }) => `${code}=${meaning}`);
  const others = unused.map(({ header, reason }) => `${header} (${UNUSED_REASONS[reason]})`);
  const listing = (name: string, items: readonly string[]): string[] =>
    items.length ? [`${name} ${items.join(", ")}`] : [];
  return [
    `${counted(failures, "failure")}, ${counted(suspensions, "suspension")}`,
    ...reading.skipped.map(({ rows, reason }) => `${counted(rows, "row")} skipped (${reason})`),
    ...listing("columns", roles),
    ...listing("codes", codes),
    ...listing("not used:", others),
  ].join("; ");
}
