import type { KeyPath } from "../../../input_error.ts";
import { suggest } from "../../../suggest.ts";
import type { Frame } from "../../../table/headers/find_header.ts";
import { columnSetting, quoteAll, setting, tableError } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import { fold, wordsOf } from "../../../text/words.ts";
import { stressUnit } from "../../../units/spellings.ts";
import type { ReadOptions } from "../options.ts";
import type { Columns, Role, Roles } from "./columns.ts";
import { parseHeader } from "./header_names.ts";
import { rolesByContent } from "./roles_by_content.ts";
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
    throw tableError({ ...frame.table, key }, `${message} Give each a header of its own.`);
  };
  const wide = wideColumns(frame, options, stressKeys, ignored);
  if (wide) return { roles: {}, stresses: new Map(), wide, ignored, warnings: [] };

  const roles: Roles = {};
  for (const [role, name] of Object.entries(options.columns ?? {})) {
    if (name !== undefined) roles[role as Role] = named(name, "columns", role);
  }
  const stresses = new Map(stressKeys.map((key) => [key, named(key, "stresses", key)]));
  const group = options.groupBy === undefined ? undefined : named(options.groupBy, "groupBy");
  const taken = new Set([...ignored, ...Object.values(roles), ...stresses.values(), group]);
  const free = headers.map((_, column) => column).filter((column) => !taken.has(column));
  rolesByName(frame, roles, free);
  const warnings = rolesByContent(frame, roles, free.filter((column) => !Object.values(roles).includes(column)));
  checkRoles(frame, roles, stresses);
  return { roles, stresses, group, ignored, warnings };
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
      throw tableError(table, `${quote(headers[column])} cannot be both the ${first} and the ${role}.`);
    }
  }
  const among = (...wanted: Role[]): Role[] => wanted.filter((role) => roles[role] !== undefined);
  const [age] = among("time", "lower", "upper", "failures", "suspensions", "entry");
  const [date] = among("inService", "failedOn", "removedOn");
  const [tally] = among("failures", "suspensions");
  const clash = age && date ? [age, date] : tally && among("status").length ? [tally, "status" as const] : undefined;
  if (clash) {
    const [a, b] = clash.map((role) => `${quote(headers[roles[role]!])} (${role})`);
    throw tableError(table, `${a} and ${b} belong to different layouts. Keep one of them in \`columns\`.`);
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
    throw tableError(table, `${message} Name it, as in ${columnSetting(needed, "HEADER")}.`);
  }
}
