import { freeParameterCount } from "./candidate.ts";
import type { SampleLikelihood } from "./sample_likelihood.ts";
import { failuresIn, totalWeight } from "./sample.ts";

/** Fewer units at risk than this show nothing of the hazard. */
const FEW_AT_RISK = 3;

/** With this share dead before anyone looked, the units seen are a remnant, whatever the form of the hazard. */
const NEARLY_ALL = 0.9;

/** With this share dead, a hazard that was higher before anyone looked rests on the form of the model alone. */
const MOST = 0.5;

/** Half of the unseen failures in this first part of the unseen ages is a pile at age 0: a Weibull shape under 0.15. */
const FIRST_PART = 0.01;

/** The stratum and ln age at which a few units had come under watch, by the fit's own clock; null if they were from new. */
function watchingBegins(likelihood: SampleLikelihood, phi: Float64Array): [number, number] | null {
  const { sample } = likelihood;
  const units = sample.reduce((sum, { suspensions }) => sum + totalWeight(suspensions), failuresIn(sample));
  const enough = Math.min(FEW_AT_RISK, units / 4);
  let watched = sample.reduce((sum, { entries }) => sum - totalWeight(entries), units);
  if (watched >= enough) return null;
  const entered = sample.flatMap(({ entries: { x, weight } }, group) => {
    const life = likelihood.lifeOf(group, phi);
    return Array.from(x.subarray(0, FEW_AT_RISK), (x, i) => ({ group, x, weight: weight[i], z: life.at(x).z }));
  });
  const first = entered.sort((a, b) => a.z - b.z).find(({ weight }) => (watched += weight) >= enough);
  return first ? [first.group, first.x] : null;
}

/**
 * Whether a fit to late entries piles its failures at ages that nobody saw. The likelihood cannot object, since it is
 * conditional on survival to entry. A model of known shape says of those ages only what the user has stated.
 */
export function pilesUnwatched(likelihood: SampleLikelihood, phi: Float64Array): boolean {
  if (freeParameterCount(likelihood.candidate) < 2) return false;
  if (likelihood.sample.every(({ entries }) => entries.x.length === 0)) return false;
  const begins = watchingBegins(likelihood, phi);
  if (!begins) return false;
  const [group, entry] = begins;
  const life = likelihood.lifeOf(group, phi);
  const failedBy = (x: number): number => -Math.expm1(-Math.exp(life.at(x).z));
  const atOnce = failedBy(entry + Math.log(FIRST_PART));
  const unseen = failedBy(entry);
  // The slope on Weibull paper is below 1 when the hazard at entry is below its mean over the unseen ages.
  const higherUnseen = life.at(entry).s < 0;
  return unseen > NEARLY_ALL || unseen > MOST && higherUnseen || atOnce > unseen / 2;
}
