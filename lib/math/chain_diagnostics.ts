import { normalQuantile } from "./normal.ts";
import { quantileOfSorted } from "./sample_quantile.ts";

type Chains = readonly (readonly number[])[];

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Each chain in two halves, with the draws replaced by the normal scores of their ranks. */
function splitScores(chains: Chains): number[][] {
  const sorted = chains.flat().sort((a, b) => a - b);
  const first = new Map<number, number>();
  const last = new Map<number, number>();
  sorted.forEach((value, rank) => {
    if (!first.has(value)) first.set(value, rank);
    last.set(value, rank);
  });
  const score = (value: number): number =>
    normalQuantile(((first.get(value)! + last.get(value)!) / 2 + 0.625) / (sorted.length + 0.25));
  const half = chains[0].length >> 1;
  return chains.flatMap((chain) => [chain.slice(0, half).map(score), chain.slice(-half).map(score)]);
}

function diagnoseScores(chains: Chains): { rHat: number; effectiveSampleSize: number } {
  const n = chains[0].length;
  const means = chains.map(mean);
  const overall = mean(means);
  const autocovariance = (lag: number): number =>
    mean(chains.map((chain, c) => {
      let sum = 0;
      for (let i = lag; i < n; i++) sum += (chain[i] - means[c]) * (chain[i - lag] - means[c]);
      return sum / (n - 1);
    }));
  const within = autocovariance(0);
  const pooled = within * (n - 1) / n + means.reduce((sum, m) => sum + (m - overall) ** 2, 0) / (means.length - 1);
  // Geyer's initial monotone sequence.
  let time = -1;
  for (let lag = 0, most = Infinity; lag + 1 < n; lag += 2) {
    const pair = 2 - (2 * within - autocovariance(lag) - autocovariance(lag + 1)) / pooled;
    if (!(pair > 0)) break;
    time += 2 * (most = Math.min(most, pair));
  }
  return { rHat: Math.sqrt(pooled / within), effectiveSampleSize: chains.length * n / Math.max(time, 1) };
}

/** Rank-normalised split R-hat, of the draws and of their distances from the median, and the bulk sample size. */
export function diagnose(chains: Chains): { rHat: number; effectiveSampleSize: number } {
  const median = quantileOfSorted(Float64Array.from(chains.flat()).sort(), 0.5);
  const bulk = diagnoseScores(splitScores(chains));
  const tails = diagnoseScores(splitScores(chains.map((chain) => chain.map((value) => Math.abs(value - median)))));
  return { rHat: Math.max(bulk.rHat, tails.rHat), effectiveSampleSize: bulk.effectiveSampleSize };
}
