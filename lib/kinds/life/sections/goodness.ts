import { isSignificant, SIGNIFICANCE } from "../../../math/significance.ts";
import type { NonparametricResults } from "../../../results/evidence.ts";
import type { FitResult } from "../../../life/results/fit.ts";
import { csvOnly, type PageColumn } from "../../../render/columns.ts";
import { ppFigure } from "../figures/pp_plot.ts";
import { probabilityFigure } from "../figures/probability_plot.ts";
import { totalTimeOnTestFigure } from "../figures/total_time_on_test.ts";
import { counted, fixed, listed, MISSING, pValue, sentence, significant } from "../../../results/format.ts";
import { type Content, markup } from "../../../render/markup.ts";
import { bullets, type Page, type Section } from "../../../render/page.ts";
import { conditionViews, type View } from "../view.ts";
import { modelColumn } from "./shared_columns.ts";

const TESTS = [
  ["kolmogorovSmirnov", "Kolmogorov–Smirnov"],
  ["andersonDarling", "Anderson–Darling"],
  ["cramerVonMises", "Cramér–von Mises"],
] as const;

const GROUPED = ["grouped", "Grouped chi-square"] as const;

const GROUPED_NOTE = "The grouped test counts the failures in each span of age against those that the model expects. " +
  "A p-value below 0.05 there says that the model does not fit.";

type TestName = typeof TESTS[number] | typeof GROUPED;

/** Where the data need the grouped test, the others are misled by ties, and have no say. */
function decidingTests({ goodnessOfFit }: FitResult): readonly TestName[] {
  return goodnessOfFit?.grouped ? [GROUPED] : TESTS;
}

const EVIDENCE_NAMES: ReadonlyMap<string, string> = new Map([
  ["cumulativeHazard", "cumulative hazard"],
  ["hazard", "smoothed failure rate"],
  ["meanResidualLife", "observed remaining life"],
  ["histogram", "histogram"],
  ["ttt", "total time on test"],
]);

/** No p-value can be below 1 / (resamples + 1), and one just under 0.05 must not round up to it. */
function chanceText(p: number, resamples: number): string {
  if (p < 0.001) return "< 0.001";
  if (p < SIGNIFICANCE && pValue(p) === pValue(SIGNIFICANCE)) return "< 0.05";
  return `${resamples > 0 && p * (resamples + 1) < 1.001 ? "≤" : "="} ${pValue(p)}`;
}

/** A failed test with a p-value above this could pass under other resamples, so it is called narrow. */
const NARROW_FAILURE = SIGNIFICANCE / 2;

/** The answer to the section's question. */
function goodnessConclusion({ recommended }: View): Content {
  if (!recommended) return null;
  const chances = decidingTests(recommended).flatMap(([key]) => recommended.goodnessOfFit?.[key]?.p ?? []);
  if (chances.length === 0) return null;
  const against = chances.filter((p) => p < SIGNIFICANCE).length;
  return markup`<p>${
    against === 0
      ? `No test finds fault with the ${recommended.label} model. That does not prove it right, least of all beyond the data.`
      : `The ${recommended.label} model fails ${
        chances.length > 1 ? `${against} of ${counted(chances.length, "test")}` : "its test"
      } of fit${
        chances.every((p) => p > NARROW_FAILURE)
          ? ", narrowly"
          : ""
      }. Look below for where its curve leaves the data.`
  }</p>`;
}

function testColumn([key, header]: TestName): PageColumn<FitResult> {
  return {
    header,
    kind: "number",
    fields: [[header, (fit) => fit.goodnessOfFit?.[key]?.statistic], [
      `${header}: p`,
      (fit) => fit.goodnessOfFit?.[key]?.p,
    ]],
    show(fit: FitResult): Content {
      const { statistic, p } = fit.goodnessOfFit?.[key] ?? {};
      if (typeof statistic !== "number") return MISSING;
      const poor = isSignificant(p) && decidingTests(fit).some(([deciding]) => deciding === key);
      const resamples = key === "grouped" ? 0 : fit.goodnessOfFit?.resamples ?? 0;
      const chance = typeof p === "number" &&
        markup` <small${poor && markup` class="flag"`}>${poor && "poor fit, "}p ${chanceText(p, resamples)}</small>`;
      return markup`${significant(statistic)}${chance}`;
    },
  };
}

