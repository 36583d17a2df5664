import { ageUnit } from "../../units/spellings.ts";
import type { Cell } from "../table.ts";

/** What a cell's format makes of the number stored in it. */
export interface NumberFormat {
  readonly kind: "number" | "date" | "duration" | "percent" | "hidden";
  /** A mark that it prints beside the number: `+`, `>` or `<`. */
  readonly mark?: string;
  /** Any other text that it prints, such as a unit. */
  readonly text?: string;
}

/** The format that a style gives a value. A style may have several, each under a condition. */
export type NumberStyle = (value: number) => NumberFormat;

const QUOTED = /"[^"]*"|\\./g;
const CONDITION = /\[([<>=]+)(-?[\d.]+)\]/;

/** Excel's dates end in the year 9999. */
const LAST_DATE = 2_900_000;

const DAY_MS = 86_400_000;

/** From a format's code, or from the number of a built-in format (ECMA-376, part 1, 18.8.30). */
export function numberStyle(id: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    const format = { kind: builtInKind(id) };
    return () => format;
  }
  const sections = [...`${code};`.matchAll(/((?:"[^"]*"|\\.|[^;])*);/g)]
    .map(([, section]) => ({ condition: CONDITION.exec(section), format: formatOf(section) }));
  return (value) => (sections.find(({ condition }) => !condition || holds(value, condition)) ?? PLAIN).format;
}

const PLAIN = { format: { kind: "number" } } as const;

function holds(value: number, [, relation, limit]: readonly string[]): boolean {
  return relation.includes(value < Number(limit) ? "<" : value > Number(limit) ? ">" : "=");
}

function builtInKind(id: number): NumberFormat["kind"] {
  if (id === 9 || id === 10) return "percent";
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id === 32 || id === 33) return "duration";
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : "number";
}

function formatOf(section: string): NumberFormat {
  const bare = section.replace(/("[^"]*"|\\.)|[_*].|\[(?![hms]+\])[^\]]*\]/gi, "$1");
  const symbols = bare.replace(QUOTED, "").replace(/general/i, "0");
  if (/[dy]|mmm/i.test(symbols)) return { kind: "date" };
  if (/[hms]/i.test(symbols)) return { kind: "duration" };
  if (symbols.includes("%")) return { kind: "percent" };
  if (!/[0#?@]/.test(symbols)) return { kind: "hidden" };
  const printed = bare.replace(/["\\]/g, "").trim();
  const mark = /^[<>≤≥]|\+$/.exec(printed)?.[0];
  const text = printed.replace(/general|e[+-]0|[0#?@.,\s]/gi, "");
  return mark ? { kind: "number", mark } : { kind: "number", text: ageUnit(text) ?? text };
}

/** A stored number as the user sees it, so that a sheet reads like the CSV file saved from it. */
export function shownAs({ kind, mark }: NumberFormat, value: number, datesFrom1904: boolean): Cell {
  if (kind === "percent") return `${unmistakable(Number((value * 100).toPrecision(15)))}%`;
  if (mark) return mark === "+" ? `${unmistakable(value)}+` : `${mark}${unmistakable(value)}`;
  if (kind !== "date" && kind !== "duration" || !(value >= 0 && value < LAST_DATE)) return value;
  const milliseconds = Math.round(value * DAY_MS);
  if (kind === "duration") {
    const two = (part: number): string => (part < 10 ? "0" : "") + part;
    const minutes = Math.floor(milliseconds / 60_000);
    return `${Math.floor(minutes / 60)}:${two(minutes % 60)}:${two(milliseconds % 60_000 / 1000)}`;
  }
  const epoch = datesFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return new Date(epoch + milliseconds).toISOString().replace(/(T00:00:00)?(\.000)?Z$/, "");
}

/** A fourth decimal keeps 1.234 from being taken for a number with a thousands separator. */
function unmistakable(value: number): string {
  return String(value).replace(/\.\d{3}$/, "$&0");
}
