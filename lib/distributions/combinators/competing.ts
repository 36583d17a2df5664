import type { Kernel, KernelPoint } from "../kernel.ts";
import { family, type Model } from "../model.ts";
import { withDistinctNames } from "./pair.ts";

/** H = H1 + H2. The first kernel owns the slots from `from`, and the second those from `middle` to `to`. */
class CompetingKernel implements Kernel {
  constructor(
    readonly first: Kernel,
    readonly second: Kernel,
    readonly from: number,
    readonly middle: number,
    readonly to: number,
  ) {}

  set(theta: Float64Array): void {
    this.first.set(theta);
    this.second.set(theta);
  }

  at(point: KernelPoint): void {
    this.first.at(point);
    const { z: z1, s: s1, sx: sx1, dz, ds } = point;
    this.second.at(point);
    const { z: z2, s: s2, sx: sx2 } = point;
    const gap = z1 === z2 ? 0 : z1 - z2;
    const lesser = Math.exp(-Math.abs(gap));
    const logSum = Math.log1p(lesser);
    // Each part's share of the cumulative hazard (w) and of the hazard (v).
    const w1 = (gap > 0 ? 1 : lesser) / (1 + lesser);
    const w2 = (gap > 0 ? lesser : 1) / (1 + lesser);
    const part1 = s1 + Math.min(gap, 0);
    const part2 = s2 - Math.max(gap, 0);
    const weaker = Math.exp(-Math.abs(part1 - part2));
    const v1 = (part1 > part2 ? 1 : weaker) / (1 + weaker);
    const v2 = (part1 > part2 ? weaker : 1) / (1 + weaker);
    point.z = Math.max(z1, z2) + logSum;
    point.s = Math.max(part1, part2) + Math.log1p(weaker) - logSum;
    point.sx = v1 * sx1 + v2 * sx2 + (v1 - w1) * (Math.exp(s1) - Math.exp(s2));
    for (let i = this.from; i < this.to; i++) {
      const w = i < this.middle ? w1 : w2;
      const v = i < this.middle ? v1 : v2;
      ds[i] = v * ds[i] + (v - w) * dz[i];
      dz[i] *= w;
    }
  }
}

export function competingKernel(first: Kernel, second: Kernel, from: number, middle: number, to: number): Kernel {
  return new CompetingKernel(first, second, from, middle, to);
}

function join(first: Model, second: Model): Model {
  const parameters = [...first.parameters, ...second.parameters];
  const size = first.parameters.length;
  return family(
    `${first.id}-${second.id}`,
    parameters,
    (i) => competingKernel(first.kernel(i), second.kernel(i + size), i, i + size, i + parameters.length),
  );
}

/** Two causes of failure whose hazards add. Where their parameter names clash, they are numbered 1 and 2. */
export function competing(one: Model, other: Model): Model {
  const [first, second] = withDistinctNames(one, other);
  const scaled = (first.scaled || second.scaled) && join(first.scaled ?? first, second.scaled ?? second);
  return { ...join(first, second), scaled };
}
