import { isSignificant } from "../../../math/significance.ts";
import { type Findings, showsBathtub } from "../../../life/results/findings.ts";
import type { HazardShape } from "../../../life/results/fit.ts";
import {
  capitalized,
  counted,
  estimateText,
  estimateWithUnit,
  fixed,
  intervalText,
  listed,
  significant,
  withUnit,
} from "../../../results/format.ts";
import { type Content, markup } from "../../../render/markup.ts";
import { facts } from "../../../render/page.ts";
import { badge } from "../../../render/verdict.ts";
import { BURN_IN_VERDICTS } from "../labels.ts";
import { type ConditionView, conditionViews, statedPriors, type View } from "../view.ts";
import type { Lives } from "./shared_columns.ts";

const FITTED: Readonly<Record<HazardShape, string>> = {
  increasing: "rises",
  decreasing: "falls",
  constant: "is constant",
  bathtub: "falls, then rises",
  unimodal: "rises to a peak, then falls",
  other: "rises and falls more than once",
};

function dataFinding({ dataset: { data, stress } }: View): string {
  const levels = stress && stress.levels.length > 1 ? ` at ${stress.levels.length} test levels` : "";
  const units = counted(data.units, "unit") + levels;
  if (data.failures === 0) return `${units}, none failed.`;
  if (data.failures === data.units) return `${units}, all run to failure.`;
  return `${units}: ${fixed(data.failures)} failed and ${fixed(data.suspensions)} did not.`;
}

/** What the data show, and the fitted curve only as a curve. Results that hold no findings show nothing. */
function patternText(findings: Findings | undefined, fitted: HazardShape, assumed: boolean): string {
  if (assumed) return `It ${FITTED[fitted]}: this model assumes so.`;
  if (!findings) return `The fitted curve ${FITTED[fitted]}.`;
  if (showsBathtub(findings)) return "A bathtub: early failures, then wear-out.";
  if (findings.earlyFailures === "shown") {
    const later = findings.wearOut === "unknown" ? " The data cannot tell whether it rises later in life." : "";
    return `Falls as weak units fail early.${later}`;
  }
  if (findings.wearOut === "shown") {
    const earlier = findings.earlyFailures === "unknown" ? " The data cannot tell whether it falls at first." : "";
    return `Rises with age: units wear out.${earlier}`;
  }
  return `The data do not settle how it changes with age. The fitted curve ${FITTED[fitted]}.`;
}

function patternFinding({ life, condition: { findings, evidence }, recommended, unit }: ConditionView): Content {
  if (!life || !recommended) return null;
  const { hazardShape, usefulLife } = life;
  const shape = recommended.family === "weibull" && recommended.parameters.shape;
  const interval = shape && intervalText(shape);
  const free = Object.values(recommended.parameters).filter(({ method }) => method !== "fixed");
  const quietUntil = findings && showsBathtub(findings) && usefulLife?.to;
  return [
    patternText(findings, hazardShape, free.length < 2),
    shape && ` The Weibull shape is ${estimateText(shape)}${interval ? ` (${interval})` : ""}.`,
    !!quietUntil && quietUntil <= (evidence?.survival.end ?? 0) &&
    ` In the recommended model, the quiet period runs from ${significant(usefulLife.from, 2)} to ${
      withUnit(significant(quietUntil, 2), unit)
    }.`,
  ];
}

/** One sentence for each verdict. The section on burn-in has the numbers at every condition. */
function burnInFinding({ dataset: { burnIn } }: View): Content {
  const kinds = [...Map.groupBy(burnIn, ({ verdict }) => verdict).values()];
  return kinds.length > 0 && kinds.map(([{ verdict, condition, sentence }, ...others]) => {
    const everywhere = kinds.length === 1 && others.every((other) => other.sentence === sentence);
    const also = others.length > 0 && ` The verdict is the same for ${listed(others.map((other) => other.condition))}.`;
    const words = everywhere ? sentence : markup`<b>${capitalized(condition)}.</b> ${sentence}${also}`;
    return markup`<p>${badge(BURN_IN_VERDICTS[verdict])} ${words}</p>`;
  });
}

function longestFirst(key: string): (a: Lives, b: Lives) => number {
  return (a, b) => (b.bLife[key].estimate ?? 0) - (a.bLife[key].estimate ?? 0);
}

function modesFinding({ dataset: { modes }, unit }: View): Content {
  const today = modes?.system?.bLife["10"];
  const [best] = (modes?.designedOut ?? []).filter(({ bLife }) => bLife["10"]?.estimate)
    .sort(longestFirst("10"));
  return !!today?.estimate && best &&
    `Fitted mode by mode, B10 is ${estimateWithUnit(today, unit)}. Designing out “${best.mode}” would raise it ` +
      `most, to ${estimateWithUnit(best.bLife["10"], unit)}.`;
}

/** Early and middle life, since the group that is best at one need not be at the other. */
function groupsFinding({ dataset: { groups }, unit }: View): Content {
  if (!groups) return null;
  const ranges = ["50", "10"].flatMap((key) => {
    const lives = groups.groups.filter(({ bLife }) => bLife[key]?.estimate).sort(longestFirst(key));
    if (lives.length < 2) return [];
    const [high, low] = [lives[0], lives[lives.length - 1]].map(({ name, bLife }) =>
      `${estimateWithUnit(bLife[key], unit)} (${name})`
    );
    return [` B${key} runs from ${low} to ${high}.`];
  });
  const [{ p }] = groups.tests;
  const verdict = groups.differ ?? isSignificant(p)
    ? `Life differs by ${groups.column}.`
    : `Any difference by ${groups.column} could be chance.`;
  return p === null ? ranges.length > 0 && ranges : [verdict, ranges];
}

function priorFinding(view: View): string {
  const stated = statedPriors(view).map(({ name, prior }) => `${name}: ${prior}`);
  return stated.length ? `Assumed before the data. ${capitalized(stated.join("; "))}.` : "";
}

/** The findings of the summary, a line or two each. */
export function findings(view: View): Content {
  const first = conditionViews(view).at(0);
  return facts("findings", [
    ["Data", dataFinding(view)],
    ["Model", view.dataset.recommendation],
    ["Prior", priorFinding(view)],
    ["Failure rate", first && patternFinding(first)],
    ["Modes", modesFinding(view)],
    ["Groups", groupsFinding(view)],
    ["Burn-in", burnInFinding(view)],
  ]);
}
