import type { SurvivalEstimate } from "../../../results/evidence.ts";
import { type AxisValues, extent, logAxis, positiveExtent } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { dots, line } from "../../../render/chart/layers.ts";
import { zip } from "../../../render/chart/trace.ts";
import { MAX_PARTS, partStyle } from "../../../render/palette.ts";
import { estimateLine, survivalAxis, suspensionMarks } from "./estimate_layers.ts";
import { mapped } from "./model_layers.ts";
import { paperFrame } from "./probability_plot.ts";
import { ageAxis, ageLabel, sampledAlong } from "../../../render/chart/time_axis.ts";

/** A stress level, a failure mode or a group. */
export interface PartCurve {
  readonly label: string;
  readonly failures: number;
  readonly estimate: SurvivalEstimate | null;
  readonly time: readonly number[];
  readonly survival: AxisValues;
}

type Heading = Pick<Figure, "name" | "title" | "caption">;

/** Those with the most failures, in their own order, and a caption that says how many are left out. */
function chosen(parts: readonly PartCurve[], heading: Heading): { shown: PartCurve[]; heading: Heading } {
  const most = new Set(parts.toSorted((a, b) => b.failures - a.failures).slice(0, MAX_PARTS));
  const rest = parts.length > MAX_PARTS
    ? ` Of ${parts.length}, the ${MAX_PARTS} with the most failures are shown.`
    : "";
  return { shown: parts.filter((part) => most.has(part)), heading: { ...heading, caption: heading.caption + rest } };
}

export function partsReliabilityFigure(
  parts: readonly PartCurve[],
  unit: string | null,
  title: Heading,
): Figure | null {
  const { shown, heading } = chosen(parts, title);
  const estimates = shown.flatMap(({ estimate }) => estimate ?? []);
  if (shown.length === 0) return null;
  const failures = estimates.flatMap(({ time }) => time);
  const ends = estimates.map(({ end }) => end);
  const mostFail = shown.map(({ time, survival }) => time.find((_, i) => (survival[i] ?? 1) < 0.05) ?? time.at(-1));
  const [shortest, end] = extent(ends.length ? ends : mostFail);
  const x = end > 8 * shortest && failures.length > 0
    ? logAxis(`${ageLabel(unit)}, log scale`, [positiveExtent(failures)[0] / 2, end])
    : ageAxis(unit, failures, end);
  return {
    ...heading,
    x,
    y: survivalAxis(shown.flatMap((part) => part.estimate?.survival ?? sampledAlong(x, part.time, part.survival))),
    layers: shown.flatMap(({ label, estimate, time, survival }, i) => {
      const style = { ...partStyle(i), label };
      const few = estimate && estimate.time.length <= 40;
      return [
        line(zip(time, survival), { ...style, width: 2 }),
        estimate && estimateLine(estimate, { ...style, width: 1 }),
        few && dots(zip(estimate.time, estimate.survival), { ...style, width: 2.4 }),
        estimate && suspensionMarks(estimate, { colour: style.colour }),
      ];
    }),
  };
}

export function partsProbabilityFigure(
  parts: readonly PartCurve[],
  unit: string | null,
  title: Heading,
): Figure | null {
  const { shown, heading } = chosen(parts, title);
  const estimates = shown.flatMap(({ estimate }) => estimate ?? []);
  if (!estimates.some(({ positions }) => positions.time.length > 0)) return null;
  return {
    ...heading,
    ...paperFrame("Weibull", unit, estimates),
    layers: shown.flatMap(({ label, estimate, time, survival }, i) => {
      const style = { ...partStyle(i), label };
      return [
        estimate && dots(zip(estimate.positions.time, estimate.positions.probability), style),
        line(zip(time, mapped(survival, (working) => 1 - working)), style),
      ];
    }),
  };
}
