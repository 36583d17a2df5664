import { findModel } from "../../distributions/catalogue.ts";
import type { PreparedData } from "../fit/prepared_data.ts";
import { prepareData } from "../fit/prepare_data.ts";
import { candidateOf, plainChoice } from "../fit/candidate.ts";
import { likelihoodRatioP } from "../fit/nested_test.ts";
import { failuresIn, type Sample, type Stratum } from "../fit/sample.ts";
import { fitCandidate } from "../fit/search.ts";
import type { Term } from "../../stress/design.ts";

/** With more levels than this, stress is a continuous covariate and no level has enough units to stand alone. */
export const MAX_LEVELS = 30;

/** With fewer failures a level than this, parameters for each level fit the noise, and the test rejects too often. */
const FAILURES_PER_LEVEL = 4;

/** A test with more degrees of freedom than this is too diffuse to see a steady bend. */
const MOST_SPARE_LEVELS = 6;

/** A trend is tested only with this many failures for each parameter of the larger model. */
const FAILURES_PER_PARAMETER = 2;

export type Assumption = "shape" | "relation";
export type Obstacle = "stress-varies" | "too-few-failures" | "needs-a-level";

interface LikelihoodRatio {
  /** The larger model: one with parameters for each level, or with a smooth trend in stress. */
  readonly against: "levels" | "trend";
  readonly statistic: number;
  readonly degreesOfFreedom: number;
  readonly p: number;
}

export type StressCheck = LikelihoodRatio | Obstacle;

/** A covariate of a level under constant stress, from those of the relation. */
type LevelCovariate = (covariates: Float64Array) => number;

/** The greatest log-likelihood of a family, or NaN if it has no regular maximum. */
function maximumOn(prepared: PreparedData, family: string, actsOn: Record<string, string> = {}): number {
  const fit = fitCandidate(
    candidateOf({ ...plainChoice(family), actsOn }, findModel(family), prepared.terms),
    prepared,
  );
  return fit.status === "regular" ? fit.logLikelihood : NaN;
}

function maximum(family: string, sample: Sample, terms: readonly Term[]): number {
  return maximumOn(prepareData(sample, terms, sample[0].history), family);
}

function freeTerms(count: number, template: Term): Term[] {
  return Array.from({ length: count }, (_, j) => ({ ...template, key: `added ${j}`, spread: 1, fixed: undefined }));
}

/** With one shape, and a free scale for each level. */
function withFreeScales(family: string, levels: Sample, template: Term): number {
  const terms = freeTerms(levels.length - 1, template);
  const marked = levels.map((level, i): Stratum => {
    const constant = { covariates: Float64Array.from(terms, (_, j) => Number(i === j + 1)), offset: 0 };
    return { ...level, history: { ...level.history, constant } };
  });
  return maximum(family, marked, terms);
}

/** The check of a gain in log-likelihood; null if a fit was missing. */
function likelihoodRatio(
  against: LikelihoodRatio["against"],
  gain: number,
  degreesOfFreedom: number,
  smallSampleFactor: number = 1,
): StressCheck | null {
  if (Number.isNaN(gain)) return null;
  const statistic = Math.max(2 * gain, 0);
  return {
    against,
    statistic,
    degreesOfFreedom,
    p: likelihoodRatioP(smallSampleFactor * statistic, degreesOfFreedom, false),
  };
}

