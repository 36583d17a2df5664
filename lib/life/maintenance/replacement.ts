import type { Distribution } from "../../distributions/distribution.ts";
import { mean, meanLifeBetween } from "../../distributions/mean_life.ts";
import { checkArgument } from "../../distributions/properties/arguments.ts";
import { logIntegral } from "../../distributions/properties/log_integral.ts";
import { differenced, type Target } from "../../fit/intervals/target.ts";
import { lifeTarget, meanLifeTarget } from "../fit/targets.ts";
import { agesToTry, beats, leastLoss } from "../burn_in/least_loss.ts";

export interface ReplacementCosts {
  readonly plannedCost: number;
  readonly failureCost: number;
}

export interface Replacement {
  /** null where running to failure is best. */
  readonly age: number | null;
  readonly costRate: number;
  /** 0 where the mean life is infinite. */
  readonly runToFailureCostRate: number;
}

/** The mean time that a unit works before an age. */
function uptime(life: Distribution, age: number): number {
  return Math.exp(logIntegral(life, (x) => x - Math.exp(life.at(x).z), { to: Math.log(age) }));
}

/**
 * The age of planned replacement with the least long-run cost per unit time (Barlow and Hunter, 1960):
 * (plannedCost S(age) + failureCost F(age)) / ∫ S dt from 0 to that age.
 */
export function replacementAge(life: Distribution, { plannedCost, failureCost }: ReplacementCosts): Replacement {
  for (const [name, cost] of Object.entries({ plannedCost, failureCost })) {
    checkArgument(cost > 0 && cost < Infinity, "find a replacement age", name, cost, "positive");
  }
  const mttf = mean(life);
  const runToFailureCostRate = failureCost / mttf;
  const never = { age: null, costRate: runToFailureCostRate, runToFailureCostRate };
  if (plannedCost >= failureCost || mttf === Infinity) return never;
  const ages = agesToTry(life, Math.log(plannedCost / failureCost) - 20, Math.log(25), mttf);
  if (ages.length === 0) return never;
  const uptimes = [uptime(life, ages[0])];
  const uptimeFrom = (i: number, age: number): number =>
    uptimes[i] + life.survival(ages[i]) * meanLifeBetween(life, ages[i], age);
  for (let i = 1; i < ages.length; i++) uptimes.push(uptimeFrom(i - 1, ages[i]));
  const cycleCost = (age: number): number => plannedCost + (failureCost - plannedCost) * life.cdf(age);
  const { age, loss } = leastLoss({
    ages,
    losses: ages.map((age, i) => cycleCost(age) / uptimes[i]),
    at: (age) => cycleCost(age) / uptimeFrom(Math.max(ages.findLastIndex((listed) => listed <= age), 0), age),
  });
  return beats(loss, runToFailureCostRate) ? { age, costRate: loss, runToFailureCostRate } : never;
}

/**
 * The share of the cost of running to failure that replacement at an age saves. Under a fit with no finite mean that cost
 * would be 0, so it is taken over the ages up to `reach`, which were observed. It changes the parameters of `fitted`.
 */
export function savingTarget(fitted: Distribution, costs: ReplacementCosts, age: number, reach: number): Target {
  const { plannedCost, failureCost } = costs;
  const finite = mean(fitted) < Infinity;
  const { link } = lifeTarget(fitted.kernel, (life) => {
    const planned = (plannedCost + (failureCost - plannedCost) * life.cdf(age)) / uptime(life, age);
    return Math.log(planned / failureCost * (finite ? mean(life) : uptime(life, reach) / life.cdf(reach)));
  });
  const diverges = finite ? meanLifeTarget(fitted.kernel).diverges : undefined;
  return { ...differenced(link, (logRatio) => -Math.expm1(logRatio)), diverges };
}
