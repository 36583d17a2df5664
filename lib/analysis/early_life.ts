import { advisedLength, type BurnInLength, commonLength } from "../decisions/burn_in_length.ts";
import { drifts, NO_OPTIMUM } from "../decisions/burn_in_question.ts";
import { judgeBurnIn } from "../decisions/burn_in_verdict.ts";
import { bare } from "../fit/intervals/inference.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import type { Shape } from "../nonparametric/ttt_shape.ts";
import type { BurnInAdvice } from "../results/decisions.ts";
import type { FitResult } from "../results/fit.ts";
import { type Findings, showsBathtub } from "../results/findings.ts";
import type { DatasetResults } from "../results/results.ts";
import type { Condition } from "./brief.ts";
import { carrying } from "./carry.ts";
import type { Plan } from "./check_dataset.ts";
import type { Contest, Finalist } from "./contest.ts";
import { combinedFindings, cutsOf, UNKNOWN } from "./findings.ts";
import { labelOf } from "./fit_result.ts";
import { hasFreeShape } from "./selection.ts";
import { evenlySpaced } from "./series.ts";
import { MAX_LEVELS } from "./stress/checks.ts";
import type { EarlyLife } from "./tasks/early_life.ts";
import { unitsFromNew } from "./watched_from.ts";
import { type BurnInFacts, burnInSentence, NO_MODEL_SENTENCE } from "./words/burn_in.ts";

/** With a smaller share of the units watched from new, and fewer than this many, early failures cannot be ruled out. */
const SHARE_FROM_NEW = 0.1;
const ENOUGH_FROM_NEW = 100;

/** A test level is worth naming as a chamber if it hastens ageing by this factor. */
const HARSHER = 1.01;

/** About how many likelihoods the intervals of one fit take, for each square of its parameters. */
const LIKELIHOODS = 100;

const UNDEFINED_LENGTH: BurnInLength = { kind: "undefined", time: null, reason: NO_OPTIMUM.reason, limitedBy: null };

/** What a fit says when its intervals broke down, as a user's own formula may far from the data. */
const UNASSESSED: EarlyLife = { ownGain: bare(null), gain: bare(null), mayPay: true, findings: null };

/** An age in use as a time in the spec's chamber, or else at the harshest level of the test. */
function hasten({ chamber, design }: Plan, leader: Finalist, use: Condition, age: number): BurnInFacts["hastened"] {
  const tested = design.terms.length > 0 ? design.groups.filter(({ constant }) => constant) : [];
  const [quickest] = (chamber ? [chamber] : evenlySpaced(tested, MAX_LEVELS)).map((history) => (
    { label: history.label, time: carrying(leader.candidate, leader.description.phi, use.history, history)(age) }
  )).filter(({ time }) => time < Infinity).sort((a, b) => a.time - b.time);
  return quickest && (chamber || quickest.time < age / HARSHER) ? quickest : null;
}

/** The verdict on burn-in and the findings at one use condition. `shape` is the reading of its total time on test. */
async function earlyLifeAt(
  plan: Plan,
  contest: Contest,
  index: number,
  shape: Shape | undefined,
): Promise<{ advice: BurnInAdvice; findings: Findings }> {
  const { fitter, summary: { units } } = contest.selection;
  const condition = contest.conditions[index];
  const { history, question, watchedFrom, reach } = condition;
  const fits = contest.bounding.length > 0 ? contest.bounding : contest.plausible;
  const fromNew = unitsFromNew(fitter.data);
  const blind = {
    drifts: drifts(history),
    shapeUnseen: !fitter.basis.showsShape ||
      !fits.some(({ candidate, fit }) => candidate.model.parameters.length > 1 && fit.covariance),
    watchedFrom,
    fewFromNew: watchedFrom > 0 || fromNew < Math.min(SHARE_FROM_NEW * units, ENOUGH_FROM_NEW),
  };
  const carried = contest.carried[index];
  const cuts = carried && !blind.drifts && !blind.shapeUnseen ? cutsOf(carried, watchedFrom, reach) : null;
  const lives = fits.map(({ candidate, description }) => lifeUnder(candidate, description.phi, history, 0));
  const lengths = lives.map((life) => blind.drifts ? UNDEFINED_LENGTH : advisedLength(life, question));
  const weighed = commonLength(lives, lengths, question);
  const models = await Promise.all(fits.map(async (finalist, i) => {
    const { choice, candidate, fit, inferable } = finalist;
    const input = { ...inferable, history, question, own: lengths[i], weighed, cuts };
    const cost = LIKELIHOODS * fit.u.length ** 2 * fitter.costOf(candidate);
    return {
      ...await fitter.bench.call("assessEarlyLife", input, cost, `weighing burn-in under ${choice.id}`)
        .catch(() => UNASSESSED),
      model: choice.id,
      label: labelOf(finalist),
      life: lives[i],
      length: lengths[i],
      freeShape: hasFreeShape(candidate),
    };
  }));

  const verdict = judgeBurnIn(models, weighed, question, blind);
  const hastened = verdict.time ? hasten(plan, fits[0], condition, verdict.time) : null;
  const facts = { verdict, question, models, unit: plan.brief.unit, hastened, units, unitsFromNew: fromNew };
  const found = models.flatMap(({ findings, freeShape }) => findings ? { findings, freeShape } : []);
  return {
    advice: {
      condition: condition.name,
      ...verdict,
      sentence: burnInSentence(facts),
      chamberTime: plan.chamber && hastened && hastened.time,
    },
    findings: cuts && found.length === models.length
      ? combinedFindings(found, { cuts, fewFromNew: blind.fewFromNew, shape })
      : UNKNOWN,
  };
}

/** Where all that could be fitted is a constant rate that nobody stated. */
function adviceWithoutModel({ name, question: { criterion, spec } }: Condition): BurnInAdvice {
  const nothing = { time: null, chamberTime: null, gain: bare(null), fallout: null, models: [], tradeOff: [] };
  const verdict = { verdict: "cannot-tell", reason: "no-model", sentence: NO_MODEL_SENTENCE } as const;
  return { condition: name, ...verdict, criterion, minGain: spec.minGain, ...nothing };
}

/** A quiet period is dated only where the data show a bathtub. */
function withShownUsefulLife(fit: FitResult, findings: readonly Findings[]): FitResult {
  return {
    ...fit,
    conditions: fit.conditions.map((life, i) => showsBathtub(findings[i]) ? life : { ...life, usefulLife: null }),
  };
}

/** The verdicts on burn-in, and the conditions and fits with what the data show of early failures and wear-out. */
export async function analyseEarlyLife(
  plan: Plan,
  contest: Contest,
  { conditions, fits }: Pick<DatasetResults, "conditions" | "fits">,
): Promise<Pick<DatasetResults, "burnIn" | "conditions" | "fits">> {
  const outcomes = contest.plausible.length === 0 ? [] : await Promise.all(
    conditions.map(({ evidence }, i) => earlyLifeAt(plan, contest, i, evidence?.ttt?.shape)),
  );
  const anyEstimate = contest.finalists.length > 0;
  const findings = conditions.map((_, i) => outcomes[i]?.findings ?? UNKNOWN);
  return {
    burnIn: conditions.flatMap((_, i) =>
      outcomes[i]?.advice ?? (anyEstimate ? adviceWithoutModel(contest.conditions[i]) : [])
    ),
    conditions: conditions.map((condition, i) => ({ ...condition, findings: findings[i] })),
    fits: fits.map((fit) => withShownUsefulLife(fit, findings)),
  };
}
