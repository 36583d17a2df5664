import { plain } from "../../results/format.ts";
import type { HazardShape } from "../results/fit.ts";

export const HAZARD_SHAPES: Readonly<Record<HazardShape, string>> = {
  increasing: "rising",
  decreasing: "falling",
  constant: "constant",
  bathtub: "falls, then rises",
  unimodal: "rises, then falls",
  other: "several turns",
};

export function bLifeName(percentage: string | number): string {
  return `B${plain(Number(percentage))}`;
}

/** An object keeps whole-number keys first, so "0.1" would follow "50". */
export function percentages(bLife: Readonly<Record<string, unknown>>): string[] {
  return Object.keys(bLife).sort((a, b) => Number(a) - Number(b));
}
