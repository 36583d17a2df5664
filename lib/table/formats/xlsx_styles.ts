import type { Look } from "../table.ts";
import { type NumberStyle, numberStyle } from "./xlsx_formats.ts";

export interface CellStyle {
  readonly format: NumberStyle;
  /** Undefined for plain black type on no fill. */
  readonly look?: Look;
}

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Black type and a white fill, by value, by theme and by index. Pasted cells have them, and look like any other. */
const BLACK = /^(..000000|theme 1|indexed (8|64)|auto)$/;
const WHITE = /^(..FFFFFF|theme 0|indexed (9|64|65)|auto)$/i;

function colourOf({ rgb, theme, tint, indexed }: Attributes): string {
  if (theme) return Number(tint) ? `theme ${theme} ${tint}` : `theme ${theme}`;
  return rgb ?? (indexed ? `indexed ${indexed}` : "auto");
}

/** Adds the cell styles of a workbook's styles part to `styles`, in order. */
export function stylesVisitor(
  styles: CellStyle[],
): { open(name: string, read: () => Attributes): void; close(name: string): void } {
  const codes = new Map<string | undefined, string | undefined>();
  const fonts: string[][] = [];
  const fills: string[][] = [];
  let list = "";
  return {
    open(name, read): void {
      if (/^(numFmts|fonts|fills|cellXfs)$/.test(name)) list = name;
      const attributes = read();
      const colour = colourOf(attributes);
      if (list === "numFmts") codes.set(attributes.numFmtId, attributes.formatCode);
      if (list === "fonts") {
        if (name === "font") fonts.push([]);
        if (name === "color" && !BLACK.test(colour)) fonts.at(-1)?.push(colour);
        if (/^(b|i|u|strike)$/.test(name) && !/^(0|false|none)$/.test(attributes.val ?? "")) fonts.at(-1)?.push(name);
      }
      if (list === "fills" && name === "fill") fills.push([]);
      if (list === "fills" && name === "fgColor" && !WHITE.test(colour)) fills.at(-1)?.push(`on ${colour}`);
      if (list !== "cellXfs" || name !== "xf") return;
      const { numFmtId, fontId, fillId } = attributes;
      const font = fonts[Number(fontId)] ?? [];
      const [fill = ""] = fills[Number(fillId)] ?? [];
      styles.push({
        format: numberStyle(Number(numFmtId), codes.get(numFmtId)),
        look: font.length || fill ? { font: font.join(), fill, isStruck: font.includes("strike") } : undefined,
      });
    },
    close(name): void {
      if (name === list) list = "";
    },
  };
}
