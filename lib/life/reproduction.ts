import { burnInOptimum } from "./burn_in/optimum.ts";
import { findModel } from "../distributions/catalogue.ts";
import { thetaOf } from "../distributions/distribution.ts";
import { mean } from "../distributions/mean_life.ts";
import { plainChoice } from "./fit/candidate.ts";
import { StressShift } from "./fit/stress_shift.ts";
import { hasEstimate } from "../fit/fit.ts";
import { edfStatistics } from "./goodness/edf.ts";
import { stratumOfWindows } from "./goodness/windows.ts";
import { residualsOf } from "./goodness/parametric_bootstrap.ts";
import { parameterTarget } from "./fit/targets.ts";
import { SampleLikelihood } from "./fit/sample_likelihood.ts";
import { lifeUnder } from "./fit/stressed_kernel.ts";
import { finiteOrNull } from "../math/plain_number.ts";
import type { Reproduction } from "./results/comparisons.ts";
import type { DataSummary } from "../results/evidence.ts";
import type { PublishedSpec } from "../spec/model_schema.ts";
import type { CandidateFit, Fitter } from "./fit/fitter.ts";
import type { GoodnessSample } from "./goodness/goodness.ts";
import { reproductionSentence, STATISTIC_LABELS } from "./words/reproduction.ts";

type FitStatistics = Partial<Record<keyof typeof STATISTIC_LABELS, number | null>>;

/** Kolmogorov's distribution, with Stephens's correction for the size of the sample. */
function knownParameterP(distance: number, units: number): number {
  const scaled = distance * (Math.sqrt(units) + 0.12 + 0.11 / Math.sqrt(units));
  let p = 0;
  for (let k = 1; k <= 100; k++) p += 2 * (-1) ** (k - 1) * Math.exp(-2 * (k * scaled) ** 2);
  return scaled < 0.2 ? 1 : p;
}

function statisticsAt(
  phi: Float64Array,
  entry: CandidateFit,
  fitter: Fitter,
  { strata }: GoodnessSample,
  summary: DataSummary,
): FitStatistics {
  const { candidate } = entry;
  const life = lifeUnder(candidate, phi, fitter.prepared.reference);
  const logLikelihood = new SampleLikelihood(candidate, fitter.all).evaluate(phi, phi.slice());
  const residuals = residualsOf(new SampleLikelihood(candidate, strata.map(stratumOfWindows)), phi, strata);
  // Papers give the classical distance, which needs every unit, run to failure.
  const complete = residuals.count.reduce((sum, n) => sum + n, 0) === summary.exact && summary.exact === summary.units;
  const ks = complete ? edfStatistics(residuals)[0] : NaN;
  const burnIn = burnInOptimum(life, "meanResidualLife");
  return {
    logLikelihood,
    aic: 2 * phi.length - 2 * logLikelihood,
    mttf: mean(life),
    ks,
    knownP: knownParameterP(ks, summary.units),
    burnInTime: burnIn.time,
    meanResidualLife: burnIn.value,
  };
}

/** Sets a published fit beside what its parameters really give, and beside our own fit of its model. */
export async function reproduce(
  published: PublishedSpec,
  fitter: Fitter,
  goodnessSample: GoodnessSample,
  summary: DataSummary,
  barlowProschanP: number | null,
): Promise<Reproduction> {
  const entry = await fitter.fit(plainChoice(findModel(published.model, fitter.context.models).id));
  const { candidate, fit } = entry;
  const { model, terms } = candidate;
  const { reference } = fitter.prepared;
  const theta = thetaOf(model, published.parameters);
  const stressShift = new StressShift(candidate, reference);
  const phi = Float64Array.of(...theta, ...terms.map(({ key }) => published.coefficients![key]));
  theta.forEach((value, i) => phi[i] = value - stressShift.shift(phi, i));
  const printed: FitStatistics = published.printed;
  const estimate = hasEstimate(fit) ? fit : undefined;
  const recomputed = { ...statisticsAt(phi, entry, fitter, goodnessSample, summary), barlowProschanP };
  const best = estimate ? statisticsAt(estimate.phi, entry, fitter, goodnessSample, summary) : {};
  const { logLikelihood, aic } = published.printed;
  return {
    source: published.source,
    model: model.id,
    parameters: [
      ...model.parameters.map(({ name }, i) => {
        const { link, back } = parameterTarget(candidate, i, reference);
        return {
          name,
          printed: published.parameters[name],
          best: finiteOrNull(estimate ? back(link(estimate.phi)) : NaN),
        };
      }),
      ...terms.map(({ key }, j) => (
        { name: key, printed: published.coefficients![key], best: estimate?.phi[theta.length + j] ?? null }
      )),
    ],
    rows: (Object.keys(STATISTIC_LABELS) as (keyof FitStatistics)[])
      .filter((key) => key === "logLikelihood" || printed[key === "knownP" ? "ks" : key] !== undefined)
      .map((key) => ({
        label: STATISTIC_LABELS[key],
        printed: printed[key] ?? null,
        recomputed: finiteOrNull(recomputed[key] ?? NaN),
        best: finiteOrNull(best[key] ?? NaN),
      })),
    bestStatus: fit.status,
    sentence: reproductionSentence(
      logLikelihood ?? (aic === undefined ? undefined : phi.length - aic / 2),
      recomputed.logLikelihood!,
      estimate?.logLikelihood,
    ),
    note: published.note ?? null,
  };
}
