/** A text column: `names[index[row]]`, with index -1 for an empty cell. */
export interface Labels {
  readonly names: readonly string[];
  readonly index: Int32Array;
}

/**
 * Life data, one array element per row. Each row says that `count` units failed in `[lower, upper]`:
 *
 * | kind              | lower    | upper    |
 * | ----------------- | -------- | -------- |
 * | failure           | t > 0    | t        |
 * | suspension        | t > 0    | Infinity |
 * | left-censored     | 0        | t > 0    |
 * | interval-censored | a > 0    | b > a    |
 */
export interface Observations {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Positive whole numbers. */
  readonly count: Float64Array;
  /** Age at which watching began (left truncation): at most `lower`, and below `upper`. */
  readonly entry?: Float64Array;
  /** Constant stress levels, by the stress's key in the spec. */
  readonly levels?: ReadonlyMap<string, Float64Array>;
  /** Which profile each row ran under, by the stress's key in the spec. */
  readonly profiles?: ReadonlyMap<string, Labels>;
  /** Set on every failed row, and -1 on suspensions. */
  readonly mode?: Labels;
  /** Set on every row. */
  readonly group?: Labels;
}

/** The given rows, in the given order. */
export function selectRows(data: Observations, rows: ArrayLike<number>): Observations {
  const numbers = (column: Float64Array): Float64Array => Float64Array.from(rows, (row) => column[row]);
  const labels = ({ names, index }: Labels): Labels => ({ names, index: Int32Array.from(rows, (row) => index[row]) });
  return {
    lower: numbers(data.lower),
    upper: numbers(data.upper),
    count: numbers(data.count),
    entry: data.entry && numbers(data.entry),
    levels: data.levels && new Map([...data.levels].map(([key, column]) => [key, numbers(column)])),
    profiles: data.profiles && new Map([...data.profiles].map(([key, column]) => [key, labels(column)])),
    mode: data.mode && labels(data.mode),
    group: data.group && labels(data.group),
  };
}

/** The times alone, in order and with equal rows merged, so that nothing is left of how the file was arranged. */
export function inCanonicalOrder({ lower, upper, count, entry }: Observations): Observations {
  const compare = (a: number, b: number): number =>
    lower[a] - lower[b] || (upper[a] === upper[b] ? 0 : upper[a] - upper[b]) || (entry ? entry[a] - entry[b] : 0);
  const rows: number[] = [];
  const counts: number[] = [];
  for (const row of [...lower.keys()].sort(compare)) {
    if (rows.length > 0 && compare(rows[rows.length - 1], row) === 0) counts[counts.length - 1] += count[row];
    else counts[rows.push(row) - 1] = count[row];
  }
  return { ...selectRows({ lower, upper, count, entry }, rows), count: Float64Array.from(counts) };
}
