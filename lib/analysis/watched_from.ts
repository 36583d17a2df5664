import type { Observations } from "../life/observations.ts";

/** Fewer units at risk than this show nothing of the hazard. */
const FEW_AT_RISK = 3;

/** The age below which next to no unit was watched: 0 unless most entered late. */
export function watchedFrom({ entry, lower, count }: Observations): number {
  if (!entry) return 0;
  const sorted = entry.toSorted(), enough = Math.min(FEW_AT_RISK, count.reduce((sum, n) => sum + n, 0) / 4);
  const atRiskBefore = (age: number): number =>
    count.reduce((sum, n, row) => sum + (entry[row] < age && lower[row] >= age ? n : 0), 0);
  const ages = [0.5, 0.25, 0.1, 0.03, 0.01, 0].map((share) => sorted[Math.floor(share * sorted.length)]);
  return ages.find((age) => age > 0 && atRiskBefore(age) < enough) ?? 0;
}
