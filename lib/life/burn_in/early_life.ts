import { advisedLength, type BurnInLength, commonLength } from "./length.ts";
import { drifts, NO_OPTIMUM } from "./question.ts";
import { judgeBurnIn, type ModelBurnIn, ownBurnIn } from "./verdict.ts";
import { tradeOff } from "./trade_off.ts";
import { withoutInterval } from "../../fit/intervals/inference.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import type { Shape } from "../../nonparametric/ttt_shape.ts";
import type { BurnInAdvice } from "../results/decisions.ts";
import type { FitResult } from "../results/fit.ts";
import { type Findings, showsBathtub } from "../results/findings.ts";
import type { DatasetResults } from "../results/dataset.ts";
import type { Condition } from "../requested_outputs.ts";
import { timeConverter } from "../stress/convert.ts";
import type { ResolvedDataset } from "../check_dataset.ts";
import type { AssessedFit, AssessedModels } from "../selection/assess_models.ts";
import type { Observations } from "../../nonparametric/observations.ts";
import { nonparametricEstimate } from "../claims/observed.ts";
import { modesUnderStress, type Populations } from "../claims/populations.ts";
import { combinedFindings, cutsOf, UNKNOWN } from "./findings.ts";
import { hasFreeShape } from "../selection/selection.ts";
import { evenlySpaced } from "../../results/series.ts";
import { MAX_LEVELS } from "../stress/checks.ts";
import type { EarlyLife, EarlyLifeInput } from "./tasks.ts";
import { unitsFromNew } from "../watched_from.ts";
import { type BurnInFacts, burnInSentence, NO_MODEL_SENTENCE } from "../words/burn_in.ts";
import { labelOf } from "../words/fit_result.ts";

/** With a smaller share of the units watched from new, and fewer than this many, early failures cannot be ruled out. */
const SHARE_FROM_NEW = 0.1;
const ENOUGH_FROM_NEW = 100;

/** A test level is worth naming as a chamber if it hastens ageing by this factor. */
const HARSHER = 1.01;

/** About how many likelihoods the intervals of one fit take, for each square of its parameters. */
const LIKELIHOODS = 100;

const UNDEFINED_LENGTH: BurnInLength = { kind: "undefined", time: null, reason: NO_OPTIMUM.reason, limitedBy: null };

/** What a fit says when its intervals broke down, as a user's own formula may far from the data. */
const UNASSESSED: EarlyLife = {
  ownGain: withoutInterval(null),
  gain: withoutInterval(null),
  mayPay: true,
  findings: null,
};

interface OwnAdvice extends Pick<ModelBurnIn, "life" | "length"> {
  readonly assessedFit: AssessedFit;
}

interface WeighedFit extends EarlyLife, ModelBurnIn {
  readonly label: string;
  readonly freeShape: boolean;
}

/** An age in use as a time in the spec's chamber, or else at the harshest level of the test. */
function hasten(
  { chamber, design }: ResolvedDataset,
  bestFit: AssessedFit,
  use: Condition,
  age: number,
): BurnInFacts["hastened"] {
  const tested = design.terms.length > 0 ? design.groups.filter(({ constant }) => constant) : [];
  const [quickest] = (chamber ? [chamber] : evenlySpaced(tested, MAX_LEVELS)).map((history) => (
    { label: history.label, time: timeConverter(bestFit.candidate, bestFit.description.phi, use.history, history)(age) }
  )).filter(({ time }) => time < Infinity).sort((a, b) => a.time - b.time);
  return quickest && (chamber || quickest.time < age / HARSHER) ? quickest : null;
}

/** The fall in failures that the data alone show, over as much of the mission or warranty as they cover after a burn-in. */
function observedGain(data: Observations, { question: { spec, criterion }, reach }: Condition, length: number): number {
  const service = Math.min((criterion === "cost" ? spec.cost!.warranty : spec.mission) ?? Infinity, reach - length);
  const [fresh, burntIn, served] = [service, length, length + service]
    .map((at) => nonparametricEstimate(data, { metric: "reliability", at }));
  return service > 0 ? 1 - (1 - served / burntIn) / (1 - fresh) : NaN;
}

