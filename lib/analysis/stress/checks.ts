import { findModel } from "../../distributions/catalogue.ts";
import { type Basis, basisOf } from "../../fit/basis.ts";
import { candidateOf, plainChoice } from "../../fit/candidate.ts";
import { likelihoodRatioP } from "../../fit/nested_test.ts";
import type { Sample, Stratum } from "../../fit/sample.ts";
import { fitCandidate } from "../../fit/search.ts";
import { SIGNIFICANCE } from "../../math/significance.ts";
import type { Test } from "../../results/quantity.ts";
import type { Term } from "../../stress/design.ts";

/** With more levels than this, stress is a continuous covariate and no level has enough units to stand alone. */
export const MAX_LEVELS = 30;

/** The greatest log-likelihood of a family on some strata, or NaN if it has no regular maximum. */
function maximum(family: string, sample: Sample, terms: readonly Term[]): number {
  const basis = basisOf(sample, terms, sample[0].history);
  const fit = fitCandidate(candidateOf(plainChoice(family), findModel(family), terms), basis);
  return fit.status === "regular" ? fit.logLikelihood : NaN;
}

/** With one shape, and a free scale for each level. */
function withFreeScales(family: string, levels: Sample, template: Term): number {
  const terms = levels.slice(1).map((_, j) => ({ ...template, key: `level ${j}`, spread: 1, fixed: undefined }));
  const marked = levels.map((level, i): Stratum => {
    const constant = { covariates: Float64Array.from(terms, (_, j) => Number(i === j + 1)), offset: 0 };
    return { ...level, history: { ...level.history, constant } };
  });
  return maximum(family, marked, terms);
}

function untested(name: string, conclusion: string): Test {
  return { name, statistic: null, degreesOfFreedom: null, p: null, conclusion };
}

function tested(name: string, gain: number, degreesOfFreedom: number, passed: string, failed: string): Test {
  if (Number.isNaN(gain)) {
    return untested(name, "It cannot be checked: a level has too little data for a fit of its own.");
  }
  const statistic = Math.max(2 * gain, 0), p = likelihoodRatioP(statistic, degreesOfFreedom, false);
  return { name, statistic, degreesOfFreedom, p, conclusion: p < SIGNIFICANCE ? failed : passed };
}

/** Likelihood-ratio tests of the two assumptions of an accelerated test, in a family with a scale and one shape. */
export function checkStress(
  { basis: { sample, terms }, family }: { readonly basis: Basis; readonly family: string },
): Test[] {
  const { label } = findModel(family), names = [`One shape at every level (${label})`, `The relation fits (${label})`];
  if (sample.length > MAX_LEVELS || sample.some(({ history }) => !history.constant)) {
    const why = sample.length > MAX_LEVELS
      ? "nearly every unit has a level of its own"
      : "the stress changed during the test";
    return names.map((name) => untested(name, `It cannot be checked, as ${why}. See the residuals.`));
  }
  const failed = sample.filter(({ failures, intervals }) => failures.x.length + intervals.x.length > 0);
  const alone = failed.map((level) => withFreeScales(family, [level], terms[0]));
  const shaped = failed.filter((_, i) => !Number.isNaN(alone[i]));
  const spare = failed.length - 1 - terms.filter(({ fixed }) => fixed === undefined).length;
  return [
    shaped.length < 2
      ? untested(names[0], "It cannot be checked: fewer than two levels have enough failures.")
      : tested(
        names[0],
        alone.reduce((sum, value) => sum + (value || 0), 0) - withFreeScales(family, shaped, terms[0]),
        shaped.length - 1,
        "The levels are consistent with one shape.",
        "The shape differs between test levels. The failure mechanism may change with stress, which would void the " +
          "prediction for use.",
      ),
    spare < 1 ? untested(names[1], "It cannot be checked: that needs failures at one more level.") : tested(
      names[1],
      withFreeScales(family, failed, terms[0]) - maximum(family, failed, terms),
      spare,
      "The levels are consistent with the relation.",
      "The test levels do not follow the stress relation, so life at use may be far from its prediction.",
    ),
  ];
}
