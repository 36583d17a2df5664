/** Okabe and Ito's colour-blind-safe hues, set to a lightness that shows on white and on near-black. */
export const MODEL_COLOURS = [
  "#2277d4",
  "#e0660f",
  "#009e73",
  "#cc6fa8",
  "#c49a00",
  "#4fb0e6",
  "#8c6d55",
  "#d43d3d",
  "#8a63d2",
] as const;

/** For stress levels, modes and groups, which also differ by symbol, so that none is taken for a model. */
const PART_COLOURS = ["#7b61d9", "#12a0a8", "#dd5470", "#999420", "#a8642a", "#62809c", "#b04fc0", "#4c9a3f"] as const;
const SYMBOLS = ["circle", "square", "triangle", "diamond", "cross", "star", "wye", "hexagon"] as const;

export const INK = "currentColor";
export const GREY = "#8a8f98";
export const DASHES = ["7 4", "2 4", "10 4 2 4"] as const;
/** For the models that share a panel with the leading one. */
export const MODEL_DASHES = [...DASHES, "14 4"] as const;
export const MAX_PARTS: number = PART_COLOURS.length;

export type SymbolName = typeof SYMBOLS[number];

export function partStyle(index: number): { colour: string; symbol: SymbolName } {
  return { colour: PART_COLOURS[index % MAX_PARTS], symbol: SYMBOLS[index % MAX_PARTS] };
}
