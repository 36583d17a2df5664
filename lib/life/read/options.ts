import type { TableContext } from "../../table/context.ts";
import type { InputOptions } from "../spec/input.ts";

/** What the reader needs to know of a stress. */
export interface StressColumn {
  readonly relation?: string;
  readonly unit?: string;
  readonly profile?: unknown;
  readonly profiles?: Readonly<Record<string, unknown>>;
}

/** A dataset's entry in a spec is one of these. */
export interface ReadOptions extends InputOptions {
  readonly unit?: string;
  readonly stresses?: Readonly<Record<string, StressColumn>>;
}

export type LifeContext = TableContext<ReadOptions>;
