import { comparedBound } from "../../requirements/words.ts";
import { BURN_IN_VERDICTS } from "./labels.ts";
import { cautionTexts, conditionText, levelsText, modelLabel } from "./view.ts";
import type { RequirementResult } from "../../life/results/decisions.ts";
import {
  type Digest,
  type Fact,
  type HeadlineRow,
  type KindWords,
  quantityFact,
  type RequirementVerdict,
} from "../../results/digest.ts";
import { fixed } from "../../results/format.ts";
import { headlineLives } from "../../life/results/headlines.ts";
import type { DatasetResults } from "../../life/results/dataset.ts";
import type { Reservation } from "../../results/verdict.ts";
import { bLifeName, percentages } from "../../life/words/labels.ts";

export const words: KindWords = {
  topic: "Life",
  noun: "dataset",
  plural: "datasets",
  legend: "B10 life is the age by which 10% of units have failed; MTTF is the mean life.",
  hasIntervals: true,
};

function failedCountText({ data }: DatasetResults): string {
  return `${fixed(data.failures)} of ${fixed(data.units)}`;
}

function rowsOf(dataset: DatasetResults): HeadlineRow[] {
  const fit = dataset.fits.find(({ model }) => model === dataset.recommended);
  return dataset.conditions.map((condition, index) => {
    const lives = headlineLives(dataset, index);
    const burnIn = dataset.burnIn.find((advice) => advice.condition === condition.name);
    return {
      key: condition.name,
      label: conditionText(dataset, condition),
      unit: dataset.unit,
      sample: { count: failedCountText(dataset), of: "failed" },
      headlines: [
        { key: "model", label: "Model", measure: "text", text: fit?.label ?? null, absent: "no estimate" },
        { key: "b10", label: "B10", longLabel: "B10 life", measure: "time", quantity: lives?.bLife["10"] },
        { key: "mttf", label: "MTTF", measure: "time", quantity: lives?.mttf },
        {
          key: "burn-in",
          label: "Burn-in",
          measure: "text",
          text: burnIn ? BURN_IN_VERDICTS[burnIn.verdict].text : null,
          advice: burnIn &&
            {
              code: burnIn.verdict,
              tone: BURN_IN_VERDICTS[burnIn.verdict].tone,
              reservations: burnIn.reservations ?? [],
            },
        },
      ],
    };
  });
}

/** A dataset's only use condition is not named, so that it is the same one under any name. */
function conditionName({ conditions }: DatasetResults, condition: string): string | null {
  return conditions.length > 1 ? condition : null;
}

function requirementVerdict(dataset: DatasetResults, requirement: RequirementResult): RequirementVerdict {
  const { name, metric, at, target, confidence, verdict, sentence, bound, group = null } = requirement;
  const condition = conditionName(dataset, requirement.condition);
  return {
    key: JSON.stringify([metric, at, target, confidence, condition, group]),
    row: requirement.condition,
    name,
    condition,
    group: group === null ? null : `${dataset.groups?.column ?? "group"} ${group}`,
    verdict,
    sentence,
    reservations: requirement.reservations ?? [],
    confidence,
    bound: comparedBound(bound, requirement, dataset.unit),
  };
}

function factsOf(dataset: DatasetResults): Fact[] {
  const { reading, unit, recommended, conditions, fits } = dataset;
  const at = (condition: string, { key, label, ...value }: Fact): Fact =>
    conditionName(dataset, condition) === null
      ? { key, label, ...value }
      : { key: `${key} ${condition}`, label: `${label} at ${condition}`, ...value };
  const stresses = (dataset.stress ? conditions : []).map(({ name, levels }) => (
    { key: `stress ${name}`, label: `Stress at ${name}`, text: levelsText(dataset, levels) }
  ));
  const lives = (fits.find(({ model }) => model === recommended)?.conditions ?? []).flatMap(({ name, bLife, mttf }) => [
    ...percentages(bLife).map((percent) =>
      at(name, quantityFact(`b${percent}`, bLifeName(percent), bLife[percent], unit))
    ),
    at(name, quantityFact("mttf", "MTTF", mttf, unit)),
  ]);
  return [
    { key: "data", label: "Data", text: `${failedCountText(dataset)} failed` },
    ...reading ? [{ key: "input", label: "Input hash", text: reading.sha256.slice(0, 12) }] : [],
    ...stresses,
    {
      key: "model",
      label: "Recommended model",
      text: recommended === null ? "none" : modelLabel(dataset, recommended),
    },
    ...lives,
    ...dataset.burnIn.map(({ condition, verdict }) =>
      at(condition, { key: "burn-in", label: "Burn-in", text: BURN_IN_VERDICTS[verdict].text })
    ),
  ];
}

/** Results of the first release have the words of their warnings, but no codes. */
function warningsOf({ reading, recommended, recommendation }: DatasetResults): Reservation[] {
  return [
    ...reading?.warnings.map((text, i) => ({ code: reading.doubts?.[i]?.code ?? "file", text })) ?? [],
    ...recommended ? [] : [{ code: "no-model", text: recommendation }],
  ];
}

export function digest(dataset: DatasetResults): Digest {
  const { reading } = dataset;
  return {
    rows: rowsOf(dataset),
    verdicts: dataset.requirements.map((requirement) => requirementVerdict(dataset, requirement)),
    cautions: dataset.cautions ?? cautionTexts(dataset).map((text) => ({ code: "caveat", text })),
    warnings: warningsOf(dataset),
    facts: factsOf(dataset),
    inputs: reading ? [{ file: reading.file, sha256: reading.sha256 }] : [],
  };
}
