import { parseHTML } from "linkedom";
import Papa from "papaparse";
import { Parser } from "saxen";

// deno-lint-ignore no-explicit-any
export const dom = (html: string | undefined): any => (parseHTML(html ?? "") as any).document;

// deno-lint-ignore no-explicit-any
export const all = (root: any, selector: string): any[] => [...root.querySelectorAll(selector)];

export const textOf = (node: { textContent: string }): string => node.textContent.replace(/\s+/g, " ").trim();

export const csvRows = (text: string | undefined): string[][] => Papa.parse(text?.trimEnd(), { delimiter: "," }).data;

/** The names of the elements, and all the text. Throws unless the document is well formed. */
export function readXml(source: string | undefined): { tags: string[]; text: string } {
  // deno-lint-ignore no-control-regex
  if (!source?.isWellFormed() || /[\0-\x08\x0b\x0c\x0e-\x1f]|&(?!(amp|lt|gt|quot|#\d+);)/.test(source)) {
    throw new Error("a character or an entity that XML forbids");
  }
  const parser = new Parser();
  const tags: string[] = [];
  const texts: string[] = [];
  parser.on("openTag", (name: string, attributes: () => unknown) => (tags.push(name), attributes()));
  parser.on("text", (text: string, decode: (text: string) => string) => texts.push(decode(text)));
  for (const event of ["error", "warn"]) {
    parser.on(event, (error: Error) => {
      throw error;
    });
  }
  parser.parse(source);
  return { tags, text: texts.join("") };
}
