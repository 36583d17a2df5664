import {
  capitalized,
  counted,
  estimateWithUnit,
  fixed,
  limitsText,
  percent,
  plain,
  plainPercent,
  significant,
  withUnit,
} from "../../../results/format.ts";
import { inYears } from "../../../render/calendar.ts";
import { type Content, markup } from "../../../render/markup.ts";
import { conditionText, type ConditionView, statedPriors, type View } from "../view.ts";
import { FEW_FAILURES } from "../../../life/few_failures.ts";

/** The share of units that outlive B10. */
const B10_SURVIVAL = 0.9;

/** What was seen, for when B10 lies beyond it. Under stress nothing was seen at the use condition. */
function observed({ condition, dataset, life, unit }: ConditionView): Content {
  const estimate = condition.evidence?.survival;
  const last = estimate?.survival.at(-1);
  if (dataset.stress || !estimate || last === undefined || last <= B10_SURVIVAL) return null;
  return (life?.bLife["10"]?.estimate ?? Infinity) > estimate.end &&
    markup`The data end at ${withUnit(plain(estimate.end, 4), unit)}, with <strong>${
      percent(1 - last)
    } of units failed</strong>. `;
}

/** The opening when no model is recommended. */
export function leadWithoutModel({ dataset: { data, stress }, unit }: View): Content {
  if (data.failures > 0) return "These data give no estimate of life.";
  return markup`<strong>No unit failed</strong> among ${fixed(data.units)}, run for up to
    ${withUnit(plain(data.longestTime, 6), unit)}${
    stress && " on test"
  }. That gives a lower bound, but no estimate of life.`;
}

/** The answer in a sentence or two. */
export function leadSentence(view: ConditionView): Content {
  const { headline, dataset, condition, unit, settings } = view;
  const b10 = headline?.bLife["10"];
  const seen = observed(view);
  if (!b10?.estimate) return markup`${seen}The recommended model gives no age by which one unit in ten has failed.`;
  const where = conditionText(dataset, condition);
  const { failures } = dataset.data;
  const premises = [
    seen
      ? "if the model holds beyond them"
      : failures < FEW_FAILURES && `judging by only ${counted(failures, "failure")}`,
    statedPriors(view).length > 0 && "with the spec's prior",
    (dataset.groups?.groups.length ?? 0) > 1 && "over all groups",
    where && `at ${where}`,
  ].filter(Boolean).join(", ");
  const range = limitsText(b10, unit);
  const years = inYears(b10.estimate, unit);
  const sentences = [
    seen,
    markup`${capitalized(`${premises && `${premises}, `}one unit in ten`)} is expected to fail by${!unit && " age"}
      <strong>${estimateWithUnit(b10, unit)}</strong>${
      years !== null && ` (${significant(years, 2)} years non-stop)`
    }.`,
    range ? `With ${plainPercent(settings.confidence)} confidence, that age is ${range}.` : "This has no interval.",
  ];
  return sentences.map((sentence) => sentence && markup`<span>${sentence}</span> `);
}
