import type { Distribution } from "../../distributions/distribution.ts";
import { mean, meanResidualLifeBefore, meanResidualLives } from "../../distributions/mean_life.ts";
import { hazardGained } from "../../distributions/properties/hazard_gained.ts";
import { finalLogCumulativeHazard, limitingHazard } from "../../distributions/properties/tails.ts";
import type { Criterion } from "../results/decisions.ts";
import type { BurnInSpec } from "../spec/decisions.ts";
import type { LossTable } from "./least_loss.ts";
import { NO_BEST_LENGTH } from "../words/burn_in_reasons.ts";

/** A criterion of burn-in as a loss, which is never negative and is less for a better burn-in. */
export interface BurnInLoss {
  /** The loss with no burn-in, and its limit for an endless one. */
  readonly without: number;
  readonly limit: number;
  /** The length of service that the loss looks at, and whether service ends there. */
  readonly span: number;
  readonly fixedSpan: boolean;
  table(ages: readonly number[]): LossTable;
  /** What the report shows for a loss. */
  value(loss: number): number;
  gain(loss: number): number;
}

function tabulating(at: (age: number) => number): BurnInLoss["table"] {
  return (ages) => ({ ages, losses: ages.map(at), at });
}

/** The relative fall from one value to another. From Infinity it is 1, and from 0 it is NaN unless nothing changes. */
export function relativeFall(from: number, to: number): number {
  return from === to ? 0 : from > 0 ? 1 - to / from : NaN;
}

/** The loss is 1 / mean residual life. */
function residualLife(life: Distribution): BurnInLoss | string {
  const mttf = mean(life);
  if (mttf === Infinity) return NO_BEST_LENGTH.meanInfinite;
  if (!(mttf > 0)) return NO_BEST_LENGTH.meanTooShort;
  const table = (ages: readonly number[]): LossTable => {
    const lives = meanResidualLives(life, ages);
    const at = (age: number): number => {
      const next = ages.findIndex((listed) => listed >= age);
      return 1 / meanResidualLifeBefore(life, age, ages[next], lives[next]);
    };
    return { ages, losses: lives.map((left) => 1 / left), at };
  };
  const [without, limit] = [1 / mttf, limitingHazard(life)];
  return {
    without,
    limit,
    span: mttf,
    fixedSpan: false,
    table,
    value: (loss) => 1 / loss,
    gain: (loss) => without / loss - 1,
  };
}

/** The loss is the cumulative hazard of the mission, which keeps its digits at both extremes of reliability. */
function mission(life: Distribution, span: number): BurnInLoss {
  const without = life.cumulativeHazard(span);
  return {
    without,
    limit: limitingHazard(life) * span,
    span,
    fixedSpan: true,
    table: tabulating((age) => hazardGained(life, age, span)),
    value: (loss) => Math.exp(-loss),
    gain: (loss) => relativeFall(-Math.expm1(-without), -Math.expm1(-loss)),
  };
}

/** (setup + perTime b + shopFailure F(b)) / S(b) + fieldFailure (1 - S(b + warranty) / S(b)), with no setup at b = 0. */
function cost(life: Distribution, costs: NonNullable<BurnInSpec["cost"]>): BurnInLoss {
  const { setup = 0, perTime = 0, shopFailure = 0, fieldFailure, warranty } = costs;
  const total = (age: number, spent: number, inWarranty: number): number => {
    const perUnit = setup + (perTime && perTime * age) - shopFailure * Math.expm1(-spent);
    return (perUnit && perUnit * Math.exp(spent)) - fieldFailure * Math.expm1(-inWarranty);
  };
  const without = fieldFailure * life.cdf(warranty);
  const at = (age: number): number => total(age, life.cumulativeHazard(age), hazardGained(life, age, warranty));
  return {
    without,
    limit: total(Infinity, Math.exp(finalLogCumulativeHazard(life)), limitingHazard(life) * warranty),
    span: warranty,
    fixedSpan: true,
    table: tabulating(at),
    value: (loss) => loss,
    gain: (loss) => relativeFall(without, loss),
  };
}

/** The objective of a criterion that is optimised, or the reason why there is none. */
export function lossOf(
  life: Distribution,
  criterion: Exclude<Criterion, "hazard">,
  spec: Partial<BurnInSpec>,
): BurnInLoss | string {
  if (criterion === "meanResidualLife") return residualLife(life);
  if (criterion === "mission") return spec.mission ? mission(life, spec.mission) : NO_BEST_LENGTH.noMission;
  return spec.cost ? cost(life, spec.cost) : NO_BEST_LENGTH.noCosts;
}
