import { competingKernel } from "../../distributions/combinators/competing.ts";
import { Distribution } from "../../distributions/distribution.ts";
import { type Kernel, KernelPoint } from "../../distributions/kernel.ts";
import { withoutInterval } from "../../fit/intervals/inference.ts";
import type { LifeInference } from "../fit/inference.ts";
import type { Target } from "../../fit/intervals/target.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import { normalQuantile } from "../../math/normal.ts";
import { finiteOrNull } from "../../math/plain_number.ts";
import type { Modes } from "../results/comparisons.ts";
import type { Quantity } from "../../results/quantity.ts";
import { seriesOf } from "../../results/series.ts";
import { livesOf } from "../describe/lives.ts";
import { ABSENT } from "../words/quantities.ts";
import type { RequestedLives } from "../describe/describe_part.ts";

/** A kernel whose parameters start at `offset` in a longer vector. */
function offsetKernel(inner: Kernel, offset: number, size: number): Kernel {
  const own = new KernelPoint(size);
  return {
    set: (theta): void => inner.set(theta.subarray(offset, offset + size)),
    at(point): void {
      own.x = point.x;
      inner.at(own);
      [point.z, point.s, point.sx] = [own.z, own.s, own.sx];
      point.dz.set(own.dz, offset);
      point.ds.set(own.ds, offset);
    },
  };
}

/** The life of a unit in which independent modes compete. Their likelihoods are separate, so their variances add. */
export function seriesSystem(
  modes: readonly LifeInference[],
  requested: RequestedLives,
  confidence: number,
): NonNullable<Modes["system"]> {
  const phi = Float64Array.from(modes.flatMap((mode) => [...mode.phi]));
  const starts = modes.reduce((list, mode) => [...list, list[list.length - 1] + mode.phi.length], [0]);
  const kernel = modes
    .map(({ fitted, phi }, i) =>
      offsetKernel(lifeUnder(fitted.candidate, phi, fitted.prepared.reference).kernel, starts[i], phi.length)
    )
    .reduce((sum, next, i) => competingKernel(sum, next, 0, starts[i], starts[i + 1]));
  const quantity = (target: Target): Quantity => {
    const gradient = phi.slice();
    const link = target.link(phi, gradient);
    const point = withoutInterval(target.back(link), target.absence, target.absentIsInfinite);
    const error = Math.hypot(...modes.map((mode, i) => mode.errorOf(gradient.slice(starts[i], starts[i + 1]))));
    if (point.estimate === null) return point;
    if (!(error < Infinity)) return { ...point, reason: ABSENT.modeAtLimit };
    const [lower, upper] = [-1, 1].map((side) =>
      target.back(link + side * error * normalQuantile((1 + confidence) / 2))
    );
    return { estimate: point.estimate, lower, upper: finiteOrNull(upper), method: "wald" };
  };
  const lives = livesOf(kernel, requested.percentages, quantity);
  const life = new Distribution(kernel, phi);
  return { ...lives, survival: seriesOf(requested.grid.map((time) => life.survival(time))) };
}
