/** A file's content, and the path to show in messages. */
export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The keys of a spec that say how to read any table. */
export interface TableOptions {
  readonly data?: unknown;
  readonly sheet?: string | number;
  readonly encoding?: string;
  readonly delimiter?: "comma" | "semicolon" | "tab" | "pipe" | "space";
  readonly decimal?: "point" | "comma";
  readonly headerRow?: number;
  /** The header of each role that the user has named. */
  readonly columns?: Readonly<Record<string, string | undefined>>;
  readonly ignoreColumns?: readonly string[];
  /** Numbers of rows, or ranges such as "9-12". */
  readonly ignoreRows?: readonly (number | string)[];
  readonly dateOrder?: "day-first" | "month-first";
}

/** What a kind of analysis knows of its own tables, by which their delimiter, sheet and header row are found. */
export interface Vocabulary {
  /** What such a table holds, as messages name it. */
  readonly subject: string;
  /** How many of a row's cells are headers that the kind knows; 0 if the row cannot be the header. */
  headerScore(cells: readonly string[]): number;
  /** The headers may be anything, numbers included, so the header row is found by its position alone. */
  readonly headersAreFree?: boolean;
  /** The table cannot be a single column, so the comma of `0,2` is a delimiter. */
  readonly severalColumns?: boolean;
}
