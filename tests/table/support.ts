import assert from "node:assert/strict";
import { strToU8, zipSync } from "fflate";
import type { Observations } from "../../lib/nonparametric/observations.ts";
import { type LoadedData, readObservations, type ReadOptions } from "../../lib/life/read/read_observations.ts";
import { InputError } from "../../lib/input_error.ts";

export type Content = string | Uint8Array | null;

/** The clean file, and what it holds in the notation of `shown`. */
export const CLEAN_CSV = "time,status,count\n12.5,F,1\n340,F,2\n1200.25,S,3\n2500,F,1\n";
export const CLEAN = "12.5 340x2 1200.25+x3 2500";

export function read(content: Content, options: ReadOptions = {}, name = "t.csv"): Promise<LoadedData> {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return readObservations(bytes && { name, bytes }, options);
}

/** `12` failed, `12+` suspended, `(5,12]` between; then `x` count, `from` entry, `@` level, `:` mode, `/` group. */
export function shown({ lower, upper, count, entry, levels, profiles, mode, group }: Observations): string {
  return Array.from(lower, (low, i) =>
    [
      upper[i] === low ? low : upper[i] === Infinity ? `${low}+` : `(${low},${upper[i]}]`,
      count[i] === 1 ? "" : `x${count[i]}`,
      entry?.[i] ? `from${entry[i]}` : "",
      ...[...levels?.values() ?? []].map((column) => `@${column[i]}`),
      ...[...profiles?.values() ?? []].map(({ names, index }) => `@${names[index[i]]}`),
      mode && mode.index[i] >= 0 ? `:${mode.names[mode.index[i]]}` : "",
      group ? `/${group.names[group.index[i]]}` : "",
    ].join("")).join(" ");
}

/** One test for each form: it gives `expected`, and warns only if a warning is given. */
export function reads(expected: string, forms: Record<string, Content | [Content, ReadOptions, RegExp?]>): void {
  for (const [name, form] of Object.entries(forms)) {
    const [content, options, warning] = Array.isArray(form) ? form : [form];
    Deno.test(`reads ${name}`, async () => {
      const { observations, reading } = await read(content, options);
      assert.equal(shown(observations), expected);
      if (warning) assert.match(reading.warnings.join("\n"), warning);
      else assert.deepEqual(reading.warnings, []);
    });
  }
}

/** One test for each form: it is refused with a message that matches. */
export function refuses(forms: Record<string, [Content | (() => Content), RegExp, ReadOptions?]>): void {
  for (const [name, [content, message, options]] of Object.entries(forms)) {
    Deno.test(`refuses ${name}`, () =>
      assert.rejects(read(typeof content === "function" ? content() : content, options), (error) => {
        assert.ok(error instanceof InputError, String(error));
        assert.match(error.message, message);
        return true;
      }));
  }
}

export function latin1(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

export function utf16(text: string, littleEndian = true): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

/** A sheet's XML. A string that begins with `<c` is a cell's own XML. */
export function sheetXml(rows: (string | number | null)[][]): string {
  const cell = (value: string | number | null): string => {
    if (typeof value !== "string") return value === null ? "<c/>" : `<c><v>${value}</v></c>`;
    return value.startsWith("<c") ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const body = rows.map((cells) => `<row>${cells.map(cell).join("")}</row>`).join("");
  return `<worksheet><sheetData>${body}</sheetData></worksheet>`;
}

/** A small workbook. Style `n` has the number format `formats[n - 1]`, and a sheet named `hidden` is hidden. */
export function workbook(sheets: Record<string, string>, formats: string[] = [], properties = ""): Uint8Array {
  const names = Object.keys(sheets);
  const each = <T>(items: T[], xml: (item: T, i: number) => string): string => items.map(xml).join("");
  const parts = {
    "xl/workbook.xml": `<workbook>${properties}<sheets>${
      each(names, (name, i) => `<sheet name="${name}" r:id="s${i}"${name === "hidden" ? ' state="hidden"' : ""}/>`)
    }</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="f" Type="x/styles" Target="/xl/styles.xml"/>${
      each(names, (_, i) => `<Relationship Id="s${i}" Type="x/worksheet" Target="sheets/${i}.xml"/>`)
    }</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${
      each(formats, (code, i) => `<numFmt numFmtId="${164 + i}" formatCode='${code}'/>`)
    }</numFmts><cellXfs><xf numFmtId="0"/>${
      each(formats, (_, i) => `<xf numFmtId="${164 + i}"/>`)
    }</cellXfs></styleSheet>`,
    ...Object.fromEntries(names.map((name, i) => [`xl/sheets/${i}.xml`, sheets[name]])),
  };
  const files = Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]));
  return zipSync(files, { mtime: "2024-01-02" });
}
