import type { ProfileCurve } from "../../../results/stress.ts";
import { shortUnit } from "../../../render/calendar.ts";
import { extent, linearAxis } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { line } from "../../../render/chart/layers.ts";
import { zip } from "../../../render/chart/trace.ts";
import { labelWithUnit } from "../../../results/format.ts";
import { DASHES, MAX_PARTS, partStyle } from "../../../render/palette.ts";
import { stressLabel, type View } from "../view.ts";

function profileFigure({ dataset, unit }: View, curves: readonly ProfileCurve[]): Figure {
  const [{ stress, role, periodic }] = curves;
  const [low, high] = extent(curves.flatMap(({ level }) => level));
  const pad = 0.08 * (high - low || Math.abs(high));
  const span = extent(curves.flatMap(({ time }) => time));
  const clock = shortUnit(span[1], unit);
  return {
    name: `profile-${stress}-${role}`,
    title: `Profile of ${stress} ${role === "test" ? "in the test" : "in use"}`,
    caption: `Check that this is the stress that the units ${role === "test" ? "saw" : "will see"}. Ageing adds up ` +
      `along it, fastest where the stress is harshest.${
        periodic ? " The pattern repeats; two periods are shown." : ""
      }`,
    x: linearAxis(labelWithUnit("Time", clock.unit), [span[0] * clock.factor, span[1] * clock.factor]),
    y: linearAxis(stressLabel(dataset, stress), [
      low < 0 ? low - pad : Math.max(0, low - pad),
      high + pad,
    ], { nice: true }),
    layers: curves.slice(0, MAX_PARTS).map(({ name, time, level }, i) =>
      line(zip(time.map((moment) => moment * clock.factor), level), {
        ...partStyle(i),
        label: name,
        width: 2,
        dash: i ? DASHES[i % DASHES.length] : undefined,
      })
    ),
  };
}

/** Profiles share a figure if they have the same stress and role, and spans of the same order of magnitude. */
export function stressProfileFigures(view: View, profiles: readonly ProfileCurve[]): Figure[] {
  const kinds = Map.groupBy(
    profiles,
    ({ stress, role, periodic, time }) =>
      JSON.stringify([stress, role, periodic, Math.round(Math.log10(extent(time)[1]))]),
  );
  return [...kinds.values()].map((curves) => profileFigure(view, curves));
}
