import { posix } from "node:path";
import { Parser } from "saxen";
import { tableError } from "../messages.ts";
import type { Source } from "../options.ts";
import { decode } from "./decode.ts";
import { type Attributes, type CellStyle, stylesVisitor } from "./xlsx_styles.ts";
import { damaged, openZip } from "./zip.ts";

/** Element names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: () => Attributes): void;
  /** `text` is what the element holds after its last child. */
  close?(name: string, text: string): void;
  /** Whether the rest of the part is of no interest. */
  isDone?(): boolean;
}

export interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly hidden: boolean;
}

/** What the cells of every sheet refer to. */
export interface Workbook {
  readonly source: Source;
  readonly sheets: readonly Sheet[];
  readonly strings: readonly string[];
  /** By style number. */
  readonly styles: readonly CellStyle[];
  /** The program that wrote it left its formulas for a spreadsheet to work out. */
  readonly awaitsCalculation: boolean;
  readonly datesFrom1904: boolean;
  visit(path: string, visitor: XmlVisitor): void;
  /** The cells of a sheet that have a note, such as `B4`. */
  notedCells(sheet: Sheet): string[];
}

type Decode = (text: string) => string;

export function openWorkbook(source: Source): Workbook {
  const archive = openZip(source);
  const visit = (path: string, visitor: XmlVisitor): void => visitXml(source, archive(path), visitor);
  const relationsOf = (path: string): Attributes[] => {
    const folder = posix.dirname(path);
    const relations: Attributes[] = [];
    const part = archive(posix.join(folder, "_rels", `${posix.basename(path)}.rels`));
    if (!part) return [];
    visitXml(source, part, {
      open(name, attributes): void {
        if (name !== "Relationship") return;
        const { Id, Type = "", Target = "" } = attributes();
        relations.push({ id: Id, type: posix.basename(Type), path: posix.resolve("/", folder, Target).slice(1) });
      },
    });
    return relations;
  };
  const main = relationsOf("").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const relations = relationsOf(main);
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  if (!/workbook[^/]*\.xml$/i.test(main) || relations.length === 0) {
    throw tableError(
      source,
      "the file is a zip archive or a document, but not an xlsx workbook. Save it as xlsx or CSV.",
    );
  }

  const sheets: Sheet[] = [];
  let datesFrom1904 = false;
  let awaitsCalculation = false;
  visit(main, {
    open(element, attributes): void {
      if (element === "workbookPr") datesFrom1904 ||= /^(1|true)$/.test(attributes().date1904 ?? "");
      if (element === "calcPr") awaitsCalculation = /^(1|true)$/.test(attributes().fullCalcOnLoad ?? "");
      if (element !== "sheet") return;
      const { name = "", state = "visible", ...rest } = attributes();
      const id = Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1];
      // A macro module of Excel 5 is listed as a sheet, but has no part.
      if (id === "") return;
      const relation = byId.get(id);
      if (!relation) throw damaged(source);
      if (/^(xl|xlIntl)Macrosheet$|^dialogsheet$/.test(relation.type!)) return;
      sheets.push({ name, path: relation.path!, hidden: state !== "visible" });
    },
  });
  const strings: string[] = [];
  const styles: CellStyle[] = [];
  for (const { type, path } of relations) {
    if (type === "sharedStrings") visit(path!, richText("si", (text) => strings.push(text)));
    if (type === "styles") visit(path!, stylesVisitor(styles));
  }
  const notedCells = (sheet: Sheet): string[] => {
    const cells: string[] = [];
    const part = archive(relationsOf(sheet.path).find(({ type }) => type === "comments")?.path ?? "");
    if (part) visitXml(source, part, { open: (name, read) => name === "comment" && cells.push(read().ref ?? "") });
    return cells;
  };
  return { source, sheets, strings, styles, awaitsCalculation, datesFrom1904, visit, notedCells };
}

/** Joins the runs of text in each `element`, without the phonetic guides of East Asian text. */
export function richText(element: string, take: (text: string) => void): Required<Omit<XmlVisitor, "isDone">> {
  let runs = "";
  let inGuide = false;
  return {
    open(name): void {
      if (name === "rPh") inGuide = true;
    },
    close(name, text): void {
      if (name === "rPh") inGuide = false;
      if (name === "t" && !inGuide) runs += text;
      if (name !== element) return;
      take(runs.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))));
      runs = "";
    },
  };
}

function visitXml(source: Source, part: Uint8Array | undefined, visitor: XmlVisitor): void {
  if (!part) throw damaged(source);
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (name: string, raw: () => Record<string, string>, unescape: Decode) => {
    text = "";
    visitor.open?.(local(name), () => {
      const attributes = { ...raw() };
      for (const key in attributes) attributes[key] = unescape(attributes[key]);
      return attributes;
    });
  });
  parser.on("text", (value: string, unescape: Decode) => text += unescape(value));
  parser.on("cdata", (value: string) => text += value);
  parser.on("closeTag", (name: string) => {
    visitor.close?.(local(name), text);
    if (visitor.isDone?.()) parser.stop();
  });
  parser.on("error", () => {
    throw damaged(source);
  });
  parser.parse(new TextDecoder().decode(decode({ name: source.name, bytes: part }, undefined).utf8));
}
