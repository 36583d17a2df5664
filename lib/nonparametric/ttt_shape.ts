import type { NonparametricResults } from "../results/evidence.ts";
import { countAtMost } from "../math/sorted.ts";

export type Shape = NonNullable<NonparametricResults["ttt"]>["shape"];

/** Shares of the failures at which the curve is cut into segments: closer near the ends, where a bathtub bends. */
const CUTS = [0.002, 0.005, 0.01, 0.02, 0.04, 0.07, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4].flatMap((p) => [p, 1 - p])
  .concat(0.5, 1).sort((a, b) => a - b);

/** With enough rows anything is significant, rounding included. Hazards closer than this ratio count as equal. */
const LEAST_RATIO = 1.1;

/**
 * Half-widths of the band, fitted to simulations of a constant hazard with 3 to 2,000 failures. Chance carries a curve
 * past `first`, either way, in 3% of samples, and past `second`, in a given direction, in 5%.
 */
function bandFor(failures: number): { first: number; second: number } {
  return { first: 3.33 - 2.3 / failures, second: 2.95 - 2.9 / failures };
}

interface Knot {
  readonly failed: number;
  readonly onTest: number;
}

/**
 * Reads the bends of a total-time-on-test curve that lie outside a significance band about its chords. Every two
 * adjacent segments are compared by the likelihood ratio of their hazards; short ones, being many, must clear a wider
 * band (Dümbgen and Spokoiny, 2001). `onTest` has one element more than `failed`: the grand total.
 *
 * The hazard is constant unless a bend passes the first band or `trend`, the sign of a significant overall trend, is
 * not 0. Bends then count from the second band on.
 */
export function shapeOfTotalTime(failed: Float64Array, onTest: Float64Array, trend: number): Shape {
  const knots = knotsOf(failed, onTest);
  const n = knots.length;
  const total = knots[n - 1].failed;
  const band = bandFor(total);
  const rise = { excess: 0, at: 0, into: new Set<number>(), outOf: new Set<number>() };
  const fall = structuredClone(rise);
  for (let a = 0; a < n; a++) {
    for (let b = a + 1; b < n; b++) {
      for (let c = b + 1; c < n; c++) {
        const z = signedRootDeviance(knots[a], knots[b], knots[c]);
        const change = z > 0 ? rise : fall;
        const excess = Math.abs(z) - band.second - Math.sqrt(2 * Math.log(total / (knots[c].failed - knots[a].failed)));
        if (!(excess > 0)) continue;
        change.outOf.add(a * n + b);
        change.into.add(b * n + c);
        if (excess > change.excess) Object.assign(change, { excess, at: b });
      }
    }
  }
  if (trend === 0 && Math.max(rise.excess, fall.excess) <= band.first - band.second) return "constant";
  const trough = !fall.into.isDisjointFrom(rise.outOf);
  const peak = !rise.into.isDisjointFrom(fall.outOf);
  if (trough || peak) return trough && peak ? "other" : trough ? "bathtub" : "unimodal";
  if (rise.excess > 0 && fall.excess > 0) return fall.at < rise.at ? "bathtub" : "unimodal";
  return (trend || rise.excess - fall.excess) > 0 ? "increasing" : "decreasing";
}

function knotsOf(failed: Float64Array, onTest: Float64Array): Knot[] {
  const n = failed.length;
  const total = failed[n - 1];
  const cuts = new Set(CUTS.map((share) => countAtMost(failed, Math.round(share * total)) - 1));
  cuts.delete(-1);
  const knots = [{ failed: 0, onTest: 0 }, ...[...cuts].map((i) => ({ failed: failed[i], onTest: onTest[i] }))];
  return onTest[n] > onTest[n - 1] ? [...knots, { failed: total, onTest: onTest[n] }] : knots;
}

/** The signed root of the likelihood-ratio statistic: positive if the hazard from b to c exceeds that from a to b. */
function signedRootDeviance(a: Knot, b: Knot, c: Knot): number {
  const d1 = b.failed - a.failed;
  const d2 = c.failed - b.failed;
  const t1 = b.onTest - a.onTest;
  const t2 = c.onTest - b.onTest;
  const ratio = (d2 / t2) / (d1 / t1);
  const pooled = (d1 + d2) / (t1 + t2);
  if (!(t1 > 0 && t2 > 0 && Math.max(ratio, 1 / ratio) > LEAST_RATIO)) return 0;
  const term = (d: number, t: number): number => d > 0 ? d * Math.log(d / t / pooled) : 0;
  return Math.sign(ratio - 1) * Math.sqrt(Math.max(0, 2 * (term(d1, t1) + term(d2, t2))));
}
