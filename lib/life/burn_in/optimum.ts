import type { Distribution } from "../../distributions/distribution.ts";
import { LAST_MILLIONTH } from "../../distributions/properties/grid.ts";
import { finiteOrNull } from "../../math/plain_number.ts";
import type { BurnInOptimum, Criterion } from "../results/decisions.ts";
import type { BurnInSpec } from "../spec/decisions.ts";
import { hazardCrossing } from "./hazard.ts";
import { type BurnInLoss, lossOf, relativeFall } from "./loss.ts";
import { agesToTry, beats, inOrder, type Least, leastLoss } from "./least_loss.ts";
import { NO_BEST_LENGTH } from "../words/burn_in_reasons.ts";

type OptimumValues = Omit<BurnInOptimum, "criterion">;

const NO_NUMBERS = { time: null, value: null, without: null, gain: null, fallout: null };

/** The longest burn-in that the spec allows. */
function capOf(life: Distribution, { maxDuration = Infinity, maxFallout }: Partial<BurnInSpec>): number {
  return Math.min(maxDuration, maxFallout === undefined ? Infinity : life.quantile(maxFallout));
}

/** The least loss up to the cap or the last millionth of the units, and whether the loss is still falling there. */
function search(life: Distribution, objective: BurnInLoss, cap: number): Least & { falling: boolean } {
  const { span, fixedSpan, limit } = objective;
  const early = fixedSpan ? Math.max(Math.min(life.at(Math.log(span)).z, 0), -600) : 0;
  const marks = agesToTry(life, early - 21, LAST_MILLIONTH, span);
  // The end of service meets each feature of the hazard one span before its start does.
  let ages = inOrder(fixedSpan ? [...marks, ...marks.map((age) => age - span)] : marks);
  if (!(cap > ages[ages.length - 1])) ages = inOrder([...ages.filter((age) => age < cap), cap]);
  if (ages.length === 0) return { age: 0, loss: objective.without, falling: false };
  for (let step = 0.05;; step *= 4) {
    const table = objective.table(ages);
    const best = leastLoss(table);
    const end = ages[ages.length - 1];
    const endLoss = table.losses[ages.length - 1];
    if (!(endLoss < Infinity) || beats(best.loss, endLoss)) return { ...best, falling: false };
    const further = Math.min(end * Math.exp(step), cap);
    if (end === cap || !beats(endLoss, limit) || further > 1e300) return { age: end, loss: endLoss, falling: true };
    ages = [...ages.slice(-2), further];
  }
}

function optimise(life: Distribution, objective: BurnInLoss, cap: number): OptimumValues {
  const { without, limit } = objective;
  const outcome = (kind: OptimumValues["kind"], age: number, loss: number, reason?: string): OptimumValues => ({
    kind,
    time: finiteOrNull(age),
    value: finiteOrNull(objective.value(loss)),
    without: finiteOrNull(objective.value(without)),
    gain: finiteOrNull(objective.gain(loss)),
    fallout: life.cdf(age),
    ...reason && { reason },
  });
  const { age, loss, falling } = search(life, objective, cap);
  const helps = beats(loss, without);
  if (helps && !falling) return outcome("interior", age, loss);
  if (cap < Infinity) {
    const atCap = age === cap || cap === 0 ? loss : objective.table([cap]).losses[0];
    if (beats(atCap, without) && !beats(loss, atCap)) return outcome("capped", cap, atCap);
  } else if (beats(limit, without) && !beats(loss, limit)) {
    const reason = helps ? NO_BEST_LENGTH.longerIsBetter : NO_BEST_LENGTH.helpsTooLate;
    return outcome("unbounded", Infinity, limit, reason);
  }
  return helps ? outcome("interior", age, loss) : outcome("none", 0, without);
}

function meetTarget(life: Distribution, target: number, cap: number): OptimumValues {
  const { age, without } = hazardCrossing(life, target);
  if (age === 0) {
    return { kind: "none", time: 0, value: finiteOrNull(without), without: finiteOrNull(without), gain: 0, fallout: 0 };
  }
  if (age === Infinity || age > cap) {
    const reason = age === Infinity ? NO_BEST_LENGTH.targetNeverMet : NO_BEST_LENGTH.targetBeyondCap(age);
    return { ...NO_NUMBERS, kind: "unreachable", without: finiteOrNull(without), reason };
  }
  // A step down in stress may carry the hazard past the target.
  const value = Math.min(life.hazard(age), target);
  const gain = finiteOrNull(relativeFall(without, value));
  return { kind: "interior", time: age, value, without: finiteOrNull(without), gain, fallout: life.cdf(age) };
}

/**
 * The best burn-in under one criterion, within the caps `maxDuration` and `maxFallout`. The optimum is global, except
 * that an interior one is not displaced by what happens after the last millionth of the units. An unbounded optimum has
 * no time; its value, gain and fallout are the limits. As in all results, what is infinite is null.
 */
export function burnInOptimum(life: Distribution, criterion: Criterion, spec: Partial<BurnInSpec> = {}): BurnInOptimum {
  const cap = capOf(life, spec);
  if (criterion === "hazard" && spec.hazardBelow) return { criterion, ...meetTarget(life, spec.hazardBelow, cap) };
  const objective = criterion === "hazard" ? NO_BEST_LENGTH.noTarget : lossOf(life, criterion, spec);
  if (typeof objective === "string") return { criterion, kind: "undefined", ...NO_NUMBERS, reason: objective };
  return { criterion, ...optimise(life, objective, cap) };
}

/** The relative gain of a burn-in of each length, in any order and whatever the caps; NaN where it is undefined. */
export function burnInGains(
  life: Distribution,
  criterion: Criterion,
  spec: Partial<BurnInSpec>,
  times: readonly number[],
): number[] {
  if (criterion === "hazard") {
    const without = spec.hazardBelow ? hazardCrossing(life, spec.hazardBelow).without : life.hazard(0);
    return times.map((time) => time === 0 ? 0 : finiteOrNull(relativeFall(without, life.hazard(time))) ?? NaN);
  }
  const objective = lossOf(life, criterion, spec);
  if (typeof objective === "string") return times.map(() => NaN);
  const { ages, losses } = objective.table(inOrder(times));
  const gains = new Map(ages.map((age, i) => [age, finiteOrNull(objective.gain(losses[i]))]));
  return times.map((time) => time === 0 ? 0 : gains.get(time) ?? NaN);
}
