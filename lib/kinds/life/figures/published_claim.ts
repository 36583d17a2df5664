import type { Reproduction } from "../../../life/results/comparisons.ts";
import { printedName } from "../../../life/words/reproduction.ts";
import { extent, linearAxis } from "../../../render/chart/axis.ts";
import type { Figure } from "../../../render/chart/draw.ts";
import { dots, guide, type Layer, line } from "../../../render/chart/layers.ts";
import { ageLabel } from "../../../render/chart/time_axis.ts";
import { zip } from "../../../render/chart/trace.ts";
import { DASHES, INK, MODEL_COLOURS } from "../../../render/palette.ts";
import { labelWithUnit, plain, significant, withUnit } from "../../../results/format.ts";
import { type ConditionView, isConverted } from "../view.ts";
import { conditionAgeAxis } from "./condition_axis.ts";
import { estimateLine, ESTIMATORS, survivalAxis } from "./estimate_layers.ts";
import { atCondition, dataLabel } from "./model_layers.ts";

type Claim = NonNullable<Reproduction["claim"]>;

const CURVES = [
  { which: "recomputed", label: "Printed parameters", colour: MODEL_COLOURS[1], dash: DASHES[0], width: 2 },
  { which: "best", label: "Our fit", colour: MODEL_COLOURS[0], width: 2.5 },
] as const;

function curveLayers(claim: Claim): (Layer | null)[] {
  return CURVES.map((style) => claim[style.which] && line(zip(claim.ages, claim[style.which]!), style));
}

function reliabilityFigure(view: ConditionView, one: Reproduction, claim: Claim): Figure {
  const estimate = view.condition.evidence?.survival;
  return {
    ...atCondition(view, "published-reliability", `Reliability under ${printedName(one)}`),
    caption: "The source's model at its printed parameters, and as we fit it." +
      (estimate && isConverted(view) ? " The data are converted by the recommended model's acceleration." : ""),
    x: conditionAgeAxis(view),
    y: survivalAxis([...claim.recomputed ?? [], ...claim.best ?? []]),
    layers: [
      ...curveLayers(claim),
      estimate && estimateLine(estimate, { colour: INK, label: dataLabel(view, ESTIMATORS[estimate.method]) }),
    ],
  };
}

function meanResidualLifeFigure(view: ConditionView, one: Reproduction, claim: Claim): Figure {
  const { unit } = view;
  const time = one.rows.find(({ key }) => key === "burnInTime");
  const life = one.rows.find(({ key }) => key === "meanResidualLife");
  const [low, high] = extent([...claim.recomputed ?? [], ...claim.best ?? [], life?.printed]);
  const margin = (high - low) / 10 || high / 10;
  const y = linearAxis(labelWithUnit("Mean remaining life", unit), [Math.max(low - margin, 0), high + margin], {
    nice: true,
  });
  const peaks = CURVES.map(({ which, colour }) => {
    const age = time?.[which];
    const top = life?.[which];
    return age && top
      ? dots([[age, top]], { colour, width: 5, label: `Peak, ${withUnit(significant(age), unit)}` })
      : null;
  });
  const age = time?.printed;
  const label = `Printed burn-in, ${withUnit(plain(age ?? 0), unit)}`;
  return {
    ...atCondition(view, "published-mean-residual-life", `Mean remaining life under ${printedName(one)}`),
    caption: "The source's model at its printed parameters, and as we fit it. A burn-in gains most at the peak." +
      (y.domain[0] > 0 ? " The vertical axis does not start at zero." : ""),
    x: linearAxis(ageLabel(unit), extent(claim.ages)),
    y,
    layers: [
      ...curveLayers(claim).flatMap((curve, i) => [curve, peaks[i]]),
      age ? guide([age, y.domain[0]], [age, y.domain[1]], label) : null,
      age && life?.printed
        ? dots([[age, life.printed]], {
          colour: INK,
          width: 4,
          hollow: true,
          label: `Printed life, ${plain(life.printed)}`,
        })
        : null,
    ],
  };
}

/** The curve that a source's claim is about. */
export function claimFigure(view: ConditionView, one: Reproduction): Figure | null {
  const { claim } = one;
  if (!claim?.recomputed && !claim?.best) return null;
  return (claim.figure === "reliability" ? reliabilityFigure : meanResidualLifeFigure)(view, one, claim);
}
