import { expectedBelow, type OnHazardScale } from "./hazard_scale.ts";

/** Cochran's rule for a chi-square test. */
export const MIN_EXPECTED = 5;

/** More cells than this to a level, or more levels, would spread a real misfit over too many degrees of freedom. */
const MAX_CELLS = 10;
const MAX_LEVELS = 10;

/** The ages tried as the end of a cell. */
const MAX_CUTS_TRIED = 60;

/** Units whose failures are counted together, in cells that run from each of `edges` to the next. */
export interface AgeCells extends OnHazardScale {
  readonly edges: readonly number[];
}

/** Of ascending cuts, those that leave at least `least` failures expected in every cell. */
function pooled<Cut extends { expected: number }>(cuts: readonly Cut[], total: number, least: number): Cut[] {
  let below = 0;
  return cuts.filter(({ expected }) => {
    const ends = expected - below >= least && total - expected >= MIN_EXPECTED;
    if (ends) below = expected;
    return ends;
  });
}

/** Cells end at inspections or failures. There are none if next to no failure was expected, or seen. */
function cellsOf(data: OnHazardScale): AgeCells {
  const total = expectedBelow(data, Infinity);
  const seen = data.failed.reduce((sum, { count }) => sum + count, 0);
  if (Math.max(total, seen) < MIN_EXPECTED) return { ...data, edges: [] };
  const ends = Float64Array.from(new Set(data.failed.flatMap(({ from, to }) => [from, to]))).sort();
  const every = Math.ceil(ends.length / MAX_CUTS_TRIED);
  const tried = Array.from(
    ends.filter((_, i) => (ends.length - 1 - i) % every === 0),
    (at) => ({ at, expected: expectedBelow(data, at) }),
  );
  const finest = pooled(tried, total, MIN_EXPECTED);
  const cuts = finest.length < MAX_CELLS ? finest : pooled(finest, total, total / MAX_CELLS);
  return { ...data, edges: [0, ...cuts.map(({ at }) => at), Infinity] };
}

/** A level of stress that can fill two cells has its own. The other levels share theirs. */
export function cellsByLevel(levels: readonly OnHazardScale[]): AgeCells[] {
  const large = levels.filter((level) => expectedBelow(level, Infinity) >= 2 * MIN_EXPECTED);
  const alone = large.length <= MAX_LEVELS ? large : [];
  const rest = levels.filter((level) => !alone.includes(level));
  const shared = { failed: rest.flatMap(({ failed }) => failed), survived: rest.flatMap(({ survived }) => survived) };
  return [...alone, shared].map(cellsOf);
}
