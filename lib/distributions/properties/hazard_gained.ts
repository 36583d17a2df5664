import { integrateClosed } from "../../math/quadrature.ts";
import type { Distribution } from "../distribution.ts";

/** H(age + span) - H(age). Where that difference would cancel, the hazard is integrated instead. */
export function hazardGained(life: Distribution, age: number, span: number): number {
  const startH = life.cumulativeHazard(age);
  const gained = life.cumulativeHazard(age + span) - startH;
  if (gained >= 1e-4 * startH) return gained;
  // Over ln(t / age), which keeps a span far shorter than the age.
  const start = Math.log(age);
  const { z, s, sx } = life.at(start);
  const noise = 1e-14 * (1 + Math.abs(start)) * (Math.abs(sx) + Math.exp(s));
  const integral = integrateClosed(
    (u) => {
      const { z, s } = life.at(start + u);
      return Math.exp(z + s);
    },
    [0, Math.min(Math.log1p(span / age), 1500)],
    Math.max(1e-10, noise || 0),
  );
  // Quadrature can miss a narrow peak of hazard, so keep the difference if it is greater by more than its rounding.
  return gained - integral > startH * (1e-13 * (1 + Math.abs(z)) + noise) ? gained : integral;
}
