import { logBeta } from "./gamma.ts";
import { BetaFraction } from "./incomplete_beta.ts";
import { normalCdf } from "./normal.ts";

/** Above this variance the normal approximation is off by less than 1e-3, and the continued fraction is slow. */
const LARGE_VARIANCE = 1e4;

/** The chance of at most k successes in n trials. */
export function binomialCdf(k: number, n: number, p: number): number {
  if (k >= n || p <= 0) return 1;
  if (p >= 1) return 0;
  const variance = n * p * (1 - p);
  if (variance > LARGE_VARIANCE) return normalCdf((k + 0.5 - n * p) / Math.sqrt(variance));
  const a = k + 1;
  const b = n - k;
  const fraction = new BetaFraction();
  const lower = p < (a + 1) / (n + 3);
  if (lower) fraction.at(p, a, b);
  else fraction.at(1 - p, b, a);
  const tail = Math.exp(a * Math.log(p) + b * Math.log1p(-p) - logBeta(a, b)) / ((lower ? a : b) * fraction.value);
  return lower ? 1 - tail : tail;
}
