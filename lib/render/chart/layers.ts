import * as Plot from "@observablehq/plot";
import { withoutControls } from "../markup.ts";
import { GREY, INK } from "../palette.ts";
import type { Key, Style } from "./legend.ts";
import { shortened, textWidth } from "./text_width.ts";
import { type PlotFrame, type Point, toPixels, traceBand, traceDots, traceLine } from "./trace.ts";

/** Something drawn in data coordinates. Layers with the same label share one entry of the legend. */
export interface Layer {
  readonly key: Key;
  /** Splits a crowded figure into panels, one above another. A layer without it is in all of them. */
  readonly panel?: number;
  /** The reader looks for it, so the caption says if none of it can be drawn. */
  readonly expected?: boolean;
  /** Null when nothing of it falls within the frame. */
  readonly mark: (frame: PlotFrame, className: string | undefined) => Plot.Markish | null;
}

function layer(
  key: Key,
  trace: (frame: PlotFrame) => Point[],
  mark: (points: Point[], options: { className?: string }) => Plot.Markish,
): Layer {
  return {
    key,
    mark(frame: PlotFrame, className: string | undefined): Plot.Markish | null {
      const points = trace(frame);
      return points.length ? mark(points, { className }) : null;
    },
  };
}

export function line(points: readonly Point[], style: Style): Layer {
  const stroke = { stroke: style.colour, strokeWidth: style.width ?? 1.5, strokeDasharray: style.dash };
  return layer(
    { ...style, shape: "line" },
    (frame) => traceLine(points, frame),
    (traced, { className }) => Plot.line(traced, { ...stroke, className: className && `${className}-line` }),
  );
}

export function band(lower: readonly Point[], upper: readonly Point[], style: Style): Layer {
  return layer(
    { ...style, shape: "band" },
    (frame) => traceBand(lower, upper, frame),
    (outline, options) => Plot.line(outline, { ...options, fill: style.colour, fillOpacity: 0.16, stroke: "none" }),
  );
}

export function dots(points: readonly Point[], style: Style): Layer {
  const paint = style.hollow ? { stroke: style.colour, strokeWidth: 1.2 } : { fill: style.colour, fillOpacity: 0.85 };
  return layer(
    { ...style, shape: "dot" },
    (frame) => traceDots(points, frame),
    (traced, options) => Plot.dot(traced, { ...options, ...paint, symbol: style.symbol, r: style.width ?? 3 }),
  );
}

/** Short upright strokes, as for suspensions. */
export function strokes(points: readonly Point[], style: Style): Layer {
  return layer(
    { ...style, shape: "stroke" },
    (frame) => traceDots(points, frame, 90).flatMap(([x, y]): Point[] => [[x, y - 0.018], [x, y + 0.018], [NaN, NaN]]),
    (traced, options) => Plot.line(traced, { ...options, stroke: style.colour, strokeWidth: 1.1 }),
  );
}

/** A reference line between two points. */
export function guide(from: Point, to: Point, label?: string): Layer {
  return line([from, to], { colour: GREY, dash: "4 4", width: 1.2, label });
}

/** A few words beside a point, on the side that has room. */
export function annotation(point: Point, words: string): Layer {
  const text = shortened(withoutControls(words), 190);
  return layer({ colour: INK, shape: "dot" }, (frame) => traceDots([point], frame), ([[x, y]]) => {
    const right = x + textWidth(text) / 400 < 0.95;
    return Plot.text([[x, y]], {
      text: () => text,
      textAnchor: right ? "start" : "end",
      dx: right ? 7 : -7,
      dy: y > 0.9 ? 12 : -12,
      fontWeight: 600,
      fill: INK,
      stroke: "#fff",
      strokeWidth: 4,
    });
  });
}

/** A row of counts under the x axis. */
export function countRow(title: string, times: readonly number[], counts: readonly string[]): Layer {
  const below = { frameAnchor: "bottom", lineAnchor: "top", fillOpacity: 0.75 } as const;
  return layer(
    { colour: INK, shape: "dot" },
    (frame) => toPixels(times.map((time) => [time, 0]), frame),
    (points) => [
      Plot.text(points, { ...below, x: ([x]: Point) => x, y: null, text: (_, i: number) => counts[i], dy: 48 }),
      Plot.text([title], {
        ...below,
        frameAnchor: "bottom-left",
        dx: -textWidth(counts[0]) / 2 - 8,
        dy: 48,
        textAnchor: "end",
      }),
    ],
  );
}
