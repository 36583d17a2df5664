import type { KeyPath } from "../../../input_error.ts";
import type { Frame } from "../../../table/headers/find_header.ts";
import { columnSetting, listSetting, quoteAll, setting, tableError } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import { suggest } from "../../../text/suggest.ts";
import { fold, wordsOf } from "../../../text/words.ts";
import { stressUnit } from "../../../units/spellings.ts";
import type { ReadOptions } from "../options.ts";
import { findReadouts } from "../readouts/find_readouts.ts";
import { type Columns, freeColumns, type Role, type Roles } from "./columns.ts";
import { parseHeader } from "./header_names.ts";
import { refuseNevadaChart } from "./nevada_chart.ts";
import { findCount, rolesByContent } from "./roles_by_content.ts";
import { rolesByName } from "./roles_by_name.ts";
import { wideColumns } from "./wide_columns.ts";

export function findColumns(frame: Frame, options: ReadOptions): Columns {
  const { headers } = frame;
  const ignored = (options.ignoreColumns ?? []).flatMap((name, i) => matches(frame, name, ["ignoreColumns", i]));
  const stressKeys = Object.entries(options.stresses ?? {}).filter(([, { profile }]) => !profile).map(([key]) => key);
  const named = (name: string, ...key: string[]): number => {
    const found = matches(frame, name, key);
    if (found.length === 1) return found[0];
    const message = `${quote(name)} fits ${found.length} columns, ${quoteAll(found.map((i) => headers[i]))}.`;
    throw tableError(
      { ...frame.table, key },
      `${message} Give each a header of its own, or name one by its place, as in ${quote(`column ${found[0] + 1}`)}.`,
    );
  };
  const wide = wideColumns(frame, options, stressKeys, ignored);
  if (wide) return { roles: {}, stresses: new Map(), wide, ignored, warnings: [] };

  const roles: Roles = {};
  for (const [role, name] of Object.entries(options.columns ?? {})) {
    if (name !== undefined) roles[role as Role] = named(name, "columns", role);
  }
  const stresses = new Map(stressKeys.map((key) => [key, named(key, "stresses", key)]));
  const group = options.groupBy === undefined ? undefined : named(options.groupBy, "groupBy");
  const columns: Columns = { roles, stresses, group, ignored, warnings: [] };
  if (!options.columns && !options.layout) refuseNevadaChart(frame);
  rolesByName(frame, roles, freeColumns(frame, columns));
  rolesByContent(frame, columns, options);
  const readouts = findReadouts(frame, columns, options);
  if (!readouts) findCount(frame, columns);
  checkRoles(frame, roles, stresses);
  return { ...columns, readouts };
}

/** The columns that a name in the options stands for: the closest kind of match that any header gives. */
function matches({ headers, table }: Frame, name: string, key: KeyPath): number[] {
  const squeezed = (text: string): string => wordsOf(text).replaceAll(" ", "");
  const withoutUnit = (header: string): string =>
    parseHeader(header).words.replace(/ (\S+)$/, (all, last) => stressUnit(last) ? "" : all);
  const tests: ((header: string) => boolean)[] = [
    (header) => header === name,
    (header) => fold(header) === fold(name),
    (header) => squeezed(header) === squeezed(name),
    (header) => [parseHeader(header).words, withoutUnit(header)].includes(wordsOf(name)),
  ];
  for (const test of wordsOf(name) ? tests : tests.slice(0, 2)) {
    const found = headers.flatMap((header, column) => test(header) ? [column] : []);
    if (found.length) return found;
  }
  const place = Number(/^column (\d+)$/.exec(name)?.[1]) - 1;
  if (place in headers) return [place];
  const looksWide = headers.every((header) => /\d/.test(header)) || new Set(headers).size < headers.length;
  const wide = key[0] === "stresses" && headers.length > 1 && looksWide
    ? ` If each column is one level, set ${setting("layout", "column-per-level")}.`
    : suggest(name, headers);
  throw tableError(
    { ...table, key },
    `there is no column ${quote(name)}. The columns are ${quoteAll(headers)}.${wide}`,
  );
}

function checkRoles({ table, headers }: Frame, roles: Roles, stresses: ReadonlyMap<string, number>): void {
  const parts = [...Object.entries(roles).filter(([role]) => role !== "mode"), ...stresses];
  for (const [role, column] of parts) {
    const [first] = parts.find(([, other]) => other === column)!;
    if (first !== role) {
      throw tableError(
        table,
        `${quote(headers[column])} cannot be both the ${first} and the ${role}. Keep one in \`columns\` (--columns).`,
      );
    }
  }
  const among = (...wanted: Role[]): Role[] => wanted.filter((role) => roles[role] !== undefined);
  const [age] = among("time", "lower", "upper", "failures", "suspensions", "entry");
  // Beside a time, the date of failure says only which units failed.
  const [date] = roles.time === undefined
    ? among("inService", "failedOn", "removedOn")
    : among("inService", "removedOn");
  const [tally] = among("failures", "suspensions");
  const clash = age && date ? [age, date] : tally && among("status").length ? [tally, "status" as const] : undefined;
  if (clash) {
    const [a, b] = clash.map((role) => `${quote(headers[roles[role]!])} (${role})`);
    const fix = `Leave one out of \`columns\`, or set ${listSetting("ignoreColumns", headers[roles[clash[1]]!])}.`;
    throw tableError(table, `${a} and ${b} belong to different layouts. ${fix}`);
  }
  const [needed, by]: [Role, Role] | [] = date && !among("inService").length
    ? ["inService", date]
    : among("lower").length && !among("time", "upper").length
    ? ["upper", "lower"]
    : among("upper").length && !among("time", "lower").length
    ? ["lower", "upper"]
    : [];
  if (needed && by) {
    const message = `there is a column ${quote(headers[roles[by]!])} (${by}), but none for ${needed}.`;
    throw tableError(table, `${message} Name it, as in ${columnSetting({ [needed]: "HEADER" })}.`);
  }
}
