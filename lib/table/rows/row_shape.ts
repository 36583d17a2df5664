/** What a kind reads from each row, by which rows of data are told from totals and notes. */
export interface RowShape {
  /** Every column that is read. */
  readonly used: readonly number[];
  /** Those of them that hold the times, dates or readings without which a row says nothing. */
  readonly values: readonly number[];
  readonly ignored: readonly number[];
  /** A row with nothing in the used columns means something to the kind, and is not skipped. */
  readonly readsBareRows?: boolean;
  /** What to tell the user of such a row, if it is skipped. */
  readonly bareRowAdvice?: string;
  /** A column of codes. No summary has a known code in it. */
  readonly code?: { readonly column: number; isKnown(text: string): boolean };
}
