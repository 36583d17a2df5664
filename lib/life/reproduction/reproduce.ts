import { findModel } from "../../distributions/catalogue.ts";
import { meanResidualLife } from "../../distributions/mean_life.ts";
import { hasEstimate } from "../../fit/fit.ts";
import { finiteOrNull, rounded } from "../../math/plain_number.ts";
import { seriesOf } from "../../results/series.ts";
import type { PublishedSpec } from "../../spec/model_schema.ts";
import { type Candidate, plainChoice } from "../fit/candidate.ts";
import type { LifeInference } from "../fit/inference.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import { inferenceFor } from "../fit/tasks.ts";
import type { Reproduction } from "../results/comparisons.ts";
import { reproductionSentence, STATISTIC_LABELS } from "../words/reproduction.ts";
import { agrees, roundingOf, roundingRange } from "./agreement.ts";
import { type ReproductionData, type Statistic, type Statistics, statisticsAt } from "./statistics.ts";
import { phiOf, type PrintedSymbol, printedSymbols, symbolTarget } from "./symbols.ts";

/** The level of the intervals that sources print. */
const CONFIDENCE = 0.95;

/** A printed burn-in is drawn on ages up to this multiple of it, in so many steps. */
const BURN_IN_SPAN = 5;
const BURN_IN_STEPS = 100;

/** A printed parameter beside ours. At a limit ours is an arbitrary point on a ridge, so it is not judged. */
function parameterRow(
  { name, is, value, standardError, interval, definition }: PrintedSymbol,
  candidate: Candidate,
  inference: LifeInference | null,
): Reproduction["parameters"][number] {
  const ours = definition && inference?.quantity(symbolTarget(definition, candidate), CONFIDENCE);
  const best = ours?.estimate ?? null;
  return {
    name,
    ...is && { meaning: is },
    printed: value,
    ...standardError !== undefined && { printedError: standardError },
    ...interval && { printedInterval: interval },
    best,
    ...ours && { bestQuantity: ours },
    ...best !== null && inference?.method && { bestAgrees: agrees(value, [best, best]) },
  };
}

/** `moved` holds, for each symbol, the statistics at both ends of its rounding. */
function statisticRows(
  { printed }: PublishedSpec,
  recomputed: Statistics | null,
  moved: readonly (readonly Statistics[])[],
  best: Statistics | null,
): Reproduction["rows"] {
  return (Object.keys(STATISTIC_LABELS) as Statistic[])
    .filter((key) => key === "logLikelihood" || key in printed || key === "ksP" && "ks" in printed)
    .map((key) => {
      const value = printed[key];
      const given = recomputed?.[key] ?? NaN;
      const ours = best?.[key] ?? NaN;
      const range = roundingRange(given, moved.map((ends) => ends.map((statistics) => statistics[key])));
      return {
        key,
        label: STATISTIC_LABELS[key],
        printed: value ?? null,
        recomputed: finiteOrNull(given),
        best: finiteOrNull(ours),
        ...value !== undefined && !Number.isNaN(given) && { recomputedAgrees: agrees(value, range, key) },
        ...value !== undefined && !Number.isNaN(ours) && { bestAgrees: agrees(value, [ours, ours], key) },
      };
    });
}

/** The curve that a claim is about, under the printed parameters and under ours. */
function claimCurves(
  { figure = "reliability", printed: { burnInTime } }: PublishedSpec,
  candidate: Candidate,
  { fitter, grid }: ReproductionData,
  phis: readonly (Float64Array | null)[],
): Omit<NonNullable<Reproduction["claim"]>, "text" | "bathtub"> {
  const ages = figure === "mean-residual-life" && burnInTime
    ? Array.from({ length: BURN_IN_STEPS + 1 }, (_, i) => rounded(BURN_IN_SPAN * burnInTime * i / BURN_IN_STEPS))
    : [0, ...grid];
  const [recomputed, best] = phis.map((phi) => {
    const life = phi && lifeUnder(candidate, phi, fitter.prepared.reference);
    return life &&
      seriesOf(ages.map((age) => figure === "reliability" ? life.survival(age) : meanResidualLife(life, age)));
  });
  return { figure, ages, recomputed, best };
}

/** Sets a published fit beside what its parameters really give, and beside our own fit of its model. */
export async function reproduce(published: PublishedSpec, data: ReproductionData): Promise<Reproduction> {
  const { prepared, context: { models, settings } } = data.fitter;
  const { choice, candidate, fit } = await data.fitter.fit(plainChoice(findModel(published.model, models).id));
  const inference = hasEstimate(fit)
    ? inferenceFor({ choice, prepared, fit, settings: { ...settings, intervals: "wald" }, draws: {} }, models)
    : null;
  const at = (phi: Float64Array): Statistics => statisticsAt(phi, candidate, data, published.printed);
  const symbols = printedSymbols(published, candidate, prepared.reference);
  const phi = phiOf(symbols, candidate);
  const usable = !phi.some(Number.isNaN);
  const nudged = (symbol: PrintedSymbol, side: number): Float64Array => {
    const value = symbol.value + side * roundingOf(symbol.value);
    return phiOf(symbols.map((one) => one === symbol ? { ...one, value } : one), candidate);
  };
  const moved = usable ? symbols.map((symbol) => [-1, 1].map((side) => at(nudged(symbol, side)))) : [];
  const best = inference && at(inference.phi);
  const { claim, printed: { logLikelihood, aic } } = published;
  const unusable = symbols.every(({ definition }) => definition) ? "out-of-range" as const : "other-model" as const;
  const compared = {
    source: published.source,
    model: candidate.model.id,
    name: published.model,
    label: candidate.model.label,
    parameters: symbols.map((symbol) => parameterRow(symbol, candidate, inference)),
    rows: statisticRows(published, usable ? at(phi) : null, moved, best),
    ...!usable && { unusable },
    bestStatus: fit.status,
    bestAic: finiteOrNull(best?.aic ?? NaN),
    note: published.note ?? null,
    ...claim && {
      claim: {
        text: claim,
        bathtub: published.bathtub ?? false,
        ...claimCurves(published, candidate, data, [usable ? phi : null, inference?.phi ?? null]),
      },
    },
  };
  const implied = logLikelihood ?? (aic === undefined ? undefined : symbols.length - aic / 2);
  return { ...compared, sentence: reproductionSentence(compared, implied) };
}
