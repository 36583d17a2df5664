import type { Observations } from "./observations.ts";
import { chiSquareTail } from "../math/chi_square.ts";
import { eventLists, hasIntervals } from "./event_lists.ts";
import { productLimit } from "./kaplan_meier.ts";
import { ascendingOrder } from "../math/sorted.ts";

export type LogRank =
  | { readonly statistic: number; readonly degreesOfFreedom: number; readonly p: number }
  | LogRankObstacle;
export type LogRankObstacle = "one-group" | "intervals" | "no-failures" | "never-together";

/** Tests whether the groups of `data.group` share one survival curve. Allows for suspensions, ties and delayed entry. */
export function logRank(data: Observations): LogRank {
  const { group } = data;
  if (!group || group.index.every((g) => g === group.index[0])) return "one-group";
  if (hasIntervals(data)) return "intervals";
  if (eventLists(data).failures.value.length === 0) return "no-failures";
  const { excess, shared } = scores(data, group.index, group.names.length);
  const { statistic, rank } = chiSquare(excess, shared);
  return rank === 0 ? "never-together" : { statistic, degreesOfFreedom: rank, p: chiSquareTail(statistic, rank) };
}

/**
 * Observed less expected failures by group, and minus their covariances: shared[g][h] = Σ w n_g n_h over failure
 * times, with w = d (n − d) / (n² (n − 1)). Summing by parts from the oldest age down, each exit or entry costs one
 * pass over the groups, where each failure time would cost one over all their pairs.
 */
function scores(
  data: Observations,
  group: Int32Array,
  groups: number,
): { excess: Float64Array; shared: Float64Array[] } {
  const { time, atRisk, failures } = productLimit(eventLists(data));
  const rows = data.lower.length;
  const hazard = new Float64Array(time.length + 1);
  const weight = new Float64Array(time.length + 1);
  for (let i = 0; i < time.length; i++) {
    const d = failures[i];
    const n = atRisk[i];
    hazard[i + 1] = hazard[i] + d / n;
    weight[i + 1] = weight[i] + (n > d ? d * (n - d) / (n * n * (n - 1)) : 0);
  }
  const ages = new Float64Array(data.entry ? 2 * rows : rows);
  ages.set(data.lower);
  if (data.entry) ages.set(data.entry, rows);
  const order = ascendingOrder(ages);
  const onTest = new Float64Array(groups);
  const excess = new Float64Array(groups);
  const sums = Array.from(excess, () => new Float64Array(groups));
  const sizes = sums.map((row) => row.slice());
  for (let k = order.length - 1, passed = time.length; k >= 0; k--) {
    const exits = order[k] < rows;
    const row = order[k] % rows;
    const g = group[row];
    const change = exits ? data.count[row] : -data.count[row];
    while (passed > 0 && time[passed - 1] > ages[order[k]]) passed--;
    excess[g] += (exits && data.upper[row] < Infinity ? change : 0) - change * hazard[passed];
    for (let h = 0, sum = sums[g], size = sizes[g]; h < groups && passed > 0; h++) {
      const term = change * onTest[h] * weight[passed];
      sum[h] += term;
      size[h] += Math.abs(term);
    }
    onTest[g] += change;
  }
  // Groups that were never on test together share nothing, whatever rounding has left of their terms.
  const shared = sums.map((row, g) =>
    row.map((sum, h) => g !== h && sum + sums[h][g] > 1e-11 * (sizes[g][h] + sizes[h][g]) ? sum + sums[h][g] : 0)
  );
  return { excess, shared };
}

/**
 * xᵀ V⁻ x and the rank of V, by eliminating one group at a time. The rows of V sum to zero, so each pivot is a sum of
 * positive terms, and is exactly zero for the last of any groups that can be compared. Overwrites its arguments.
 */
function chiSquare(excess: Float64Array, shared: Float64Array[]): { statistic: number; rank: number } {
  let statistic = 0;
  let rank = 0;
  shared.forEach((row, g) => {
    const pivot = row.subarray(g + 1).reduce((sum, value) => sum + value, 0);
    if (pivot === 0) return;
    statistic += excess[g] ** 2 / pivot;
    rank++;
    for (let h = g + 1; h < row.length; h++) {
      const share = row[h] / pivot;
      const other = shared[h];
      excess[h] += share * excess[g];
      for (let k = h + 1; k < row.length; k++) other[k] += share * row[k];
    }
  });
  return { statistic, rank };
}
