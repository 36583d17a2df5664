import type { Random } from "../../lib/math/random.ts";

/** One row of a table. A run gives a yes, a no or no answer for each column, or null if the sample has no fit. */
export interface Cell {
  readonly labels: readonly (string | number)[];
  readonly runs: number;
  run(random: Random): Promise<(boolean | null)[] | null> | (boolean | null)[] | null;
  /** The range that each column's share must lie in, if any. */
  readonly bounds: readonly (readonly [number, number] | null)[];
}

export interface Study {
  readonly name: string;
  readonly head: readonly string[];
  readonly cells: readonly Cell[];
}
