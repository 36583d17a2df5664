import { Distribution } from "../../distributions/distribution.ts";
import { exposureOf } from "../../stress/exposure/exposure.ts";
import type { Sharpness } from "../../fit/likelihood.ts";
import type { SampleLikelihood } from "./sample_likelihood.ts";
import type { Stratum } from "./sample.ts";
import { timeCoefficients } from "./stressed_kernel.ts";

/**
 * A free coefficient slides the levels past one another until their failures line up, so each one widens the window
 * by this many failures on either side. With three levels that leaves each level the three times of an unstressed test.
 */
const NEIGHBOURS_PER_COEFFICIENT = 2;

/**
 * A widened window reaches no further than this in ln age. So only a slope above 20 on Weibull paper can be called a
 * spike by it, and ordinary wear-out that follows a long quiet stretch cannot.
 */
const MAX_REACH = 0.5;

/** ln of the ages at which units failed, and of the two ends of each interval in which some did. */
interface FailureAges {
  readonly exact: number[];
  readonly intervals: [from: number, to: number][];
}

function addAges(ages: FailureAges, { failures, intervals }: Stratum, ageAt: (x: number) => number): FailureAges {
  for (const x of failures.x) ages.exact.push(ageAt(x));
  intervals.x.forEach((x, i) => {
    const from = intervals.from[i];
    ages.intervals.push([from > -Infinity ? ageAt(from) : from, ageAt(x)]);
  });
  return ages;
}

/** Sets `worst` to the fit's sharpness at these ages, where that is greater. */
function measure(life: Distribution, ages: FailureAges, coefficients: number, worst: Sharpness): void {
  const hazardsAt = (x: number): [cumulative: number, perLogAge: number] => {
    const { z, s } = life.at(x);
    return [Math.exp(z), Math.exp(z + s)];
  };
  const score = ([gained, rate]: [number, number], width: number, before: number, after: number): void => {
    const gain = after - before;
    if (!(gain > 0 && gain < Infinity)) return;
    worst.hazard = Math.max(worst.hazard, rate * width / gain);
    worst.density = Math.max(worst.density, rate * width * Math.exp(before - gained) / -Math.expm1(-gain));
  };
  const scoreWithinReach = (x: number, from: number, to: number): void => {
    const low = Math.max(from, x - MAX_REACH);
    const high = Math.min(to, x + MAX_REACH);
    score(hazardsAt(x), high - low, hazardsAt(low)[0], hazardsAt(high)[0]);
  };

  const x = Float64Array.from(ages.exact).sort().filter((value, i, all) => i === 0 || value - all[i - 1] > 1e-9);
  const windowAt = (i: number, neighbours: number): [first: number, last: number] => {
    const first = Math.max(Math.min(i - neighbours, x.length - 1 - 2 * neighbours), 0);
    return [first, Math.min(first + 2 * neighbours, x.length - 1)];
  };
  const hazards = x.length < 3 ? [] : Array.from(x, hazardsAt);
  hazards.forEach((here, i) => {
    const [first, last] = windowAt(i, 1);
    score(here, x[last] - x[first], hazards[first][0], hazards[last][0]);
    if (coefficients === 0) return;
    const [from, to] = windowAt(i, 1 + NEIGHBOURS_PER_COEFFICIENT * coefficients);
    if (x[to] - x[from] > MAX_REACH) scoreWithinReach(x[i], x[from], x[to]);
    else score(here, x[to] - x[from], hazards[from][0], hazards[to][0]);
  });
  // Inspections of different levels can be lined up too, but none shows more than its own interval and the next.
  if (coefficients === 0) return;
  for (const [from, to] of ages.intervals) {
    scoreWithinReach(to, from - (to - from), to);
    if (from > -Infinity) scoreWithinReach(from, from - (to - from), to);
  }
}

/** How much sharper the fit at φ is, at some failure, than the nearest failure times can show. */
export function sharpnessOf({ candidate, sample, kernels }: SampleLikelihood, phi: Float64Array): Sharpness {
  const worst = { hazard: 0, density: 0 };
  if (candidate.model.parameters.length <= 2) return worst;
  const free = candidate.terms.filter(({ fixed }) => fixed === undefined).length;
  if (sample.length === 1 && sample[0].history.constant || candidate.actions.length > 0) {
    kernels.forEach((kernel, group) => {
      measure(
        new Distribution(kernel, phi),
        addAges({ exact: [], intervals: [] }, sample[group], (x) => x),
        free,
        worst,
      );
    });
    return worst;
  }
  const coefficients = timeCoefficients(candidate, phi, new Float64Array(candidate.terms.length));
  const ages: FailureAges = { exact: [], intervals: [] };
  for (const stratum of sample) {
    const exposure = exposureOf(stratum.history);
    exposure.set(coefficients);
    addAges(ages, stratum, (x) => {
      exposure.at(Math.exp(x));
      return exposure.logAge;
    });
  }
  measure(new Distribution(candidate.model.kernel(0), phi), ages, free, worst);
  return worst;
}
