import { type Content, type Markup, markup } from "../markup.ts";
import type { SymbolName } from "../palette.ts";

export interface Style {
  /** Without one there is no entry in the legend. */
  readonly label?: string;
  readonly colour: string;
  readonly dash?: string;
  /** Of a line, or the radius of a dot. */
  readonly width?: number;
  readonly symbol?: SymbolName;
  readonly hollow?: boolean;
}

export interface Key extends Style {
  readonly shape: "line" | "band" | "dot" | "stroke";
}

/** One entry of a legend: a label and the keys of the layers that bear it. */
export interface LegendEntry {
  readonly label: string;
  readonly keys: readonly Key[];
}

export const SWATCH_WIDTH = 26;

/** Outlines about the origin, like those that Plot draws under the same names. */
const OUTLINES: Readonly<Record<SymbolName, string>> = {
  circle: "M-3.5,0a3.5,3.5 0 1 0 7,0a3.5,3.5 0 1 0 -7,0",
  square: "M-3,-3h6v6h-6z",
  triangle: "M0,-5L4.5,3H-4.5z",
  diamond: "M0,-5.5L3.2,0L0,5.5L-3.2,0z",
  cross: "M-4,-1.3h2.7v-2.7h2.6v2.7h2.7v2.6h-2.7v2.7h-2.6v-2.7h-2.7z",
  star: "M0,-5.5L1.2,-1.7H5.2L2,0.6L3.2,4.4L0,2.1L-3.2,4.4L-2,0.6L-5.2,-1.7H-1.2z",
  wye: "M1.6,0.9V4.2H-1.6V0.9L-4.4,-0.7L-2.8,-3.5L0,-1.9L2.8,-3.5L4.4,-0.7z",
  hexagon: "M0,4L3.5,2V-2L0,-4L-3.5,-2V2z",
};

function keyShape({ shape, colour, dash, width, symbol, hollow }: Key): Markup {
  if (shape === "band") return markup`<path d="M0,1h26v12H0z" fill="${colour}" fill-opacity="0.2"/>`;
  if (shape === "stroke") return markup`<path d="M13,2v10" stroke="${colour}" stroke-width="1.2"/>`;
  if (shape === "line") {
    const dashed = dash && markup` stroke-dasharray="${dash}"`;
    return markup`<path d="M0,7h26" stroke="${colour}" stroke-width="${width ?? 1.5}"${dashed}/>`;
  }
  const paint = hollow ? markup`fill="none" stroke="${colour}"` : markup`fill="${colour}"`;
  return markup`<path transform="translate(13,7)" d="${OUTLINES[symbol ?? "circle"]}" ${paint}/>`;
}

export function swatchShapes(keys: readonly Key[]): Content {
  return [...new Map(keys.map((key) => [key.shape, key])).values()].map(keyShape);
}

export function swatch(keys: readonly Key[]): Markup {
  return markup`<svg class="swatch" width="${SWATCH_WIDTH}" height="14" aria-hidden="true">${swatchShapes(keys)}</svg>`;
}

/** In HTML, so that it wraps on a phone. Entry i goes with the marks of class `s<i>`. */
export function legendMarkup(entries: readonly LegendEntry[]): Markup {
  return markup`<p class="legend">${
    entries.map(({ label, keys }) => markup`<span>${swatch(keys)}${label}</span>`)
  }</p>`;
}
