/**
 * A root of f between a and b, where f changes sign; NaN if it does not. False position with the Illinois halving,
 * and a bisection whenever three steps fail to halve the bracket, so infinite values of f do no harm.
 */
export function findRoot(f: (x: number) => number, a: number, b: number, tolerance: number = 1e-13): number {
  let fa = f(a);
  let fb = f(b);
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(Math.sign(fa) === -Math.sign(fb))) return NaN;
  let width = Math.abs(b - a);
  for (let i = 1; i < 600 && Math.abs(b - a) > Math.max(tolerance, 4e-16 * Math.abs(b)); i++) {
    let x = b - fb * (b - a) / (fb - fa);
    if (i % 3 === 0) {
      if (Math.abs(b - a) > width / 2) x = NaN;
      width = Math.abs(b - a);
    }
    if (!(x > Math.min(a, b) && x < Math.max(a, b))) x = a / 2 + b / 2;
    const fx = f(x);
    if (fx === 0) return x;
    if (Math.sign(fx) === Math.sign(fb)) fa /= 2;
    else [a, fa] = [b, fb];
    [b, fb] = [x, fx];
  }
  return b;
}

/**
 * A local maximum between a and b, by golden section from `start`, where f is no less than at the ends. It keeps the
 * best point, so a jump or a second peak does no harm. It stops when the bracket has shrunk by the factor `shrink`.
 */
export function goldenSectionMaximum(
  f: (x: number) => number,
  a: number,
  start: number,
  b: number,
  shrink: number = 1e-7,
): number {
  const step = (3 - Math.sqrt(5)) / 2;
  const tolerance = shrink * (b - a);
  let best = start;
  let bestValue = f(start);
  for (let i = 0; i < 100 && b - a > tolerance; i++) {
    const x = best + step * (b - best > best - a ? b - best : a - best);
    const value = f(x);
    if (value > bestValue) {
      if (x > best) a = best;
      else b = best;
      best = x;
      bestValue = value;
    } else if (x > best) b = x;
    else a = x;
  }
  return best;
}
