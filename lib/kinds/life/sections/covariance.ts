import type { FitResult, Matrices } from "../../../life/results/fit.ts";
import { csvOnly, number, text } from "../../../render/columns.ts";
import { type Content, markup } from "../../../render/markup.ts";
import { folded, type Page } from "../../../render/page.ts";
import { fixed, type Format, significant } from "../../../results/format.ts";
import type { View } from "../view.ts";

const fourDigits: Format = (value) => significant(value, 4);

const MATRICES = [
  { key: "matrix", name: "covariance", title: "Covariance", format: fourDigits },
  { key: "information", name: "information", title: "Observed information", format: fourDigits },
  { key: "correlation", name: "correlation", title: "Correlation", format: (value: number): string => fixed(value, 3) },
] as const;

const SYMBOLS: ReadonlyMap<string, string> = new Map([["omega", "ω"], ["gamma", "γ"]]);

/** A fit's matrices in its own parameters, and in those of the power law. */
function formsOf({ covariance }: FitResult): (Matrices & { readonly byLaw: boolean })[] {
  if (!covariance) return [];
  const { powerLaw } = covariance;
  const law = powerLaw ? [{ ...powerLaw, names: powerLaw.names.map((name) => SYMBOLS.get(name) ?? name) }] : [];
  return [covariance, ...law].map((form, i) => ({ ...form, byLaw: i > 0 }));
}

function fitTables(fit: FitResult, page: Page): Content {
  if (!fit.covariance) {
    return fit.status === "limit" &&
      markup`<p class="aside">${fit.label} is at a limit of its family, so it has no covariance matrix.</p>`;
  }
  const posterior = fit.covariance.basis === "posterior";
  const tables = formsOf(fit).flatMap((form) =>
    MATRICES.map(({ key, name, title, format }) => {
      const rows = form[key];
      return rows && page.table(rows.map((values, i) => ({ name: form.names[i], values })), {
        name: `${name}-${fit.model}${form.byLaw ? "-power-law" : ""}`,
        title: `${title}${form.byLaw ? ", with ω and γ" : ""} (${fit.label})`,
        note: posterior
          ? "From the posterior's standard errors, and the correlations of its draws (of the logarithm, for a positive parameter)."
          : undefined,
        columns: [
          text("Parameter", ({ name }) => name),
          ...form.names.map((header, j) =>
            number<{ values: (number | null)[] }>(header, ({ values }) =>
              values[j], (value) =>
              format(value), "out of range")
          ),
        ],
      });
    })
  );
  return folded(`Covariance ${posterior ? "" : "and information "}of ${fit.label}`, tables);
}

/** Tables for the models that are drawn, and one file for all. */
export function covarianceMarkup({ drawn, estimated }: View, page: Page): Content {
  const cells = estimated.flatMap((fit) =>
    formsOf(fit).flatMap((form) => form.names.flatMap((_, i) => form.names.map((_, j) => ({ fit, form, i, j }))))
  );
  if (cells.length === 0) return null;
  const path = page.attach<typeof cells[number]>({
    name: "covariance",
    rows: cells,
    columns: [
      csvOnly("Model", ({ fit }) => fit.model),
      csvOnly("Form", ({ form }) => form.byLaw ? "power law" : "reported"),
      csvOnly("Row", ({ form, i }) => form.names[i]),
      csvOnly("Column", ({ form, j }) => form.names[j]),
      ...MATRICES.map(({ key, title }) => csvOnly<typeof cells[number]>(title, ({ form, i, j }) => form[key]?.[i][j])),
    ],
  });
  return markup`${page.heading("Covariance and information")}
    <p class="aside">The observed information is the curvature of the log-likelihood at its maximum, and the covariance is
    its inverse. Fixed parameters are left out. A correlation near 1 or −1 means that the data can hardly tell two
    parameters apart. <a href="${path}">One CSV file</a> has the matrices of every model.</p>
    ${drawn.map(({ fit }) => fitTables(fit, page))}`;
}
