import type { Distribution } from "../../distributions/distribution.ts";
import { spanningInterval } from "../../requirements/span.ts";
import type { BurnInAdvice, BurnInReason } from "../results/decisions.ts";
import type { Quantity } from "../../results/quantity.ts";
import type { BurnInLength } from "./length.ts";
import type { BurnInQuestion } from "./question.ts";

/** What one fit says of burn-in at one use condition. */
export interface BurnInGains {
  /** At the model's own length. */
  readonly ownGain: Quantity;
  /** At the length that the verdict weighs. */
  readonly gain: Quantity;
  /** Whether the data allow a worthwhile gain at any length. */
  readonly mayPay: boolean;
}

export interface ModelBurnIn extends BurnInGains {
  readonly model: string;
  readonly life: Distribution;
  readonly length: BurnInLength;
}

/** What the data could not have shown, whatever the fits say. */
export interface BlindSpots {
  /** Stress in use neither holds steady nor repeats. */
  readonly drifts: boolean;
  /** There are too few failures for a shape, or no fit that has both a shape and intervals. */
  readonly shapeUnseen: boolean;
  /** The age below which next to no unit was watched. */
  readonly watchedFrom: number;
  /** Too few units were watched from new to rule early failures out. */
  readonly fewFromNew: boolean;
  /** Every plausible model fails its test of fit. */
  readonly rejected: boolean;
  /** The share of failures in service that the burn-in removes by Kaplan-Meier or Turnbull; NaN if they cannot show it. */
  readonly observedGain: number;
  /** Each failure mode has a relation to stress of its own, so the pooled fits cannot say what a chamber does. */
  readonly modesUnderStress: boolean;
}

/** A burn-in may be recommended if no more than this share of it lies at ages that were not watched. */
const MOST_UNWATCHED = 0.1;

const VERDICTS: Partial<Record<BurnInReason, BurnInAdvice["verdict"]>> = {
  "pays": "recommended",
  "no-gain": "not-worthwhile",
  "target-met-from-new": "not-worthwhile",
};

function reasonByModels(
  models: readonly ModelBurnIn[],
  gain: Quantity,
  { criterion, spec: { minGain } }: BurnInQuestion,
  shapeUnseen: boolean,
): BurnInReason {
  const [{ length }] = models;
  const mayPay = shapeUnseen || models.some(({ mayPay }) => mayPay);
  if (length.kind === "undefined") return "mean-infinite";
  if (criterion === "hazard" && models.every(({ length }) => length.kind === "none")) return "target-met-from-new";
  if (!mayPay) return "no-gain";
  if (models.some(({ length }) => length.kind === "unreachable")) return "target-not-reached";
  if (!length.time || gain.estimate === null) return "gain-not-ruled-out";
  if (gain.estimate < minGain) return "gain-too-small";
  if (!models.every(({ gain }) => (gain.estimate ?? -Infinity) >= minGain)) return "models-disagree";
  if (!gain.method) return "no-interval";
  return (gain.lower ?? 0) > 0 ? "pays" : "gain-may-be-chance";
}

function reasonOf(
  models: readonly ModelBurnIn[],
  time: number | null,
  gain: Quantity,
  question: BurnInQuestion,
  blind: BlindSpots,
): BurnInReason {
  if (blind.drifts) return "stress-drifts";
  const reason = reasonByModels(models, gain, question, blind.shapeUnseen);
  const unwatched = VERDICTS[reason] === "not-worthwhile"
    ? blind.fewFromNew
    : blind.fewFromNew && blind.watchedFrom > MOST_UNWATCHED * (time ?? 0);
  if (unwatched) return "not-watched-from-new";
  if (blind.rejected && VERDICTS[reason] && !(reason === "pays" && blind.observedGain >= question.spec.minGain)) {
    return "poor-fit";
  }
  return reason === "pays" && blind.modesUnderStress ? "modes-under-stress" : reason;
}

function falloutAt(life: Distribution, age: number | null): number | null {
  return age === null ? null : life.cdf(age);
}

export function ownBurnIn({ model, life, length, ownGain }: ModelBurnIn): BurnInAdvice["models"][number] {
  const { time, limitedBy } = length;
  return { model, time, limitedBy: time ? limitedBy : null, gain: ownGain, fallout: falloutAt(life, time) };
}

export type BurnInVerdict = Required<
  Omit<BurnInAdvice, "condition" | "sentence" | "chamberTime" | "reservations" | "shown" | "tradeOff">
>;

/** The verdict on a burn-in of one length, as codes and numbers. The first model is the recommended one. */
export function judgeBurnIn(
  models: readonly ModelBurnIn[],
  { time, limitedBy }: BurnInLength,
  question: BurnInQuestion,
  blind: BlindSpots,
): BurnInVerdict {
  const gain = spanningInterval(models.map(({ model, gain }) => ({ model, quantity: gain })));
  const reason = reasonOf(models, time, gain, question, blind);
  return {
    verdict: VERDICTS[reason] ?? "cannot-tell",
    reason,
    criterion: question.criterion,
    minGain: question.spec.minGain,
    time,
    limitedBy: time ? limitedBy : null,
    gain,
    boundModel: gain.lowerModel ?? null,
    fallout: falloutAt(models[0].life, time),
    models: models.map(ownBurnIn),
  };
}