function testTable(view: View, page: Page): Content {
  const has = (fit: FitResult, [key]: TestName): boolean => typeof fit.goodnessOfFit?.[key]?.statistic === "number";
  const tested = view.estimated.filter((fit) => [...TESTS, GROUPED].some((test) => has(fit, test)));
  const distances = tested.some((fit) => TESTS.some((test) => has(fit, test)));
  const grouped = tested.some((fit) => has(fit, GROUPED));
  const untested = grouped ? [] : view.estimated.flatMap((fit) => fit.goodnessOfFit?.grouped?.conclusion ?? []);
  const reasons = [...new Set([...view.estimated.flatMap((fit) => fit.goodnessOfFit?.reason ?? []), ...untested])]
    .map(sentence);
  if (tested.length === 0) return reasons.length > 0 && markup`<p class="aside">${reasons.join(" ")}</p>`;
  const resamples = Math.max(...tested.map((fit) => fit.goodnessOfFit?.resamples ?? 0));
  const meaning = resamples > 0 &&
    `A p-value below 0.05 says that the model does not fit. Each comes from up to ${fixed(resamples)} simulated ` +
      "repeats of the test, refitted every time.";
  return page.table(tested, {
    name: "goodness-of-fit",
    title: "Goodness of fit",
    note: [
      distances && "Three measures of the distance between model and data; smaller is better.",
      meaning,
      grouped && GROUPED_NOTE,
      ...reasons,
    ].filter(
      Boolean,
    ).join(" "),
    highlight: (fit) => fit === view.recommended,
    open: tested.length > 8 ? Math.max(5, tested.findIndex((fit) => fit === view.recommended) + 1) : undefined,
    columns: [
      modelColumn(view, (fit) => fit),
      ...distances ? TESTS.map(testColumn) : [],
      ...grouped
        ? [
          testColumn(GROUPED),
          csvOnly<FitResult>("Degrees of freedom", (fit) => fit.goodnessOfFit?.grouped?.degreesOfFreedom),
        ]
        : [],
      csvOnly("Resamples", (fit) => fit.goodnessOfFit?.resamples),
    ],
  });
}

function evidenceNotes({ ttt, reasons }: NonparametricResults): Content {
  const test = ttt?.barlowProschan;
  const numbers = test && test.statistic !== null && test.p !== null &&
    ` (statistic ${fixed(test.statistic, 2)}, p-value ${pValue(test.p)})`;
  const missing = [...Map.groupBy(Object.keys(reasons), (key) => reasons[key])].map(([reason, keys]) =>
    `Not shown: ${listed(keys.map((key) => EVIDENCE_NAMES.get(key) ?? key))}. ${sentence(reason)}`
  );
  const items = [...test ? [markup`<b>${test.name}</b>${numbers}. ${test.conclusion}`] : [], ...missing];
  return items.length > 0 && markup`<div class="aside">${bullets(items)}</div>`;
}

export const goodness: Section<View> = {
  title: "Does the model fit?",
  body(view: View, page: Page): Content {
    const [first] = conditionViews(view);
    if (!first || view.dataset.data.failures === 0) return null;
    const { evidence } = first.condition;
    const parts = [
      goodnessConclusion(view),
      page.figures([
        probabilityFigure(first, "Weibull"),
        probabilityFigure(first, "Lognormal"),
        ppFigure(view),
        totalTimeOnTestFigure(first),
      ]),
      evidence && evidenceNotes(evidence),
      testTable(view, page),
    ];
    return parts.some(Boolean) ? parts : null;
  },
};
