import type { Distribution } from "../../distributions/distribution.ts";
import type { Target } from "../../fit/intervals/target.ts";
import { lifeTarget } from "../../life/fit/targets.ts";
import { logCumulativeHazardOf } from "../../math/logs.ts";
import { gaussLegendre } from "../../math/quadrature.ts";
import type { SideRole } from "./schemas.ts";
import { valueAtLogHazard, type Variable } from "./variable.ts";

const RULE = gaussLegendre(8);

function steps(from: number, to: number, step: number): number[] {
  return Array.from({ length: Math.round((to - from) / step) }, (_, i) => from + i * step);
}

/** In ln H: from a share of 1e-35 to all but 1e-290, closest where the share that is left falls fastest. */
const CUTS: readonly number[] = [...steps(-80, -8, 2), ...steps(-8, 2, 0.5), ...steps(2, 6.6, 0.1)];

/**
 * A quadrature for expectations over one variable. Its panels end at quantiles of both, so neither a far tail nor a
 * narrow peak of the other falls between nodes. On the scale z = ln H every variable has the density exp(z - e^z).
 */
function nodesOf(over: Variable, other: Variable): { value: number; weight: number }[] {
  const crossings = CUTS.map((z) => over.xOf(valueAtLogHazard(other, z))).filter(Number.isFinite).map((x) =>
    over.life.at(x).z
  );
  const cuts = [...new Set([...CUTS, ...crossings.filter((z) => z > CUTS[0] && z < CUTS.at(-1)!)])].sort((a, b) =>
    a - b
  );
  return cuts.slice(1).flatMap((to, panel) => {
    const half = (to - cuts[panel]) / 2;
    return Array.from(RULE.nodes, (node, i) => {
      const z = to - half + half * node;
      return { value: valueAtLogHazard(over, z), weight: half * RULE.weights[i] * Math.exp(z - Math.exp(z)) };
    });
  });
}

/**
 * ln(-ln(1 - P)), for the chance P that stress exceeds strength, as a function of the parameters of the side that has
 * this `role`. The other side stays as it is. It spoils `varied`.
 */
export function interferenceTarget(role: SideRole, varied: Variable, other: Variable): Target {
  const nodes = nodesOf(other, varied).map(({ value, weight }) => ({ x: varied.xOf(value), weight }));
  const link = (life: Distribution, gradient?: Float64Array): number => {
    let below = 0;
    let above = 0;
    gradient?.fill(0);
    for (const { x, weight } of nodes) {
      if (x === -Infinity) above += weight;
      else if (x === Infinity) below += weight;
      else {
        const { z, dz } = life.at(x);
        const hazard = Math.exp(z);
        below -= weight * Math.expm1(-hazard);
        above += weight * Math.exp(-hazard);
        const slope = weight * Math.exp(z - hazard);
        if (gradient && slope > 0) { for (let i = 0; i < gradient.length; i++) gradient[i] += slope * dz[i]; }
      }
    }
    const [failing, surviving, sign] = role === "strength" ? [below, above, 1] : [above, below, -1];
    const value = logCumulativeHazardOf(Math.log(failing), Math.log(surviving));
    gradient?.forEach((slope, i) => gradient[i] = sign * slope / (surviving * Math.exp(value)));
    return value;
  };
  return lifeTarget(varied.life.kernel, link, (value) => value);
}

export function probabilityOfLink(link: number): number {
  return -Math.expm1(-Math.exp(link));
}

export function linkOfProbability(probability: number): number {
  return Math.log(-Math.log1p(-Math.min(probability, 1)));
}
