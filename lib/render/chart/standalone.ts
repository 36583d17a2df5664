import { type Markup, markup } from "../markup.ts";
import { type Drawing, type Figure, WIDTH } from "./draw.ts";
import { SWATCH_WIDTH, swatchShapes } from "./legend.ts";
import { shortened, textWidth } from "./text_width.ts";

const PADDING = 14;
const LINE = 19;

/** A figure for a slide or a document: with its title and legend, on white, and with no need of a style sheet. */
export function standaloneSvg({ title }: Figure, { body, height, keys, caption }: Drawing, subject = ""): string {
  let x = 0;
  let y = subject ? 42 : 24;
  const legend = keys.map((entry): Markup => {
    const label = shortened(entry.label, WIDTH - SWATCH_WIDTH - 6, 12);
    const width = SWATCH_WIDTH + 6 + textWidth(label, 12);
    if (x + width > WIDTH) [x, y] = [0, y + LINE];
    const at = Math.round(x);
    x += width + 8;
    return markup`<g transform="translate(${at},${y})">${swatchShapes(entry.keys)}<text x="${
      SWATCH_WIDTH + 6
    }" y="11">${label}</text></g>`;
  });
  const top = y + (keys.length ? LINE + 4 : 0);
  const [outerWidth, outerHeight] = [WIDTH, top + height].map((n) => n + 2 * PADDING);
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${outerWidth}" height="${outerHeight}" viewBox="0 0 ${outerWidth} ${outerHeight}" role="img" color="#1c1f24" fill="#1c1f24" font-family="Inter, Helvetica, Arial, sans-serif" font-size="12">
    <title>${title}</title><desc>${caption}</desc>
    <rect width="${outerWidth}" height="${outerHeight}" fill="#fff"/>
    <g transform="translate(${PADDING},${PADDING})">
    <text y="13" font-size="14" font-weight="600">${shortened(title, WIDTH, 14)}</text>
    ${subject && markup`<text y="32" fill="#5b616b">${shortened(subject, WIDTH, 12)}</text>`}
    ${legend}<g transform="translate(0,${top})">${body}</g></g></svg>\n`.source;
}
