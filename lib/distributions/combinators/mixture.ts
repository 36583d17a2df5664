import { logAdd, logCdfOf, logCumulativeHazardOf, softplus } from "../../math/logs.ts";
import type { Kernel, KernelPoint } from "../kernel.ts";
import { family, type Model } from "../model.ts";
import { boxed, type Parameter, plainScale } from "../parameter.ts";
import { withDistinctNames } from "./pair.ts";

/** No unit of a sub-population survives to this ln H, and clamping there keeps products of H finite. */
const MAX_LOG_H = 300;

/** S = p S1 + (1 - p) S2. Slot `own` is logit p; the parts' slots follow, split at `middle`. */
class MixtureKernel implements Kernel {
  #logP = 0.5;
  #logQ = 0.5;

  constructor(
    readonly first: Kernel,
    readonly second: Kernel,
    readonly own: number,
    readonly middle: number,
    readonly to: number,
  ) {}

  set(theta: Float64Array): void {
    this.#logP = -softplus(-theta[this.own]);
    this.#logQ = -softplus(theta[this.own]);
    this.first.set(theta);
    this.second.set(theta);
  }

  at(point: KernelPoint): void {
    const logP = this.#logP;
    const logQ = this.#logQ;
    const { dz, ds } = point;
    this.first.at(point);
    const z1 = Math.min(point.z, MAX_LOG_H);
    const { s: s1, sx: sx1 } = point;
    this.second.at(point);
    const z2 = Math.min(point.z, MAX_LOG_H);
    const { s: s2, sx: sx2 } = point;
    const h1 = Math.exp(z1);
    const h2 = Math.exp(z2);
    const logCdf1 = logCdfOf(z1);
    const logCdf2 = logCdfOf(z2);
    const logOdds = logP - logQ + (h2 - h1);
    const logShare1 = -softplus(-logOdds);
    const logShare2 = -softplus(logOdds);
    const logSurvival = logOdds > 0 ? logP - h1 - logShare1 : logQ - h2 - logShare2;
    const z = logCumulativeHazardOf(logAdd(logP + logCdf1, logQ + logCdf2), logSurvival);
    // The derivative of z by each part's z (w), and its share of the failures at this time (v).
    const logW1 = logShare1 + z1 - z;
    const logW2 = logShare2 + z2 - z;
    const s = logAdd(logW1 + s1, logW2 + s2);
    const w1 = Math.exp(logW1);
    const w2 = Math.exp(logW2);
    const v1 = Math.exp(logW1 + s1 - s);
    const v2 = Math.exp(logW2 + s2 - s);
    const share1 = Math.exp(logShare1);
    const shift = v1 * Math.exp(logShare2) - v2 * share1;
    const dsByZ1 = v1 - w1 - shift * h1;
    const dsByZ2 = v2 - w2 + shift * h2;
    for (let i = this.own + 1; i < this.to; i++) {
      const inFirst = i < this.middle;
      ds[i] = (inFirst ? v1 : v2) * ds[i] + (inFirst ? dsByZ1 : dsByZ2) * dz[i];
      dz[i] *= inFirst ? w1 : w2;
    }
    dz[this.own] = z < 0
      ? Math.exp(logP + logQ - logSurvival) * (Math.exp(logCdf1 - z) - Math.exp(logCdf2 - z))
      : (Math.exp(logP) - share1) * Math.exp(-z);
    ds[this.own] = shift - dz[this.own];
    point.z = z;
    point.s = s;
    point.sx = v1 * sx1 + v2 * sx2 + dsByZ1 * Math.exp(s1) + dsByZ2 * Math.exp(s2);
  }
}

const fraction: Parameter = boxed("fraction", "fraction", 0, [-30, 30], [-4, 3]);

/** A sub-population may have failed long before the last failure, so its scale is better searched directly. */
function unanchored(parameter: Parameter): Parameter {
  return parameter.dimension === 1 ? plainScale(parameter.name) : parameter;
}

function join(first: Model, second: Model): Model {
  const parameters = [fraction, ...[...first.parameters, ...second.parameters].map(unanchored)];
  const middle = 1 + first.parameters.length;
  return family(
    `${first.id}-${second.id}-mixture`,
    parameters,
    (i) => new MixtureKernel(first.kernel(i + 1), second.kernel(i + middle), i, i + middle, i + parameters.length),
  );
}

/** A `fraction` of the units follows the first model, and the rest the second. */
export function mixture(one: Model, other: Model): Model {
  const [first, second] = withDistinctNames(one, other);
  const scaled = (first.scaled || second.scaled) && join(first.scaled ?? first, second.scaled ?? second);
  return { ...join(first, second), scaled };
}

const neverFails: Model = family("immortal", [], () => ({
  set: (): void => {},
  at: (point: KernelPoint): void => {
    point.z = -1e300;
    point.s = point.sx = 0;
  },
}));

/** Only a `fraction` of the units can fail at all. */
export function limitedFailure(base: Model): Model {
  return { ...mixture(base, neverFails), id: `limited-failure-${base.id}` };
}
