import type { Axis, AxisValues } from "./axis.ts";

export type Point = readonly [x: number, y: number];

export interface PlotFrame {
  readonly x: Axis;
  readonly y: Axis;
}

/** About a fifth of a pixel, as a share of the frame. */
const TOLERANCE = 6e-4;
const MAX_DOTS = 400;

/** Plot breaks a line at a point that is not a number. */
const GAP: Point = [NaN, NaN];

export function zip(xs: AxisValues, ys: AxisValues): Point[] {
  return xs.map((x, i) => [x ?? NaN, ys[i] ?? NaN]);
}

/** A value that the scale sends to infinity, such as 0 on a log axis, is put far outside the frame. */
export function toPixels(points: readonly Point[], { x, y }: PlotFrame): Point[] {
  const tame = (position: number): number => Math.max(-1e4, Math.min(1e4, position));
  return points.map((point) => [tame(x.position(point[0])), tame(y.position(point[1]))]);
}

function inside(point: Point): boolean {
  return point[0] >= 0 && point[0] <= 1 && point[1] >= 0 && point[1] <= 1;
}

/** The part of a segment within the unit square (Liang and Barsky), as shares of its length. */
function visibleSpan(a: Point, b: Point): [number, number] | null {
  let from = 0;
  let to = 1;
  for (const k of [0, 1]) {
    const run = b[k] - a[k];
    if (Number.isNaN(run) || (run === 0 && Math.abs(a[k] - 0.5) > 0.5 + 1e-9)) return null;
    if (run === 0) continue;
    const ends = [(-1e-9 - a[k]) / run, (1 + 1e-9 - a[k]) / run];
    from = Math.max(from, Math.min(...ends));
    to = Math.min(to, Math.max(...ends));
  }
  return from <= to ? [from, to] : null;
}

/** Douglas and Peucker's rule: drops the points that lie on the line between those that are kept. */
function simplified(points: readonly Point[]): Point[] {
  const keep = points.map((_, i) => i === 0 || i === points.length - 1);
  const spans = [[0, points.length - 1]];
  for (let next = 0; next < spans.length; next++) {
    const first = spans[next][0];
    const last = spans[next][1];
    if (last - first < 2) continue;
    const ax = points[first][0];
    const ay = points[first][1];
    const dx = points[last][0] - ax;
    const dy = points[last][1] - ay;
    let farthest = -1;
    let greatest = TOLERANCE ** 2;
    for (let i = first + 1; i < last; i++) {
      const px = points[i][0] - ax;
      const py = points[i][1] - ay;
      const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
      const distance = (px - along * dx) ** 2 + (py - along * dy) ** 2;
      if (distance > greatest) {
        farthest = i;
        greatest = distance;
      }
    }
    if (farthest < 0) continue;
    keep[farthest] = true;
    spans.push([first, farthest], [farthest, last]);
  }
  return points.filter((_, i) => keep[i]);
}

/** A line in frame positions, cut where it leaves the frame and thinned to what can be seen. */
export function traceLine(points: readonly Point[], frame: PlotFrame): Point[] {
  const path = toPixels(points, frame);
  const runs: Point[][] = [];
  let open = false;
  for (let i = 1; i < path.length; i++) {
    if (open && inside(path[i])) {
      runs[runs.length - 1].push(path[i]);
      continue;
    }
    const a = path[i - 1];
    const b = path[i];
    const span = visibleSpan(a, b);
    const at = (share: number): Point => [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
    if (span && !open) runs.push([at(span[0])]);
    if (span) runs[runs.length - 1].push(at(span[1]));
    open = span?.[1] === 1;
  }
  return runs.flatMap((run, i) => i === 0 ? simplified(run) : [GAP, ...simplified(run)]);
}

/** The outline of the area between two lines, pressed into the frame. It spans the points where both exist. */
export function traceBand(lower: readonly Point[], upper: readonly Point[], frame: PlotFrame): Point[] {
  const edges = [toPixels(lower, frame), toPixels(upper, frame)];
  const known = (_: Point, i: number): boolean => edges.every((edge) => !Number.isNaN(edge[i][0] + edge[i][1]));
  const clamp = (position: number): number => Math.max(0, Math.min(1, position));
  const [below, above] = edges.map((edge) => simplified(edge.filter(known).map(([x, y]) => [clamp(x), clamp(y)])));
  return [...below, ...above.reverse()];
}

/** The dots within the frame, one to a cell of a grid that is made coarser until few enough remain. */
export function traceDots(points: readonly Point[], frame: PlotFrame, finest = 400): Point[] {
  let dots = toPixels(points, frame).filter((point) => point.every((position) => Math.abs(position - 0.5) < 0.5001));
  for (let cells = finest; cells === finest || dots.length > MAX_DOTS; cells /= 1.5) {
    dots = [
      ...new Map(dots.map((dot) => [Math.round(dot[0] * cells) * 1000 + Math.round(dot[1] * cells), dot])).values(),
    ];
  }
  return dots;
}

/** The corners of a step function that starts at `start`, takes each value from its time on, and stops at `end`. */
export function steps(start: Point, times: readonly number[], values: AxisValues, end: number): Point[] {
  const corners: Point[] = [start];
  times.forEach((time, i) => corners.push([time, corners[corners.length - 1][1]], [time, values[i] ?? NaN]));
  return [...corners, [end, corners[corners.length - 1][1]]];
}
