import { gridBetween } from "../../results/series.ts";
import type { Distribution } from "../../distributions/distribution.ts";
import { rounded } from "../../math/plain_number.ts";
import type { DistributionResults } from "./schemas.ts";

type Ages = DistributionResults["ages"];

/** On a linear axis, a median below this share of the end would crowd its curve against the left edge. */
const CROWDED_SHARE = 1 / 25;

/** A curve has a point at each of this many steps in its share failed, so that a narrow peak is drawn whole. */
const SHARE_STEPS = 60;

/** An axis needs room for its margins and for the powers of ten on its labels. */
export function canBeDrawn(age: number): boolean {
  return age > 1e-250 && age < 1e250;
}

/** The age by which this share has failed, of the units that ever do. */
export function ageAtShare(life: Distribution, share: number): number {
  return life.quantile(share * life.cdf(Infinity));
}

/** From the start until 99% of the failures are over, under every one of the lives. */
export function agesOf(lives: readonly Distribution[], upTo: number | undefined): Ages {
  if (upTo !== undefined) return { from: 0, to: upTo, scale: "linear" };
  const agesAt = (share: number): number[] => lives.map((life) => ageAtShare(life, share)).filter(canBeDrawn);
  const medians = agesAt(0.5);
  const to = rounded(1.1 * Math.max(...medians, ...agesAt(0.99)));
  if (Math.min(...medians) >= CROWDED_SHARE * to) return { from: 0, to, scale: "linear" };
  return { from: rounded(Math.min(...medians, ...agesAt(0.02)) / 2), to, scale: "log" };
}

export function timesFor(life: Distribution, { from, to }: Ages): number[] {
  const shares = Array.from({ length: SHARE_STEPS - 1 }, (_, i) => (i + 1) / SHARE_STEPS);
  const own = [1e-4, 1e-3, 5e-3, ...shares, 0.995, 0.999, 0.9999].map((share) => rounded(ageAtShare(life, share)));
  const times = [...gridBetween(from || to, to), ...own.filter((time) => canBeDrawn(time) && time < to)];
  return [...new Set(times)].sort((a, b) => a - b);
}
