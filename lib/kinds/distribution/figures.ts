import { type Axis, extent, finite, linearAxis, logAxis, positiveExtent } from "../../render/chart/axis.ts";
import type { Figure } from "../../render/chart/draw.ts";
import { line } from "../../render/chart/layers.ts";
import type { Style } from "../../render/chart/legend.ts";
import { ageLabel, rateAxis } from "../../render/chart/time_axis.ts";
import { zip } from "../../render/chart/trace.ts";
import { DASHES, MAX_PARTS, partStyle } from "../../render/palette.ts";
import { labelWithUnit, listed, perUnit } from "../../results/format.ts";
import type { CurveResult, DistributionResults } from "./schemas.ts";
import { curveName } from "./words.ts";

type PlottedFunction = Exclude<keyof CurveResult["values"], "time">;

/** A curve that runs to infinity must not flatten the others, so only the ages of its central 95% set the axis. */
const CENTRAL_RELIABILITY = [0.025, 0.975] as const;

/** Nor do ages this close to the left edge of a linear axis, as a share of its length. */
const EDGE_SHARE = 0.02;

/** The most decades that a logarithmic axis of rates or lives spans. */
const MAX_DECADES = 8;

function centralValues(
  { values }: CurveResult,
  drawn: PlottedFunction,
  { from, to }: DistributionResults["ages"],
): number[] {
  const [least, most] = CENTRAL_RELIABILITY;
  const within = (keep: (time: number, reliability: number) => boolean): number[] =>
    finite(values[drawn].filter((_, i) => keep(values.time[i], values.reliability[i] ?? 0)));
  const start = from || EDGE_SHARE * to;
  const central = within((time, reliability) => time >= start && reliability >= least && reliability <= most);
  const atStart = drawn === "meanResidualLife" ? finite(values[drawn].slice(0, 1)) : [];
  return [...atStart, ...central.length > 0 ? central : within((time) => time >= start)];
}

function valueAxis(
  { ages, unit }: DistributionResults,
  curves: readonly CurveResult[],
  drawn: PlottedFunction,
  label: string,
): Axis {
  if (drawn === "reliability") return linearAxis(label, [0, 1], { percent: true });
  const values = curves.flatMap((curve) => centralValues(curve, drawn, ages));
  const isLife = drawn === "meanResidualLife";
  const full = isLife ? labelWithUnit(label, unit) : `${label} (${perUnit(unit)})`;
  if (ages.scale === "log") {
    const [least, most] = positiveExtent(values);
    return logAxis(`${full}, log scale`, [Math.max(least, most / 10 ** MAX_DECADES), most], 0.08);
  }
  const top = 1.15 * extent(values)[1];
  return isLife ? linearAxis(full, [0, top], { nice: true }) : rateAxis(label, unit, top);
}

const FIGURES: readonly { drawn: PlottedFunction; name: string; title: string; axis: string; caption: string }[] = [{
  drawn: "density",
  name: "density",
  title: "When failures happen",
  axis: "Share failing",
  caption: "The probability density: the share of all units that fail per unit of time, at each age.",
}, {
  drawn: "reliability",
  name: "reliability",
  title: "Reliability",
  axis: "Still working",
  caption: "The share of units that still work at each age.",
}, {
  drawn: "hazard",
  name: "hazard",
  title: "Failure rate",
  axis: "Failure rate",
  caption: "The rate at which working units fail (the hazard). A curve may leave the top of the plot.",
}, {
  drawn: "meanResidualLife",
  name: "mean-residual-life",
  title: "Mean remaining life",
  axis: "Mean remaining life",
  caption: "How much longer, on average, a unit lasts once it has reached each age.",
}];

export function ageAxisOf({ ages: { from, to, scale }, unit }: DistributionResults): Axis {
  const age = ageLabel(unit);
  return scale === "log" ? logAxis(`${age}, log scale`, [from, to], 0) : linearAxis(age, [0, to]);
}

/** `index` is its place in its set. */
export function curveStyle(curve: CurveResult, index: number): Style {
  const dash = [undefined, ...DASHES][index % (DASHES.length + 1)];
  return { label: curveName(curve), colour: partStyle(index).colour, dash, width: 2 };
}

/** As many curves at a time as there are colours. */
export function curveSets({ curves }: DistributionResults): CurveResult[][] {
  return [...Map.groupBy(curves, (_, i) => Math.floor(i / MAX_PARTS)).values()];
}

function figuresOfSet(results: DistributionResults, curves: readonly CurveResult[]): Figure[] {
  const x = ageAxisOf(results);
  return FIGURES.flatMap(({ drawn, axis, caption, ...names }) => {
    const absent = curves.filter(({ values }) => finite(values[drawn]).length === 0);
    if (absent.length === curves.length) return [];
    return {
      ...names,
      caption: caption + (absent.length > 0 ? ` It has no finite value for ${listed(absent.map(curveName))}.` : ""),
      x,
      y: valueAxis(results, curves, drawn, axis),
      layers: curves.map((curve, i) => line(zip(curve.values.time, curve.values[drawn]), curveStyle(curve, i))),
    };
  });
}

/** Density, reliability, hazard and mean residual life, for each set of curves. */
export function figuresOf(results: DistributionResults): Figure[][] {
  return curveSets(results).map((curves) => figuresOfSet(results, curves));
}
