import type { NonparametricResults } from "../results/evidence.ts";
import type { EventLists } from "./event_lists.ts";
import { exposureUpTo } from "./risk_set.ts";

const POINTS = 101;
const BINS = 1000;

/**
 * The local linear hazard estimate (Nielsen and Tanggaard, 2001): at each age, a line is fitted to failures per time on
 * test under an Epanechnikov kernel. Unlike a plain kernel average it has no first-order bias at the ends of the data.
 * The kernel's half-width is 0.6 (end − start) failures^(−1/5). Ages with no unit on test nearby are left out.
 */
export function smoothedHazard(
  lists: EventLists,
  failures: number,
  start: number,
  end: number,
): NonNullable<NonparametricResults["hazard"]> {
  // Ages are measured from `start` in units of `span`, so that no sum depends on the unit of time.
  const span = end - start;
  const halfWidth = Math.max(0.02, 0.6 * failures ** -0.2);
  const width = (1 + halfWidth) / BINS;
  const edges = Float64Array.from({ length: BINS }, (_, k) => start + span * width * (k + 1));
  const exposure = exposureUpTo(lists, edges);
  const failed = new Float64Array(BINS);
  const { value, count } = lists.failures;
  for (let i = 0, k = 0; i < value.length && value[i] <= edges[BINS - 1]; i++) {
    // The margin keeps a failure that lies on an edge in the same bin in any unit.
    while (value[i] > edges[k] + 1e-9 * span * width) k++;
    failed[k] += count[i];
  }
  const curve = { time: [] as number[], value: [] as number[], bandwidth: halfWidth * span };
  for (let point = 0; point < POINTS; point++) {
    const age = point / (POINTS - 1);
    let e0 = 0;
    let e1 = 0;
    let e2 = 0;
    let d0 = 0;
    let d1 = 0;
    let watched = false;
    for (let k = Math.max(0, Math.floor((age - halfWidth) / width)); k < BINS; k++) {
      const u = ((k + 0.5) * width - age) / halfWidth;
      const weight = Math.max(0, 1 - u * u);
      if (u >= 1) break;
      const e = weight * exposure[k] / span;
      const d = weight * failed[k];
      e0 += e, e1 += e * u, e2 += e * u * u, d0 += d, d1 += d * u;
      watched ||= exposure[k] > 0 && Math.abs(u) * halfWidth <= 2 * width;
    }
    if (!watched) continue;
    const determinant = e0 * e2 - e1 * e1;
    const rate = determinant > 1e-6 * e0 * e0 ? (e2 * d0 - e1 * d1) / determinant : d0 / e0;
    curve.time.push(start + age * span);
    curve.value.push(Math.max(0, rate) / span);
  }
  return curve;
}
