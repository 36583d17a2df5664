/** The value at position p (n + 1) among ascending values, interpolated, and held at the ends. */
export function quantileOfSorted(sorted: ArrayLike<number>, p: number): number {
  const position = Math.min(Math.max(p * (sorted.length + 1) - 1, 0), sorted.length - 1);
  const below = sorted[Math.floor(position)];
  const above = sorted[Math.ceil(position)];
  const share = position % 1;
  return below === above ? below : below * (1 - share) + above * share;
}
