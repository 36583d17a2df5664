import type { InputError } from "../../../input_error.ts";
import { suggest } from "../../../suggest.ts";
import { type Frame, looksLikeValue, sampleValues } from "../../../table/headers/find_header.ts";
import { columnSetting, quoteAll, setting, tableError } from "../../../table/messages.ts";
import type { Warning } from "../../../table/table.ts";
import { quote } from "../../../text/quote.ts";
import { statusOfWord } from "../status_words.ts";
import type { Roles } from "./columns.ts";
import { isIdentifier, parseHeader, suggestsStress } from "./header_names.ts";

/** Gives the roles that no header names to the columns whose values show them, and returns a warning for each. */
export function rolesByContent(frame: Frame, roles: Roles, free: readonly number[]): Warning[] {
  const { headers, written, table } = frame;
  const warnings: Warning[] = [];
  const senseOf = (column: number): string | undefined => parseHeader(headers[column]).sense;
  const valuesOf = (column: number): string[] => sampleValues(frame, column);
  const adopt = (role: "time" | "status", column: number, reason: string): void => {
    roles[role] = column;
    if (!written[column] || senseOf(column) === "perhapsStatus") return;
    const header = headers[column];
    const message = `${quote(header)} was taken as the ${role}, ${reason}. Confirm it with ${
      columnSetting(role, header)
    }.`;
    warnings.push({ code: "guessed-column", message, column: header });
  };

  const hasAge = (["time", "lower", "upper", "failures", "suspensions", "inService", "failedOn", "removedOn"] as const)
    .some((role) => roles[role] !== undefined);
  if (!hasAge) {
    const numeric = free.filter((column) => valuesOf(column).some(looksLikeValue));
    const candidates = free.length === 1 && headers.length === 1
      ? free
      : numeric.filter((c) => !isIdentifier(headers[c]));
    if (candidates.length !== 1 || (suggestsStress(headers[candidates[0]]) && headers.length > 1)) {
      throw noTime(frame, candidates);
    }
    adopt("time", candidates[0], "being the only column of numbers");
  }

  const rest = free.filter((column) => column !== roles.time);
  if (
    (["status", "failures", "suspensions", "upper", "failedOn"] as const).every((role) => roles[role] === undefined)
  ) {
    const found = rest.filter((column) => {
      const meanings = new Set(valuesOf(column).map(statusOfWord));
      const isExpected = senseOf(column) === "perhapsStatus" || !written[column];
      return !meanings.has(undefined) && meanings.has("failure") && (isExpected || meanings.has("suspension"));
    });
    if (found.length === 1) adopt("status", found[0], "since it holds words for failure and suspension");
  }

  for (const column of roles.count === undefined ? rest.filter((column) => senseOf(column) === "perhapsCount") : []) {
    const values = valuesOf(column);
    const header = headers[column];
    const isSerial = values.length > 2 && values.every((value, i) => Number(value) === i + 1);
    if (isSerial || values.length === 0 || !values.every((value) => /^\d/.test(value))) continue;
    if (new Set(values).size === values.length || roles.count !== undefined) {
      throw tableError(
        table,
        `${quote(header)} could count the units of each row, or be their serial number. Set ` +
          `${columnSetting("count", header)} or ${setting("ignoreColumns", header)}.`,
      );
    }
    roles.count = column;
  }
  return warnings;
}

function noTime({ table, headers, written, sample }: Frame, candidates: readonly number[]): InputError {
  if (sample.length === 0) return tableError(table, `there are no rows of data below ${quoteAll(headers)}.`);
  const example = columnSetting("time", candidates.length ? headers[candidates[0]] : "HEADER");
  if (written.length === 0) {
    return tableError(table, `there is no header to say which column is the time. Add headers, or set ${example}.`);
  }
  const near = headers.find((header) => suggest(header, ["time", "hours", "cycles"]));
  const fix = `Name it, as in ${near ? columnSetting("time", near) : example}.`;
  const wide = candidates.length < 2
    ? ""
    : ` If every column holds times, set ${setting("layout", "column-per-group")}` +
      ", or column-per-level for the levels of a stress.";
  return tableError(table, `no header names the time. The columns are ${quoteAll(headers)}. ${fix}${wide}`);
}
