import type { Observations } from "../nonparametric/observations.ts";
import { runningTotal, sortedWithCounts } from "../math/sorted.ts";

/** Fewer units at risk than this show nothing of the hazard. */
const FEW_AT_RISK = 3;

/** This many show something of it, however large the sample. */
const ENOUGH_AT_RISK = 10;

/** Between those two, this share of all the units is enough. */
const SHARE_AT_RISK = 0.05;

/** The age below which next to no unit was watched: 0 unless nearly all entered late. */
export function watchedFrom({ entry, lower, upper, count }: Observations): number {
  if (!entry) return 0;
  const units = count.reduce((sum, n) => sum + n, 0);
  const enough = Math.min(Math.max(SHARE_AT_RISK * units, FEW_AT_RISK), ENOUGH_AT_RISK, units / 4);
  const exits = lower.map((age, row) => upper[row] < Infinity ? upper[row] : age);
  const changes = sortedWithCounts(
    Float64Array.from([...entry, ...exits]),
    Float64Array.from([...count, ...count.map((n) => -n)]),
  );
  const atRisk = runningTotal(changes.count);
  // Units that were each watched only briefly may never be that many at once.
  const wanted = Math.min(enough, atRisk.reduce((most, n) => Math.max(most, n)));
  return changes.value[atRisk.findIndex((n) => n >= wanted)];
}

/** How many units were watched from age 0. */
export function unitsFromNew({ entry, count }: Observations): number {
  return count.reduce((sum, n, row) => sum + (entry?.[row] ? 0 : n), 0);
}
