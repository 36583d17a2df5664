import { comparedBound } from "../../requirements/words.ts";
import {
  type Digest,
  type Fact,
  type HeadlineRow,
  quantityFact,
  type RequirementVerdict,
} from "../../results/digest.ts";
import type { CurveRequirement, CurveResult, DistributionResults } from "./schemas.ts";
import { curveName, parametersText, STATED } from "./words.ts";
import { bLifeName, HAZARD_SHAPES, percentages } from "../../life/words/labels.ts";

/** A curve with no name is known by its place, so that new parameters show as a change to it. */
function curveKey({ name }: CurveResult, index: number): string {
  return name ?? `curve ${index + 1}`;
}

function rowOf(curve: CurveResult, index: number, unit: string | null): HeadlineRow {
  return {
    key: curveKey(curve, index),
    label: curveName(curve),
    unit,
    headlines: [
      { key: "b10", label: "B10", longLabel: "B10 life", measure: "time", quantity: curve.bLife["10"] },
      { key: "mttf", label: "MTTF", measure: "time", quantity: curve.mttf },
      { key: "hazard", label: "Failure rate", measure: "text", text: HAZARD_SHAPES[curve.hazardShape] },
    ],
  };
}

export function requirementVerdict(
  { curves, unit }: DistributionResults,
  requirement: CurveRequirement,
): RequirementVerdict {
  const { name, curve, metric, at, target, value, verdict, sentence, reservations } = requirement;
  const row = curveKey(curves[curve], curve);
  return {
    key: JSON.stringify([metric, at, target, row]),
    row,
    name,
    condition: curves.length > 1 ? curveName(curves[curve]) : null,
    group: null,
    verdict,
    sentence,
    reservations,
    confidence: null,
    bound: comparedBound(value, requirement, unit),
  };
}

function factsOf(curve: CurveResult, index: number, unit: string | null): Fact[] {
  const row = curveKey(curve, index);
  return [
    { key: "model", label: "Model", text: `${curve.model}: ${parametersText(curve)}` },
    ...percentages(curve.bLife).map((share) => quantityFact(`b${share}`, bLifeName(share), curve.bLife[share], unit)),
    quantityFact("mttf", "MTTF", curve.mttf, unit),
  ].map((fact) => ({ ...fact, key: `${fact.key} ${row}`, label: `${fact.label} of ${row}` }));
}

export function digest(results: DistributionResults): Digest {
  const { curves, unit, requirements } = results;
  return {
    rows: curves.map((curve, index) => rowOf(curve, index, unit)),
    verdicts: requirements.map((requirement) => requirementVerdict(results, requirement)),
    cautions: [STATED],
    warnings: [],
    facts: curves.flatMap((curve, index) => factsOf(curve, index, unit)),
    inputs: [],
  };
}
