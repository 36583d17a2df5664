import type { FitResult } from "../../../life/results/fit.ts";
import { leftToPriorText } from "../../../life/words/posterior.ts";
import type { Posterior } from "../../../results/quantity.ts";
import type { Quantity } from "../../../results/quantity.ts";
import { csvOnly, number, type PageColumn, quantity, text } from "../../../render/columns.ts";
import { counted, fixed, significant } from "../../../results/format.ts";
import { formula } from "../../../render/formula.ts";
import { type Content, markup } from "../../../render/markup.ts";
import { folded, type Page, type Section } from "../../../render/page.ts";
import { intervalNote, tableMarkup } from "../../../render/table.ts";
import { badge } from "../../../render/verdict.ts";
import { conditionText, type View } from "../view.ts";
import { covarianceMarkup } from "./covariance.ts";
import { countColumn, decimalColumn, modelName } from "./shared_columns.ts";

interface ParameterRow {
  readonly model: string;
  readonly name: string;
  readonly meaning?: string;
  readonly value: Quantity;
}

const COLUMNS: readonly PageColumn<ParameterRow>[] = [
  text(
    "Parameter",
    ({ name }) => name,
    ({ name, meaning }) => markup`${name}${meaning && markup` <small>${meaning}</small>`}`,
  ),
  quantity("Estimate", ({ value }) => value),
  number("Standard error", ({ value }) => value.standardError, (error) => significant(error, 2)),
];

function rowsOf({ dataset }: View, { model, parameters, coefficients, powerLaw }: FitResult): ParameterRow[] {
  const meaning = (key: string): string | undefined => dataset.stress?.terms.find((term) => term.key === key)?.meaning;
  const law = powerLaw && `${powerLaw.parameter} = 1 / (ω v^γ)`;
  return [
    ...Object.entries(parameters).map(([name, value]) => ({ model, name, value })),
    ...Object.entries(coefficients).map(([name, value]) => ({ model, name, value, meaning: meaning(name) })),
    ...law
      ? [{ model, name: "ω", meaning: law, value: powerLaw.omega }, { model, name: "γ", value: powerLaw.gamma }]
      : [],
  ];
}

function posteriorMarkup(posterior: Posterior, label: string): Content {
  const { converged, chains, draws, parameters } = posterior;
  const left = leftToPriorText(posterior);
  const state = converged
    ? { tone: "good", text: "Converged" } as const
    : { tone: "bad", text: "Not converged" } as const;
  return markup`<p class="aside">${badge(state)} ${counted(chains, "chain")}, ${
    fixed(draws)
  } draws. R-hat should be near 1.</p>
    ${
    tableMarkup<Posterior["parameters"][number]>({
      title: `Posterior of ${label}`,
      rows: parameters,
      columns: [
        text("Parameter and prior", ({ name }) => name, ({ name, prior }) => markup`${name} <small>${prior}</small>`),
        number("Median", ({ median }) => median),
        decimalColumn("R-hat", ({ rHat }) => rHat, 3),
        countColumn("Effective draws", ({ effectiveSampleSize }) => effectiveSampleSize),
      ],
    })
  }${left && markup`<p class="aside">${left}</p>`}`;
}

function cards(view: View, fits: readonly FitResult[], page: Page): Content {
  return fits.length > 0 && markup`<div class="grid">${
    fits.map((fit) => {
      const rows = rowsOf(view, fit);
      const note = intervalNote(rows.map(({ value }) => value), view.settings.confidence);
      const columns = rows.some(({ value }) => value.standardError !== undefined) ? COLUMNS : COLUMNS.slice(0, 2);
      return markup`<div class="card">${page.heading(modelName(view, fit))}${fit.formula && formula(fit.formula)}
        ${tableMarkup({ title: `Parameters of ${fit.label}`, rows, columns })}
        ${note && markup`<p class="aside">${note}</p>`}${
        fit.posterior && posteriorMarkup(fit.posterior, fit.label)
      }</div>`;
    })
  }</div>`;
}

export const parameters: Section<View> = {
  title: "Parameters",
  body(view: View, page: Page): Content {
    const { dataset, estimated, drawn, unit } = view;
    if (estimated.length === 0) return null;
    const featured = drawn.map(({ fit }) => fit);
    const others = estimated.filter((fit) => !featured.includes(fit));
    const where = dataset.conditions[0] && conditionText(dataset, dataset.conditions[0]);
    const path = page.attach<ParameterRow>({
      name: "parameters",
      rows: estimated.flatMap((fit) => rowsOf(view, fit)),
      columns: [csvOnly("Model", ({ model }) => model), ...COLUMNS],
    });
    return markup`<p class="aside">Here <i>t</i> is age${unit && ` in ${unit}`}${
      where && ` at ${where}`
    }, <i>S</i> is reliability,
      <i>F</i> = 1 − <i>S</i>, <i>h</i> is the failure rate and <i>H</i> = −ln <i>S</i>.
      Parameters are rounded: to calculate with them, take every digit from <a href="${path}">the CSV file</a>.</p>
      ${cards(view, featured, page)}${folded(counted(others.length, "more model"), cards(view, others, page))}
      ${covarianceMarkup(view, page)}`;
  },
};
