import type { Cell } from "../table.ts";

/** What a cell's format makes of the number stored in it. `suspension` is a format that prints a plus after it. */
export type NumberKind = "number" | "date" | "duration" | "percent" | "suspension";

const DAY_MS = 86_400_000;

/** From a format's code, or from the number of a built-in format (ECMA-376, part 1, 18.8.30). */
export function numberKind(id: number, code: string | undefined): NumberKind {
  if (code === undefined) {
    if (id === 9 || id === 10) return "percent";
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id === 32 || id === 33) return "duration";
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : "number";
  }
  const [positive] = code.split(";");
  if (/\+"?$/.test(positive)) return "suspension";
  const symbols = positive.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/[dy]|mmm/i.test(symbols)) return "date";
  if (/[hms]/i.test(symbols)) return "duration";
  return symbols.includes("%") ? "percent" : "number";
}

/** A stored number as the user sees it, so that a sheet reads like the CSV file saved from it. */
export function shownAs(kind: NumberKind | undefined, value: number, datesFrom1904: boolean): Cell {
  if (kind === "percent") return `${unmistakable(Number((value * 100).toPrecision(15)))}%`;
  if (kind === "suspension") return `${unmistakable(value)}+`;
  if (kind !== "date" && kind !== "duration" || !(value >= 0 && value < 2_900_000)) return value;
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
