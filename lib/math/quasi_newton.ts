import { type BoxedFunction, BoxStepper } from "./box_step.ts";

export interface QuasiNewtonOptions {
  /** Stop when the predicted decrease is below this twice running. */
  readonly tolerance: number;
  readonly iterations: number;
  /** An estimate of the Hessian to start from. It is updated in place. */
  readonly curvature?: Float64Array;
  /** Asked after each step; true ends the search. */
  readonly abandon?: (value: number, steps: number) => boolean;
}

function resetHessian(curvature: Float64Array, n: number, size: number): void {
  curvature.fill(0);
  for (let i = 0; i < n; i++) curvature[i * n + i] = size;
}

/** The BFGS update for the move to the point last tried, with Powell's damping to keep it positive definite. */
function update(curvature: Float64Array, stepper: BoxStepper, predicted: Float64Array): void {
  const { u, trial, gradient, trialGradient, step: change } = stepper;
  const n = u.length;
  let expected = 0;
  let found = 0;
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let j = 0; j < n; j++) sum += curvature[i * n + j] * (trial[j] - u[j]);
    predicted[i] = sum;
    expected += sum * (trial[i] - u[i]);
    found += (trialGradient[i] - gradient[i]) * (trial[i] - u[i]);
  }
  if (!(expected > 0)) return;
  const share = found >= 0.2 * expected ? 1 : 0.8 * expected / (expected - found);
  const damped = share * found + (1 - share) * expected;
  for (let i = 0; i < n; i++) change[i] = share * (trialGradient[i] - gradient[i]) + (1 - share) * predicted[i];
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      curvature[i * n + j] += change[i] * change[j] / damped - predicted[i] * predicted[j] / expected;
    }
  }
}

/** Moves `u` towards a minimum by projected BFGS, and returns the value there. */
export function quasiNewton(f: BoxedFunction, u: Float64Array, options: QuasiNewtonOptions): number {
  const n = u.length;
  const stepper = new BoxStepper(f, u);
  const predicted = new Float64Array(n);
  if (stepper.value === Infinity || n === 0) return stepper.value;
  const curvature = options.curvature ?? new Float64Array(n * n);
  let fresh = !options.curvature;
  let radius = 1;
  let smallSteps = 0;
  const restart = (): void => resetHessian(curvature, n, Math.max(1, Math.hypot(...stepper.gradient)));
  if (fresh) restart();
  for (let iteration = 1; iteration <= options.iterations; iteration++) {
    const decrease = stepper.solveStep(curvature, 0);
    const small = options.tolerance + stepper.noise();
    smallSteps = decrease < small ? smallSteps + 1 : 0;
    if (smallSteps > 1 || decrease < 1e-4 * small) break;
    const longest = Math.min(1, radius / stepper.stepLength());
    let multiple = longest;
    let value = Infinity;
    for (let tries = 0; tries < 14 && decrease > 0; tries++) {
      value = stepper.tryStep(multiple);
      if (value < stepper.value) break;
      const excess = value - stepper.value + multiple * decrease;
      multiple *= Math.min(Math.max(multiple * decrease / (2 * excess), 0.15), 0.5);
    }
    if (!(value < stepper.value)) {
      if (fresh || smallSteps > 0) break;
      restart();
      fresh = true;
      continue;
    }
    if (multiple < longest) radius = Math.max(radius / 2, 0.5);
    else if (longest < 1) radius *= 2;
    update(curvature, stepper, predicted);
    stepper.accept(value);
    fresh = false;
    if (options.abandon?.(value, iteration)) break;
  }
  return stepper.value;
}
