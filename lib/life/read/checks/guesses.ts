import { columnName } from "../../../table/headers/find_header.ts";
import { columnSetting, setting, word } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import type { Role } from "../columns/columns.ts";
import { parseHeader } from "../columns/header_names.ts";
import { usualStress } from "../columns/stated_units.ts";
import type { ColumnContent } from "./column_content.ts";

/** Why a column that is not read cannot change the result. */
export type Harmless = "empty" | "constant" | "names" | "lots" | "dates" | "remarks" | "derived";

/** "If `question`, `fix`." */
export type Guess = readonly [question: string, fix: string];

/** Why a column that is not read may matter. */
export interface ColumnDoubt {
  readonly code?: string;
  /** Reads like "holds 1 and 2", which is the default. */
  readonly found?: string;
  /** The likeliest first. */
  readonly guesses: readonly Guess[];
  /** The reading cannot go on. */
  readonly stops?: boolean;
}

export const AS_DEGRADATION: Guess = [
  "these are degradation data, with a reading of each unit at each time",
  "they are not life data: give the time at which each unit failed",
];

export function naming({ context, profile }: ColumnContent, role: Role, question: string): Guess {
  return [question, `set ${columnSetting({ [role]: columnName(context.frame, profile.column) })}`];
}

export function asStatus(column: ColumnContent): Guess {
  return naming(column, "status", "it says which units failed");
}

export function asCount(column: ColumnContent): Guess {
  return naming(column, "count", "it counts the units of each row");
}

export function asGroup({ header }: ColumnContent): Guess {
  return ["its values are groups or conditions that must not be pooled", `set ${setting("groupBy", header)}`];
}

export function asStress({ header, stressUnit, numbers = [] }: ColumnContent): Guess {
  const { relation, unit } = usualStress(header, stressUnit, Math.min(...numbers)) ??
    { relation: "arrhenius", unit: "C" };
  const key = `\`stresses: { ${word(header)}: { relation: ${relation}${unit ? `, unit: ${word(unit)}` : ""} } }\``;
  const flags = `--stress ${word(header)}=${relation}${unit ? `:${unit}` : ""} --use ${word(header)}=LEVEL`;
  return ["it is a stress, whose levels must not be pooled", `set ${key} and \`use\` (${flags})`];
}

export function asFailureDates({ header, timeHeader = "HEADER" }: ColumnContent): Guess {
  return ["only the units that failed have a date", `set ${columnSetting({ time: timeHeader, failedOn: header })}`];
}

export function asSuspensionTimes({ context: { frame }, columns: { roles }, profile }: ColumnContent): Guess {
  const ages = roles.time ?? roles.upper ?? roles.failures;
  const failures = ages === undefined ? "HEADER" : columnName(frame, ages);
  const suspensions = columnName(frame, profile.column);
  return ["it holds the times of suspensions", `set ${columnSetting({ failures, suspensions })}`];
}

export function asFailuresAmong(column: ColumnContent, count: string): Guess {
  return [
    `it counts the failures among ${quote(count)}`,
    `set ${besideTime(column, { failures: column.header, count })}`,
  ];
}

/** Names a time that no header does, since with no time beside them, failures are read as a list of times. */
export function besideTime({ timeHeader, columns }: ColumnContent, roles: Record<string, string>): string {
  const isUnnamed = columns.roles.time !== undefined && parseHeader(timeHeader!).sense !== "time";
  return columnSetting(isUnnamed ? { time: timeHeader!, ...roles } : roles);
}