/** The verdict on burn-in and the findings at one use condition. `shape` is the reading of its total time on test. */
async function earlyLifeAt(
  { resolved, all }: Populations,
  assessedModels: AssessedModels,
  index: number,
  shape: Shape | undefined,
  shown: readonly AssessedFit[],
): Promise<{ advice: BurnInAdvice; findings: Findings }> {
  const { fitter, summary: { units } } = assessedModels.selection;
  const condition = assessedModels.conditions[index];
  const { history, question, watchedFrom, reach } = condition;
  const fits = assessedModels.bounding.length > 0 ? assessedModels.bounding : assessedModels.plausible;
  const fromNew = unitsFromNew(fitter.data);
  const blind = {
    drifts: drifts(history),
    shapeUnseen: !fitter.prepared.showsShape ||
      !fits.some(({ candidate, fit }) => candidate.model.parameters.length > 1 && fit.covariance),
    watchedFrom,
    fewFromNew: watchedFrom > 0 || fromNew < Math.min(SHARE_FROM_NEW * units, ENOUGH_FROM_NEW),
  };
  const converted = assessedModels.converted[index];
  const cuts = converted && !blind.drifts && !blind.shapeUnseen ? cutsOf(converted, watchedFrom, reach) : null;
  const adviceOf = (assessedFit: AssessedFit): OwnAdvice => {
    const life = lifeUnder(assessedFit.candidate, assessedFit.description.phi, history, 0);
    return { assessedFit, life, length: blind.drifts ? UNDEFINED_LENGTH : advisedLength(life, question) };
  };
  const weigh = async (
    { assessedFit, life, length }: OwnAdvice,
    asked: Pick<EarlyLifeInput, "weighed" | "cuts">,
  ): Promise<WeighedFit> => {
    const { choice, candidate, fit, inferenceInput } = assessedFit;
    const input = { ...inferenceInput, history, question, own: length, ...asked };
    const cost = LIKELIHOODS * fit.u.length ** 2 * fitter.costOf(candidate);
    return {
      ...await fitter.context.call("assessEarlyLife", input, cost, `weighing burn-in under ${choice.id}`)
        .catch(() => UNASSESSED),
      model: choice.id,
      label: labelOf(assessedFit),
      life,
      length,
      freeShape: hasFreeShape(candidate),
    };
  };
  const advised = fits.map(adviceOf);
  const weighed = commonLength(advised.map(({ life }) => life), advised.map(({ length }) => length), question);
  const onlyShown = shown.filter(({ choice }) => !fits.some((fit) => fit.choice.id === choice.id)).map(adviceOf);
  const [models, others] = await Promise.all([
    Promise.all(advised.map((own) => weigh(own, { weighed, cuts }))),
    Promise.all(onlyShown.map((own) => weigh(own, { weighed: own.length, cuts: null }))),
  ]);

  const rejected = await all.selection.status() === "rejected";
  const verdict = judgeBurnIn(models, weighed, question, {
    ...blind,
    rejected,
    observedGain: rejected && converted && weighed.time ? observedGain(converted, condition, weighed.time) : NaN,
    modesUnderStress: modesUnderStress(all),
  });
  const hastened = verdict.time ? hasten(resolved, fits[0], condition, verdict.time) : null;
  const facts = { verdict, question, models, unit: resolved.requested.unit, hastened, units, unitsFromNew: fromNew };
  const found = models.flatMap(({ findings, freeShape }) => findings ? { findings, freeShape } : []);
  return {
    advice: {
      condition: condition.name,
      ...verdict,
      shown: others.map(ownBurnIn),
      tradeOff: tradeOff([...models, ...others], shown.map(({ choice }) => choice.id), weighed.time ?? 0, question),
      sentence: burnInSentence(facts),
      chamberTime: resolved.chamber && hastened && hastened.time,
    },
    findings: cuts && found.length === models.length
      ? combinedFindings(found, { cuts, fewFromNew: blind.fewFromNew, shape })
      : UNKNOWN,
  };
}

/** Where all that could be fitted is a constant rate that nobody stated. */
function adviceWithoutModel({ name, question: { criterion, spec } }: Condition): BurnInAdvice {
  const nothing = {
    time: null,
    chamberTime: null,
    gain: withoutInterval(null),
    fallout: null,
    models: [],
    tradeOff: [],
  };
  const verdict = { verdict: "cannot-tell", reason: "no-model", sentence: NO_MODEL_SENTENCE } as const;
  return { condition: name, ...verdict, criterion, minGain: spec.minGain, ...nothing };
}

/** A quiet period is dated only where the data show a bathtub. */
export function withShownUsefulLife(fit: FitResult, findings: readonly Findings[]): FitResult {
  return {
    ...fit,
    conditions: fit.conditions.map((life, i) => showsBathtub(findings[i]) ? life : { ...life, usefulLife: null }),
  };
}

/** The verdicts on burn-in, and the conditions and fits with what the data show of early failures and wear-out. */
export async function analyseEarlyLife(
  populations: Populations,
  assessedModels: AssessedModels,
  { conditions, fits }: Pick<DatasetResults, "conditions" | "fits">,
  shown: readonly AssessedFit[],
): Promise<Pick<DatasetResults, "burnIn" | "conditions" | "fits">> {
  const outcomes = assessedModels.plausible.length === 0 ? [] : await Promise.all(
    conditions.map(({ evidence }, i) => earlyLifeAt(populations, assessedModels, i, evidence?.ttt?.shape, shown)),
  );
  const anyEstimate = assessedModels.assessed.length > 0;
  const findings = conditions.map((_, i) => outcomes[i]?.findings ?? UNKNOWN);
  return {
    burnIn: conditions.flatMap((_, i) =>
      outcomes[i]?.advice ?? (anyEstimate ? adviceWithoutModel(assessedModels.conditions[i]) : [])
    ),
    conditions: conditions.map((condition, i) => ({ ...condition, findings: findings[i] })),
    fits: fits.map((fit) => withShownUsefulLife(fit, findings)),
  };
}
