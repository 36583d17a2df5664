import type { Derived } from "../../results/derived.ts";
import { perUnit } from "../../results/format.ts";
import { type Axis, extent, linearAxis, logAxis } from "../chart/axis.ts";
import type { Figure } from "../chart/draw.ts";
import { guide, line } from "../chart/layers.ts";
import type { Style } from "../chart/legend.ts";
import { sampledAlong } from "../chart/time_axis.ts";
import { zip } from "../chart/trace.ts";
import { measureText, PROPERTIES, variantText } from "./words.ts";

export interface DerivedCurve {
  readonly curve: NonNullable<Derived["curve"]>;
  readonly style: Style & { readonly panel?: number };
}

/** Positive values that span more than this factor get a logarithmic axis, of no more than the second. */
const WIDE_RANGE = 300;
const WIDEST_RANGE = 1e8;

/** A curve may run to infinity at either end, so this share of its values at each extreme may leave the plot. */
const TRIMMED = 0.06;

function valueAxis(label: string, x: Axis, curves: readonly DerivedCurve[]): Axis {
  const samples = curves.map(({ curve }) => sampledAlong(x, curve.at, curve.value));
  const central = samples.flatMap((sorted) => {
    const cut = Math.floor(TRIMMED * sorted.length);
    return sorted.slice(cut, sorted.length - cut);
  });
  const [least, most] = extent(central);
  if (least > 0 && most > WIDE_RANGE * least) {
    const middle = central.toSorted((a, b) => a - b)[central.length >> 1];
    const reach = Math.sqrt(WIDEST_RANGE);
    return logAxis(`${label}, log scale`, [Math.max(least, middle / reach), Math.min(most, middle * reach)], 0.08);
  }
  const [low, high] = extent([0, ...samples.flat()]);
  const room = (Math.max(most, 0) - Math.min(least, 0)) / 2;
  return linearAxis(label, [Math.max(low, Math.min(least, 0) - room), Math.min(high, Math.max(most, 0) + room)], {
    nice: true,
  });
}

/** One series of a property, for each model; null if no model has a finite value. */
export function derivedFigure(
  series: Derived,
  curves: readonly DerivedCurve[],
  ages: Axis,
  unit: string | null,
): Omit<Figure, "name"> | null {
  if (!curves.some(({ curve }) => curve.value.some((value) => value !== null))) return null;
  const words = PROPERTIES[series.property];
  const variant = variantText(series, unit);
  const label = measureText(words, unit, series.order);
  const x = words.of === "age"
    ? ages
    : words.of === "share"
    ? linearAxis("Share of units, p", [0, 1], { percent: true })
    : linearAxis(`u (${perUnit(unit)})`, extent(curves[0].curve.at));
  return {
    title: words.title + (variant && `, ${variant}`),
    caption: words.meaning,
    x,
    y: words.of === "share" ? linearAxis(label, [0, 1], { percent: true }) : valueAxis(label, x, curves),
    layers: [
      ...curves.map(({ curve, style }) => (
        { ...line(zip(curve.at, curve.value), style), panel: style.panel, expected: true }
      )),
      series.property === "lorenzCurve" && guide([0, 0], [1, 1], "Equal lives"),
    ],
  };
}