/** The relation against itself with more covariates, which rescale time or else move the parameter `movedParameter`. */
function againstTrend(
  family: string,
  prepared: PreparedData,
  added: readonly LevelCovariate[],
  movedParameter?: string,
): StressCheck {
  const { sample, terms } = prepared;
  const free = terms.filter(({ fixed }) => fixed === undefined).length;
  const parameters = findModel(family).parameters.length + free + added.length;
  if (added.length === 0 || failuresIn(sample) < FAILURES_PER_PARAMETER * parameters) return "too-few-failures";
  const extend = (level: Stratum): Stratum => {
    const { covariates, offset } = level.history.constant!;
    const constant = { covariates: Float64Array.from([...covariates, ...added.map((of) => of(covariates))]), offset };
    return { ...level, history: { ...level.history, constant } };
  };
  const more = freeTerms(added.length, terms[0]);
  const extended: PreparedData = {
    ...prepared,
    terms: [...terms, ...more],
    coefficients: [...prepared.coefficients, ...more.map(() => 0)],
    sample: sample.map(extend),
    coarse: prepared.coarse.map(extend),
    reference: extend(sample[0]).history,
  };
  const actsOn = movedParameter ? Object.fromEntries(more.map(({ key }) => [key, movedParameter])) : {};
  const gain = maximumOn(extended, family, actsOn) - maximumOn(prepared, family);
  // Of the form of Bartlett's correction. Without it, a dozen units reject a true model one time in ten.
  return likelihoodRatio("trend", gain, added.length, 1 - parameters / failuresIn(sample)) ?? "too-few-failures";
}

/** The standardised covariate of each stress at which units failed at `least` values or more. */
function varying(terms: readonly Term[], failed: Sample, least: number): (Term & { covariate: LevelCovariate })[] {
  return terms.flatMap((term, j) => {
    const values = new Set(failed.map(({ history }) => history.constant!.covariates[j]));
    const covariate: LevelCovariate = (covariates) => covariates[j] / term.spread;
    return term.relation !== "interaction" && values.size >= least ? { ...term, covariate } : [];
  });
}

function areThin(failed: Sample): boolean {
  return failed.length > MAX_LEVELS || failuresIn(failed) < FAILURES_PER_LEVEL * failed.length;
}

function shapeByLevels(family: string, failed: Sample, template: Term): StressCheck | null {
  const alone = failed.map((level) => withFreeScales(family, [level], template));
  const shaped = failed.filter((_, i) => !Number.isNaN(alone[i]));
  if (shaped.length < 2) return null;
  const separately = alone.reduce((sum, value) => sum + (value || 0), 0);
  return likelihoodRatio("levels", separately - withFreeScales(family, shaped, template), shaped.length - 1);
}

function checkShape(family: string, prepared: PreparedData, failed: Sample): StressCheck {
  const shape = findModel(family).parameters.find(({ dimension }) => dimension === 0)!;
  const linear = varying(prepared.terms, failed, 2).map(({ covariate }) => covariate);
  return (areThin(failed) ? null : shapeByLevels(family, failed, prepared.terms[0])) ??
    againstTrend(family, prepared, linear, shape.name);
}

function checkRelation(family: string, prepared: PreparedData, failed: Sample): StressCheck {
  const { terms } = prepared;
  const spare = failed.length - 1 - terms.filter(({ fixed }) => fixed === undefined).length;
  if (spare < 1) return "needs-a-level";
  const bends = [
    ...varying(terms, failed, 3).map(({ covariate }): LevelCovariate => (covariates) => covariate(covariates) ** 2),
    // A stated coefficient may be wrong in its slope too.
    ...varying(terms, failed, 2).filter(({ fixed }) => fixed !== undefined).map(({ covariate }) => covariate),
  ];
  const byLevels = (): StressCheck | null =>
    likelihoodRatio("levels", withFreeScales(family, failed, terms[0]) - maximum(family, failed, terms), spare);
  const smooth = bends.length > 0 && spare > bends.length && (areThin(failed) || spare > MOST_SPARE_LEVELS);
  return (smooth || failed.length > MAX_LEVELS ? null : byLevels()) ?? againstTrend(family, prepared, bends);
}

/** Likelihood-ratio tests of the two assumptions of an accelerated test, in a family with a scale and one shape. */
export function checkStress(
  { prepared, family }: { readonly prepared: PreparedData; readonly family: string },
): Record<Assumption, StressCheck> {
  const steady = prepared.sample.every(({ history }) => history.constant);
  const failed = prepared.sample.filter(({ failures, intervals }) => failures.x.length + intervals.x.length > 0);
  if (!steady) return { shape: "stress-varies", relation: "stress-varies" };
  return { shape: checkShape(family, prepared, failed), relation: checkRelation(family, prepared, failed) };
}
