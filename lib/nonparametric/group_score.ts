import { dot, invert, multiply } from "../math/linear.ts";
import { findRoot } from "../math/roots.ts";
import type { Bin, RiskTable } from "./risk_table.ts";

/** What a bin adds to the score of the covariates whose effects are unknown, and to its variance. */
interface Nuisance {
  readonly means: Float64Array;
  readonly score: Float64Array;
  /** Among the units at risk, row-major. */
  readonly covariance: Float64Array;
}

/** One group's part in a bin. */
export interface GroupBin extends Bin {
  /** Of the units at risk. */
  readonly share: number;
  readonly observed: number;
  readonly nuisance?: Nuisance & { readonly withGroup: Float64Array };
}

/** A weighted log-rank test of one group against the rest. */
export interface GroupScore {
  /** A chi-square with one degree of freedom. */
  readonly statistic: number;
  /** Whether the group has more of the weighted failures than its share. */
  readonly excess: boolean;
  /** The variance of the score: about the number of failures that the comparison rests on. */
  readonly information: number;
}

export type RowCovariate = (row: number) => number;

const NO_SCORE: GroupScore = { statistic: 0, excess: false, information: 0 };

/** Less information than this is rounding. */
const NO_INFORMATION = 1e-9;

/** If the covariates leave less than this share of the information, the group cannot be told from them. */
const LEAST_UNEXPLAINED = 0.02;

/** Keeps covariates that repeat one another from making their matrix singular. */
const RIDGE = 1e-9;

/** A log hazard ratio that stands for infinity. */
const GREATEST_EFFECT = 40;

/** Gives the bins of any group of a table's rows. `all` lists every row. */
export function groupBinsIn(
  table: RiskTable,
  all: readonly number[],
  covariates: readonly RowCovariate[],
): (rows: readonly number[]) => GroupBin[] {
  const sums = covariates.map((covariate) => table.sums(all, covariate));
  const products = covariates.flatMap((a) => covariates.map((b) => table.sums(all, (row) => a(row) * b(row))));
  const size = covariates.length;
  const nuisances = table.bins.map(({ failures }, bin): Nuisance => {
    const means = Float64Array.from(sums, ({ expected }) => expected[bin] / failures);
    return {
      means,
      score: Float64Array.from(sums, ({ observed, expected }) => observed[bin] - expected[bin]),
      covariance: Float64Array.from(
        products,
        ({ expected }, i) => expected[bin] / failures - means[Math.floor(i / size)] * means[i % size],
      ),
    };
  });
  return (rows) => {
    const { observed, expected } = table.sums(rows);
    const own = covariates.map((covariate) => table.sums(rows, covariate).expected);
    return table.bins.flatMap((bin, i) => {
      if (!(bin.failures > 0)) return [];
      const share = Math.min(Math.max(expected[i] / bin.failures, 0), 1);
      const withGroup = nuisances[i].means.map((mean, j) => own[j][i] / bin.failures - share * mean);
      return { ...bin, share, observed: observed[i], nuisance: size > 0 ? { ...nuisances[i], withGroup } : undefined };
    });
  };
}

function varianceOf({ failures, share, tieFactor }: GroupBin): number {
  return failures * share * (1 - share) * tieFactor;
}

function total(bins: readonly GroupBin[], term: (bin: GroupBin, i: number) => number): number {
  return bins.reduce((sum, bin, i) => sum + term(bin, i), 0);
}

/** Weights that test a trend in the hazard ratio along `values`, whatever its mean. Their mean square is 1. */
export function trendWeights(bins: readonly GroupBin[], values: readonly number[]): number[] {
  const information = total(bins, varianceOf);
  const mean = total(bins, (bin, i) => varianceOf(bin) * values[i]) / information;
  const variance = total(bins, (bin, i) => varianceOf(bin) * (values[i] - mean) ** 2) / information;
  return values.map((value) => variance > NO_INFORMATION ? (value - mean) / Math.sqrt(variance) : 0);
}

/** Twice the gain in Breslow's partial log-likelihood from a log hazard ratio in proportion to the weights. */
function deviance(bins: readonly GroupBin[], weights: readonly number[], sign: number): number {
  const scale = Math.max(...weights.map(Math.abs));
  const relativeRisk = ({ share }: GroupBin, logRatio: number): number => 1 - share + share * Math.exp(logRatio);
  const slope = (effect: number): number =>
    total(bins, (bin, i) => {
      const logRatio = effect * weights[i];
      return weights[i] * (bin.observed - bin.failures * bin.share * Math.exp(logRatio) / relativeRisk(bin, logRatio));
    });
  const furthest = sign * GREATEST_EFFECT / scale;
  const root = findRoot(slope, 0, furthest, 1e-10);
  const effect = Number.isNaN(root) ? furthest : root;
  return 2 * total(
    bins,
    (bin, i) => bin.observed * effect * weights[i] - bin.failures * Math.log(relativeRisk(bin, effect * weights[i])),
  );
}

/** The parts of a score and of its variance that the covariates explain. */
function explained(bins: readonly GroupBin[], weights: readonly number[]): { score: number; variance: number } {
  const first = bins[0].nuisance;
  if (!first) return { score: 0, variance: 0 };
  const size = first.score.length;
  const spread = (bin: GroupBin, i: number): number => weights[i] ** 2 * bin.failures * bin.tieFactor;
  const summed = (key: "covariance" | "withGroup"): Float64Array =>
    first[key].map((_, j) => total(bins, (bin, i) => spread(bin, i) * bin.nuisance![key][j]));
  const ridge = RIDGE * total(bins, spread);
  const inverted = invert(summed("covariance").map((value, j) => value + (j % (size + 1) === 0 ? ridge : 0)), size);
  if (!inverted) return { score: 0, variance: Infinity };
  const withGroup = summed("withGroup");
  const slopes = multiply(inverted.inverse, withGroup);
  const scores = first.score.map((_, j) => total(bins, (bin, i) => weights[i] * bin.nuisance!.score[j]));
  return { score: dot(slopes, scores), variance: dot(slopes, withGroup) };
}

/**
 * The score test, net of the covariates. Where a group expects next to no failures, one chance failure makes its
 * chi-square huge; the likelihood ratio has no such fault, so the statistic is scaled down to that where it is less.
 * Both run high in small samples, which the factor r / (r + 1) for r failures offsets, as simulation shows.
 */
export function groupScore(bins: readonly GroupBin[], weights: readonly number[]): GroupScore {
  const variance = total(bins, (bin, i) => weights[i] ** 2 * varianceOf(bin));
  if (!(variance > NO_INFORMATION)) return NO_SCORE;
  const score = total(bins, (bin, i) => weights[i] * (bin.observed - bin.failures * bin.share));
  const nuisance = explained(bins, weights);
  const information = variance - nuisance.variance;
  if (!(information > LEAST_UNEXPLAINED * variance)) return NO_SCORE;
  const untied = total(bins, (bin, i) => weights[i] ** 2 * varianceOf({ ...bin, tieFactor: 1 }));
  const plain = score ** 2 / untied;
  const shrinkage = plain > NO_INFORMATION ? Math.min(deviance(bins, weights, Math.sign(score)) / plain, 1) : 1;
  const net = score - nuisance.score;
  const failures = total(bins, (bin) => varianceOf(bin) > NO_INFORMATION ? bin.failures : 0);
  const statistic = Math.max(shrinkage, 0) * net ** 2 / information * failures / (failures + 1);
  return { statistic, excess: net > 0, information };
}
