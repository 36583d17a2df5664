import * as Plot from "@observablehq/plot";
import type { FitResult } from "../../../life/results/fit.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import type { Layer } from "../../../render/chart/layers.ts";
import type { Style } from "../../../render/chart/legend.ts";
import { twoLines } from "../../../render/chart/text_width.ts";
import { type Point, traceLine, zip } from "../../../render/chart/trace.ts";
import { plainPercent } from "../../../results/format.ts";
import { withoutControls } from "../../../render/markup.ts";
import { INK, partStyle } from "../../../render/palette.ts";
import type { ConditionView } from "../view.ts";
import { estimateCorners, survivalAxis } from "./estimate_layers.ts";
import { atCondition, mapped, reliabilityOf } from "./model_layers.ts";
import { conditionAgeAxis } from "./condition_axis.ts";

const COLUMNS = 2;
const PANELS = 8;
const COLOUR = partStyle(2).colour;

interface Placed {
  readonly point: Point;
  readonly panel: number;
}

const FACETS = {
  fx: ({ panel }: Placed): number => panel % COLUMNS,
  fy: ({ panel }: Placed): number => Math.floor(panel / COLUMNS),
};

function panelLines(curves: readonly (readonly Point[])[], style: Style): Layer {
  return {
    key: { ...style, shape: "line" },
    mark: (frame, className) => {
      const points = curves.flatMap((curve, panel) => traceLine(curve, frame).map((point) => ({ point, panel })));
      const channels = { x: ({ point }: Placed): number => point[0], y: ({ point }: Placed): number => point[1] };
      const stroke = { stroke: style.colour, strokeWidth: style.width };
      return points.length ? Plot.line(points, { ...FACETS, ...channels, ...stroke, className }) : null;
    },
  };
}

function panelTitles(fits: readonly FitResult[]): Layer {
  const text = (_: unknown, i: number): string =>
    twoLines(withoutControls(`${fits[i].rank ?? "–"}. ${fits[i].label}`), 195, 11);
  const options = {
    ...FACETS,
    text,
    frameAnchor: "top-left",
    lineAnchor: "bottom",
    dy: -5,
    lineHeight: 1.1,
    fontSize: 11,
    fontWeight: 600,
  } as const;
  return { key: { colour: INK, shape: "dot" }, mark: () => Plot.text(fits.map((_, panel) => ({ panel })), options) };
}

/** The models that the other figures leave out, each in a panel of its own. */
export function otherModelsFigures(view: ConditionView): Figure[] {
  const { condition: { grid, evidence }, index, drawn } = view;
  const others = view.estimated.filter((fit) => !drawn.some((model) => model.fit === fit));
  const curveOf = (fit: FitResult): Point[] =>
    zip(grid, mapped(fit.conditions[index].curves.cumulativeHazard, reliabilityOf));
  // Under stress each model converts the data to use in its own way, so there are no common steps to draw.
  const estimate = view.dataset.stress ? undefined : evidence?.survival;
  const reference = estimate ? estimateCorners(estimate, estimate.survival) : drawn[0] && curveOf(drawn[0].fit);
  const style = estimate ? { colour: INK, width: 1, label: "Data" } : { ...drawn[0], width: 1.4 };
  const y = survivalAxis(evidence?.survival.survival ?? []);
  return Array.from({ length: Math.ceil(others.length / PANELS) }, (_, sheet) => {
    const fits = others.slice(sheet * PANELS, (sheet + 1) * PANELS);
    return {
      ...atCondition(view, "other-models", "Reliability under other models"),
      caption: `Each model, by rank, beside ${
        estimate ? "the same data" : "the leading one"
      }. Look for where the two part.`,
      x: conditionAgeAxis(view),
      y: y.domain[0] > 0 ? y : { ...y, ticks: [0, 0.5, 1].map((value) => ({ value, text: plainPercent(value) })) },
      columns: Math.min(COLUMNS, fits.length),
      height: 62 + 140 * Math.ceil(fits.length / COLUMNS),
      layers: [
        panelTitles(fits),
        panelLines(fits.map(curveOf), { colour: COLOUR, width: 2, label: "The model named" }),
        panelLines(fits.map(() => reference), style),
      ],
    };
  });
}
