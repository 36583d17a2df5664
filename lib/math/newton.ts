import { type BoxedFunction, BoxStepper } from "./box_step.ts";

/** About the cube root of the precision, which balances rounding against truncation. */
const DIFFERENCE_STEP = 1e-5;

/** The Hessian by central differences of the exact gradient, one-sided at the edge of the domain. */
export function hessianOf(f: BoxedFunction, u: Float64Array): Float64Array {
  const n = u.length;
  const hessian = new Float64Array(n * n);
  const moved = u.slice();
  const above = new Float64Array(n);
  const below = new Float64Array(n);
  const sample = (i: number, offset: number, gradient: Float64Array): number => {
    moved[i] = u[i] + offset;
    const defined = f.evaluate(moved, gradient) < Infinity;
    moved[i] = u[i];
    if (!defined) f.evaluate(u, gradient);
    return defined ? offset : 0;
  };
  for (let i = 0; i < n; i++) {
    const width = sample(i, DIFFERENCE_STEP, above) - sample(i, -DIFFERENCE_STEP, below);
    for (let j = 0; j < n; j++) {
      const half = (above[j] - below[j]) / width / 2;
      hessian[i * n + j] += half;
      hessian[j * n + i] += half;
    }
  }
  return hessian;
}

export interface Minimum {
  readonly value: number;
  readonly gradient: Float64Array;
  readonly hessian: Float64Array;
  /** How much the value fell in the last ten steps, if the steps ran out; otherwise 0. */
  readonly recentDecrease: number;
}

/** Moves `u` to a minimum by Newton's method with Levenberg's damping. */
export function newton(f: BoxedFunction, u: Float64Array, iterations: number): Minimum {
  const stepper = new BoxStepper(f, u);
  const values: number[] = [];
  let damping = 0;
  let hessian = hessianOf(f, u);
  let moving = stepper.value < Infinity;
  while (moving && values.length < iterations) {
    values.push(stepper.value);
    moving = false;
    for (let tries = 0; tries < 40; tries++) {
      const decrease = stepper.solveStep(hessian, damping);
      if (decrease >= 0) {
        const value = stepper.tryStep(Math.min(1, 5 / stepper.stepLength()));
        // Once the predicted decrease is lost in rounding, take one last step on the gradient alone.
        const last = decrease < 100 * stepper.noise();
        if (value < stepper.value || last && value < stepper.value + 100 * stepper.noise()) {
          stepper.accept(value);
          moving = !last;
          break;
        }
        if (last) break;
      }
      damping = Math.max(5 * damping, 1e-6);
    }
    damping = damping < 1e-8 ? 0 : damping / 8;
    hessian = hessianOf(f, u);
  }
  const recentDecrease = moving ? (values.at(-10) ?? values[0]) - stepper.value : 0;
  return { value: stepper.value, gradient: stepper.gradient, hessian, recentDecrease };
}
