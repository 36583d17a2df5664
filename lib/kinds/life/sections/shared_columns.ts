import type { FitResult } from "../../../life/results/fit.ts";
import type { Quantity, Test } from "../../../results/quantity.ts";
import { swatch } from "../../../render/chart/legend.ts";
import { number, type PageColumn, prose, quantity, text } from "../../../render/columns.ts";
import { fixed, labelWithUnit, pValue } from "../../../results/format.ts";
import { type Content, markup } from "../../../render/markup.ts";
import type { View } from "../view.ts";
import { bLifeName, percentages } from "../../../life/words/labels.ts";

export interface Lives {
  readonly mttf: Quantity;
  readonly bLife: Readonly<Record<string, Quantity>>;
}

/** The B-lives that any of the rows has, then the mean. */
export function lifeColumns<Row>(
  rows: readonly Row[],
  lives: (row: Row) => Lives,
  unit: string | null,
): PageColumn<Row>[] {
  const keys = percentages(Object.assign({}, ...rows.map((row) => lives(row).bLife)));
  return [
    ...keys.map((key) => quantity<Row>(labelWithUnit(bLifeName(key), unit), (row) => lives(row).bLife[key])),
    quantity(labelWithUnit("MTTF", unit), (row) => lives(row).mttf),
  ];
}

/** With the line that stands for it in the figures, if it has one. */
export function modelName({ drawn }: View, fit: FitResult): Content {
  const model = drawn.find((candidate) => candidate.fit === fit);
  return markup`<span class="model">${fit.label}${model && swatch([{ ...model, shape: "line" }])}</span>`;
}

export function modelColumn<Row>(view: View, fit: (row: Row) => FitResult): PageColumn<Row> {
  return text("Model", (row) => fit(row).label, (row) => modelName(view, fit(row)));
}

/** Left out where there is only one use condition. */
export function conditionColumn<Row>({ dataset }: View, name: (row: Row) => string): PageColumn<Row> | false {
  return dataset.conditions.length > 1 && text("Condition", name);
}

export function countColumn<Row>(header: string, value: (row: Row) => number | null): PageColumn<Row> {
  return number(header, value, (count) => fixed(count));
}

export function decimalColumn<Row>(
  header: string,
  value: (row: Row) => number | null,
  decimals: number,
): PageColumn<Row> {
  return number(header, value, (found) => fixed(found, decimals));
}

export const TEST_NOTE =
  "A p-value below 0.05 is evidence of a real difference; a larger one does not prove that there is none.";

export const TEST_COLUMNS: readonly PageColumn<Test>[] = [
  text("Test", ({ name }) => name),
  decimalColumn("Statistic", ({ statistic }) => statistic, 2),
  countColumn("Degrees of freedom", ({ degreesOfFreedom }) => degreesOfFreedom),
  number("p", ({ p }) => p, pValue),
  prose("Conclusion", ({ conclusion }) => conclusion),
];
