import { parseNumber, type Written } from "../../../table/cells/number_text.ts";
import type { Frame } from "../../../table/headers/find_header.ts";
import { sampleValues } from "../../../table/headers/sample.ts";
import { listSetting, setting, tableError } from "../../../table/messages.ts";
import { quote } from "../../../text/quote.ts";
import { wordsOf } from "../../../text/words.ts";
import { stressUnit } from "../../../units/spellings.ts";
import type { ReadOptions } from "../options.ts";
import type { Columns } from "./columns.ts";
import { isIdentifier, parseHeader } from "./header_names.ts";

/** The level in a header such as `80 V`, `V = 80` or `Level 2 (-40°C)`, with its unit as the suffix. */
export function levelInHeader(header: string): Written | undefined {
  const found = [...header.matchAll(/((?<![\p{L}\d])[-−])?\d[\d.,]*(?:e[+-]?\d+)? ?[°º℃%\p{L}/]*/giu)]
    .map(([text]) => parseNumber(text.trim())).filter((level) => level !== undefined)
    .filter(({ point, comma }) => Number.isFinite(point) || Number.isFinite(comma));
  const candidates = found.length > 1 ? found.filter(({ suffix }) => stressUnit(suffix)) : found;
  return candidates.length === 1 ? candidates[0] : undefined;
}

/**
 * The columns of a table that has one for each level or group. Without `layout`, levels are recognised only where the
 * one stress has no column and every header is a number with a unit.
 */
export function wideColumns(
  frame: Frame,
  options: ReadOptions,
  stressKeys: readonly string[],
  ignored: readonly number[],
): Columns["wide"] {
  const { headers, written } = frame;
  const layout = options.layout?.startsWith("column-per-") ? options.layout : undefined;
  const [stress] = stressKeys;
  const isSerial = (column: number): boolean =>
    (!written[column] || isIdentifier(headers[column]) || parseHeader(headers[column]).sense === "perhapsCount") &&
    sampleValues(frame, column).every((value, i) => parseInt(value.replace(/^\D+/, "")) === i + 1);
  const columns = headers.map((_, column) => column).filter((column) => !ignored.includes(column) && !isSerial(column));
  if (!layout) {
    const isLevel = (header: string): boolean => {
      const level = levelInHeader(header);
      return level !== undefined && Boolean(stressUnit(level.suffix) || header.includes("=")) &&
        wordsOf(header) !== wordsOf(stress);
    };
    const fits = stressKeys.length === 1 && !options.stresses![stress].profiles && !options.columns && !options.groupBy;
    return fits && columns.length > 1 && columns.every((c) => isLevel(headers[c])) ? { columns, stress } : undefined;
  }

  const table = { ...frame.table, key: ["layout"] };
  const extra = options.columns ? "columns" : options.groupBy ? "groupBy" : undefined;
  if (extra) {
    throw tableError(
      table,
      `under ${layout} every column holds times, so \`${extra}\` does not apply. Remove it (--${
        extra === "columns" ? extra : "group-by"
      }).`,
    );
  }
  if (layout === "column-per-group" && stress !== undefined) {
    throw tableError(
      table,
      `under ${layout} no column is left for the stress ${quote(stress)}. Set ${
        setting("layout", "column-per-level")
      }.`,
    );
  }
  if (layout === "column-per-level" && stressKeys.length !== 1) {
    const fix = stress === undefined
      ? `Describe it under \`stresses\` (--stress), or compare the columns with ${
        setting("layout", "column-per-group")
      }.`
      : "For several, give each stress a column of its own.";
    throw tableError(table, `${layout} needs exactly one stress, whose levels the headers give. ${fix}`);
  }
  for (const column of columns) {
    const header = headers[column];
    const { sense } = parseHeader(header);
    const isOther = /^(status|count|mode|entry|failed|suspended|suspensions|suspensionTime)$/.test(sense ?? "");
    if (written[column] && !isOther) continue;
    const message = `under ${layout} every column holds the times of one level or group, but ${
      quote(header)
    } names none.`;
    throw tableError(table, `${message} Give it a header, or set ${listSetting("ignoreColumns", header)}.`);
  }
  return { columns, stress };
}

/** A label such as "HTOL 125 °C". A name such as 12A only looks like one. */
export function statesLevel(text: string): boolean {
  return stressUnit(levelInHeader(text)?.suffix) !== undefined &&
    (!/^\w*\d[a-z]$/i.test(text) || /^\d{2,3}[cv]$/i.test(text));
}
