import { gaussLegendre } from "./quadrature.ts";

export interface Complex {
  readonly re: number;
  readonly im: number;
}

const SIZE = 16;
const { nodes, weights } = gaussLegendre(SIZE);

/** Row k turns values at the nodes into the coefficient of the k-th Legendre polynomial. */
const TO_LEGENDRE: readonly Float64Array[] = ((): Float64Array[] => {
  const rows = [nodes.map(() => 1), nodes];
  for (let k = 2; k < SIZE; k++) {
    rows.push(nodes.map((x, i) => ((2 * k - 1) * x * rows[k - 1][i] - (k - 1) * rows[k - 2][i]) / k));
  }
  return rows.map((row, k) => row.map((value, i) => (k + 0.5) * weights[i] * value));
})();

/** Radians in half a panel, up to which Gauss's rule is accurate, and from which Bessel's recurrence is stable. */
const MAX_GAUSS_PHASE = 3;
const MIN_BESSEL_PHASE = SIZE;

const MAX_PANELS = 20_000;

/** ∫ g(u) e^(iκu) du on [-1, 1], from g's values at the nodes or its Legendre coefficients: ∫ P_k e^(iκu) = 2 i^k j_k(κ). */
function oscillatoryIntegral(values: Float64Array, coefficients: readonly number[], kappa: number): Complex {
  const sum = [0, 0];
  if (kappa < MIN_BESSEL_PHASE) {
    nodes.forEach((u, i) => {
      sum[0] += weights[i] * values[i] * Math.cos(kappa * u);
      sum[1] += weights[i] * values[i] * Math.sin(kappa * u);
    });
  } else {
    let previous = Math.cos(kappa) / kappa;
    let bessel = Math.sin(kappa) / kappa;
    coefficients.forEach((coefficient, k) => {
      sum[k % 2] += (k % 4 < 2 ? 2 : -2) * coefficient * bessel;
      [previous, bessel] = [bessel, (2 * k + 1) / kappa * bessel - previous];
    });
  }
  return { re: sum[0], im: sum[1] };
}

/**
 * ∫ e^(iωt) dF(t) over positive, increasing cuts, for ω > 0 and a cdf F. It is Filon's method: F is a polynomial on
 * each panel and the wave is integrated exactly, so the cost does not grow with the number of cycles.
 */
export function fourierStieltjes(cdf: (t: number) => number, cuts: readonly number[], omega: number): Complex {
  const pending = cuts.slice(1).map((b, i) => [cuts[i], b]);
  let re = 0;
  let im = 0;
  for (const [a, b] of pending) {
    const before = cdf(a);
    const mass = cdf(b) - before;
    const half = (b - a) / 2;
    const kappa = omega * half;
    if (!(mass > 0)) continue;
    const values = nodes.map((u) => cdf(a + half * (1 + u)) - before);
    const coefficients = TO_LEGENDRE.map((row) => row.reduce((sum, entry, i) => sum + entry * values[i], 0));
    const error = (Math.abs(coefficients[SIZE - 1]) + Math.abs(coefficients[SIZE - 2])) * Math.min(kappa, 1);
    const rough = error > 1e-14 || b > 4 * a || kappa > MAX_GAUSS_PHASE && kappa < MIN_BESSEL_PHASE;
    if (rough && half > 1e-15 * b && pending.length < MAX_PANELS) {
      const middle = b > 4 * a ? Math.sqrt(a) * Math.sqrt(b) : a + half;
      pending.push([a, middle], [middle, b]);
      continue;
    }
    // By parts about the panel's own middle, so that rounding in a large phase spoils only this panel's small share.
    const inner = oscillatoryIntegral(values, coefficients, kappa);
    const phase = omega * (a + half);
    const x = mass * Math.cos(kappa) + kappa * inner.im;
    const y = mass * Math.sin(kappa) - kappa * inner.re;
    re += x * Math.cos(phase) - y * Math.sin(phase);
    im += x * Math.sin(phase) + y * Math.cos(phase);
  }
  return { re, im };
}
