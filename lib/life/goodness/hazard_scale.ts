import type { LifeLikelihood } from "../fit/life_likelihood.ts";

/** Beyond this gain of cumulative hazard an interval is certain death, and its length no longer matters. */
const CERTAIN = 50;

/** Units that failed between two cumulative hazards, which are equal for an exact time. */
export interface Failed {
  readonly from: number;
  readonly to: number;
  readonly count: number;
  /** By the free parameters: the gradient of `to - from`, or for an exact time that of the hazard's logarithm. */
  readonly gradient: Float64Array;
  readonly exact: boolean;
}

/** Observations with each age replaced by the fit's cumulative hazard, so that a true model has a rate of 1 throughout. */
export interface OnHazardScale {
  readonly failed: readonly Failed[];
  /** Where units were last known to work. An entry is listed with a negative count. */
  readonly survived: readonly { readonly at: number; readonly count: number }[];
}

/** Each stratum of the likelihood's sample under the fit at `u`. A parameter on the search box does not count as free. */
export function onHazardScale(likelihood: LifeLikelihood, u: Float64Array): OnHazardScale[] {
  const { coordinates, sample } = likelihood;
  const phi = coordinates.transform(u);
  const byFree = (byPhi: Float64Array): Float64Array => {
    const byU = new Float64Array(u.length);
    coordinates.chainRule(byPhi, byU);
    return byU.map((slope, j) =>
      Number.isFinite(slope) && u[j] > coordinates.lower[j] && u[j] < coordinates.upper[j] ? slope : 0
    );
  };
  return sample.map(({ failures, suspensions, entries, intervals }, group) => {
    const life = likelihood.lifeOf(group, phi);
    const hazardAt = (x: number): number => x === -Infinity ? 0 : Math.exp(life.at(x).z);
    const slopesAt = (x: number, hazard: number): Float64Array =>
      hazard > 0 ? life.at(x).dz.map((slope) => hazard * slope) : new Float64Array(phi.length);
    const failed = [
      ...Array.from(failures.x, (x, i): Failed => {
        const { z, dz, ds } = life.at(x);
        const at = Math.exp(z);
        const gradient = byFree(dz.map((slope, j) => slope + ds[j]));
        return { from: at, to: at, count: failures.weight[i], gradient, exact: true };
      }),
      ...Array.from(intervals.x, (x, i): Failed => {
        const from = hazardAt(intervals.from[i]);
        const before = slopesAt(intervals.from[i], from);
        const to = Math.min(hazardAt(x), from + CERTAIN);
        const gradient = byFree(slopesAt(x, to).map((slope, j) => slope - before[j]));
        return { from, to, count: intervals.weight[i], gradient, exact: false };
      }),
    ];
    const survived = [
      ...failed.map(({ from, count }) => ({ at: from, count })),
      ...Array.from(suspensions.x, (x, i) => ({ at: hazardAt(x), count: suspensions.weight[i] })),
      ...Array.from(entries.x, (x, i) => ({ at: hazardAt(x), count: -entries.weight[i] })),
    ];
    return { failed, survived };
  });
}

/** The cumulative hazard that units are known to have met below `level`. */
export function survivedBelow({ survived }: OnHazardScale, level: number): number {
  let sum = 0;
  for (const { at, count } of survived) sum += count * Math.min(at, level);
  return sum;
}

/** The failures that the fit expects below `level`: the hazard that units met, with its mean within each interval. */
export function expectedBelow(data: OnHazardScale, level: number): number {
  let sum = survivedBelow(data, level);
  for (const { from, to, count } of data.failed) {
    const part = Math.min(level, to) - from;
    if (part > 0) sum += count * (-Math.expm1(-part) - part * Math.exp(from - to)) / -Math.expm1(from - to);
  }
  return sum;
}
