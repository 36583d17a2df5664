import type { InputOptions } from "../spec/input_schema.ts";

/** A file's content, and the path to show in messages. */
export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
}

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

export interface TextOptions extends ReadOptions {
  /** The table cannot be a single column, so the comma of `0,2` is a delimiter. */
  readonly severalColumns?: boolean;
}
