import { type Observations, selectRows } from "../../nonparametric/observations.ts";
import { chiSquareTail } from "../../math/chi_square.ts";
import {
  type GroupBin,
  groupBinsIn,
  type GroupScore,
  groupScore,
  type RowCovariate,
  trendWeights,
} from "../../nonparametric/group_score.ts";
import { RiskTable } from "../../nonparametric/risk_table.ts";
import type { StressDesign } from "../../stress/design.ts";
import { exposureOf } from "../../stress/exposure/exposure.ts";
import { convertedRows, timeConverter } from "../stress/convert.ts";
import type { PointEstimate } from "../conditions.ts";

export interface GroupRows {
  readonly name: string;
  readonly rows: readonly number[];
}

/** How a group may differ from the rest: in its hazard at all ages, in how that changes with age, or with stress. */
export type Aspect = "life" | "shape" | "stress";

/** One group against the rest, in one aspect. */
export interface Comparison extends GroupScore {
  readonly group: string;
  readonly aspect: Aspect;
  /** Whether it takes the stress relation as true. */
  readonly throughRelation: boolean;
}

export interface GroupTest {
  /** Over all the comparisons; null if there are none. */
  readonly p: number | null;
  readonly strongest: Comparison | null;
  /** The groups that nothing could be compared with. */
  readonly leftOut: readonly string[];
}

/** How the level of the test is shared out. Most real differences are in life. */
const ASPECT_WEIGHTS: Readonly<Record<Aspect, number>> = { life: 1, shape: 0.25, stress: 0.15 };

/** A group is compared level by level, which assumes no relation, if that keeps this share of the information. */
const ENOUGH_WITHIN_LEVELS = 1 / 3;

/** With this many levels, the relation may bend without that counting as a difference between groups. */
const LEVELS_FOR_CURVATURE = 6;

/** Statistics within this factor are equal, as those of two groups against each other are. */
const TIE = 1 + 1e-6;

/** A group's bins, each with the covariates of its test level if it has one. */
type Bins = (GroupBin & { readonly level?: ArrayLike<number> })[];

function withinLevels(data: Observations, { groups, groupOf }: StressDesign): (rows: readonly number[]) => Bins {
  const { lower, upper, count, entry } = data;
  const levelOf = (row: number): number => groupOf?.[row] ?? 0;
  const place = new Int32Array(lower.length);
  const levels = new Map([...Map.groupBy(lower.keys(), levelOf)].map(([level, rows]) => {
    rows.forEach((row, i) => place[row] = i);
    return [level, groupBinsIn(new RiskTable(selectRows({ lower, upper, count, entry }, rows)), [], [])];
  }));
  return (rows) =>
    [...Map.groupBy(rows, levelOf)].flatMap(([level, own]) =>
      levels.get(level)!(own.map((row) => place[row]))
        .map((bin) => ({ ...bin, level: groups[level].constant?.covariates }))
    );
}

/** The slope of each row's log age by each coefficient that was estimated: under a constant stress, its covariate. */
function covariatesOf({ lower, upper }: Observations, design: StressDesign): RowCovariate[] {
  const exposures = design.groups.map(exposureOf);
  const slopes = Array.from(lower, (_, row) => {
    const exposure = exposures[design.groupOf?.[row] ?? 0];
    exposure.at(upper[row] < Infinity ? upper[row] : lower[row]);
    return [...exposure.dLogAge];
  });
  return design.terms.flatMap(({ fixed, spread }, term) => {
    if (fixed !== undefined) return [];
    const linear: RowCovariate = (row) => slopes[row][term] / spread;
    return design.groups.length < LEVELS_FOR_CURVATURE ? [linear] : [linear, (row) => linear(row) ** 2];
  });
}

/** All the levels together, as ages in use. Null if some unit could never have grown so old there. */
function acrossLevels(
  data: Observations,
  design: StressDesign,
  { candidate, phi }: PointEstimate,
): ((rows: readonly number[]) => Bins) | null {
  const rows = convertedRows(data, design, (history) => timeConverter(candidate, phi, history, design.use[0].history));
  return rows && groupBinsIn(new RiskTable(rows), [...rows.lower.keys()], covariatesOf(data, design));
}

function lifeScore(bins: Bins): GroupScore {
  return groupScore(bins, bins.map(() => 1));
}

function comparisonsOf(group: string, within: Bins, across: Bins, terms: number): Comparison[] {
  const throughRelation = lifeScore(within).information < ENOUGH_WITHIN_LEVELS * lifeScore(across).information;
  const bins = throughRelation ? across : within;
  const trend = (aspect: Aspect, valueOf: (bin: Bins[number]) => number): Comparison => (
    { group, aspect, throughRelation, ...groupScore(bins, trendWeights(bins, bins.map(valueOf))) }
  );
  const life: Comparison = { group, aspect: "life", throughRelation, ...lifeScore(bins) };
  return [
    life,
    // For Weibull lives, the log hazard ratio of two shapes is linear in this.
    trend("shape", ({ cumulativeHazard }) => Math.log(cumulativeHazard)),
    ...Array.from({ length: terms }, (_, term) => trend("stress", ({ level }) => level?.[term] ?? NaN)),
  ].filter(({ information }) => life.information > 0 && information > 0);
}

/**
 * Simes's rule with weights (Benjamini and Hochberg, 1997). A comparison that rests on less than one failure weighs
 * that much less, so groups that were barely tested take next to nothing from the others.
 */
function combined(comparisons: readonly Comparison[]): Pick<GroupTest, "p" | "strongest"> {
  if (comparisons.length === 0) return { p: null, strongest: null };
  const weightOf = ({ aspect, information }: Comparison): number => ASPECT_WEIGHTS[aspect] * Math.min(information, 1);
  const all = comparisons.reduce((sum, comparison) => sum + weightOf(comparison), 0);
  const sorted = comparisons.toSorted((a, b) => b.statistic - a.statistic);
  let weight = 0;
  let p = 1;
  for (const comparison of sorted) {
    weight += weightOf(comparison);
    p = Math.min(p, chiSquareTail(comparison.statistic, 1) * all / weight);
  }
  const failsSooner = sorted.find(({ statistic, excess }) => excess && statistic * TIE >= sorted[0].statistic);
  return { p, strongest: failsSooner ?? sorted[0] };
}

/**
 * Whether any group differs from the rest. Only units at risk at the same age are compared, and no life distribution
 * is assumed. `bestFit` gives the stress relation, for a group that shares too few test levels with the others.
 */
export function compareGroups(
  data: Observations,
  design: StressDesign,
  groups: readonly GroupRows[],
  bestFit: PointEstimate | undefined,
): GroupTest {
  const within = withinLevels(data, design);
  const across = bestFit && design.groupOf ? acrossLevels(data, design, bestFit) : null;
  const byGroup = groups.map(({ name, rows }) =>
    comparisonsOf(name, within(rows), across?.(rows) ?? [], design.terms.length)
  );
  const leftOut = groups.filter((_, i) => byGroup[i].length === 0).map(({ name }) => name);
  return { ...combined(byGroup.flat()), leftOut };
}
