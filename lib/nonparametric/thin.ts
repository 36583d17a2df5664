/** No curve in the results has more points than this. */
export const MAX_POINTS = 400;

/**
 * Indices of the points to keep of a curve whose coordinates are both monotone: all of a short one. Of a long one, the
 * points at equal steps of `level` and of `time`, and at geometric steps from both ends, which log scales magnify.
 */
export function thin(time: ArrayLike<number>, level: ArrayLike<number>, most: number = MAX_POINTS): number[] {
  const n = time.length;
  if (n <= most) return Array.from({ length: n }, (_, i) => i);
  const kept = new Set<number>();
  const tail = Math.floor(most / 8);
  for (let k = 0; k < tail; k++) {
    const rank = Math.round((n / 2) ** (k / tail));
    kept.add(rank - 1).add(n - rank);
  }
  for (const [values, steps] of [[level, 4 * tail], [time, 2 * tail]] as const) {
    for (let k = 1; k < steps; k++) kept.add(firstBeyond(values, k / steps));
  }
  return [...kept].sort((a, b) => a - b);
}

export function pick(values: ArrayLike<number>, indices: readonly number[]): number[] {
  return indices.map((i) => values[i]);
}

/** The first index at least `share` of the way through the range. The margin settles ties alike in any unit. */
function firstBeyond(values: ArrayLike<number>, share: number): number {
  let low = 0;
  let high = values.length - 1;
  const span = values[high] - values[0];
  while (low < high) {
    const middle = low + high >>> 1;
    if ((values[middle] - values[0]) / span < share - 1e-12) low = middle + 1;
    else high = middle;
  }
  return low;
}
