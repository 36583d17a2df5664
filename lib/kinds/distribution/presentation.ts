import { csvOnly, type PageColumn, quantity, text } from "../../render/columns.ts";
import { derivedMarkup } from "../../render/derived/markup.ts";
import { formula } from "../../render/formula.ts";
import { markdown } from "../../render/markdown.ts";
import { type Content, markup } from "../../render/markup.ts";
import { facts, type Page, type Section } from "../../render/page.ts";
import { badge, verdictName, VERDICTS } from "../../render/verdict.ts";
import { type Format, labelWithUnit, listed, plain, probability, significant, withUnit } from "../../results/format.ts";
import type { Presentation } from "../kind.ts";
import { requirementVerdict } from "./digest.ts";
import { ageAxisOf, curveSets, curveStyle, figuresOf } from "./figures.ts";
import type { CurveResult, DistributionResults } from "./schemas.ts";
import { curveName, leadSentence, parametersText, STATED } from "./words.ts";
import { bLifeName, HAZARD_SHAPES, percentages } from "../../life/words/labels.ts";

/** With no interval to set the digits, these are enough to check against a printed table. */
const fourDigits: Format = (value) => significant(value, 4);

const curveColumn: PageColumn<CurveResult> = text(
  "Curve",
  curveName,
  (curve) =>
    markup`${curve.name ?? curve.label} <small>${curve.name && `${curve.label}: `}${parametersText(curve)}</small>`,
);

function livesTable({ curves, unit }: DistributionResults, page: Page): Content {
  return page.table<CurveResult>(curves, {
    name: "lives",
    title: labelWithUnit("Lives", unit),
    stacked: true,
    note: "B10 is the age by which 10% have failed, and so on; MTTF is the mean life.",
    columns: [
      curveColumn,
      ...percentages(curves[0].bLife).map((key) =>
        quantity<CurveResult>(bLifeName(key), ({ bLife }) => bLife[key], fourDigits)
      ),
      quantity("MTTF", ({ mttf }) => mttf, fourDigits),
      ...curves[0].reliability.map(({ time }, i) =>
        quantity<CurveResult>(
          `Reliability at ${withUnit(plain(time), unit)}`,
          ({ reliability }) => reliability[i].value,
          probability,
        )
      ),
    ],
  });
}

const summary: Section<DistributionResults> = {
  title: "Summary",
  body(results, page): Content {
    const { notes, requirements } = results;
    const verdicts = requirements.map((requirement) => requirementVerdict(results, requirement)).map((one) =>
      markup`<li class="${VERDICTS[one.verdict].tone}">${badge(VERDICTS[one.verdict])}
        <p><b>${verdictName(one)}.</b> ${one.sentence}</p></li>`
    );
    return markup`<p class="lead"><span>${leadSentence(results)}</span></p>
      ${verdicts.length > 0 && markup`<ul class="verdicts">${verdicts}</ul>`}
      <div class="caveats"><p><b>Before you rely on this</b></p>${STATED.text}</div>
      ${livesTable(results, page)}${notes && markdown(notes, page.level)}`;
  },
};

const figures: Section<DistributionResults> = {
  title: "Curves",
  body(results, page): Content {
    const path = page.attach<{ curve: CurveResult; i: number }>({
      name: "curves",
      rows: results.curves.flatMap((curve) => curve.values.time.map((_, i) => ({ curve, i }))),
      columns: [
        csvOnly("Curve", ({ curve }) => curveName(curve)),
        csvOnly("Age", ({ curve, i }) => curve.values.time[i]),
        csvOnly("Density", ({ curve, i }) => curve.values.density[i]),
        csvOnly("Reliability", ({ curve, i }) => curve.values.reliability[i]),
        csvOnly("Hazard", ({ curve, i }) => curve.values.hazard[i]),
        csvOnly("Mean residual life", ({ curve, i }) => curve.values.meanResidualLife[i]),
      ],
    });
    return markup`${figuresOf(results).map((set) => page.figures(set))}
      <p class="aside">The points of every curve are in <a href="${path}">a CSV file</a>.</p>`;
  },
};

const properties: Section<DistributionResults> = {
  title: "Properties",
  body({ curves, unit }, page): Content {
    const property = (header: string, key: string): PageColumn<CurveResult> =>
      quantity(header, ({ properties }) => properties[key], fourDigits);
    const turns = ({ changePoints }: CurveResult): string | null =>
      listed(changePoints.map(({ kind, time }) => `${kind} at ${withUnit(fourDigits(time), unit)}`)) || null;
    return page.table<CurveResult>(curves, {
      name: "properties",
      title: "Spread and shape",
      stacked: true,
      note: "The mode is the age at which the density is greatest. Kurtosis is 3 for a normal distribution. " +
        "Entropy is Shannon's, in nats.",
      columns: [
        curveColumn,
        property(labelWithUnit("Standard deviation", unit), "standardDeviation"),
        property(labelWithUnit("Mode", unit), "mode"),
        property("Skewness", "skewness"),
        property("Kurtosis", "kurtosis"),
        property("Entropy", "entropy"),
        text("Failure rate", ({ hazardShape }) => HAZARD_SHAPES[hazardShape]),
        curves.some(turns) && text("Its turns", turns),
      ],
    });
  },
};

const derived: Section<DistributionResults> = {
  title: "Derived properties",
  body(results, page): Content {
    const sets = curveSets(results).map((curves) =>
      curves.map((curve, i) => ({ name: curveName(curve), style: curveStyle(curve, i), derived: curve.derived ?? [] }))
    );
    const body = derivedMarkup({ sets, noun: "Curve", ages: ageAxisOf(results), unit: results.unit }, page);
    return body && markup`<p class="aside">Here <i>T</i> is the life, <i>f</i> its density, <i>S</i> reliability and
      <i>F</i> = 1 − <i>S</i>.</p>${body}`;
  },
};

const formulas: Section<DistributionResults> = {
  title: "Formulas",
  body({ curves }, page): Content {
    const cards = [...new Map(curves.map((curve) => [curve.model, curve])).values()].flatMap((curve) =>
      curve.formula ? markup`<div class="card">${page.heading(curve.label)}${formula(curve.formula)}</div>` : []
    );
    return cards.length > 0 && markup`<p class="aside">Here <i>t</i> is age, <i>S</i> is reliability,
      <i>F</i> = 1 − <i>S</i>, <i>h</i> is the failure rate and <i>H</i> = −ln <i>S</i>.</p>
      <div class="grid">${cards}</div>`;
  },
};

export const presentation: Presentation<DistributionResults> = {
  views: (entries) => [...entries],
  sections: [summary, figures, properties, derived, formulas],
  method: () =>
    facts("findings terms", [[
      "Stated models",
      "Nothing is fitted to them. Their lives and moments come from each model's formula, by root finding and " +
      "numerical integration, and are as good as the stated parameters.",
    ]]),
};
