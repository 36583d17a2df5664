import type { FitResult } from "../../../life/results/fit.ts";
import { csvOnly, number, prose, text } from "../../../render/columns.ts";
import { otherModelsFigures } from "../figures/other_models.ts";
import { counted, fixed, pValue, sentence } from "../../../results/format.ts";
import { type Content, markup } from "../../../render/markup.ts";
import { bullets, folded, type Page, type Section } from "../../../render/page.ts";
import { badge } from "../../../render/verdict.ts";
import { conditionViews, modelLabel, type View } from "../view.ts";
import { STATUSES } from "../labels.ts";
import { countColumn, decimalColumn, modelColumn } from "./shared_columns.ts";
import { HAZARD_SHAPES } from "../../../life/words/labels.ts";

function weightMarkup({ weight }: FitResult): Content {
  if (weight === null) return "–";
  const share = fixed(100 * weight);
  return markup`<span class="bar" style="--share:${share}%"></span>${weight < 0.005 ? "<1" : share}%`;
}

function rankingTable(view: View, page: Page): Content {
  const { estimated, recommended } = view;
  const statusCell = (fit: FitResult): Content => {
    if (fit === recommended) {
      return badge({ tone: "good", text: fit.status === "limit" ? "Recommended, at a limit" : "Recommended" });
    }
    if (fit.listed === false) return fit.status === "limit" ? "Shown only, at a limit" : "Shown only";
    if (fit.status !== "regular") {
      return badge({ tone: "unsure", text: fit.plausible ? "Plausible, at a limit" : "At a limit" });
    }
    return fit.plausible ? "Plausible" : "Less support";
  };
  return page.table(estimated, {
    name: "models",
    title: "Models, best first",
    note: "AICc scores the fit and charges for each parameter; lower is better, and a difference (Δ) under 2 means " +
      "little. Support is the Akaike weight: each model's share of the evidence, among those tried." +
      (estimated.some(({ listed }) => listed === false)
        ? " A model that is shown only is not ranked, and no verdict rests on it."
        : "") +
      (estimated[0] !== recommended && estimated[0]?.status === "limit" && recommended?.status === "regular"
        ? " A fit at a limit has no sound intervals, so it is not recommended, however well it scores."
        : ""),
    highlight: (fit) => fit === recommended,
    columns: [
      modelColumn(view, (fit) => fit),
      csvOnly("Id", ({ model }) => model),
      csvOnly("Rank", ({ rank }) => rank),
      text("Standing", ({ status }) => status, statusCell),
      csvOnly("Plausible", ({ plausible }) => plausible),
      text("Failure rate", (fit) => HAZARD_SHAPES[fit.conditions[0].hazardShape]),
      countColumn("Parameters", ({ parameterCount }) => parameterCount),
      decimalColumn("Log-likelihood", ({ logLikelihood }) => logLikelihood, 2),
      csvOnly("AIC", ({ aic }) => aic),
      decimalColumn("BIC", ({ bic }) => bic, 1),
      decimalColumn("AICc", ({ aicc }) => aicc, 1),
      decimalColumn("Δ", ({ deltaAicc }) => deltaAicc, 1),
      { ...number<FitResult>("Support", ({ weight }) => weight), show: weightMarkup },
    ],
  });
}

/** Models with the same remark share a line. */
function remarks(fits: readonly FitResult[], of: (fit: FitResult) => readonly (string | null)[]): Content[] {
  const pairs = fits.flatMap((fit) => of(fit).flatMap((remark) => remark ? [{ label: fit.label, remark }] : []));
  return [...Map.groupBy(pairs, ({ remark }) => remark)].map(([remark, same]) =>
    markup`<b>${same.map(({ label }) => label).join(", ")}.</b> ${sentence(remark)}`
  );
}

function nestedTable({ dataset }: View, page: Page): Content {
  return page.table(dataset.nestedTests, {
    name: "nested-tests",
    title: "Does the larger model earn its extra parameters?",
    note: "Likelihood-ratio tests between a model and one that contains it. A p-value below 0.05 favours the larger. " +
      (dataset.nestedTests.some(({ boundary }) => boundary)
        ? "† The simpler model lies on the edge of the larger, and the p-value allows for that."
        : ""),
    columns: [
      text("Simpler", ({ inner }) => modelLabel(dataset, inner)),
      text("Larger", ({ outer }) => modelLabel(dataset, outer)),
      decimalColumn("Statistic", ({ statistic }) => statistic, 2),
      countColumn("Extra parameters", ({ degreesOfFreedom }) => degreesOfFreedom),
      number("p", ({ p }) => p, (p, { boundary }) => `${pValue(p)}${boundary ? "†" : ""}`),
      csvOnly("On the boundary", ({ boundary }) => boundary),
      prose("Conclusion", ({ conclusion }) => conclusion),
    ],
  });
}

export const models: Section<View> = {
  title: "Models",
  body(view: View, page: Page): Content {
    const { dataset, estimated, drawn } = view;
    const [first] = conditionViews(view);
    const notes = remarks(estimated, ({ reason, warnings }) => [reason, ...warnings]);
    const unfitted = dataset.fits.filter((fit) => !estimated.includes(fit));
    const excuses = bullets(
      remarks(unfitted, ({ reason, status, warnings }) => [reason ?? STATUSES[status], ...warnings]),
    );
    return [
      rankingTable(view, page),
      folded("Limits and warnings", bullets(notes)),
      estimated.length ? folded(`${counted(unfitted.length, "model")} without an estimate`, excuses) : excuses,
      first &&
      folded(
        `Curves of ${counted(estimated.length - drawn.length, "more model")}`,
        page.figures(otherModelsFigures(first)),
      ),
      folded(`${counted(dataset.nestedTests.length, "test")} between nested models`, nestedTable(view, page)),
    ];
  },
};
