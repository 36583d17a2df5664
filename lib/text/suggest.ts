/** Case and separators are slips of style, not of spelling: `burn_in` is `burnIn`. */
function withoutStyle(word: string): string {
  return word.toLowerCase().replace(/[\s_-]/g, "");
}

/** The fewest insertions, deletions, substitutions and swaps of neighbours that turn one word into the other. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}

/** The candidate that `word` is most likely a slip for: a near spelling, or else one that it shortens or extends. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = withoutStyle(word).slice(0, 100);
  const allowed = Math.max(1, Math.floor(typed.length / 3));
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const known = withoutStyle(candidate).slice(0, 100);
    const distance = editDistance(typed, known);
    const near = distance <= allowed && distance < Math.max(typed.length, known.length);
    const prefix = Math.min(typed.length, known.length) >= 3 && (known.startsWith(typed) || typed.startsWith(known));
    if ((near || prefix) && distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** ` Did you mean "x"?`, to end a message with, or nothing when no candidate is near. */
export function suggest(word: string, candidates: Iterable<string>): string {
  const best = closest(word, candidates);
  return best === undefined ? "" : ` Did you mean ${JSON.stringify(best)}?`;
}
