import type { Figure } from "../../../render/chart/draw.ts";
import { countRow, type Layer, line } from "../../../render/chart/layers.ts";
import type { Point } from "../../../render/chart/trace.ts";
import { textWidth } from "../../../render/chart/text_width.ts";
import { fixed, plain, plainPercent, significant } from "../../../results/format.ts";
import { DASHES, INK, partStyle } from "../../../render/palette.ts";
import { type ConditionView, isConverted } from "../view.ts";
import { estimateBand, estimateLine, ESTIMATORS, survivalAxis, suspensionMarks } from "./estimate_layers.ts";
import { atCondition, dataLabel, mapped, modelBand, modelLines, reliabilityOf } from "./model_layers.ts";
import { sampledAlong } from "../../../render/chart/time_axis.ts";
import { atRiskAxis, conditionAgeAxis } from "./condition_axis.ts";

function countText(count: number): string {
  return count < 1e5 ? fixed(count) : count < 1e6 ? `${fixed(count / 1e3)}k` : `${significant(count / 1e6)}M`;
}

/** With no fit, the lower bound on reliability for a few assumed Weibull shapes. */
function boundCurves({ dataset, drawn }: ConditionView, end: number): { shape: number; points: Point[] }[] {
  if (drawn.length > 0 || dataset.stress) return [];
  const ages = Array.from({ length: 41 }, (_, i) => end * (i / 40) ** 2);
  return dataset.fixedShapeBounds.flatMap(({ shape, scale: { lower } }) =>
    lower ? [{ shape, points: ages.map((age): Point => [age, reliabilityOf((age / lower) ** shape)]) }] : []
  );
}

function captionOf(view: ConditionView, bounded: boolean): string {
  const { drawn, condition, settings } = view;
  if (bounded) {
    return `The thin line is what the units did. With ${plainPercent(settings.confidence)} confidence, reliability ` +
      "lies above the curve for its Weibull shape, which these data cannot give.";
  }
  if (!condition.evidence) return "The share of units that each model expects to be working at each age.";
  if (drawn.length === 0) return "The share of units that were still working at each age. No model could be fitted.";
  if (isConverted(view)) {
    return "The steps are the test results, converted to this condition by the recommended model's acceleration. They " +
      "cannot confirm that acceleration: the band shows how uncertain it is." +
      (drawn.length > 1 ? " Other models have their own, so they need not follow the steps." : "");
  }
  const banded = condition.evidence.survival.lower.some((limit) => limit !== null);
  return "The thin line is what the units did; the curves are the models. A good model follows the line" +
    (banded ? " and stays within its grey band." : ".");
}

export function reliabilityFigure(view: ConditionView): Figure | null {
  const { condition, drawn, index, settings } = view;
  const estimate = condition.evidence?.survival;
  if (!estimate && drawn.length === 0) return null;
  const atRisk = estimate?.atRisk && estimate.atRisk.count.length > 1 ? estimate.atRisk : null;
  const x = estimate && atRisk ? atRiskAxis(view.unit, estimate) : conditionAgeAxis(view);
  const fitted = mapped(drawn[0]?.fit.conditions[index].curves.cumulativeHazard ?? [], reliabilityOf);
  const bounds = boundCurves(view, x.domain[1]);
  const y = survivalAxis([
    ...bounds.flatMap(({ points }) => points.map(([, share]) => share)),
    ...estimate?.survival ?? [],
    ...estimate?.lower ?? [],
    ...sampledAlong(x, condition.grid, fitted),
  ]);
  const counts = atRisk?.count.slice(0, x.ticks.length).map(countText);
  // Under stress the band of the steps would leave out the uncertainty of the acceleration, which is most of it.
  const dataBand = estimate && !isConverted(view) &&
    estimateBand(estimate, `${plainPercent(settings.confidence)} band of the data`);
  return {
    ...atCondition(view, "reliability", "Reliability"),
    caption: captionOf(view, bounds.length > 0) + (y.domain[0] > 0 ? " The vertical axis does not start at zero." : ""),
    x,
    y,
    ...counts &&
      { height: 330, margins: { bottom: 66, left: textWidth("At risk") + textWidth(counts[0] ?? "") / 2 + 10 } },
    layers: [
      ...modelLines(view, ({ cumulativeHazard }) => mapped(cumulativeHazard, reliabilityOf)),
      estimate && estimateLine(estimate, { colour: INK, label: dataLabel(view, ESTIMATORS[estimate.method]) }),
      dataBand || modelBand(view, "cumulativeHazard", reliabilityOf),
      estimate && suspensionMarks(estimate, { colour: INK, label: "Suspended" }),
      ...bounds.map(({ shape, points }, i): Layer =>
        line(points, { ...partStyle(i), dash: DASHES[i % DASHES.length], label: `Bound if shape is ${plain(shape)}` })
      ),
      counts && countRow("At risk", x.ticks.map(({ value }) => value), counts),
    ],
  };
}
