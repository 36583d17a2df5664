import { mean } from "../../distributions/mean_life.ts";
import type { DataSummary } from "../../results/evidence.ts";
import type { PublishedSpec } from "../../spec/model_schema.ts";
import { burnInOptimum } from "../burn_in/optimum.ts";
import type { Candidate } from "../fit/candidate.ts";
import type { Fitter } from "../fit/fitter.ts";
import { SampleLikelihood } from "../fit/sample_likelihood.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import { edfStatistics } from "../goodness/edf.ts";
import type { GoodnessSample } from "../goodness/goodness.ts";
import { andersonDarlingP, cramerVonMisesP, kolmogorovP } from "../goodness/known_parameters.ts";
import { residualsOf } from "../goodness/parametric_bootstrap.ts";
import { stratumOfWindows } from "../goodness/windows.ts";

export type Statistic = keyof PublishedSpec["printed"];

/** NaN for one that these data do not allow, or that was not asked for. */
export type Statistics = Readonly<Record<Statistic, number>>;

/** The data, as a published fit is checked on them. */
export interface ReproductionData {
  readonly fitter: Fitter;
  readonly goodnessSample: GoodnessSample;
  readonly summary: DataSummary;
  readonly barlowProschanP: number | null;
  /** The ages of the first use condition's curves. */
  readonly grid: readonly number[];
}

/** The figures that sources print, at φ. The lives take quadrature, so they are computed only if `printed` has them. */
export function statisticsAt(
  phi: Float64Array,
  candidate: Candidate,
  { fitter, goodnessSample: { strata }, summary: { units, exact }, barlowProschanP }: ReproductionData,
  printed: PublishedSpec["printed"],
): Statistics {
  const life = lifeUnder(candidate, phi, fitter.prepared.reference);
  const logLikelihood = new SampleLikelihood(candidate, fitter.all).evaluate(phi, phi.slice());
  const residuals = residualsOf(new SampleLikelihood(candidate, strata.map(stratumOfWindows)), phi, strata);
  // Sources give the classical distances, which need every unit, run to failure.
  const complete = residuals.count.reduce((sum, n) => sum + n, 0) === exact && exact === units;
  const [ks, andersonDarling, cramerVonMises] = complete ? edfStatistics(residuals) : [NaN, NaN, NaN];
  const burnIn = (printed.burnInTime ?? printed.meanResidualLife) === undefined
    ? null
    : burnInOptimum(life, "meanResidualLife");
  return {
    logLikelihood,
    aic: 2 * phi.length - 2 * logLikelihood,
    bic: Math.log(units) * phi.length - 2 * logLikelihood,
    mttf: printed.mttf === undefined ? NaN : mean(life),
    ks,
    ksP: kolmogorovP(ks, units),
    andersonDarling,
    andersonDarlingP: andersonDarlingP(andersonDarling),
    cramerVonMises,
    cramerVonMisesP: cramerVonMisesP(cramerVonMises),
    burnInTime: burnIn?.time ?? NaN,
    meanResidualLife: burnIn?.value ?? NaN,
    barlowProschanP: barlowProschanP ?? NaN,
  };
}
